using CoordSim.Models.Diagnostics;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>One picture for each kind of measurement. All but the loss factor's have a row for each specimen or pair.</summary>
internal static class DiagnosisPlots
{
    public const string Name = "diagnosis";
    private const int MostRows = 40, MostCoils = 200;

    public static void Polarisations(string name, IReadOnlyList<PolarisedSpecimen> all, string path)
    {
        var shown = all.OrderBy(each => (each.TenMinute ?? each.OneMinute)?.Value ?? double.MaxValue).Take(MostRows).ToArray();
        double most = shown.Max(each => Math.Max(each.OneMinute?.Value ?? 0, each.TenMinute?.Value ?? 0));
        var x = LinearScale.Around("Index: bad under 1, dangerous under 2, good under 4, then excellent", 0, Math.Max(4.5, most));
        using var chart = Rows(name, "Polarisation indices, the lowest first", x, shown.Select(each => each.Specimen), all.Count);
        foreach (double bound in (double[])[1, 2, 4])
            chart.Curve([(bound, -1), (bound, shown.Length)], Colors.Gray, "");
        (double, double)[] critical = [(Polarisation.Critical, -1), (Polarisation.Critical, shown.Length)];
        chart.Curve(critical, Colors.Black, "Critical at ten minutes", LinePattern.Dashed);
        chart.Marks(Along(shown, each => each.OneMinute?.Value), Chart.Palette[0], "15 s over 60 s", MarkerShape.OpenCircle);
        chart.Marks(Along(shown, each => each.TenMinute?.Value), Chart.Palette[1], "60 s over 600 s", MarkerShape.FilledCircle);
        chart.Save(path, Height(shown.Length));
    }

    public static void Resistivities(string name, IReadOnlyList<ResistivityReading> all, string path)
    {
        var shown = all.OrderBy(each => each.ResistivityOhmM).Take(MostRows).ToArray();
        var x = new LogScale("Volume resistivity (Ω·m)", shown[0].ResistivityOhmM / 2, shown[^1].ResistivityOhmM * 2);
        using var chart = Rows(name, "Resistivities, the lowest first", x, shown.Select(each => each.Specimen), all.Count);
        chart.Marks(Along(shown, each => each.ResistivityOhmM), Chart.Palette[0], "", MarkerShape.FilledCircle);
        chart.Save(path, Height(shown.Length));
    }

    public static void Losses(string name, CoilLot lot, string path)
    {
        var shown = lot.Specimens.OrderByDescending(coil => coil.Verdict).Take(MostCoils).Reverse().ToArray();
        double limit = 1e3 * LossFactor.Limits.Start, most = 1e3 * shown.Max(coil => coil.Steps.Max());
        using var chart = new Chart(
            name,
            true,
            $"Loss factors{Part(shown.Length, lot.Specimens.Count)}",
            LinearScale.Around("Voltage over the rated voltage", LossFactor.Step, LossFactor.Step * shown.Max(coil => coil.Steps.Count)),
            LinearScale.Around("tan δ (thousandths)", 0, Math.Max(limit, most)));
        foreach (var alike in shown.GroupBy(coil => coil.Verdict))
        {
            var (color, pattern) = alike.Key switch
            {
                CoilVerdict.Passes => (Chart.Palette[0], LinePattern.Solid),
                CoilVerdict.Marginal => (Chart.Palette[2], LinePattern.Dotted),
                _ => (Chart.Palette[1], LinePattern.Dashed),
            };
            foreach (var (index, coil) in alike.Index())
            {
                var course = coil.Steps.Select((loss, step) => ((step + 1) * LossFactor.Step, 1e3 * loss));
                chart.Curve(course, color, index == 0 ? $"{alike.Key}" : "", pattern);
            }
        }

        chart.Marks([(LossFactor.Step, limit)], Colors.Black, "Limit at the start", MarkerShape.FilledTriangleDown);
        chart.Save(path);
    }

    public static void Breakdowns(string name, InceptionFindings found, string path)
    {
        var shown = found.Specimens.OrderBy(each => each.Inception).Take(MostRows).ToArray();
        double most = shown.Max(each => Math.Max(each.BreakdownIfSound, each.Inception * each.MeasuredRatio ?? 0));
        string unit = found.Unit == "" ? "no unit stated" : PlainText.Shortened(found.Unit, 20);
        var x = LinearScale.Around($"Breakdown voltage ({unit})", 0, most);
        using var chart = Rows(name, "Breakdown from inception", x, shown.Select(each => each.Specimen), found.Specimens.Count);
        foreach (var (row, each) in shown.Index())
            chart.Curve([(each.BreakdownLeast, row), (each.BreakdownGreatest, row)], Chart.Palette[0], row == 0 ? "Published range" : "");
        chart.Marks(Along(shown, each => each.BreakdownMedian), Chart.Palette[0], "Its median", MarkerShape.FilledCircle);
        chart.Marks(Along(shown, each => each.BreakdownIfSound), Colors.Black, "Ten times inception", MarkerShape.OpenCircle);
        chart.Marks(Along(shown, each => each.Inception * each.MeasuredRatio), Chart.Palette[1], "Measured", MarkerShape.Eks);
        chart.Save(path, Height(shown.Length));
    }

    public static void Correlations(string name, IReadOnlyList<CorrelatedPair> all, string path)
    {
        var shown = all.Take(MostRows).ToArray();
        var names = shown.Select(pair => $"{PlainText.Shortened(pair.First, 22)}, {PlainText.Shortened(pair.Second, 22)}");
        using var chart = Rows(name, "Correlations, the strongest first", new LinearScale("Pearson's r", -1.05, 1.05), names, all.Count);
        chart.Curve([(0, -1), (0, shown.Length)], Colors.Gray, "");
        foreach (var (row, pair) in shown.Index())
            chart.Curve([(pair.R.Low, row), (pair.R.High, row)], Chart.Palette[0], row == 0 ? "95 % interval" : "");
        chart.Marks(Along(shown, pair => pair.R.Value), Chart.Palette[0], "", MarkerShape.FilledCircle);
        chart.Save(path, Height(shown.Length));
    }

    private static Chart Rows(string name, string subject, Scale x, IEnumerable<string> rows, int all)
    {
        string[] names = [.. rows.Select(row => PlainText.Shortened(row, 46))];
        return new(name, true, subject + Part(names.Length, all), x, new RowScale(names));
    }

    private static string Part(int shown, int all) => shown < all ? $" ({shown} of {all})" : "";

    private static int Height(int rows) => 240 + (22 * rows);

    private static IEnumerable<(double, double)> Along<T>(T[] rows, Func<T, double?> value) =>
        rows.Index().Where(row => value(row.Item) is not null).Select(row => (value(row.Item) ?? 0, (double)row.Index));
}
