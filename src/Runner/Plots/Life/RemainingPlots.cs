using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

internal static class RemainingPlots
{
    public const string Lines = "life-lines", Budget = "uncertainty";

    public static IEnumerable<string> Files => [PlotFolder.FileOf(Lines), PlotFolder.FileOf(Budget)];

    /// <summary>The elements' life lines from the specimens down to the service voltage, and what is read off there for the unit.</summary>
    public static void DrawLines(Header header, RemainingSummary summary, double service, double exponent, string path)
    {
        var drawn = summary.Quantiles.Where(one => one.Probability is 0.01 or 0.1 or 0.5).ToList();
        double[] stresses = [service, .. summary.Points.Select(point => point.Stress)];
        double[] times =
        [
            summary.Remaining.Low, summary.Remaining.High, .. summary.Points.Select(point => point.Time),
            .. drawn.Select(one => one.ElementLife.Value),
        ];
        var (factor, unit) = summary.Shown();
        var x = new LogScale(Label("Time at constant voltage", unit), factor * times.Min() / 3, factor * times.Max() * 3);
        var y = new VoltageScale(Label("Voltage", summary.StressUnit), stresses.Min() / 1.15, stresses.Max() * 1.15);
        using var chart = new Chart(header.Name, header.Finished, $"Life lines of one element, n = {exponent:0.##}", x, y);
        string kind = summary.Ramps ? "Ramps, converted" : "Failures";
        chart.Marks(Points(failed: true), Colors.Gray, kind, MarkerShape.OpenCircle);
        chart.Marks(Points(failed: false), Colors.Gray, "Survivors", MarkerShape.OpenTriangleUp);
        foreach (var (index, line) in drawn.Index())
        {
            // Steps keep the line straight where it leaves the frame.
            var along = Enumerable.Range(0, 101).Select(step => y.Least * Math.Pow(y.Most / y.Least, step / 100.0));
            chart.Curve(
                along.Select(stress => (factor * line.ElementLife.Value * Math.Pow(service / stress, exponent), stress)),
                Chart.Palette[index == 0 ? 0 : index + 1],
                $"{100 * line.Probability:0} %");
        }

        chart.Curve([(x.Least, service), (x.Most, service)], Colors.Black, "Service", LinePattern.Dotted);
        var (value, low, high) = summary.Remaining.Times(factor);
        double bar = Math.Pow(y.Most / y.Least, 0.012);
        chart.Area(
            [(low, service / bar), (high, service / bar), (high, service * bar), (low, service * bar)],
            Chart.Palette[1].WithAlpha(0.35),
            "");
        chart.Marks(
            [(value, service)], Chart.Palette[1], $"Left to the unit at {100 * summary.Probability:g4} %", MarkerShape.FilledDiamond);
        chart.Save(path);

        IEnumerable<(double, double)> Points(bool failed) =>
            summary.Points.Where(point => point.Failed == failed).Select(point => (factor * point.Time, point.Stress));
    }

    public static void DrawBudget(Header header, UncertaintyBudget budget, string path)
    {
        (string Name, double Size, int Kind, string Note)[] bars =
        [
            .. budget.Sources.OrderByDescending(one => one.Contribution)
                .Select(one => (one.Title(), one.Contribution, one.Type == "A" ? 0 : 1, $"  ({Figures.Percent(one.Share)})")),
            ("In quadrature", budget.Combined, 2, ""),
            ("By Monte Carlo", budget.MonteCarlo, 2, ""),
        ];
        string[] legends = ["Type A: scatter of specimens", "Type B: stated limits", "Combined"];
        using var chart = new Chart(
            header.Name,
            header.Finished,
            "Uncertainty of the remaining life, with the shares of its variance",
            LinearScale.Around("Standard uncertainty of ln(remaining life)", 0, 1.2 * bars.Max(bar => bar.Size)),
            new RowScale([.. bars.Select(bar => bar.Name)]));
        foreach (var (row, (_, size, kind, note)) in bars.Index())
        {
            string legend = Array.FindIndex(bars, bar => bar.Kind == kind) == row ? legends[kind] : "";
            chart.Area([(0, row - 0.3), (size, row - 0.3), (size, row + 0.3), (0, row + 0.3)], Chart.Palette[kind].WithAlpha(0.7), legend);
            chart.Note(size, row, Figures.Significant(size, 2) + note);
        }

        chart.Save(path, 200 + (50 * bars.Length));
    }

    private static string Label(string quantity, string unit) => unit == "" ? quantity : $"{quantity} ({PlainText.Shortened(unit, 20)})";
}

/// <summary>Logarithmic, with the round ticks of a linear axis where it spans less than a decade.</summary>
file sealed record VoltageScale(string Label, double Least, double Most) : Scale(Label)
{
    public override IEnumerable<Tick> Ticks() => Most > 10 * Least
        ? new LogScale(Label, Least, Most).Ticks()
        : new LinearScale(Label, Least, Most).Ticks()
            .Select(tick => new Tick(Position(Least + (tick.Position * (Most - Least))), tick.Label));

    protected override double Unbounded(double value) => Math.Log(value / Least) / Math.Log(Most / Least);
}
