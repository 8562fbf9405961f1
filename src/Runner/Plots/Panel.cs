using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A frame with two axes on a sheet, which may hold many.</summary>
internal sealed record Panel(Sheet Sheet, SKRect Area, Scale X, Scale Y)
{
    private const float Width = 820, Gap = 36, Below = 96;

    /// <summary>Lays out frames with the same axes in rows of up to three, and draws their ticks and titles.</summary>
    /// <param name="height">Of a lone frame.</param>
    public static Panel[] Arrange(Sheet sheet, IReadOnlyList<string> titles, Scale x, Scale y, float height = 440)
    {
        int across = titles.Count == 4 ? 2 : Math.Min(3, titles.Count);
        var size = new SKSize((Width + ((across - 1) * (70 - Gap))) / across, height * (across == 1 ? 1 : 0.62f));
        string[][] lines = [.. titles.Select(title => title.Split(", ", StringSplitOptions.RemoveEmptyEntries))];
        float pitch = size.Height + Below - 40 + (Sheet.LineHeight * lines.Max(title => title.Length));
        return [.. lines.Select((title, index) =>
        {
            var corner = new SKPoint(index % across * (size.Width + Gap), index / across * pitch);
            var panel = new Panel(sheet, SKRect.Create(corner, size), x, y);
            foreach (var (above, line) in title.Reverse().Index())
                sheet.Text(line, new(panel.Area.MidX, corner.Y - 12 - (above * Sheet.LineHeight)), 0.5f);
            panel.Dress(labelled: index % across == 0);
            if (index == titles.Count - 1)
            {
                sheet.Text(x.Label, new(((across * (size.Width + Gap)) - Gap) / 2, panel.Area.Bottom + 42), 0.5f);
                float left = y.Ticks().Select(tick => sheet.Measure(tick.Label)).DefaultIfEmpty().Max();
                sheet.Upright(y.Label, new(-left - 26, panel.Area.Bottom / 2));
            }

            return panel;
        })];
    }

    public SKPoint At(double x, double y) => Place(X.Position(x), Y.Position(y));

    /// <summary>By shares of the frame, from its lower left corner.</summary>
    public SKPoint Place(double across, double up) =>
        new(Area.Left + (float)(across * Area.Width), Area.Bottom - (float)(up * Area.Height));

    /// <summary>Draws the frame, its grid and its ticks.</summary>
    public void Dress(bool labelled)
    {
        var grid = new SKColor(0xE8, 0xE8, 0xE8);
        float taken = float.MinValue;
        foreach (var tick in X.Ticks().Where(tick => tick.IsMajor))
        {
            var at = Place(tick.Position, 0);
            float half = Sheet.Measure(tick.Label) / 2;
            if (at.X - half < taken)
                continue;
            taken = at.X + half + 12;
            Sheet.Line(grid, 1, at, Place(tick.Position, 1));
            Sheet.Line(Sheet.Ink, 1, at, at + new SKPoint(0, 5));
            Sheet.Text(tick.Label, at + new SKPoint(0, 16), 0.5f);
        }

        taken = float.MaxValue;
        foreach (var tick in Y.Ticks().Where(tick => tick.IsMajor).OrderBy(tick => tick.Position))
        {
            var at = Place(0, tick.Position);
            if (at.Y > taken)
                continue;
            taken = at.Y - Sheet.LineHeight;
            Sheet.Line(grid, 1, at, Place(1, tick.Position));
            Sheet.Line(Sheet.Ink, 1, at, at - new SKPoint(5, 0));
            if (labelled)
                Sheet.Text(tick.Label, at - new SKPoint(9, 0), 1);
        }

        Sheet.Line(Sheet.Ink, 1, Place(0, 0), Place(1, 0), Place(1, 1), Place(0, 1), Place(0, 0));
    }
}
