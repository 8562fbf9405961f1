using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Remaining;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

internal static class RemainingPresenter
{
    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (header, summary) = (folder.Header, folder.Summary(LifeJson.Published.RemainingSummary));
        List<Block> lines = [];
        if (summary is { ServiceStress: { } service, Exponent.Value: var exponent })
        {
            string path = plots.PathOf(RemainingPlots.Lines);
            RemainingPlots.DrawLines(header, summary, service, exponent, path);
            lines.Add(new Figure(path, "The lines are those of one specimen. The mark, with its 95 % interval, allows for size and age."));
        }

        string budgetPlot = plots.PathOf(RemainingPlots.Budget);
        RemainingPlots.DrawBudget(header, summary.Uncertainty, budgetPlot);
        string answer = $"{Percent(summary.Probability)} chance of failure within {Time(summary, summary.Remaining)}";
        string unit = summary.Shown().Unit is [_, ..] symbol ? $", {Cells.Name(symbol)}" : "";
        string[] quantiles = ["Chance", $"Left to the unit{unit}", $"Life of one element{unit}"];
        string[] budget = ["Source", "Type", "Uncertainty", "Sensitivity", "Of ln(life)", "Share"];
        return Task.FromResult<Presentation>(new(
            [
                new Lead(header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, $"There is a {answer}", Way(summary)),
                new Table(quantiles, [.. Quantiles(summary, Cells.Of)], "Ranges are 95 % intervals by Monte Carlo, of all in the budget."),
                .. lines,
            ],
            [
                new Heading("The fit"),
                new Table(["Quantity", "Value"], [.. Facts(summary)]),
                .. Levels(summary),
                new Heading("Uncertainty budget"),
                new Table(
                    budget,
                    [.. Sources(summary.Uncertainty)],
                    "Standard uncertainties; a stated limit is taken as rectangular. The budget leaves out what no test at a higher "
                    + "voltage can show: that the power law holds down to service, and that the specimens are like the unit."),
                new Table(["Interval", "Remaining life"], [.. Intervals(summary)]),
                new Figure(budgetPlot, "What each source adds. The contributions add as squares."),
                .. ChecksSection.Of(summary.Checks),
            ],
            _ =>
            [
                DecisionScreen.Title(header), "", answer, Way(summary), "", .. Pairs(Facts(summary)), "",
                .. DecisionScreen.Table([quantiles, .. Quantiles(summary, Figures.WithInterval)]), "",
                .. DecisionScreen.Table([budget, .. Sources(summary.Uncertainty)]), "", .. Pairs(Intervals(summary)),
                "", .. ChecksSection.Screen(summary.Checks), DecisionScreen.Foot(header, "Ranges are 95 % intervals by Monte Carlo"),
            ]));
    }

    private static IEnumerable<string> Pairs(IEnumerable<string[]> rows) => rows.Select(row => $"  {row[0],-18}{row[1]}");

    private static string Percent(double chance) => $"{100 * chance:g3} %";

    private static string With(string figure, string unit) => $"{figure} {Cells.Name(unit)}".TrimEnd();

    private static string Time(RemainingSummary summary, Estimate time)
    {
        var (factor, unit) = summary.Shown();
        return With(Words(time.Times(factor)), unit);
    }

    private static string Words(Estimate figure) => figure.Low == figure.High ? Cells.Of(figure.Value) : Figures.WithInterval(figure);

    private static string Way(RemainingSummary summary) =>
        $"for {Cells.Of(summary.Size)} element{(summary.Size == 1 ? "" : "s")} at "
        + (summary.ServiceStress is { } stress ? With(Cells.Of(stress), summary.StressUnit) : "the voltage of the test")
        + (summary.Age is { } age ? $", new in the test and now aged {Time(summary, Estimate.Exact(age))}" : ", as aged as the specimens");

    private static IEnumerable<string[]> Facts(RemainingSummary summary)
    {
        string test = summary.Ramps ? "on ramps" : "at constant voltage";
        yield return ["Specimens", $"{Cells.Whole(summary.Specimens)} {test}, {Cells.Whole(summary.Failures)} failed"];
        if (summary.Exponent is { } exponent)
        {
            string source = summary.ExponentSource switch
            {
                ExponentSource.Data => "from these specimens",
                ExponentSource.Model => "from the model",
                _ => "as stated",
            };
            yield return ["Exponent", $"{Words(exponent)}, {source}"];
            yield return ["Bend", summary.BendPValue is { } p ? ChecksSummary.Words(p) : "not tested: it takes three levels"];
        }

        if (summary.CommonShapePValue is { } common)
            yield return ["Common shape", ChecksSummary.Words(common)];
        yield return ["Shape of life", Figures.WithInterval(summary.Shape)];
        yield return ["63 % life of one", Time(summary, summary.Scale)];
    }

    private static IEnumerable<Block> Levels(RemainingSummary summary) => summary.Levels.Count < 2 ? [] :
    [
        new Table(
            [summary.Ramps ? "Rate" : "Voltage", "Specimens", "Failures", "Shape", "Scale"],
            [.. summary.Levels.Select(one => new[]
            {
                Cells.Of(one.Level), Cells.Whole(one.Specimens), Cells.Whole(one.Failures), Cells.Of(one.Shape), Cells.Of(one.Scale),
            })],
            $"The Weibull fit of each level's {(summary.Ramps ? "breakdown voltages" : "times")} by themselves, in the table's units."),
    ];

    private static IEnumerable<string[]> Quantiles(RemainingSummary summary, Func<Estimate, string> cell) =>
        from one in summary.Quantiles
        let factor = summary.Shown().Factor
        select new[] { Percent(one.Probability), cell(one.Remaining.Times(factor)), cell(one.ElementLife.Times(factor)) };

    private static IEnumerable<string[]> Sources(UncertaintyBudget budget) => budget.Sources.Select(one => new[]
    {
        one.Title(),
        one.Type,
        one.Source is Doubt.FittedExponent or Doubt.StatedExponent
            ? Figures.Significant(one.StandardUncertainty, 2)
            : $"{Figures.Significant(100 * one.StandardUncertainty, 2)} %",
        Figures.Significant(one.Sensitivity, 3),
        Figures.Significant(one.Contribution, 2),
        Figures.Percent(one.Share),
    });

    private static IEnumerable<string[]> Intervals(RemainingSummary summary) =>
    [
        ["Expanded by 2", Interval(summary, summary.Uncertainty.Expanded, summary.Uncertainty.Combined)],
        ["By Monte Carlo", Interval(summary, summary.Remaining, summary.Uncertainty.MonteCarlo)],
    ];

    private static string Interval(RemainingSummary summary, Estimate life, double combined) =>
        $"{Time(summary, life)}; {Figures.Significant(combined, 2)} of ln(life) in all";
}
