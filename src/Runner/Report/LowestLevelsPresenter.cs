using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

/// <summary>Presents 'coordsim levels' on several scenarios.</summary>
internal static class LowestLevelsPresenter
{
    private const int MostRows = 1000;

    public static Task<Presentation> PresentAsync(StoredFolder folder)
    {
        var summary = folder.Summary<LowestLevelsSummary>();
        bool sound = summary.Objects.Count > 0 && summary.Objects.All(judged => judged.LowestAcceptable is not null);
        var tone = sound && folder.Header.Warnings.Count == 0 ? Tone.Good : Tone.Doubtful;
        string standing = summary.Converged ? "Every level reached the precision." : "NOT every level reached the precision.";
        return Task.FromResult<Presentation>(new(
            [new Lead(tone, Conclusion(summary), standing), Overview(summary)],
            [.. summary.Scenarios.SelectMany(scenario => Section(summary, scenario.Key, scenario.Value))],
            _ => Screen(folder.Header, summary)));
    }

    private static string Conclusion(LowestLevelsSummary summary) =>
        $"An acceptable level is shown for {summary.Objects.Count(judged => judged.LowestAcceptable is not null)} of "
        + $"{Figures.Count(summary.Objects.Count, "object")} in {Figures.Count(summary.Scenarios.Count, "scenario")}.";

    private static string Label(JudgedObject judged) => Cells.Name(judged.Object ?? "in total");

    private static Table Overview(LowestLevelsSummary summary) => Cells.Table(
        ["Scenario", "Object", "Lowest acceptable level", "Hardest criterion", "Years required", "Years found"],
        from judged in summary.Objects
        let criterion = judged.Levels[judged.Shown()]
        select new[]
        {
            Cells.Name(summary.Scenarios[judged.Scenario].Name),
            Label(judged),
            Cells.Name(judged.LowestAcceptable ?? "None") + (judged.Undecided() is { } open ? $"\n{Cells.Name(open)} is undecided" : ""),
            criterion.Count.Word() + (judged.LowestAcceptable is null ? $"\nat {Cells.Name(judged.Shown())}" : ""),
            Cells.Of(criterion.RequiredYears),
            Cells.Of(criterion.YearsBetween),
        },
        MostRows,
        "Each object is judged by its own criteria. Ranges are 95 % intervals of sampling alone, not of the data or the models.");

    private static Block[] Section(LowestLevelsSummary summary, string key, JudgedScenario scenario) =>
    [
        new Heading(scenario.Name),
        new Paragraph($"{(scenario.Finished ? "" : "UNFINISHED. ")}{scenario.Conclusion} "
            + $"Its inputs, causes and plots are in {LowestLevelsSummary.FolderOf(key)}/{ResultFiles.Report}."),
        Cells.Table(
            ["Object", "Level", "Hardest criterion", "Years required", "Years found", "Verdict"],
            from judged in summary.Objects
            where judged.Scenario == key
            from level in judged.Levels
            select new[]
            {
                Label(judged),
                Cells.Name(level.Key),
                level.Value.Count.Word(),
                Cells.Of(level.Value.RequiredYears),
                Cells.Of(level.Value.YearsBetween),
                level.Value.Verdict.ToString(),
            },
            MostRows),
    ];

    private static IEnumerable<string> Screen(Header header, LowestLevelsSummary summary)
    {
        var rows = summary.Objects.Select(judged => new[]
        {
            judged.Scenario, Label(judged), (judged.LowestAcceptable ?? "none") + (judged.Undecided() is null ? "" : " ?"),
        });
        string[] open = summary.Objects.Any(judged => judged.Undecided() is not null)
            ? ["? A finer precision may accept a level that is undecided."]
            : [];
        return
        [
            DecisionScreen.Title(header), "", .. DecisionScreen.Table([["Scenario", "object", "lowest acceptable"], .. rows]), "",
            .. open, Conclusion(summary), DecisionScreen.Foot(header, summary.Converged),
        ];
    }
}
