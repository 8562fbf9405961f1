using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A count along a grid's first axis: a curve for each value of the second, and a frame for each of the others.</summary>
internal sealed class SweepCurves(Sheet sheet, SweepGrid grid, SweepMeasure measure, LogScale counts)
{
    private const int MostDots = 40;

    private readonly SweepMarks marks = new(sheet);

    /// <summary>After Okabe and Ito (2008).</summary>
    public static IReadOnlyList<SKColor> Palette { get; } =
        [.. Chart.Palette.Select(color => new SKColor(color.ARGB)), new(0xFFE69F00), new(0xFF56B4E9)];

    public static (Action<SKPoint>, string) CriterionKey(Sheet sheet, IEnumerable<double?> allowed) => (
        at => sheet.Dashes(Sheet.Ink, 2, at - new SKPoint(13, 0), at + new SKPoint(13, 0)),
        allowed.OfType<double>().Distinct().ToArray() is [var only]
            ? $"criterion: {1 / only:G6} years between"
            : "criterion, which varies");

    public void Draw(IReadOnlyList<Slice> slices)
    {
        var (x, places) = SweepScales.Along(grid.Axes[0]);
        var second = grid.Axes.ElementAtOrDefault(1);
        var values = SweepGrid.Spread(second?.Values ?? [], Palette.Count);
        List<double?> allowed = [];
        foreach (var (panel, slice) in Panel.Arrange(sheet, [.. slices.Select(slice => slice.Label())], x, counts).Zip(slices))
        {
            PointSummary[][] lines =
                second is null ? [grid.Line(slice)] : [.. values.Select(value => grid.Line(slice.With(second, value)))];
            bool own = Enumerable.Range(0, places.Length)
                .Any(at => lines.Select(line => measure.AllowedAt(line[at])).OfType<double>().Distinct().Skip(1).Any());
            allowed.AddRange(lines.SelectMany(line => line.Select(measure.AllowedAt)));
            foreach (var (index, line) in lines.Index())
            {
                // Side by side, where there is no curve to tell the series apart.
                double shift = grid.Axes[0].Numeric ? 0 : 0.1 * (index - ((lines.Length - 1) / 2.0));
                Spot[] spots = [.. line.Zip(places, (point, place) => new Spot(place + shift, point, measure.At(point)))];
                sheet.Within(panel.Area, () =>
                {
                    Criterion(panel, spots, own ? Palette[index] : Sheet.Ink);
                    Series(panel, spots, Palette[index]);
                });
                foreach (var spot in spots)
                {
                    if (SweepMarks.Of(spot.Point, spot.Count, counts) is { } blank)
                        marks.Draw(blank, panel.Place(x.Position(spot.X), SweepMarks.Position(blank, spot.Count, counts)), Palette[index]);
                }
            }
        }

        marks.Legend();
        if (allowed.Any(each => each is not null))
            sheet.Legend("", [CriterionKey(sheet, allowed)]);
        if (second is not null)
        {
            sheet.Legend(
                second.Name + (values.Count < second.Values.Count ? $" ({values.Count} of {second.Values.Count})" : ""),
                values.Zip(Palette, (value, color) => Shades.Swatch(sheet, color, PlainText.Shortened(value.Text, 16))));
        }
    }

    private void Criterion(Panel panel, Spot[] spots, SKColor color)
    {
        (double X, double Y)[] limits =
            [.. from spot in spots let allowed = measure.AllowedAt(spot.Point) where allowed is not null select (spot.X, allowed.Value)];
        if (limits.DistinctBy(limit => limit.Y).ToArray() is [var (_, level)])
            sheet.Dashes(color, 2, panel.Place(0, counts.Position(level)), panel.Place(1, counts.Position(level)));
        else if (limits.Length > 0)
            sheet.Dashes(color, 2, [.. limits.Select(limit => panel.At(limit.X, limit.Y))]);
    }

    /// <summary>A curve breaks off at a point without a count.</summary>
    private void Series(Panel panel, Spot[] spots, SKColor color)
    {
        var runs = spots.Index().Where(each => each.Item.Count?.Value > 0).Index()
            .GroupBy(each => grid.Axes[0].Numeric ? each.Item.Index - each.Index : each.Index, each => each.Item.Item);
        foreach (var run in runs)
        {
            SKPoint[] band = [.. Trace(count => count.Low), .. Trace(count => count.High).Reverse()], curve = Trace(count => count.Value);
            if (curve.Length == 1)
                sheet.Line(color, 2, band);
            sheet.Fill(color.WithAlpha(60), band);
            sheet.Line(color, 2, curve);
            foreach (var at in curve.Where(_ => curve.Length == 1 || spots.Length <= MostDots))
                sheet.Disc(color, at, 3, color);

            SKPoint[] Trace(Func<Estimate, double> part) => [.. run.Select(spot => panel.At(spot.X, part(spot.Count!.Value)))];
        }
    }

    private sealed record Spot(double X, PointSummary Point, Estimate? Count);
}
