using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class LevelsPresenter
{
    private const int MostRows = 200;

    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary<LevelsSummary>();
        string plot = plots.PathOf(LevelsPlot.Name);
        LevelsPlot.Draw(folder.Header, summary, plot);
        string shown = summary.Shown();
        var level = summary.Levels[shown];
        var tone = summary.LowestAcceptable is not null ? (folder.Header.Warnings.Count == 0 ? Tone.Good : Tone.Doubtful)
            : summary.Levels.Values.All(each => each.Verdict == Verdict.Fails) ? Tone.Bad
            : Tone.Doubtful;
        return Task.FromResult<Presentation>(new(
            [
                new Lead(tone, summary.Conclusion, string.Join(' ', [Standing(summary), .. ServiceSection.LastYear(summary)])),
                Overview(summary),
                new Figure(plot, "A level meets a criterion if its whole interval lies above the dashed line of the same colour."),
            ],
            [
                .. ServiceSection.OfLevels(summary, plots),
                .. Criteria(summary),
                .. Classes(summary),
                new Heading($"The level {shown}"),
                new Paragraph("The figures below are this level's. summary.json has those of every level."),
                .. VerdictSection.Of(level).Skip(1),
                .. StudySections.Stations(folder, new(level, [], []), plots),
                .. EquipmentSection.Of(level),
                .. RankingSections.Causes(level),
                .. SwitchingSections.Of(level),
                .. RankingSections.Units(level),
                .. MethodsSection.Of(level),
            ],
            _ => Screen(folder.Header, summary)));
    }

    private static string Standing(LevelsSummary summary) =>
        summary.Converged ? "Every level reached the precision." : "NOT every level reached the precision.";

    private static Table Overview(LevelsSummary summary)
    {
        var curves = summary.Changing.Take(2).ToArray();
        return Cells.Table(
            [
                "Level",
                .. curves.Select(curve => $"Withstand, kV\n{Cells.Name(curve.Strength)}, {curve.Class.Word()}"),
                .. Enum.GetValues<Count>().Select(count => $"{count}\na year"),
                "Verdict",
            ],
            summary.Levels.Select(string[] (level) =>
            [
                Cells.Name(level.Key),
                .. curves.Select(curve => $"{curve.WithstandKv[level.Key]:0}"),
                .. Enum.GetValues<Count>().Select(count => Cells.Of(level.Value.Yearly[count])),
                level.Value.Verdict?.ToString() ?? "",
            ]),
            MostRows,
            "Ranges are 95 % intervals. They cover the error of sampling alone, not that of the data or the models.");
    }

    private static Block[] Criteria(LevelsSummary summary) => summary.Levels.Values.First().Verdict is null ? [] :
    [
        new Heading("Criteria"),
        Cells.Table(
            ["Level", "Criterion", "Years required", "Years found", "Verdict"],
            from level in summary.Levels
            from criterion in level.Value.Criteria
            select new[]
            {
                Cells.Name(level.Key),
                Label(criterion),
                Cells.Of(criterion.RequiredYears),
                Cells.Of(criterion.YearsBetween),
                criterion.Verdict.ToString(),
            },
            MostRows),
    ];

    private static Block[] Classes(LevelsSummary summary) => SwitchingSections.ByLevel(summary) is [var columns, .. var rows]
        ? [new Heading("Each level's causes"), Cells.Table(columns, rows, MostRows, string.Concat(Existing(summary)))]
        : [];

    private static IEnumerable<string> Existing(LevelsSummary summary) => summary.Levels.Values.Select(level => level.ExistingLevel)
        .OfType<string>().Take(1).Select(name => $"Reclosures are added to those recorded at the level '{name}'.");

    private static string Label(CriterionSummary criterion) =>
        criterion.Object is null ? criterion.Count.Word() : $"{criterion.Count.Word()} of {Cells.Name(criterion.Object)}";

    private static IEnumerable<string> Screen(Header header, LevelsSummary summary)
    {
        // The criterion that comes nearest to deciding at the lowest level is shown for all.
        var last = summary.Levels.Values.Last().Criteria;
        int? index = last.Count == 0 ? null : summary.HardestFirst().First().Index;
        var judged = index is { } hardest ? last[hardest] : null;
        var count = judged?.Count ?? Count.Flashovers;
        var rows = summary.Levels.Select(level => new[]
        {
            level.Key,
            summary.Changing is [var curve, ..] ? $"{curve.WithstandKv[level.Key]:0}" : "",
            Figures.Value((judged?.Object is { } name ? level.Value.Objects[name].Yearly : level.Value.Yearly)[count]),
            Figures.WithInterval(index is { } at ? level.Value.Criteria[at].YearsBetween : level.Value.YearsBetween.Flashovers),
            level.Value.Verdict?.Word() ?? "",
        });
        string[] columns =
            ["Level", summary.Changing.Count > 0 ? "kV" : "", $"{count.Word()} a year", "years between", index is null ? "" : "verdict"];
        string[] required = judged is null
            ? []
            : [$"The table counts {Label(judged)}: {judged.RequiredYears:0.###} years between are required."];
        string[] classes = SwitchingSections.ByLevel(summary) is [_, ..] table
            ? [.. DecisionScreen.Table(table), .. Existing(summary), ""]
            : [];
        return
        [
            DecisionScreen.Title(header), "", .. classes, .. DecisionScreen.Table([columns, .. rows]), "",
            .. ServiceSection.Screen(summary), .. ServiceSection.LastYear(summary), .. required,
            summary.LowestAcceptable is null && index is not null ? "No level is shown to be acceptable." : summary.Conclusion,
            DecisionScreen.Foot(header, summary.Converged),
        ];
    }
}
