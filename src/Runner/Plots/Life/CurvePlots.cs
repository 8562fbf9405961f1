using CoordSim.Engine.LifeData.Flashovers;
using CoordSim.Models.Distributions;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>A fitted effect curve among its shots.</summary>
internal static class CurvePlots
{
    public const string Curve = "curve", Series = "series";

    public static void DrawCurve(string name, CurveSummary summary, string path)
    {
        var (u50, sigma, levels) = (summary.U50.Value, summary.Sigma.Value, summary.Levels);
        var x = LinearScale.Around(
            Label(summary), Math.Min(levels[0].Level, u50 - (3 * sigma)), Math.Max(levels[^1].Level, u50 + (3 * sigma)));
        using var chart = new Chart(name, true, "The effect curve", x, new LinearScale("Chance of flashover (%)", -3, 103));
        var outline = summary.Quantiles.Select(point => (point.Level.Low, 100 * point.Chance))
            .Concat(summary.Quantiles.Reverse().Select(point => (point.Level.High, 100 * point.Chance)));
        chart.Area(outline, Chart.Palette[0].WithAlpha(0.18), "95 % band");
        var along = Enumerable.Range(0, 401).Select(step => x.Least + ((x.Most - x.Least) * step / 400));
        chart.Curve(along.Select(level => (level, 100 * StandardNormal.Cdf((level - u50) / sigma))), Chart.Palette[0], "Fit");

        var classes = TestLevel.Classes([.. levels.Select(each => new TestLevel(each.Level, each.Shots, each.Flashovers))]);
        TestLevel[] seen = [.. classes.Select(TestLevel.Joined)];
        string legend = seen.Length < levels.Count ? "Flashovers of shots, in classes" : "Flashovers of shots";
        chart.Marks(seen.Select(each => (each.Level, Share(each))), Chart.Palette[1], legend, MarkerShape.FilledCircle);
        foreach (var each in seen.Length <= 12 ? seen : [])
            chart.Note(each.Level, Share(each), $"{each.Flashovers}/{each.Shots}");
        chart.Save(path);

        static double Share(TestLevel one) => 100.0 * one.Flashovers / one.Shots;
    }

    public static void DrawSeries(string name, CurveSummary summary, string path)
    {
        var (shots, u50) = (summary.Series.Select((shot, index) => (X: index + 1.0, Y: shot.Level, shot.Flashed)).ToArray(), summary.U50);
        var y = LinearScale.Around(
            Label(summary), Math.Min(summary.Levels[0].Level, u50.Value), Math.Max(summary.Levels[^1].Level, u50.Value));
        double end = Math.Max(shots.Length + 1, 6);
        using var chart = new Chart(name, true, "The shots in their order", new LinearScale("Shot", 0, end), y);
        chart.Area([(0, u50.Low), (end, u50.Low), (end, u50.High), (0, u50.High)], Chart.Palette[0].WithAlpha(0.18), "95 % interval");
        chart.Curve([(0, u50.Value), (end, u50.Value)], Chart.Palette[0], "U50");
        chart.Curve(shots.SelectMany(shot => new[] { (shot.X - 0.5, shot.Y), (shot.X + 0.5, shot.Y) }), Colors.Gray, "");
        chart.Marks(Those(true), Chart.Palette[1], "Flashover", MarkerShape.Eks);
        chart.Marks(Those(false), Colors.Black, "Withstand", MarkerShape.OpenCircle);
        chart.Save(path);

        IEnumerable<(double, double)> Those(bool flashed) => shots.Where(shot => shot.Flashed == flashed).Select(shot => (shot.X, shot.Y));
    }

    private static string Label(CurveSummary summary) =>
        summary.LevelUnit == "" ? "Level (no unit stated)" : $"Level ({PlainText.Shortened(summary.LevelUnit, 20)})";
}
