using CoordSim.Engine.Estimation;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class CriticalPresenter
{
    private const int MostRows = 40, MostOnScreen = 10;
    private const string Scatter = "Strengths count as steps. With their scatter, 'run' may count far more.";

    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (header, summary) = (folder.Header, folder.Summary<CriticalSummary>());
        var names = CriticalPlot.Names(summary.Groups.Select(group => group.Name));
        var ranked = summary.Groups.OrderByDescending(group => group.Yearly.Flashovers.Value).ToList();
        string answer = ranked.Count == 0 ? "No group was finished"
            : ranked.Exists(group => group.Flashes)
                ? $"{Figures.WithInterval(summary.Yearly.Flashovers)} flashovers a year from critical currents"
            : $"Nothing flashes up to {summary.MaxCurrentKa:G6} kA";
        string[] Row(CriticalGroupSummary group, Func<Estimate, string> cell) =>
        [
            Cells.Name(group.Name),
            Current(group.AtMedian().First().CurrentKa, summary),
            .. new[] { group.Risk, group.Yearly.Flashovers }.Select(each => group.Flashes ? cell(each) : "none found"),
        ];
        string[][] screen =
        [
            ["Group", "Least kA", "Risk", "Flashovers a year"],
            .. ranked.Take(MostOnScreen).Select(group =>
                (string[])[.. Row(group, Figures.Value)[..^1], Row(group, Figures.WithInterval)[^1]]),
        ];
        return Task.FromResult<Presentation>(new(
            [
                new Lead(header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, answer, Scatter),
                Cells.Table(
                    ["Group", "Least current\nkA", "Risk\nfor a stroke", "Flashovers\na year", "Outages\na year"],
                    ranked.Select(group => (string[])[.. Row(group, Cells.Of), Cells.Of(group.Yearly.Outages)]),
                    MostRows,
                    "The least current is at the weakest point, the median front and the worst angle. Ranges are the numerical error."),
            ],
            [
                new Heading("Critical currents"),
                .. ranked.SelectMany(group => Section(header, summary, group, plots.PathOf(names[group.Name]))),
                new Heading("Method"),
                new Paragraph(
                    "A current is critical where the chance of a flashover passes one half. A ladder of currents brackets every change, "
                    + "and halving narrows it. The curves take six power-frequency angles, and other parameters at their medians. "
                    + "The risk does not: it finds the critical currents again at each node of a quadrature over the front, the angle, "
                    + "the strike point, the weather and all else that is random, and adds the chance of the currents that flash there. "
                    + "Its range is the 95 % interval of eight shifts of the nodes, widened by the brackets and by currents not tried."),
            ],
            _ =>
            [
                DecisionScreen.Title(header), "", answer, "", .. DecisionScreen.Table(screen),
                .. ranked.Skip(MostOnScreen).Take(1).Select(_ => $"and {ranked.Count - MostOnScreen} more"), "",
                "Least: at the weakest point, the median front and the worst angle.", Scatter,
                    DecisionScreen.Foot(header, summary.Converged),
            ]));
    }

    private static string Current(double? current, CriticalSummary summary) =>
        current is null ? $"> {summary.MaxCurrentKa:G6}" : Figures.Significant(current.Value, 3);

    private static IEnumerable<Block> Section(Header header, CriticalSummary summary, CriticalGroupSummary group, string plot)
    {
        CriticalPlot.Draw(header, group, summary.MaxCurrentKa, plot);
        yield return new Heading(group.Name, Minor: true);
        yield return new Figure(plot, "Strokes beyond the critical current flash. Marks with a wire's name are for its insulation alone.");
        yield return group.Flashes
            ? Cells.Table(
                ["Strike point", "Wire", "Worst angle\nkA", "Best angle\nkA", "First to flash"],
                group.AtMedian().Select(row => new[]
                {
                    Cells.Name(row.Point), Cells.Name(row.Wire ?? "any"), Current(row.CurrentKa, summary),
                    Current(row.BestAngleCurrentKa, summary), Cells.Name(row.Unit ?? ""),
                }),
                MostRows,
                "At the median front.")
            : new Paragraph($"Nothing flashes up to {summary.MaxCurrentKa:G6} kA.");
    }
}
