using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A drawing without axes, in pixels from the top left. It takes its size from what is drawn on it.</summary>
internal sealed class Sheet : IDisposable
{
    public const float TextSize = 13;
    public const float LineHeight = 16;

    private const float Margin = 24, LeastWidth = 1000, MostPixels = 40e6f, LongestSide = 30e3f;

    private readonly SKPictureRecorder recorder = new();
    private readonly SKCanvas canvas;
    private readonly SKTypeface face = EmbeddedFont.Load();
    private readonly SKFont font;
    private readonly SKPaint paint = new() { IsAntialias = true, StrokeJoin = SKStrokeJoin.Round };

    public Sheet() => (canvas, font) = (recorder.BeginRecording(new(-1e7f, -1e7f, 1e7f, 1e7f)), new(face, TextSize) { Subpixel = true });

    public static SKColor Ink => new(0x22, 0x22, 0x22);

    public static SKColor Faint => new(0x55, 0x55, 0x55);

    /// <summary>What has been drawn on so far, with the origin.</summary>
    public SKRect Used { get; private set; } = new(0, 0, 1, 1);

    public void Line(SKColor color, float width, params SKPoint[] points) => Stroke(color, width, dashed: false, points);

    public void Dashes(SKColor color, float width, params SKPoint[] points) => Stroke(color, width, dashed: true, points);

    /// <summary>A filled polygon with an outline.</summary>
    public void Shape(SKColor fill, params SKPoint[] corners)
    {
        using var path = new SKPath();
        path.AddPoly(corners);
        Outlined(fill, path, Ink);
    }

    /// <summary>A filled polygon without an outline.</summary>
    public void Fill(SKColor fill, params SKPoint[] corners)
    {
        using var path = new SKPath();
        path.AddPoly(corners);
        (paint.Style, paint.Color) = (SKPaintStyle.Fill, fill);
        canvas.DrawPath(path, paint);
    }

    /// <summary>A rectangle without an outline or soft edges, so that neighbours leave no seam.</summary>
    public void Tile(SKColor fill, SKRect area)
    {
        (paint.Style, paint.Color, paint.IsAntialias) = (SKPaintStyle.Fill, fill, false);
        canvas.DrawRect(area, paint);
        paint.IsAntialias = true;
    }

    /// <summary>Draws, and cuts off whatever falls outside an area.</summary>
    public void Within(SKRect area, Action draw)
    {
        var used = SKRect.Union(Used, area);
        canvas.Save();
        canvas.ClipRect(area);
        draw();
        canvas.Restore();
        Used = used;
    }

    /// <summary>Text that reads upwards, with its middle at a point.</summary>
    public void Upright(string text, SKPoint at)
    {
        float length = Measure(text);
        var used = SKRect.Union(Used, SKRect.Create(at.X - (TextSize / 2), at.Y - (length / 2), TextSize, length));
        canvas.Save();
        canvas.RotateDegrees(-90, at.X, at.Y);
        Text(text, at, 0.5f);
        canvas.Restore();
        Used = used;
    }

    public void Box(SKColor fill, SKPoint centre, float width, float height)
    {
        using var path = new SKPath();
        path.AddRect(SKRect.Create(centre.X - (width / 2), centre.Y - (height / 2), width, height));
        Outlined(fill, path, Ink);
    }

    public void Disc(SKColor fill, SKPoint centre, float radius, SKColor? outline = null)
    {
        using var path = new SKPath();
        path.AddCircle(centre.X, centre.Y, radius);
        Outlined(fill, path, outline ?? Ink);
    }

    public float Measure(string text, float size = TextSize)
    {
        font.Size = size;
        return font.MeasureText(PlainText.Line(text));
    }

    /// <summary>Text with an ellipsis for each run of letters that the font lacks, which would be drawn as empty boxes.</summary>
    public string Legible(string text)
    {
        string[] letters = [.. text.EnumerateRunes().Select(letter => font.ContainsGlyph(letter.Value) ? letter.ToString() : "…")];
        return string.Concat(letters.Where((letter, at) => letter != "…" || at == 0 || letters[at - 1] != "…"));
    }

    /// <param name="at">On the line through the middle of the letters.</param>
    /// <param name="align">The share of the text that lies to the left of the point.</param>
    public void Text(string text, SKPoint at, float align = 0, SKColor? color = null, float size = TextSize)
    {
        float width = Measure(text, size), left = at.X - (align * width);
        (paint.Style, paint.Color) = (SKPaintStyle.Fill, color ?? Ink);
        canvas.DrawText(PlainText.Line(text), left, at.Y + (0.36f * size), SKTextAlign.Left, font, paint);
        Used = SKRect.Union(Used, SKRect.Create(left, at.Y - (size / 2), width, size));
    }

    /// <summary>Adds a row of a legend above all that is drawn, where a tall picture shows it first.</summary>
    /// <param name="entries">Each draws its sign around a point.</param>
    public void Legend(string heading, IEnumerable<(Action<SKPoint> Sign, string Text)> entries)
    {
        var at = new SKPoint(Used.Left, Used.Top - 22);
        Text(heading, at);
        at.X += heading.Length > 0 ? Measure(heading) + 14 : 0;
        foreach (var (sign, text) in entries)
        {
            sign(at + new SKPoint(13, 0));
            Text(text, at + new SKPoint(32, 0));
            at.X += Measure(text) + 46;
        }
    }

    /// <summary>Heads the drawing and writes it. One too large for an image is scaled down.</summary>
    public void Save(string path, string name, bool finished, string subject)
    {
        var corner = new SKPoint(Used.Left, Used.Top - 26);
        Text(subject, corner, size: 16);
        Text(Chart.Heading(name, finished), corner - new SKPoint(0, 22), size: 16);
        float width = Math.Max(LeastWidth, Used.Width + (2 * Margin)), height = Used.Height + (2 * Margin);
        float scale = Math.Min(1, Math.Min(MathF.Sqrt(MostPixels / (width * height)), LongestSide / Math.Max(width, height)));
        using var surface = SKSurface.Create(new SKImageInfo((int)Math.Ceiling(width * scale), (int)Math.Ceiling(height * scale)));
        using var picture = recorder.EndRecording();
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(scale);
        surface.Canvas.DrawPicture(picture, ((width - Used.Width) / 2) - Used.Left, Margin - Used.Top);
        File.WriteAllBytes(path, Png.Of(surface));
    }

    public void Dispose()
    {
        foreach (var held in (IDisposable[])[paint, font, face, recorder])
            held.Dispose();
    }

    private void Stroke(SKColor color, float width, bool dashed, SKPoint[] points)
    {
        using var path = new SKPath();
        using var dashes = dashed ? SKPathEffect.CreateDash([7, 4], 0) : null;
        path.AddPoly(points, close: false);
        (paint.Style, paint.Color, paint.StrokeWidth, paint.PathEffect) = (SKPaintStyle.Stroke, color, width, dashes);
        canvas.DrawPath(path, paint);
        paint.PathEffect = null;
        Used = SKRect.Union(Used, SKRect.Inflate(path.Bounds, width, width));
    }

    private void Outlined(SKColor fill, SKPath path, SKColor outline)
    {
        (paint.Style, paint.Color) = (SKPaintStyle.Fill, fill);
        canvas.DrawPath(path, paint);
        (paint.Style, paint.Color, paint.StrokeWidth) = (SKPaintStyle.Stroke, outline, 1.4f);
        canvas.DrawPath(path, paint);
        Used = SKRect.Union(Used, path.Bounds);
    }
}
