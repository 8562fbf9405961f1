using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>A point of a unit's curves of stress and strength.</summary>
internal sealed record StressRow(string Group, string Unit, double VoltageKv, double Exceedance, double FlashoverChance);

/// <summary>All that a result folder says about a study. Whatever is shown to people is made from this, never from the engine.</summary>
internal sealed record StoredResult(Summary Summary, IReadOnlyList<ConvergencePoint> Convergence, IReadOnlyList<StressRow> Stress)
{
    public const double Kilo = 1e3;

    public StoredSurges Surges { get; init; } = StoredSurges.None;

    public static Finite FiguresOf(GroupResult group) => new($"group '{group.Name}'");

    /// <param name="scenario">The one that was run, which adds the verdict on its criteria and its objects' methods.</param>
    public static StoredResult Of(StudyResult result, Scenario? scenario = null)
    {
        var judgement = scenario is null ? null : Judge.Of(scenario, result);
        var finite = new Finite("the study");
        var yearly = finite.Counts(result.Yearly);
        var units = result.Groups.SelectMany(group => group.Units, (group, each) => (each.Unit, group.Class))
            .ToLookup(each => each.Unit.Equipment);
        var summary = new Summary(
            result.Name,
            result.Seed,
            result.Finished,
            result.Converged,
            result.Groups.Sum(group => group.Events),
            result.MoreEventsNeeded,
            yearly,
            MeanIntervals.Of(yearly),
            ByClass(result.Classes, finite),
            result.ExistingLevel,
            [.. result.Reclosures.Select(each => ReclosureSummary.Of(each, finite))],
            judgement?.Verdict,
            [.. judgement?.Findings.Select(CriterionSummary.Of) ?? []],
            ByName(result.Objects, item => item.Name, item => Summarise(item, scenario)),
            ByName(result.Equipment, piece => piece.Name, piece => PieceSummary.Of(piece, units[piece.Name])),
            ByName(result.Groups, group => group.Name, Summarise),
            [.. result.Warnings])
        {
            ServiceLife = result.Life is { } life ? ServiceLifeSummary.Of(life, judgement) : null,
        };
        return new(
            summary,
            [.. result.Convergence.Select(point => point with { Estimate = finite.Estimate(point.Estimate) })],
            [.. result.Groups.SelectMany(StressRows)])
        {
            Surges = StoredSurges.Of(result),
        };
    }

    private static ObjectSummary Summarise(ObjectResult item, Scenario? scenario)
    {
        var finite = new Finite($"'{item.Name}'");
        var yearly = finite.Counts(item.Yearly);
        var per100Km = 100 * Kilo / item.Length is { } factor
            ? new YearlyCounts(yearly.Flashovers.Times(factor), yearly.Outages.Times(factor), yearly.Damages.Times(factor))
            : null;
        var methods = scenario?.Lines.Where(line => line.Name == item.Name).SelectMany(line => LineMethods.Of(line, scenario.Lightning))
            .Concat(scenario.SwitchedLines.Where(line => line.Name == item.Name).SelectMany(SwitchingMethods.Of))
            .Concat(scenario.Stations.Where(station => station.Name == item.Name).SelectMany(StationMethods.Of))
            .Concat(scenario.Lightning is { } climate && IsStruck(item.Name, scenario) ? StrokeMethods.Of(climate) : []);
        if (scenario?.Practice is { } practice && IsStruck(item.Name, scenario))
            methods = PracticeMethods.Of(practice, item.Name).Concat(methods ?? []);
        return new(item.Length / Kilo, yearly, MeanIntervals.Of(yearly), ByClass(item.Classes, finite), per100Km, [.. methods ?? []])
        {
            Circuits = item.Circuits.Count > 0 ? ByName(item.Circuits, each => each.Name, each => finite.Counts(each.Yearly)) : null,
            MultiCircuit = item.MultiCircuit is { } several ? finite.Counts(several) : null,
            Towers = item.Towers.Count > 0 && scenario?.Lightning is { } usual
                ? TowerSummary.Of(scenario.Lines.Single(line => line.Name == item.Name), usual, item.Towers.Select(finite.Counts))
                : null,
        };
    }

    private static bool IsStruck(string name, Scenario scenario) =>
        scenario.Lines.Any(line => line.Name == name) || scenario.Stations.Any(station => station.Name == name && station.IsStruck);

    private static GroupSummary Summarise(GroupResult group)
    {
        var finite = FiguresOf(group);
        return new(
            group.Class == StressClass.Lightning ? "lightning" : "switching",
            group.Events,
            finite.Number(group.PerYear),
            finite.Estimate(group.Risk),
            finite.Estimate(group.SinglePhase),
            finite.Estimate(group.MultiPhase),
            finite.Number(group.IndependentRisk),
            [.. group.Exactly.Select(finite.Estimate)],
            finite.Counts(group.Yearly),
            SamplingSummary.Of(group.Sampling, finite),
            WorstSurges.Of(group, finite),
            ByName(group.Units, unit => unit.Unit.Name, Unit),
            ByName(group.Arresters, arrester => arrester.Name, Arrester),
            [.. group.Leading.Select(leading => LeadingEventSummary.Of(leading, finite))]);

        UnitSummary Unit(UnitResult result)
        {
            var unit = result.Unit;
            string? phase = unit.Phase == Phases.None ? null : unit.Phase.ToString().ToLowerInvariant();
            var risk = finite.Estimate(result.Risk);
            var peak = Seen(result.Peak, Kilo);
            return new(result.Object, unit.Equipment, unit.Strength.Name, result.CurveName, unit.Count, phase, unit.Zone, risk, peak)
            {
                EquivalentKv = result.Equivalent is { } equivalent ? Seen(equivalent, Kilo) : null,
                Fit = result.Fit is { } fit ? FitSummary.Of(fit, finite) : null,
            };
        }

        ArresterSummary Arrester(ArresterResult duty) => new(
            Seen(duty.Current, Kilo),
            Seen(duty.Energy, Kilo),
            Seen(duty.Charge, 1),
            duty.Exceeded is { } yearly ? finite.Estimate(yearly) : null);

        Spread? Seen(Spread spread, double unit) => group.Events > 0 ? finite.Spread(spread, unit) : null;
    }

    private static IEnumerable<StressRow> StressRows(GroupResult group)
    {
        var finite = FiguresOf(group);
        return group.Units.Where(_ => group.Events > 0).SelectMany(unit => unit.Curve.Select(point => new StressRow(
            group.Name,
            unit.Unit.Name,
            finite.Number(point.Voltage) / Kilo,
            finite.Number(point.Exceedance),
            finite.Number(point.FlashoverChance))));
    }

    private static OrderedDictionary<string, YearlyCounts> ByClass(IEnumerable<ClassResult> classes, Finite finite) =>
        ByName(classes, part => part.Class.Word(), part => finite.Counts(part.Yearly));

    private static OrderedDictionary<string, TSummary> ByName<T, TSummary>(
        IEnumerable<T> items, Func<T, string> name, Func<T, TSummary> summarise) =>
        new(items.Select(item => KeyValuePair.Create(name(item), summarise(item))));
}
