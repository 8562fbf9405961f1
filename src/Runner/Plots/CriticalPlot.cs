using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>A group's critical currents, over the density of its strokes.</summary>
internal static class CriticalPlot
{
    private const int MostRows = 20;

    private static Color Shade(int depth) => Color.Gray((byte)(238 - (22 * depth)));

    public static Dictionary<string, string> Names(IEnumerable<string> groups) =>
        PlotFolder.Slugs(groups).ToDictionary(each => each.Key, each => $"critical-{each.Value}");

    public static void Draw(Header header, CriticalGroupSummary group, double largest, string path)
    {
        double[] currents =
        [
            .. group.Density[^1].CurrentKa.Concat(group.Currents.Select(row => row.CurrentKa ?? largest)).Where(each => each > 0)
                .DefaultIfEmpty(largest),
        ];
        var scale = new LogScale("Peak current, kA", Math.Max(currents.Min(), currents.Max() / 1e4) / 1.3, currents.Max() * 1.3);
        string name = PlainText.Shortened(group.Name, 40);
        string subject = group.Flashes ? $"{name}: the least current that flashes" : $"{name}: nothing flashes up to {largest:G6} kA";
        using var chart = group.Density[^1].Front.Count > 0
            ? ByFront(header, subject, group, scale, largest)
            : ByPoint(header, subject, group, scale);
        chart.Save(path);
    }

    private static string Legend(StrokeContour contour, int depth) => $"{100 * contour.Share:G3} %{(depth == 0 ? " of strokes" : "")}";

    private static Chart ByFront(Header header, string subject, CriticalGroupSummary group, LogScale currents, double largest)
    {
        var fronts = group.Density[^1].Front;
        string label = group.Currents[0].FrontUs is null ? "Steepness, kA/µs" : "Front time, µs";
        var x = new LogScale(label, Math.Max(fronts.Min(), fronts.Max() / 1e5) / 1.1, fronts.Max() * 1.1);
        var chart = new Chart(header.Name, header.Finished, subject, x, currents);
        foreach (var (depth, contour) in group.Density.Reverse().Index())
            chart.Area(contour.Front.Zip(contour.CurrentKa), Shade(depth), Legend(contour, depth));

        string weakest = group.AtMedian().First(row => row.Wire is null).Point;
        var own = group.Currents.Where(row => row.Point == weakest).ToLookup(row => row.Wire);
        var others = group.Currents.Where(row => row.Point != weakest && row.Wire is null).GroupBy(row => row.Point);
        foreach (var (index, point) in others.Index())
        {
            Curve(point, row => row.CurrentKa, new Color("#56B4E9").WithAlpha(0.6),
                index == 0 ? "Other strike points" : "", LinePattern.Solid);
        }

        Curve(own[null], row => row.CurrentKa, Colors.Black, $"At {PlainText.Shortened(weakest, 30)}", LinePattern.Solid);
        if (own[null].Any(row => row.BestAngleCurrentKa != row.CurrentKa))
            Curve(own[null], row => row.BestAngleCurrentKa, Colors.Black, "There, at the best angle", LinePattern.Dotted);
        foreach (var (index, wire) in own.Where(wire => wire.Key is not null).Index())
        {
            chart.Marks(
                wire.Where(row => row.CurrentKa > 0).Select(row => (row.Front()!.Value, row.CurrentKa!.Value)),
                Chart.Palette[index % Chart.Palette.Count],
                PlainText.Shortened(wire.Key!, 20),
                ((MarkerShape[])[MarkerShape.OpenCircle, MarkerShape.Eks, MarkerShape.OpenTriangleUp])[index % 3]);
        }

        var holding = own[null].Where(row => row.CurrentKa is null).Select(row => (row.Front()!.Value, largest));
        chart.Marks(holding, Colors.Black, "Holds up to here", MarkerShape.FilledTriangleUp);
        return chart;

        void Curve(IEnumerable<CriticalRow> rows, Func<CriticalRow, double?> current, Color color, string legend, LinePattern pattern)
        {
            if (rows.Where(row => current(row) is not null)
                .Select(row => (row.Front()!.Value, current(row)!.Value)).ToList() is [_, ..] points)
            {
                chart.Curve(points, color, legend, pattern);
            }
        }
    }

    private static Chart ByPoint(Header header, string subject, CriticalGroupSummary group, LogScale currents)
    {
        var rows = group.AtMedian().Take(MostRows).ToList();
        var names = rows.Select(row => PlainText.Shortened(row.Wire is null ? row.Point : $"{row.Point}: {row.Wire}", 30));
        var chart = new Chart(header.Name, header.Finished, subject, currents, new RowScale([.. names]));
        foreach (var (depth, contour) in group.Density.Reverse().Index())
        {
            var (low, high) = (Math.Max(0, contour.CurrentKa[0]), Math.Max(0, contour.CurrentKa[1]));
            chart.Area([(low, -1), (high, -1), (high, rows.Count), (low, rows.Count)], Shade(depth), Legend(contour, depth));
        }

        IEnumerable<(double, double)> Places(Func<CriticalRow, double?> current) =>
            rows.Index().Where(each => current(each.Item) is not null).Select(each => (current(each.Item)!.Value, (double)each.Index));
        chart.Marks(Places(row => row.CurrentKa), Chart.Palette[1], "Critical current", MarkerShape.FilledCircle);
        chart.Marks(
            Places(row => row.BestAngleCurrentKa == row.CurrentKa ? null : row.BestAngleCurrentKa),
            Chart.Palette[0],
            "At the best angle",
            MarkerShape.OpenCircle);
        return chart;
    }
}
