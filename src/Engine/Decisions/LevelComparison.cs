using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;
using CoordSim.Models.Shielding;

namespace CoordSim.Engine.Decisions;

/// <summary>One effect curve of a study.</summary>
internal sealed record RatedCurve(string Strength, StressClass Class);

/// <param name="Withstands">Of every curve that meets stress.</param>
/// <param name="Judgement">Null without criteria.</param>
internal sealed record LevelResult(
    string Name, Study Study, IReadOnlyDictionary<RatedCurve, double> Withstands, StudyResult Result, Judgement? Judgement);

/// <summary>Levels, highest first, each judged against the criteria.</summary>
internal sealed record LevelComparison(IReadOnlyList<LevelResult> Levels)
{
    /// <summary>The last level that meets the criteria.</summary>
    public LevelResult? LowestAcceptable => Levels.LastOrDefault(level => level.Judgement?.Verdict == Verdict.Meets);

    /// <summary>The curves that every level has, and not all with one withstand voltage; those with the most values first.</summary>
    public IReadOnlyList<RatedCurve> Changing =>
    [
        .. from curve in Levels[0].Withstands.Keys
           where Levels.All(level => level.Withstands.ContainsKey(curve))
           let values = Levels.DistinctBy(level => level.Withstands[curve]).Count()
           where values > 1
           orderby values descending
           select curve,
    ];

    /// <summary>Scores all levels on the same events, and on the same transients wherever a level leaves them as they are.</summary>
    public static async Task<LevelComparison> RunAsync(IReadOnlyList<InsulationLevel> levels, RunOptions options, CancellationToken cancel)
    {
        var surveyed = new PlanExposures();
        Study[] studies = [.. levels.Select(level => Planner.Plan(level.Scenario, surveyed))];
        var results = await StudyRunner.RunAsync(studies, options, cancel);
        return new([.. levels.Select((level, index) => new LevelResult(
            level.Name, studies[index], Withstands(studies[index]), results[index], Judge.Of(level.Scenario, results[index])))]);
    }

    /// <summary>What is doubtful in the order of the levels, and what each one's run has warned of.</summary>
    public IEnumerable<string> Warnings()
    {
        foreach (var (higher, lower) in Levels.Zip(Levels.Skip(1)))
        {
            if (Disorder(higher, lower) is { } sign)
                yield return $"Levels are not in falling order: '{lower.Name}' {sign} '{higher.Name}' above it. Put the highest first.";
            else if (Alike(higher, lower))
                yield return $"The levels '{higher.Name}' and '{lower.Name}' are the same in all that is studied. Check their paths.";
        }

        var warned = Levels.SelectMany(level =>
            level.Result.Warnings.Except(GroupWarning.Merged(level.Result.GroupWarnings)).Select(text => (level.Name, Text: text)));
        foreach (var alike in warned.GroupBy(each => each.Text, each => each.Name))
            yield return At([.. alike], alike.Key);

        // Levels that each solve their own transients find the same things in other groups and shares.
        var ofGroups = Levels.SelectMany(level => level.Result.GroupWarnings.Select(warning => (level.Name, Warning: warning)));
        foreach (var alike in ofGroups.GroupBy(each => each.Warning.Cure))
        {
            string told = GroupWarning.Merged(alike.Select(each => each.Warning)).Single();
            yield return At([.. alike.Select(each => each.Name).Distinct()], told);
        }
    }

    private string At(string[] names, string warning) =>
        names.Length == Levels.Count ? warning : $"At {string.Join(", ", names.Select(name => $"'{name}'"))}: {warning}";

    private static bool Alike(LevelResult higher, LevelResult lower) => higher.Withstands.SequenceEqual(lower.Withstands)
        && higher.Result.Yearly == lower.Result.Yearly && higher.Result.Yearly.Flashovers.Value > 0
        && higher.Result.Life == lower.Result.Life;

    private static string? Disorder(LevelResult higher, LevelResult lower)
    {
        var changed = higher.Withstands.Keys.Intersect(lower.Withstands.Keys)
            .Where(curve => higher.Withstands[curve] != lower.Withstands[curve]).ToArray();
        return changed.FirstOrDefault(curve => lower.Withstands[curve] > higher.Withstands[curve]) is { } risen
            ? $"gives '{risen.Strength}' more strength than"
            : changed.Length == 0 && lower.Result.Yearly.Flashovers.High < higher.Result.Yearly.Flashovers.Low ? "flashes less often than"
            : null;
    }

    private static Dictionary<RatedCurve, double> Withstands(Study study) => study.Groups
        .SelectMany(group => group.Units.Select(each => (each.Unit.Strength, group.Class)))
        .DistinctBy(each => (each.Strength.Name, each.Class))
        .ToDictionary(each => new RatedCurve(each.Strength.Name, each.Class), each => each.Strength.Withstand(each.Class));
}
