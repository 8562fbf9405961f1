using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;
using CoordSim.Models.Standards;
using static CoordSim.Runner.Results.StoredResult;

namespace CoordSim.Runner.Results;

/// <param name="MaxUnitRisk">What each of the zone's units may have, were they alike and independent.</param>
internal sealed record ZoneShareSummary(double MaxRisk, long Units, double MaxUnitRisk);

/// <param name="MaxFlashovers">In a year.</param>
internal sealed record ShareSummary(double Weight, double MaxFlashovers, double MaxRisk, OrderedDictionary<string, ZoneShareSummary> Zones);

/// <summary>A zone under one class of stress.</summary>
/// <param name="U50Kv">That its shares need; null if any will do, or if its strengths differ in it.</param>
/// <param name="WithstandKv">That its shares need; null if any will do.</param>
/// <param name="StandardKv">At which the whole was last evaluated.</param>
/// <param name="Raised">Whether it had to go above what its shares need, for the whole to hold.</param>
internal sealed record ZoneSummary(
    WithstandTest Test, Estimate? U50Kv, Estimate? WithstandKv, double StandardKv, bool Raised, Clearance? ClearanceM);

/// <summary>The fields of 'coordsim budget' in summary.json.</summary>
/// <param name="Zones">By zone, then by class.</param>
/// <param name="Study">The whole at the standard values, as 'coordsim run' would give it.</param>
internal sealed record BudgetSummary(
    double MaxFlashovers,
    Verdict Verdict,
    WithstandConvention Withstand,
    int Rounds,
    OrderedDictionary<string, OrderedDictionary<string, ZoneSummary>> Zones,
    OrderedDictionary<string, ShareSummary> Shares,
    Summary Study)
{
    public const string ZoneTable = "zones.parquet", ShareTable = "shares.parquet";

    public static BudgetSummary Of(Budgeting outcome, Summary study) => new(
        outcome.Budget.MaxFlashovers,
        outcome.Verdict,
        outcome.Budget.Convention,
        outcome.Rounds,
        new(outcome.Levels.GroupBy(level => level.Zone, (zone, levels) => KeyValuePair.Create(
            zone, new OrderedDictionary<string, ZoneSummary>(levels.Select(one => KeyValuePair.Create(one.Scale.Class.Word(), Of(one))))))),
        new(outcome.Shares.Select(share => KeyValuePair.Create(share.Group, new ShareSummary(
            outcome.Budget.OfGroup(share.Group),
            share.Flashovers,
            share.Risk,
            new(share.Zones.Select(zone => KeyValuePair.Create(zone.Zone, new ZoneShareSummary(zone.Risk, zone.Units, zone.UnitRisk)))))))),
        study);

    /// <summary>Zones that no standard value covers, and why the budget does not hold if it does not.</summary>
    public static IEnumerable<string> Caveats(Budgeting outcome)
    {
        foreach (var level in outcome.Levels.Where(one => one.Required is { } need && one.Scale.RoundUp(need.Withstand.Value) is null))
        {
            yield return $"No standard level keeps the zone '{level.Zone}' within its share under {level.Scale.Class.Word()} stress: it "
                + $"needs {Voltages.Words(Voltages.InKv(level.Required!.Withstand))}, and was given the highest, {level.Chosen / Kilo} kV. "
                + "Lower its weight or its stresses, or list it under budget.keep if it is not to be rated.";
        }

        if (outcome.Verdict == Verdict.Meets)
            yield break;
        string found =
            $"{Figures.WithInterval(outcome.Result.Yearly.Flashovers)} flashovers a year against {outcome.Budget.MaxFlashovers:g}";
        string worst = outcome.Shares.SelectMany(share => share.Zones).Select(zone => zone.Zone)
            .MaxBy(zone => outcome.UnitFlashovers(zone))!;
        yield return outcome.Verdict == Verdict.Fails
            ? $"No standard levels meet the budget: {found}, most of all in the zone '{worst}', and raising others would not be enough."
            : $"The budget is undecided: {found}, and raising a zone would not help. {Settling.Of(outcome.Result)}";
    }

    public IEnumerable<(string Zone, string Class, ZoneSummary Level)> Levels() =>
        Zones.SelectMany(zone => zone.Value.Select(level => (zone.Key, level.Key, level.Value)));

    public IEnumerable<(string Group, ShareSummary Whole, string Zone, ZoneShareSummary Part)> Parts() =>
        Shares.SelectMany(group => group.Value.Zones.Select(zone => (group.Key, group.Value, zone.Key, zone.Value)));

    public async Task WriteTablesAsync(string folder, Provenance provenance)
    {
        await new Columns<(string Zone, string Class, ZoneSummary Level)>()
            .Text("zone", row => row.Zone)
            .Text("class", row => row.Class)
            .Text("test", row => row.Level.Test.Word())
            .Number("u50_kv", row => Bounded(row.Level.U50Kv?.Value))
            .Number("withstand_kv", row => Bounded(row.Level.WithstandKv?.Value))
            .Number("withstand_kv_low", row => row.Level.WithstandKv?.Low)
            .Number("withstand_kv_high", row => Bounded(row.Level.WithstandKv?.High))
            .Number("standard_kv", row => row.Level.StandardKv)
            .Flag("raised", row => row.Level.Raised)
            .WriteAsync(Path.Combine(folder, ZoneTable), [.. Levels()], provenance);
        await new Columns<(string Group, ShareSummary Whole, string Zone, ZoneShareSummary Part)>()
            .Text("group", row => row.Group)
            .Text("zone", row => row.Zone)
            .Number("max_group_risk", row => row.Whole.MaxRisk)
            .Number("max_risk", row => row.Part.MaxRisk)
            .Whole("units", row => row.Part.Units)
            .Number("max_unit_risk", row => row.Part.MaxUnitRisk)
            .WriteAsync(Path.Combine(folder, ShareTable), [.. Parts()], provenance);

        static double? Bounded(double? value) => value is double.PositiveInfinity ? null : value;
    }

    private static ZoneSummary Of(ZoneLevel level)
    {
        var required = level.Required;
        return new(
            level.Scale.Test,
            required is not null && level.Strengths.Select(required.U50).Distinct().ToArray() is [var only] ? Voltages.InKv(only) : null,
            required is null ? null : Voltages.InKv(required.Withstand),
            level.Chosen / Kilo,
            level.Raised,
            level.Strengths.Any(strength => strength.Kind == InsulationKind.External) ? level.Scale.ClearanceFor(level.Chosen) : null);
    }
}
