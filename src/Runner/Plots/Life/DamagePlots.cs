using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>What a history does over the time in service, and which of its periods do it.</summary>
internal sealed class DamagePlots(Header header, DamageSummary summary, double[] times, string unit)
{
    public const string Damage = "damage", Chance = "chance", Strength = "strength", Periods = "periods";

    public static IReadOnlyList<string> Names { get; } = [Damage, Chance, Strength, Periods];

    /// <summary>A line of estimates, in its band if it has one.</summary>
    public static void Banded(Chart chart, double[] across, Estimate[] estimates, Color color, string legend)
    {
        var points = across.Zip(estimates).ToArray();
        if (estimates.Any(estimate => estimate.Low < estimate.High))
        {
            var lower = points.Select(point => (point.First, point.Second.Low)).Reverse();
            chart.Area([.. points.Select(point => (point.First, point.Second.High)), .. lower], color.WithAlpha(0.2), "");
            legend += ", with its 95 % interval";
        }

        chart.Curve(points.Select(point => (point.First, point.Second.Value)), color, legend);
    }

    public void DrawDamage(Estimate[] damage, string path)
    {
        // The limit is shown once it is near enough to leave the curve readable.
        double reach = Reach(damage[^1]), limit = summary.DamageLimit;
        var y = LinearScale.Around("Damage", 0, reach > limit / 5 ? Math.Max(reach, limit) : reach);
        using var chart = OverTime($"Damage at the end: {ModelSummary.Words(summary.Damage)}", y);
        Banded(chart, times, damage, Chart.Palette[0], "Damage");
        if (limit <= y.Most)
            chart.Curve([(0, limit), (times[^1], limit)], Chart.Palette[1], "End of life", LinePattern.Dashed);
        chart.Save(path);
    }

    public void DrawChance(Estimate[] chance, string path)
    {
        var y = LinearScale.Around("Chance of failure", 0, Reach(chance[^1]));
        using var chart = OverTime($"Chance of failure at the end: {ModelSummary.Words(chance[^1])}", y);
        Banded(chart, times, chance, Chart.Palette[0], summary.Size == 1 ? "One element" : $"Any of {summary.Size:G6} elements");
        chart.Save(path);
    }

    public void DrawStrength(Estimate[] simoni, Estimate[] stepanchuk, string path)
    {
        double least = 100 * Math.Min(0.95, simoni[^1].Low);
        using var chart = OverTime("Residual strength", LinearScale.Around("Breakdown voltage, % of new", least, 100));
        Banded(chart, times, [.. stepanchuk.Select(share => share.Times(100))], Chart.Palette[2], "Stepanchuk");
        Banded(chart, times, [.. simoni.Select(share => share.Times(100))], Chart.Palette[0], "Simoni");
        chart.Save(path);
    }

    public void DrawPeriods(string path)
    {
        var rows = new RowScale([.. summary.Leading.Select(period => PlainText.Shortened(period.Name, 30))]);
        var x = new LinearScale("Share of the damage, %", 0, 115 * Math.Max(1e-6, summary.Leading[0].Share));
        using var chart = new Chart(header.Name, header.Finished, "The periods that do most damage", x, rows);
        foreach (var (row, period) in summary.Leading.Index())
        {
            double end = 100 * period.Share;
            chart.Area([(0, row - 0.3), (end, row - 0.3), (end, row + 0.3), (0, row + 0.3)], Chart.Palette[0], row == 0 ? "Damage" : "");
            chart.Note(end, row, $"{Figures.Significant(end, 3)} %");
        }

        chart.Save(path, 200 + (36 * rows.Names.Count));
    }

    /// <summary>A vast band runs off the frame, so that the line can be read.</summary>
    private static double Reach(Estimate end) => end.Value > 0 ? Math.Min(end.High, 4 * end.Value) : end.High;

    private Chart OverTime(string subject, Scale y) =>
        new(header.Name, header.Finished, subject, new LinearScale($"Time in service, {unit}", 0, times[^1]), y);
}
