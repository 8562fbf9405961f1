using CoordSim.Models.Distributions;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>A unit's shots against their fit on normal probability paper, which reaches up to where the risk arises.</summary>
internal static class FitPlot
{
    public static void Draw(Summary summary, string group, string unit, FitSummary fit, string path)
    {
        var curve = fit.Curve;
        double least = Math.Min(fit.Points[0].PeakKv, curve[0].PeakKv.Low);
        double most = Math.Max(fit.LargestShotKv, Math.Min(curve[^1].PeakKv.High, 1.5 * curve[^1].PeakKv.Value));
        string verdict = fit.Rejected ? ", REJECTED" : "";
        using var chart = new Chart(
            summary.Name,
            summary.Finished,
            $"{PlainText.Shortened(group, 30)}: the {fit.Family} fit on {PlainText.Shortened(unit, 24)}{verdict}",
            LinearScale.Around("Magnitude of the peak (kV)", least, most),
            new ScoreScale("Chance of a higher peak", curve[0].Score, curve[^1].Score));
        var outline = curve.Select(point => (point.PeakKv.Low, point.Score))
            .Concat(curve.Reverse().Select(point => (point.PeakKv.High, point.Score)));
        chart.Area(outline, Chart.Palette[0].WithAlpha(0.18), "95 % band");
        chart.Curve(curve.Select(point => (point.PeakKv.Value, point.Score)), Chart.Palette[0], "Fit");
        string shots = fit.Points.Count < fit.Shots ? $"{fit.Points.Count} of the {fit.Shots} shots" : $"The {fit.Shots} shots";
        chart.Marks(fit.Points.Select(point => (point.PeakKv, point.Score)), Chart.Palette[1], shots, MarkerShape.OpenCircle);
        if (fit.RiskOrigin is { MedianPeakKv: var peak })
            chart.Curve([(peak, curve[0].Score), (peak, curve[^1].Score)], Colors.Black, "Half the risk lies above", LinePattern.Dashed);
        chart.Save(path);
    }
}

/// <summary>Normal scores, labelled with the chance of a higher one.</summary>
file sealed record ScoreScale(string Label, double Least, double Most) : Scale(Label)
{
    /// <summary>The least share of the axis between two labels.</summary>
    private const double Room = 0.06;

    public override IEnumerable<Tick> Ticks()
    {
        double taken = -Room;
        foreach (double chance in Enumerable.Range(1, 40).Select(power => Math.Pow(10, -power)).Prepend(0.5).Prepend(0.9).Prepend(0.99))
        {
            if (Position(-StandardNormal.Quantile(chance)) is <= 1 and var position && position >= taken + Room)
                yield return new(taken = position, Figures.Significant(chance, chance > 0.95 ? 2 : 1));
        }
    }

    protected override double Unbounded(double value) => (value - Least) / (Most - Least);
}
