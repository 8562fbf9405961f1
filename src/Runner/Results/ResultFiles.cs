using CoordSim.Engine.Outcomes;

namespace CoordSim.Runner.Results;

/// <summary>The files of a result folder. Stores a study's tables, and reads them back.</summary>
internal static class ResultFiles
{
    public const string Summary = "summary.json";
    public const string Scenario = "scenario.yaml";
    public const string Report = "report.html";
    public const string Risk = "risk.parquet";
    public const string Units = "units.parquet";
    public const string Convergence = "convergence.parquet";
    public const string Stress = "stress.parquet";
    public const string Leading = "leading_events.parquet";
    public const string Events = "events.parquet";
    public const string Equipment = "equipment.parquet";
    public const string Stations = "stations.json";
    public const string Towers = "towers.json";

    /// <summary>The tables that <see cref="WriteAsync"/> may write.</summary>
    public static IReadOnlyList<string> Tables { get; } =
    [
        Risk, Units, Convergence, Stress, Leading, Equipment, StoredSurges.PlaceTable, StoredSurges.CurveTable, TowerSummary.Table,
        ServiceLifeSummary.YearTable, ServiceLifeSummary.ShareTable,
    ];

    /// <summary>Writes a study's tables. Its summary is the caller's to store.</summary>
    public static async Task WriteAsync(string folder, StoredResult result, Provenance provenance)
    {
        var summary = result.Summary;
        GroupRow[] groups = [.. summary.Groups.Select(group => new GroupRow(group.Key, group.Value))];
        UnitRow[] units = [.. groups.SelectMany(row => row.Group.Units.Select(unit => new UnitRow(row.Name, unit.Key, unit.Value)))];
        await RiskColumns().WriteAsync(Path.Combine(folder, Risk), groups, provenance);
        await UnitColumns().WriteAsync(Path.Combine(folder, Units), units, provenance);
        await ConvergenceColumns().WriteAsync(Path.Combine(folder, Convergence), result.Convergence, provenance);
        await StressColumns().WriteAsync(Path.Combine(folder, Stress), result.Stress, provenance);
        LeadingRow[] leading = [.. groups.SelectMany(row => row.Group.LeadingEvents.Select(each => new LeadingRow(row.Name, each)))];
        await LeadingColumns().WriteAsync(Path.Combine(folder, Leading), leading, provenance);
        await result.Surges.WriteAsync(folder, provenance);
        await TowerSummary.WriteAsync(folder, summary, provenance);
        await ServiceLifeSummary.WriteAsync(folder, [(null, summary.ServiceLife)], provenance);
        if (summary.Equipment.Count > 0)
            await EquipmentColumns().WriteAsync(Path.Combine(folder, Equipment), [.. summary.Equipment], provenance);
    }

    public static async Task<StoredResult> ReadAsync(string folder, Summary summary) => new(
        summary,
        await ReadConvergenceAsync(Path.Combine(folder, Convergence)),
        await ReadStressAsync(Path.Combine(folder, Stress)))
    {
        Surges = await StoredSurges.ReadAsync(folder, summary),
    };

    private static Columns<KeyValuePair<string, PieceSummary>> EquipmentColumns() => new Columns<KeyValuePair<string, PieceSummary>>()
        .Text("equipment", row => row.Key)
        .Text("object", row => row.Value.Object)
        .Number("withstand_kv", row => row.Value.WithstandKv)
        .Text("withstand_class", row => row.Value.WithstandClass.Word())
        .Estimate("flashovers_per_year", row => row.Value.FlashoversPerYear)
        .Text("main_cause", row => row.Value.MainCause()?.Key)
        .Number("main_cause_share", row => row.Value.MainCause()?.Value);

