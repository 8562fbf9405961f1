using CoordSim.Engine.Decisions;

namespace CoordSim.Runner.Results;

/// <summary>Tells the result of several scenarios from that of one, without reading either.</summary>
internal sealed record LevelsKind(LevelsKind.Skipped? Scenarios = null)
{
    internal sealed record Skipped;
}

/// <summary>One of several scenarios. Its whole result lies in a folder of its own.</summary>
internal sealed record JudgedScenario(
    string Name, string ScenarioHash, long? Seed, bool Finished, bool Converged, string? LowestAcceptable, string Conclusion);

/// <summary>An object, judged by its own criteria alone.</summary>
/// <param name="Object">Null for the scenario's total.</param>
/// <param name="Levels">The criterion that decides each level, highest first.</param>
internal sealed record JudgedObject(
    string Scenario, string? Object, string? LowestAcceptable, OrderedDictionary<string, CriterionSummary> Levels)
{
    public static IEnumerable<JudgedObject> Of(string scenario, LevelsSummary summary) =>
        from name in summary.Levels.Values.SelectMany(level => level.Criteria).Select(criterion => criterion.Object).Distinct()
        let levels = new OrderedDictionary<string, CriterionSummary>(
            from level in summary.Levels
            let deciding = level.Value.Criteria.Where(criterion => criterion.Object == name).MaxBy(Hardness)
            where deciding is not null
            select KeyValuePair.Create(level.Key, deciding))
        select new JudgedObject(scenario, name, levels.LastOrDefault(level => level.Value.Verdict == Verdict.Meets).Key, levels);

    /// <summary>The lowest acceptable level or, without one, the best.</summary>
    public string Shown() => LowestAcceptable ?? Levels.MinBy(level => Hardness(level.Value)).Key;

    /// <summary>The lowest level that a finer precision may yet show to be acceptable.</summary>
    public string? Undecided() =>
        Levels.LastOrDefault(level => level.Value.Verdict != Verdict.Fails).Key is var last && last != LowestAcceptable ? last : null;

    private static (Verdict, double) Hardness(CriterionSummary criterion) =>
        (criterion.Verdict, Math.Round(Math.Log(criterion.RequiredYears / criterion.YearsBetween.Value), 6));
}

/// <summary>The fields in summary.json of 'coordsim levels' on several scenarios.</summary>
/// <param name="Scenarios">By the names of their files.</param>
internal sealed record LowestLevelsSummary(
    bool Converged, IReadOnlyList<JudgedObject> Objects, OrderedDictionary<string, JudgedScenario> Scenarios)
{
    public const string ObjectTable = "objects.parquet";

    /// <summary>Where a scenario's own result lies within the folder.</summary>
    public static string FolderOf(string scenario) => $"scenarios/{scenario}";

    public Task WriteTableAsync(string folder, Provenance provenance) => new Columns<Row>()
        .Text("scenario", row => row.Judged.Scenario)
        .Text("object", row => row.Judged.Object)
        .Text("level", row => row.Level)
        .Flag("lowest_acceptable", row => row.Level == row.Judged.LowestAcceptable)
        .Text("verdict", row => row.Criterion.Verdict.Word())
        .Text("count", row => row.Criterion.Count.Word())
        .Number("required_years", row => row.Criterion.RequiredYears)
        .Estimate("years_between", row => row.Criterion.YearsBetween)
        .WriteAsync(
            Path.Combine(folder, ObjectTable),
            [.. Objects.SelectMany(judged => judged.Levels.Select(level => new Row(judged, level.Key, level.Value)))],
            provenance);

    private sealed record Row(JudgedObject Judged, string Level, CriterionSummary Criterion);
}
