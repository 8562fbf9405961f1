using CoordSim.Engine.Decisions;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A count over a grid's first two axes, a cell for each point, with the boundary of those that meet the criterion.</summary>
internal sealed class SweepMap(Sheet sheet, SweepGrid grid, SweepMeasure measure, LogScale counts)
{
    private readonly SortedSet<Blank> blanks = [];

    private static SKColor Boundary => new(0xFF0050C8);

    public void Draw(IReadOnlyList<Slice> slices)
    {
        var (x, y) = (grid.Axes[0], grid.Axes[1]);
        var panels = Panel.Arrange(sheet, [.. slices.Select(slice => slice.Label())], SweepScales.Steps(x), SweepScales.Steps(y));
        List<CriterionSummary> judged = [];
        foreach (var (panel, slice) in panels.Zip(slices))
        {
            PointSummary[][] rows = [.. y.Values.Select(value => grid.Line(slice.With(y, value)))];
            judged.AddRange(rows.SelectMany(row => row.Select(measure.CriterionAt)).OfType<CriterionSummary>());
            foreach (var (up, row) in rows.Index())
            {
                foreach (var (across, point) in row.Index())
                    Cell(panel.At(across - 0.5, up + 0.5), panel.At(across + 0.5, up - 0.5), point);
            }

            Outline(panel, [.. rows.Select(row => row.Select(point => measure.CriterionAt(point)?.Verdict).ToArray())]);
        }

        double[] allowed = [.. judged.Select(criterion => 1 / criterion.RequiredYears).Distinct()];
        Bar(SKRect.Create(panels.Max(panel => panel.Area.Right) + 24, 0, 20, panels[0].Area.Height), allowed);
        if (blanks.Count > 0)
            sheet.Legend("", blanks.Select(blank => Shades.Swatch(sheet, Shade(blank), SweepMarks.Words(blank))));
        if (judged.Count > 0)
        {
            var tally = Enum.GetValues<Verdict>().Select(verdict => judged.Count(criterion => criterion.Verdict == verdict)).ToArray();
            sheet.Legend(
                allowed is [var only] ? $"{1 / only:G6} years between:" : "Criterion:",
                [
                    (at => sheet.Line(Boundary, 3, at - new SKPoint(13, 0), at + new SKPoint(13, 0)), $"around {tally[0]} that meet it"),
                    (at => Doubt(at, 3), $"{tally[1]} undecided"),
                    (_ => { }, $"{tally[2]} fail"),
                ]);
        }
    }

    /// <summary>Colours that the scale does not have.</summary>
    private static SKColor Shade(Blank blank) => blank switch
    {
        Blank.Zero => new(0xFFCDE8F6),
        Blank.OffScale => new(0xFFFFFFEE),
        Blank.Failed => new(0xFF333333),
        _ => new(0xFFBBBBBB),
    };

    private void Cell(SKPoint topLeft, SKPoint bottomRight, PointSummary point)
    {
        var area = new SKRect(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y);
        var (count, middle) = (measure.At(point), new SKPoint(area.MidX, area.MidY));
        var blank = SweepMarks.Of(point, count, counts);
        if (blank is not null)
            blanks.Add(blank.Value);
        var shade = blank is null ? Shades.Between(counts.Position(count!.Value.Value)) : Shade(blank.Value);
        sheet.Tile(shade, area);
        bool roomy = area is { Width: > 68, Height: > 30 };
        if (roomy)
        {
            string text = count is { } known ? Figures.Value(known) : SweepMarks.Words(blank!.Value);
            sheet.Text(text, middle, 0.5f, shade.Green < 100 ? SKColors.White : Sheet.Ink, 12);
        }

        if (measure.CriterionAt(point)?.Verdict == Verdict.Undecided)
            Doubt(middle + new SKPoint(0, roomy ? 11 : 0), Math.Clamp(Math.Min(area.Width, area.Height) / 3, 1.5f, 3));
    }

    private void Doubt(SKPoint at, float radius) => sheet.Disc(Boundary, at, radius, Boundary.WithAlpha(0));

    /// <summary>Encloses the cells that meet the criterion, along the frame too, so that it shows on which side they lie.</summary>
    private void Outline(Panel panel, Verdict?[][] rows)
    {
        for (int up = 0; up <= rows.Length; up++)
        {
            for (int across = 0; across <= rows[0].Length; across++)
            {
                var corner = panel.At(across - 0.5, up - 0.5);
                if (Meets(across, up) != Meets(across - 1, up))
                    sheet.Line(Boundary, 3, corner, panel.At(across - 0.5, up + 0.5));
                if (Meets(across, up) != Meets(across, up - 1))
                    sheet.Line(Boundary, 3, corner, panel.At(across + 0.5, up - 0.5));
            }
        }

        bool Meets(int across, int up) => rows.ElementAtOrDefault(up)?.ElementAtOrDefault(across) == Verdict.Meets;
    }

    private void Bar(SKRect area, double[] allowed)
    {
        for (float top = area.Top; top < area.Bottom; top++)
            sheet.Tile(Shades.Between((area.Bottom - top) / area.Height), new(area.Left, top, area.Right, top + 1));
        foreach (var tick in counts.Ticks().Where(tick => tick.IsMajor))
        {
            sheet.Line(Sheet.Ink, 1, new(area.Right, Height(tick.Position)), new(area.Right + 5, Height(tick.Position)));
            sheet.Text(tick.Label, new(area.Right + 9, Height(tick.Position)));
        }

        if (allowed is [var only])
            sheet.Line(Boundary, 3, new(area.Left - 5, Height(counts.Position(only))), new(area.Right, Height(counts.Position(only))));
        sheet.Upright(counts.Label, new(area.Right + 76, area.MidY));

        float Height(double position) => area.Bottom - (float)(position * area.Height);
    }
}
