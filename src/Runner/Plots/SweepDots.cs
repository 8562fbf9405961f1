using CoordSim.Engine.Decisions;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A dot for each point, where no axis orders them: in named rows if they are few, and else by their numbers.</summary>
internal sealed class SweepDots(Sheet sheet, SweepGrid grid, SweepMeasure measure, LogScale counts)
{
    private const int MostRows = 60;

    public void Draw(IReadOnlyList<PointSummary> points)
    {
        bool rows = points.Count <= MostRows;
        Scale order = rows
            ? new RowScale([.. points.Select(point => PlainText.Shortened(grid.Label(point), 56))])
            : new LinearScale("Point", -0.02 * points.Count, 1.02 * points.Count);
        var panel = rows
            ? Panel.Arrange(sheet, [""], counts, order, 40 + (24 * points.Count))[0]
            : Panel.Arrange(sheet, [""], order, counts)[0];
        var marks = new SweepMarks(sheet);
        foreach (var point in points)
        {
            var (count, color) = (measure.At(point), Color(measure.CriterionAt(point)?.Verdict));
            if (SweepMarks.Of(point, count, counts) is { } blank)
            {
                marks.Draw(blank, At(point.Point, SweepMarks.Position(blank, count, counts)), count is null ? Sheet.Ink : color);
                continue;
            }

            var (value, low, high) = count!.Value;
            sheet.Line(color, rows ? 2 : 1, At(point.Point, counts.Position(low)), At(point.Point, counts.Position(high)));
            sheet.Disc(color, At(point.Point, counts.Position(value)), rows ? 4 : 1, color);
        }

        double?[] allowed = [.. points.Select(measure.AllowedAt)];
        double[] levels = [.. allowed.OfType<double>().Distinct()];
        var limits = levels is [var only]
            ? [(-points.Count - 1.0, 2.0 * points.Count, only)]
            : allowed.Index().Where(each => each.Item is not null).Select(each => (each.Index - 0.5, each.Index + 0.5, each.Item!.Value));
        foreach (var (from, to, level) in limits)
            sheet.Dashes(Sheet.Ink, 2, At(from, counts.Position(level)), At(to, counts.Position(level)));

        marks.Legend();
        if (levels.Length > 0)
        {
            var verdicts = Enum.GetValues<Verdict>().Select(verdict => Shades.Swatch(sheet, Color(verdict), verdict.Word()));
            sheet.Legend("", [SweepCurves.CriterionKey(sheet, allowed), .. verdicts]);
        }

        SKPoint At(double point, double position)
        {
            var (along, up) = (Math.Clamp(order.Position(point), 0, 1), Math.Clamp(position, 0, 1));
            return rows ? panel.Place(up, along) : panel.Place(along, up);
        }
    }

    private static SKColor Color(Verdict? verdict) => verdict switch
    {
        Verdict.Undecided => new(0xFF888888),
        Verdict.Fails => SweepCurves.Palette[1],
        _ => SweepCurves.Palette[0],
    };
}
