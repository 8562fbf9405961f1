using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Decisions;

/// <summary>The level of one zone under one class of stress.</summary>
/// <param name="Required">By its shares; null if any strength will do.</param>
/// <param name="Chosen">A standard value. It is the highest there is if none covers what is required.</param>
internal sealed record ZoneLevel(string Zone, RatingScale Scale, ValueList<Strength> Strengths, Requirement? Required, double Chosen)
{
    /// <summary>Whether the whole needed more of it than its shares did.</summary>
    public bool Raised { get; init; }

    public double? Next => Scale.Series.Where(rated => rated > Chosen).Min(rated => (double?)rated);

    /// <summary>
    /// A group in which only this zone's flashovers count, at a withstand voltage. The gaps of other zones still flash in the circuit,
    /// since that is how a surge reaches the phases.
    /// </summary>
    public EventGroup Alone(EventGroup group, double withstand)
    {
        var rated = group.WithStrengths(unit => Holds(unit) ? Scale.Rate(unit.Strength, withstand) : unit.Strength);
        return rated with
        {
            Units = [.. rated.Units.Select(each => Holds(each.Unit) ? each : each with { Unit = Unbreakable(each.Unit) })],
            Source = rated.Source is CircuitStress source ? source with { Variants = [.. source.Variants.Select(ByPeaks)] } : rated.Source,
        };

        bool Holds(InsulationUnit unit) => RiskShares.ZoneOf(unit) == Zone;

        InsulationUnit Unbreakable(InsulationUnit unit) =>
            unit with { Strength = unit.Strength.WithU50(group.Class, 1e3 * StrengthSearch.Strongest) };

        Circuit ByPeaks(Circuit circuit) => circuit with
        {
            Probes = [.. circuit.Probes.Zip(group.Units, (probe, each) => Holds(each.Unit) ? probe : probe with { Gap = null })],
        };
    }
}

