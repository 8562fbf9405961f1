using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>A fitted distribution against its sample: on probability paper, as a density and as a hazard.</summary>
/// <param name="fitName">Such as "weibull by likelihood".</param>
internal sealed class SamplePlots(Header header, string fitName, string column, string? unit, FittedPoint[] curve, PlotPoint[] points)
{
    public const string Probability = "probability", Density = "density", Hazard = "hazard";

    /// <summary>Over a wider ratio of times, a linear axis would show nothing of the early ones.</summary>
    private const double WidestLinear = 300;

    private const int MostMarks = 300;

    public static IEnumerable<string> Files => ((string[])[Probability, Density, Hazard]).Select(PlotFolder.FileOf);

    /// <summary>Whether failures were found by inspection, so that a bar can end only at a point.</summary>
    public bool Inspected { get; init; }

    private double First => curve[0].Time;

    private double Last => curve[^1].Time;

    private bool IsWide => First > 0 && Last / First > WidestLinear;

    private string PerUnit => unit is null ? "" : $" (per {PlainText.Shortened(unit, 12)})";

    public void DrawProbability(Family family, string path)
    {
        var y = new ProbabilityScale(
            "Share failed (%)",
            family.Law,
            Math.Min(0.008, points[0].Position / 1.5),
            Math.Max(1 - ((1 - points[^1].Position) / (points[^1].Position > 0.9 ? 5 : 1.5)), Math.Min(0.99, curve[^1].Probability.Value)));
        var x = Times(family.Logarithmic);
        using var chart = Banded("Probability plot", x, y, point => point.Probability);
        var marks = Thinned(x, y);
        string legend = marks.Count < points.Length ? $"Failures ({marks.Count} of {Figures.Count(points.Length, "point")})" : "Failures";
        chart.Marks(marks, Chart.Palette[1], legend, MarkerShape.OpenCircle);
        chart.Save(path);
    }

    public void DrawDensity(string path)
    {
        var bars = Histogram();
        var y = Heights($"Probability density{PerUnit}", point => point.Density, bars.Max(bar => bar.Height));
        using var chart = Banded("Density", Times(IsWide), y, point => point.Density);
        var outline = bars.SelectMany(bar => new[] { (bar.From, 0), (bar.From, bar.Height), (bar.To, bar.Height), (bar.To, 0.0) });
        chart.Curve(outline, Chart.Palette[1], "Sample");
        chart.Save(path);
    }

    public void DrawHazard(string path)
    {
        var y = Heights($"Failures per survivor{PerUnit}", point => point.Hazard, 0);
        using var chart = Banded("Hazard", Times(IsWide), y, point => point.Hazard);
        chart.Save(path);
    }

    private Chart Banded(string subject, Scale x, Scale y, Func<FittedPoint, Estimate> figure)
    {
        var chart = new Chart(header.Name, header.Finished, $"{subject}: {fitName}", x, y);
        var outline = curve.Select(point => (point.Time, figure(point).Low))
            .Concat(curve.Reverse().Select(point => (point.Time, figure(point).High)));
        chart.Area(outline, Chart.Palette[0].WithAlpha(0.18), "95 % band");
        chart.Curve(curve.Select(point => (point.Time, figure(point).Value)), Chart.Palette[0], "Fit");
        return chart;
    }

    private Scale Times(bool logarithmic)
    {
        string label = PlainText.Shortened(column, 40) + (unit is null ? "" : $" ({PlainText.Shortened(unit, 12)})");
        return logarithmic ? new NarrowLogScale(label, First, Last) : new LinearScale(label, First, Last);
    }

    /// <summary>A band may be far higher than its curve, and is then cut off.</summary>
    private Scale Heights(string label, Func<FittedPoint, Estimate> figure, double sampled)
    {
        double top = Math.Max(sampled, curve.Select(point => figure(point).Value).Where(double.IsFinite).Max());
        return IsWide
            ? new LogScale(label, Math.Max(top * 1e-12, curve.Min(point => figure(point).Value)) / 3, top * 3)
            : new LinearScale(label, 0, 1.05 * Math.Clamp(curve.Max(point => figure(point).High), top, 2 * top));
    }

    /// <summary>Leaves out marks that would lie on the one before, so the tails and any outlier stay.</summary>
    private List<(double X, double Y)> Thinned(Scale x, Scale y)
    {
        List<(double, double)> marks = [];
        double taken = double.NegativeInfinity, room = points.Length > MostMarks ? 2.0 / MostMarks : 0;
        for (int i = 0; i < points.Length; i += 1 + (Math.Min(i, points.Length - 1 - i) / MostMarks))
        {
            double along = x.Position(points[i].Value) + y.Position(points[i].Position);
            if (room > 0 && along - taken < room && i < points.Length - 1)
                continue;
            marks.Add((points[i].Value, points[i].Position));
            taken = along;
        }

        return marks;
    }

    /// <summary>From the rise of the share that has failed, which allows for censoring. It ends at the last failure.</summary>
    private List<(double From, double To, double Height)> Histogram()
    {
        int count = Math.Clamp((int)Math.Ceiling(Math.Sqrt(points.Length)) + 1, 2, 40), next = 0;
        double end = points[^1].Value, before = 0, from = First;
        List<(double, double, double)> bars = [];
        for (int bar = 0; bar < count; bar++)
        {
            double to = bar == count - 1 ? end : Edge(bar + 1);
            while (next < points.Length && points[next].Value <= to)
                next++;
            double share = next == 0 ? 0 : points[next - 1].Share;
            if (Inspected && share == before)
                continue;
            to = Inspected ? points[next - 1].Value : to;
            bars.Add((from, to, (share - before) / (to - from)));
            (from, before) = (to, share);
        }

        return bars;

        double Edge(int bar) => IsWide ? First * Math.Pow(end / First, (double)bar / count) : First + ((end - First) * bar / count);
    }
}

/// <summary>A logarithmic axis that may span far less than a decade, as breakdown voltages do, and then has a linear one's ticks.</summary>
file sealed record NarrowLogScale(string Label, double Least, double Most) : Scale(Label)
{
    private readonly LogScale wide = new(Label, Least, Most);

    public override IEnumerable<Tick> Ticks() => Most / Least > 5
        ? wide.Ticks()
        : new LinearScale(Label, Least, Most).Ticks()
            .Select(tick => new Tick(Position(Least + (tick.Position * (Most - Least))), tick.Label));

    protected override double Unbounded(double value) => wide.Position(value);
}
