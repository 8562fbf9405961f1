using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>The life lines of a regression, and its levels on probability paper.</summary>
internal sealed class LawPlots(string name, LawSummary summary, LawTables tables)
{
    public const string Lines = "life_lines", Levels = "probability_by_level";
    public const int MostLevels = 12;

    /// <summary>The axis of life ends so far beyond the law's own line, since a threshold law has no end.</summary>
    private const double Reach = 1e6, Vast = 1e100;

    private static readonly MarkerShape[] Shapes = [MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenDiamond];
    private static readonly LinePattern[] Patterns = [LinePattern.Dashed, LinePattern.Dotted, LinePattern.DenselyDashed];

    public static IEnumerable<string> Files => [PlotFolder.FileOf(Lines), PlotFolder.FileOf(Levels)];

    private string TimeLabel => LawWords.Label("Life", summary.Time);

    public void DrawLines(string path)
    {
        bool thermal = summary.Stress is null, both = !thermal && summary.Temperature is not null;
        double X(double stress, double temperature) => thermal ? temperature : stress;
        var own = tables.Lines.Where(point => point.Law == summary.Law).GroupBy(point => thermal ? 0 : point.Temperature).ToList();
        double[] xs = [.. tables.Lines.Select(point => X(point.Stress, point.Temperature))];
        double[] near = [.. own.SelectMany(line => line).Select(point => point.Median.Value)
            .Concat(tables.Points.Select(point => point.Time)).Where(life => life is > 1 / Vast and < Vast).DefaultIfEmpty(1)];
        double floor = near.Min() / 100, ceiling = near.Max() * Reach;
        double[] lives = [.. tables.Lines.SelectMany(point => new[] { point.Median.Low, point.Median.High }).Concat(near)
            .Where(life => life >= floor && life <= ceiling)];
        var column = summary.Stress ?? summary.Temperature!;
        string label = LawWords.Label(PlainText.Shortened(column.Column, 40), column);
        double margin = 0.04 * (xs.Max() - xs.Min()), stretch = Math.Pow(xs.Max() / xs.Min(), 0.04);
        Scale across = !thermal && xs.Max() > 3 * xs.Min() && xs.Min() > 0
            ? new LogScale(label, xs.Min() / stretch, xs.Max() * stretch)
            : new LinearScale(label, xs.Min() - margin, xs.Max() + margin);
        string held = both ? $" at {own[0].Key:G6} {summary.Temperature!.Unit}" : "";
        using var chart = new Chart(
            name, true, $"Median life by the law {summary.Law}, and by its rivals{held}", across,
            new LogScale(TimeLabel, lives.Min() / 2, lives.Max() * 2));

        var band = own[0].Where(point => point.Median.Low < point.Median.High).ToList();
        var lower = band.Select(point => (X(point.Stress, point.Temperature), point.Median.Low));
        var upper = band.Select(point => (X(point.Stress, point.Temperature), point.Median.High));
        if (band.Count > 1)
            chart.Area(lower.Concat(upper.Reverse()), Tint, "95 % band");
        foreach (var (index, rival) in tables.Lines.Where(point => point.Law != summary.Law).GroupBy(point => point.Law).Index())
            chart.Curve(Curve(rival), both ? Greys[index / 3 % 2] : Chart.Palette[(index + 1) % 4], rival.Key, Patterns[index % 3]);
        foreach (var (index, line) in own.Index())
            chart.Curve(Curve(line), Colour(index), both ? $"{summary.Law}, {line.Key:G6} {summary.Temperature!.Unit}" : summary.Law);
        var sets = tables.Points.GroupBy(point => both ? own.FindIndex(line => line.Key == point.Temperature) : -1);
        foreach (var (index, set) in sets.Index())
        {
            var colour = set.Key < 0 ? Colors.Black.WithAlpha(0.6) : Colour(set.Key);
            var places = set.ToLookup(point => point.Failed, point => (X(point.Stress, point.Temperature), point.Time));
            string failed = summary.Rising is null ? "Failed" : "Failed, as if held";
            chart.Marks(places[true], colour, index > 0 ? "" : failed, MarkerShape.OpenCircle);
            chart.Marks(places[false], colour, index == 0 ? "Survived" : "", MarkerShape.OpenTriangleUp);
        }

        if (summary is { At: { } at, Life.Median: { Value: < Vast } median })
            chart.Whisker(X(at.Stress ?? 0, at.Temperature ?? 0), median, Chart.Palette[0]);
        chart.Save(path);

        IEnumerable<(double, double)> Curve(IEnumerable<LinePoint> line) =>
            line.Select(point => (X(point.Stress, point.Temperature), point.Median.Value));
    }

    /// <summary>False if there is nothing to draw, as the stress varies freely.</summary>
    public bool DrawLevels(Func<string> path)
    {
        var family = SampleModel.Named(summary.Distribution).Family;
        var failures = tables.Points.Where(point => point is { Probability: > 0 and < 1, Median: < Vast })
            .ToLookup(point => (point.Stress, point.Temperature));
        var levels = summary.Levels
            .Select(level => (level.At.Name, Points: failures[(level.At.Stress ?? 0, level.At.Temperature ?? 0)].ToArray()))
            .Where(level => level.Points.Length > 0).Take(MostLevels).ToList();
        if (levels.Count == 0)
            return false;
        var all = levels.SelectMany(level => level.Points).ToList();
        double least = Math.Min(0.02, all.Min(point => point.Probability!.Value) / 1.5);
        double most = Math.Max(0.9, 1 - ((1 - all.Max(point => point.Probability!.Value)) / 2));
        using var chart = new Chart(
            name, true, $"Each level on {summary.Distribution} paper, with the lines of the law {summary.Law}",
            new LogScale(TimeLabel, all.Min(point => point.Time) / 2, all.Max(point => point.Time) * 2),
            new ProbabilityScale("Failed (%)", family.Law, least, most));
        double scale = (1 / summary.Shape?.Value) ?? (summary.Sigma ?? summary.RelativeScale)!.Value.Value;
        var standard = family.Law.Distribution;
        double Life(double z) => family.Logarithmic ? Math.Exp(scale * z) : Math.Max(0, 1 + (scale * z));
        double from = standard.Quantile(least), to = standard.Quantile(most), half = Life(standard.Quantile(0.5));
        foreach (var (index, (label, points)) in levels.Index())
        {
            var scores = Enumerable.Range(0, 81).Select(step => from + ((to - from) * step / 80));
            var line = scores.Select(z => (points[0].Median * Life(z) / half, Math.Exp(family.Law.LogBelow(z))));
            chart.Curve(line, Colour(index), "", index < 4 ? null : Patterns[(index / 4) - 1]);
            var places = points.Select(point => (point.Time, point.Probability!.Value));
            chart.Marks(places, Colour(index), PlainText.Shortened(label, 36), Shapes[index / 4]);
        }

        chart.Save(path());
        return true;
    }

    private static Color Tint => Chart.Palette[0].WithAlpha(0.18);

    private static Color[] Greys => [Colors.Black, Colors.DarkGray];

    private static Color Colour(int index) => Chart.Palette[index % Chart.Palette.Count];
}
