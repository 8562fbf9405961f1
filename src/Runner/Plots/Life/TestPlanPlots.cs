using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>A model's life against one of its stresses, with the plan's duties that lie on that line.</summary>
internal static class TestPlanPlots
{
    public const string OfStress = "life-stress", OfTemperature = "life-temperature";

    public static IReadOnlyList<string> Names { get; } = [OfStress, OfTemperature];

    public static void Draw(Header header, PlanSummary summary, bool ofStress, double[] across, Estimate[] lives, string path)
    {
        double? Along(PlannedDuty duty) => ofStress ? duty.Stress : duty.TemperatureDegc;
        double? Other(PlannedDuty duty) => ofStress ? duty.TemperatureDegc : duty.Stress;
        IEnumerable<(double, double)> OnLine(IEnumerable<PlannedDuty?> duties) => duties.OfType<PlannedDuty>()
            .Where(duty => Other(duty) == Other(summary.Service) && double.IsFinite(duty.Life.Value))
            .Select(duty => (Along(duty)!.Value, duty.Life.Value));

        // Near a threshold life soars, and would flatten the rest.
        double[] finite = [.. lives.Select(life => life.Value).Where(life => life is > 1e-100 and < 1e100).DefaultIfEmpty(1)];
        var y = new LogScale($"Life, {summary.TimeUnit}", finite.Min() / 3, Math.Min(finite.Max(), finite.Min() * 1e24) * 3);
        Scale x = ofStress
            ? new LogScale($"Stress, {summary.StressUnit}", across[0], across[^1])
            : new LinearScale("Temperature, °C", across[0], across[^1]);
        string held = Other(summary.Service) is { } other ? $" at {other:G6} {(ofStress ? "°C" : summary.StressUnit)}" : "";
        using var chart = new Chart(header.Name, header.Finished, $"Life under the {summary.Model.Law} law{held}", x, y);
        DamagePlots.Banded(chart, across, lives, Chart.Palette[0], "Life");
        chart.Marks(OnLine([summary.Service]), Colors.Black, "Service", MarkerShape.FilledCircle);
        chart.Marks(OnLine([summary.Test?.At]), Chart.Palette[1], "Test", MarkerShape.FilledSquare);
        chart.Marks(OnLine(ofStress ? [] : summary.Endurance), Chart.Palette[2], "Endurance test", MarkerShape.FilledDiamond);
        chart.Save(path);
    }
}