    private static Columns<GroupRow> RiskColumns() => new Columns<GroupRow>()
        .Text("group", row => row.Name)
        .Text("class", row => row.Group.Class)
        .Whole("events", row => row.Group.Events)
        .Number("per_year", row => row.Group.PerYear)
        .Estimate("risk", row => row.Group.Risk)
        .Estimate("single_phase", row => row.Group.SinglePhase)
        .Estimate("multi_phase", row => row.Group.MultiPhase)
        .Number("independent_risk", row => row.Group.IndependentRisk)
        .Estimate("flashovers_per_year", row => row.Group.Yearly.Flashovers)
        .Estimate("outages_per_year", row => row.Group.Yearly.Outages)
        .Estimate("damages_per_year", row => row.Group.Yearly.Damages)
        .Text("sampling", row => row.Group.Sampling.Method.ToString().ToLowerInvariant())
        .Whole("pilot_events", row => row.Group.Sampling.PilotEvents)
        .Number("effective_events", row => row.Group.Sampling.EffectiveEvents)
        .Number("effective_failures", row => row.Group.Sampling.EffectiveFailures)
        .Number("plain_equivalent_events", row => row.Group.Sampling.PlainEquivalentEvents)
        .Flag("trusted", row => row.Group.Sampling.Trusted);

    private static Columns<LeadingRow> LeadingColumns() => new Columns<LeadingRow>()
        .Text("group", row => row.Group)
        .Whole("event", row => row.Leading.Event)
        .Number("share", row => row.Leading.Share)
        .Number("chance", row => row.Leading.Chance)
        .Number("weight", row => row.Leading.Weight)
        .Text("unit", row => row.Leading.Unit)
        .Number("peak_kv", row => row.Leading.PeakKv);

    private static Columns<UnitRow> UnitColumns() => new Columns<UnitRow>()
        .Text("group", row => row.Group)
        .Text("unit", row => row.Name)
        .Text("object", row => row.Unit.Object)
        .Text("equipment", row => row.Unit.Equipment)
        .Text("strength", row => row.Unit.Strength)
        .Text("curve", row => row.Unit.Curve)
        .Whole("count", row => row.Unit.Count)
        .Text("phase", row => row.Unit.Phase)
        .Text("zone", row => row.Unit.Zone)
        .Estimate("risk", row => row.Unit.Risk)
        .Number("peak_max_kv", row => row.Unit.PeakKv?.Max)
        .Number("peak_p50_kv", row => row.Unit.PeakKv?.P50)
        .Number("peak_p98_kv", row => row.Unit.PeakKv?.P98)
        .Number("equivalent_max_kv", row => row.Unit.EquivalentKv?.Max)
        .Number("equivalent_p50_kv", row => row.Unit.EquivalentKv?.P50)
        .Number("equivalent_p98_kv", row => row.Unit.EquivalentKv?.P98);

    private static Columns<ConvergencePoint> ConvergenceColumns() => new Columns<ConvergencePoint>()
        .Text("group", point => point.Group)
        .Text("quantity", point => point.Group is null ? "flashovers_per_year" : "risk")
        .Whole("events", point => point.Events)
        .Estimate("value", point => point.Estimate);

    private static async Task<ConvergencePoint[]> ReadConvergenceAsync(string path)
    {
        await using var table = await StoredTable.OpenAsync(path);
        string?[] groups = await table.TextAsync("group");
        long[] events = await table.WholeAsync("events");
        var values = await table.EstimateAsync("value");
        return [.. groups.Select((group, row) => new ConvergencePoint(group, events[row], values[row]))];
    }

    private static Columns<StressRow> StressColumns() => new Columns<StressRow>()
        .Text("group", row => row.Group)
        .Text("unit", row => row.Unit)
        .Number("voltage_kv", row => row.VoltageKv)
        .Number("exceedance", row => row.Exceedance)
        .Number("flashover_chance", row => row.FlashoverChance);

    private static async Task<StressRow[]> ReadStressAsync(string path)
    {
        await using var table = await StoredTable.OpenAsync(path);
        string?[] groups = await table.TextAsync("group");
        string?[] units = await table.TextAsync("unit");
        double[] voltages = await table.NumberAsync("voltage_kv");
        double[] exceedances = await table.NumberAsync("exceedance");
        double[] chances = await table.NumberAsync("flashover_chance");
        return [.. groups.Select((group, row) => new StressRow(group!, units[row]!, voltages[row], exceedances[row], chances[row]))];
    }

    private sealed record GroupRow(string Name, GroupSummary Group);

    private sealed record LeadingRow(string Group, LeadingEventSummary Leading);

    private sealed record UnitRow(string Group, string Name, UnitSummary Unit);
}