/// <param name="Result">Of the whole study, at the chosen levels.</param>
/// <param name="Rounds">How often the whole was evaluated.</param>
/// <param name="Warnings">Of the runs that solved the zones.</param>
internal sealed record Budgeting(
    RiskBudget Budget,
    ValueList<GroupShare> Shares,
    ValueList<ZoneLevel> Levels,
    StudyResult Result,
    int Rounds,
    ValueList<string> Warnings)
{
    public Verdict Verdict => Result.WornOut.Contains(null) ? Verdict.Fails : Judge.Of(Result.Yearly.Flashovers, Budget.MaxFlashovers);

    /// <summary>Solves each zone on the stresses of the scenario as it stands, then raises levels until the whole holds.</summary>
    /// <exception cref="OperationCanceledException">Half a search has no answer.</exception>
    public static async Task<Budgeting> RunAsync(Scenario scenario, RiskBudget budget, RunOptions options, CancellationToken cancel)
    {
        var study = Planner.Plan(scenario);
        var shares = RiskShares.Of(study, budget);
        var levels = Zones(study, budget).ToList();
        var searches = levels.ConvertAll(level => Search(study, shares, level));
        await StrengthSearch.RunAsync([.. searches.OfType<StrengthSearch>()], options, cancel);
        ValueList<string> warnings = [.. levels.Zip(searches).SelectMany(each => each.Second?.Ladder is { Brackets: true } ladder
            ? ladder.Above.Result.Warnings.Select(text => $"In solving '{each.First.Zone}': {text}")
            : [])];
        levels = [.. levels.Zip(searches, (level, search) => search is null ? level : Solved(level, search.Ladder))];

        for (int round = 1; ; round++)
        {
            var result = await StudyRunner.RunAsync(Planner.Plan(Rated(scenario.AsStart(), levels)), options, cancel);
            cancel.ThrowIfCancellationRequested();
            var outcome = new Budgeting(budget, shares, [.. levels], result, round, warnings);
            if (outcome.Verdict == Verdict.Meets || outcome.WorthRaising() is not { } raised)
                return outcome;
            levels[levels.IndexOf(raised)] = raised with { Chosen = raised.Next!.Value, Raised = true };
        }
    }

    /// <summary>The zones that are to be sized, each at its lowest standard value.</summary>
    public static IEnumerable<ZoneLevel> Zones(Study study, RiskBudget budget) =>
        from each in study.Groups.Where(each => each.PerYear > 0)
        from stressed in each.Units
        group stressed.Unit by (Zone: RiskShares.ZoneOf(stressed.Unit), each.Class) into units
        where !budget.Kept.Contains(units.Key.Zone)
        let scale = RatingScale.For(units.Key.Class, [.. units])
            with
        { HighestVoltage = budget.HighestVoltage, Convention = budget.Convention }
        select new ZoneLevel(units.Key.Zone, scale, [.. units.Select(unit => unit.Strength).Distinct()], null, scale.Series[0]);

    /// <summary>The yearly flashovers of a zone's units, added up. An event that flashes two of them counts twice.</summary>
    public double UnitFlashovers(string zone, StressClass? stressClass = null) => Result.Groups
        .Where(group => stressClass is null || group.Class == stressClass)
        .Sum(group => group.PerYear * group.Units.Where(unit => RiskShares.ZoneOf(unit.Unit) == zone).Sum(unit => unit.Risk.Value));

    private static Scenario Rated(Scenario scenario, List<ZoneLevel> levels) => scenario.WithStrengths((strength, zone) => levels
        .Where(level => level.Zone == (zone ?? strength.Name) && level.Strengths.Any(one => one.Name == strength.Name))
        .Aggregate(strength, (rated, level) => level.Scale.Rate(rated, level.Chosen)));

    private static ZoneLevel Solved(ZoneLevel level, Ladder ladder)
    {
        if (ladder.FirstMeeting == 0)
            return level;
        var required = new Requirement(
            level.Scale, ladder.Brackets ? ladder.Crossing() : new(double.PositiveInfinity, 0, double.PositiveInfinity));

        // Where events were too few for an upper bound, the estimate is the best start there is.
        double needed = double.IsFinite(required.Withstand.High) ? required.Withstand.High : required.Withstand.Value;
        return level with { Required = required, Chosen = level.Scale.RoundUp(needed) ?? level.Scale.Series[^1] };
    }

    /// <summary>Null if no group limits the zone.</summary>
    private static StrengthSearch? Search(Study study, ValueList<GroupShare> shares, ZoneLevel level)
    {
        // With 1/Rk events a year, a group's yearly count is the part of its share that the zone uses, and must not pass one.
        EventGroup[] groups =
        [
            .. from share in shares
               from zone in share.Zones
               where share.Class == level.Scale.Class && zone.Zone == level.Zone && zone.Risk < 1
               select study.Groups.Single(each => each.Name == share.Group) with { PerYear = 1 / zone.Risk },
        ];
        return groups.Length == 0 ? null : new(At, GreatestUse, 1, level.Strengths[0].Withstand(level.Scale.Class));

        Study At(double withstand) =>
            study with { Objects = [], Existing = null, Groups = [.. groups.Select(group => level.Alone(group, withstand))] };

        static Estimate GreatestUse(StudyResult result)
        {
            var uses = result.Groups.Select(group => group.Yearly.Flashovers).ToArray();
            return new(uses.Max(use => use.Value), uses.Max(use => use.Low), uses.Max(use => use.High));
        }
    }

    /// <summary>The zone that flashes most for its weight, among those that can rise and whose rising would matter.</summary>
    private ZoneLevel? WorthRaising()
    {
        const double Negligible = 0.01;
        var rising = Levels.Where(level => level.Next is not null)
            .Select(level => (Level: level, Yearly: UnitFlashovers(level.Zone, level.Scale.Class))).ToArray();
        double removable = rising.Sum(each => each.Yearly);
        bool hopeless = Result.Yearly.Flashovers.Low - removable > Budget.MaxFlashovers;
        return hopeless || removable < Negligible * Budget.MaxFlashovers
            ? null
            : rising.Where(each => each.Yearly >= Negligible * removable / rising.Length)
                .MaxBy(each => each.Yearly * Budget.OfZone(each.Level.Zone)).Level;
    }
}
