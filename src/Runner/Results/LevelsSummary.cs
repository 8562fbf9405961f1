using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>A curve whose withstand voltage differs between the levels.</summary>
/// <param name="WithstandKv">By level.</param>
internal sealed record ChangingCurve(string Strength, StressClass Class, OrderedDictionary<string, double> WithstandKv);

/// <summary>The fields of 'coordsim levels' in summary.json.</summary>
/// <param name="Conclusion">The answer in words, with the cause if no level is acceptable.</param>
/// <param name="Levels">Each as 'coordsim run' would give it.</param>
internal sealed record LevelsSummary(
    bool Converged,
    string? LowestAcceptable,
    string Conclusion,
    IReadOnlyList<ChangingCurve> Changing,
    OrderedDictionary<string, Summary> Levels)
{
    public const string LevelTable = "levels.parquet", CauseTable = "causes.parquet";

    public static LevelsSummary Of(LevelComparison comparison, IReadOnlyList<InsulationLevel> levels) => new(
        comparison.Levels.All(level => level.Result.Converged),
        comparison.LowestAcceptable?.Name,
        Conclude(comparison),
        [.. comparison.Changing.Select(curve => new ChangingCurve(curve.Strength, curve.Class, new(comparison.Levels.Select(level =>
            KeyValuePair.Create(level.Name, Math.Round(level.Withstands[curve] / StoredResult.Kilo, 6))))))],
        new(comparison.Levels.Zip(levels, (level, stated) =>
            KeyValuePair.Create(level.Name, StoredResult.Of(level.Result, stated.Scenario).Summary))));

    /// <summary>The level that the report shows in full.</summary>
    public string Shown() => LowestAcceptable ?? Levels.Keys.First();

    /// <summary>What a reader of the lowest acceptable level alone would miss.</summary>
    public static IEnumerable<string> Caveats(LevelComparison comparison)
    {
        var lowest = comparison.LowestAcceptable;
        if (lowest is null)
            yield return Conclude(comparison);
        bool above = lowest is not null;
        foreach (var level in comparison.Levels)
        {
            above &= level != lowest;
            if (above && level.Judgement is { Verdict: not Verdict.Meets } judgement)
            {
                yield return $"'{lowest!.Name}' meets the criteria, but '{level.Name}' above it "
                    + $"{(judgement.Verdict == Verdict.Fails ? "fails" : "is undecided")}: {Words(judgement.Deciding)}.";
            }
            else if (level.Judgement?.Verdict == Verdict.Undecided)
            {
                yield return $"'{level.Name}' is undecided: {Words(level.Judgement.Deciding)}. {Settling.Of(level.Result)}";
            }
        }
    }

    /// <summary>The criteria of the lowest level by their margin, the least first, with their places in every level's list.</summary>
    public IEnumerable<(int Index, CriterionSummary Item)> HardestFirst() => Levels.Values.Last().Criteria.Index()
        .OrderBy(each => Math.Round(Math.Log(each.Item.YearsBetween.Value / each.Item.RequiredYears), 3));

    public async Task WriteTablesAsync(string folder, Provenance provenance)
    {
        LevelRow[] totals = [.. Levels.SelectMany(level => level.Value.Objects
            .Select(item => new LevelRow(level.Key, item.Key, item.Value.Yearly))
            .Prepend(new(level.Key, null, level.Value.Yearly)))];
        await Counts(new Columns<LevelRow>().Text("level", row => row.Level).Text("object", row => row.Part).Text("verdict", VerdictOf))
            .WriteAsync(Path.Combine(folder, LevelTable), totals, provenance);

        LevelRow[] causes =
            [.. Levels.SelectMany(level => level.Value.Groups.Select(group => new LevelRow(level.Key, group.Key, group.Value.Yearly)))];
        await Counts(new Columns<LevelRow>().Text("level", row => row.Level).Text("group", row => row.Part)
                .Estimate("risk", row => Levels[row.Level].Groups[row.Part!].Risk))
            .WriteAsync(Path.Combine(folder, CauseTable), causes, provenance);
        await ServiceLifeSummary.WriteAsync(folder, Levels.Select(level => ((string?)level.Key, level.Value.ServiceLife)), provenance);

        string? VerdictOf(LevelRow row) => Levels[row.Level].Criteria.Where(criterion => row.Part is null || criterion.Object == row.Part)
            .Max(criterion => (Verdict?)criterion.Verdict)?.Word();
    }

    private static Columns<LevelRow> Counts(Columns<LevelRow> columns) => Enum.GetValues<Count>()
        .Aggregate(columns, (table, count) => table.Estimate($"{count.Word()}_per_year", row => row.Yearly[count]));

    private static string Conclude(LevelComparison comparison)
    {
        if (comparison.LowestAcceptable is { } lowest)
        {
            string years = lowest.Result.Life is { } life ? $" for {Figures.Count(life.Total.Count, "year")}" : "";
            return $"The lowest acceptable level{years} is '{lowest.Name}'.";
        }

        if (comparison.Levels[0].Judgement is null)
            return "No level can be judged, since the scenario has no 'criteria'.";
        var best = comparison.Levels.MinBy(level => (level.Judgement!.Verdict, level.Judgement.Deciding.Use))!;
        var finding = best.Judgement!.Deciding;
        var cause = best.Study.Groups.Zip(best.Result.Groups)
            .Where(each => finding.Object is null || each.First.Units.Any(unit => unit.Account.Object == finding.Object))
            .MaxBy(each => each.Second.Yearly[finding.Count].Value).Second;
        return $"No level {(finding.Verdict == Verdict.Fails ? "meets" : "is shown to meet")} the criteria. At the best, '{best.Name}', "
            + $"there are {Words(finding)}.{(finding.Yearly.Value > 0 ? $" The largest cause is '{cause.Name}'." : "")}";
    }

    private static string Words(Finding finding) =>
        $"{Figures.WithInterval(MeanIntervals.Between(finding.Yearly))} years between {finding.Count.Word()}"
        + $"{(finding.Object is null ? "" : $" of '{finding.Object}'")}, and {finding.Interval:0.###} are required"
        + (finding.WornOut ? "; its insulation wears out within the service life" : "");

    /// <param name="Part">An object or a group; null for the level's total.</param>
    private sealed record LevelRow(string Level, string? Part, YearlyCounts Yearly);
}
