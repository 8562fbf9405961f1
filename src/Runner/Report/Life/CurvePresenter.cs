using CoordSim.Engine.Estimation;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

internal static class CurvePresenter
{
    private const string Use = "In a scenario, under a strength's 'lightning' or 'switching', either of:";
    private const string Caveat = "Both are the best fit in the test's conditions, without its uncertainty.";

    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (summary, name) = (folder.Summary(LifeJson.Published.CurveSummary), folder.Header.Name);
        CurvePlots.DrawCurve(name, summary, plots.PathOf(CurvePlots.Curve));
        List<Block> sections =
        [
            new Heading("The curve"),
            new Figure(plots.PathOf(CurvePlots.Curve), "At each chance the band spans the likelihood-ratio interval of its level."),
        ];
        if (summary.Series.Count > 0)
        {
            CurvePlots.DrawSeries(name, summary, plots.PathOf(CurvePlots.Series));
            sections.Add(new Figure(plots.PathOf(CurvePlots.Series), "A drift of the staircase means that the shots changed the object."));
        }

        var levels = summary.Levels.Select(each =>
            new[] { $"{each.Level:g6}", $"{each.Shots}", $"{each.Flashovers}", $"{each.Shots * each.FittedChance:F1}" });
        sections.AddRange(new Heading("Levels"), Cells.Table(["Level", "Shots", "Flashovers", "Expected"], levels, 100, FitTest(summary)));
        if (summary.CurveFile is { } file)
        {
            var lines = new Preformatted(string.Join('\n', Lines(summary, file)));
            sections.AddRange(new Heading("Use"), new Paragraph(Use), lines, new Paragraph($"{Caveat} The file lies beside this report."));
        }

        var lead = new Lead(
            folder.Header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral,
            $"U50 is {Level(summary.U50.Value, summary)}, and sigma {Percent(summary)} of it.",
            $"{Size(summary)} {FitTest(summary)}");
        string[][] table = Estimates(summary);
        return Task.FromResult<Presentation>(
            new([lead, new Table(table[0], table[1..])], sections, where => Screen(folder.Header, summary, where)));
    }

    private static string Number(double value) => Figures.Significant(value, 5);

    private static string Level(double value, CurveSummary summary) => $"{Number(value)} {Cells.Name(summary.LevelUnit)}".TrimEnd();

    private static string Percent(CurveSummary summary) => $"{Figures.Significant(100 * summary.Sigma.Value / summary.U50.Value, 4)} %";

    private static string Size(CurveSummary summary) => $"{Figures.Count(summary.Flashovers, "flashover")} in "
        + $"{Figures.Count(summary.Shots, "shot")} at {Figures.Count(summary.Levels.Count, "level")}.";

    private static string FitTest(CurveSummary summary) => summary.FitTest is { } test
        ? $"The normal form is {(test.Rejected ? "REJECTED" : "not rejected")}: deviance {test.Deviance:F2}, "
            + $"p = {Figures.Significant(test.PValue, 2)}."
        : "Two levels cannot test the normal form.";

    private static string[][] Estimates(CurveSummary summary)
    {
        return
        [
            ["Estimate", summary.LevelUnit == "" ? "no unit stated" : Cells.Name(summary.LevelUnit), "95 % interval"],
            Row("U50", summary.U50),
            Row($"Sigma ({Percent(summary)})", summary.Sigma),
            Row("Withstand (10 % flash)", summary.Withstand),
        ];

        static string[] Row(string name, Estimate one) => [name, Number(one.Value), Bounds(one)];

        static string Bounds(Estimate one) => double.IsFinite(one.High) ? $"{Number(one.Low)} to {Number(one.High)}"
            : one.Low > 0 ? $"{Number(one.Low)} or more"
            : "not bounded by these shots";
    }

    private static string[] Lines(CurveSummary summary, string file) =>
        [$"{{ u50: {Level(summary.U50.Value, summary)}, sigma: {Percent(summary)} }}", $"{{ table: '{file.Replace("'", "''")}' }}"];

    private static IEnumerable<string> Screen(Header header, CurveSummary summary, string folder) =>
    [
        DecisionScreen.Title(header),
        Size(summary),
        "",
        .. DecisionScreen.Table(Estimates(summary)),
        "",
        FitTest(summary),
        .. summary.CurveFile is { } file
            ? ["", Use, .. Lines(summary, Path.GetFullPath(Path.Combine(folder, file))).Select(line => $"    {line}"), Caveat]
            : (string[])[],
        "",
    ];
}
