using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>
/// Stress against strength for a group's worst units. The risk arises in the tails, where the falling curves
/// meet the rising ones, so the chances are on a logarithmic scale.
/// </summary>
internal static class StressPlot
{
    public static void Draw(Summary summary, string name, IEnumerable<StressRow> rows, string path)
    {
        var group = summary.Groups[name];
        var curves = rows.ToLookup(row => row.Unit);
        var units = group.Units
            .Where(unit => curves.Contains(unit.Key))
            .OrderByDescending(unit => (unit.Value.Risk.Value, unit.Value.PeakKv?.Max))
            .Take(Chart.Palette.Count)
            .ToList();
        StressRow[] shown = [.. units.SelectMany(unit => curves[unit.Key])];

        double floor = Floor(shown, units[0].Value.Risk.Value / units[0].Value.Count);
        string which = units.Count < group.Units.Count ? $"; the worst {units.Count} of {group.Units.Count} units" : "";
        string stress = units.Any(unit => unit.Value.EquivalentKv is not null) ? "Peak of the equivalent impulse" : "Peak voltage";
        using var chart = new Chart(
            summary.Name,
            summary.Finished,
            $"{PlainText.Shortened(name, 36)}: stress against strength{which}",
            LinearScale.Around($"{stress} (kV)", shown.Min(row => row.VoltageKv), shown.Max(row => row.VoltageKv)),
            new LogScale("Chance of a higher stress, and of flashover", floor, 1.5));
        foreach (var ((unit, result), color) in units.Zip(Chart.Palette))
        {
            string legend = $"Stress on {PlainText.Shortened(unit, 24)}, risk {Figures.Value(result.Risk)}";
            chart.Curve(curves[unit].Select(row => (row.VoltageKv, row.Exceedance)), color, legend);
        }

        // Units of one strength lie on one curve, unless their corrections differ.
        var strengths = units.GroupBy(unit => (unit.Value.Strength, unit.Value.Curve), unit => unit.Key).ToList();
        LinePattern[] patterns = [LinePattern.Dashed, LinePattern.Dotted, LinePattern.DenselyDashed, new([12, 4, 2, 4], 0, "DashDot")];
        foreach (var (alike, pattern) in strengths.Zip(patterns))
        {
            var points = alike.SelectMany(unit => curves[unit]).Select(row => (row.VoltageKv, row.FlashoverChance)).Order();
            string owner = strengths.Count(other => other.Key.Strength == alike.Key.Strength) > 1 ? alike.First() : alike.Key.Strength;
            chart.Curve(points, Colors.Black, $"Strength of {PlainText.Shortened(owner, 24)}", pattern);
        }

        chart.Save(path);
    }

    /// <summary>A power of ten under both the rarest stress and the worst unit's risk, as far as an axis can usefully go.</summary>
    private static double Floor(StressRow[] rows, double risk)
    {
        double rarest = rows.Select(row => row.Exceedance).Append(risk / 10).Append(1e-3).Where(chance => chance > 0).Min();
        return Math.Pow(10, Math.Max(Math.Floor(Math.Log10(rarest)), -16));
    }
}
