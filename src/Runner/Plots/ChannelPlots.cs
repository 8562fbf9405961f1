using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;
using static CoordSim.Runner.Results.StoredResult;

namespace CoordSim.Runner.Plots;

/// <summary>A data file's channels in panels, one above another: over time, or sorted where its rows are events.</summary>
internal sealed class ChannelPlots(string title, InspectSummary summary, ILookup<long, (double X, double Y)> points)
{
    public const int PanelsInPicture = 4;

    private const float Width = 860, Height = 180, Pitch = Height + 96;

    /// <summary>Beyond this and its reciprocal, an axis cannot be divided into ticks.</summary>
    private const double Largest = 1e300;

    private readonly Dictionary<int, InspectedChannel> channels = summary.Channels.ToDictionary(channel => channel.Number);

    private bool Timed => summary.RowKind == RowKind.Sample;

    /// <param name="picture">From zero.</param>
    public static string NameOf(int picture) => $"channels-{picture + 1}";

    /// <summary>The multiple of a second in which a time reads best.</summary>
    public static (string Symbol, double Seconds) TimeUnit(double seconds) => Math.Abs(seconds) switch
    {
        0 or >= 0.99999 => ("s", 1),
        >= 0.99999e-3 => ("ms", 1e-3),
        >= 0.99999e-6 => ("µs", 1e-6),
        _ => ("ns", 1e-9),
    };

    /// <param name="panels">The numbers of the channels in each.</param>
    /// <param name="path">Of the picture.</param>
    public void Draw(IEnumerable<int[]> panels, string path)
    {
        using var sheet = new Sheet();
        foreach (var (row, numbers) in panels.Index())
            DrawPanel(sheet, SKRect.Create(0, row * Pitch, Width, Height), [.. numbers.Select(number => channels[number])]);
        sheet.Save(path, sheet.Legible(title), true, Timed ? "Waveforms, as recorded" : "Magnitudes, sorted, as recorded");
    }

    private static LinearScale Covering(string label, IEnumerable<double> values, double margin)
    {
        double[] finite = [.. values.Where(double.IsFinite).Select(value => Math.Clamp(value, -Largest, Largest)).DefaultIfEmpty()];
        double least = finite.Min(), most = finite.Max(), size = Math.Max(-least, most);
        double room = size < 1 / Largest ? 1 : most - least > 1e-9 * size ? margin * (most - least) : 0.1 * size;
        return new(label, least - room, most + room);
    }

    /// <summary>The share of the values that reach a magnitude stays level up to the next one recorded.</summary>
    private static IEnumerable<(double X, double Y)> Steps((double X, double Y)[] sorted) => sorted
        .SelectMany((point, at) => new[] { point, (point.X, at + 1 < sorted.Length ? sorted[at + 1].Y : 0) });

    /// <summary>Whether a line swings so often that it would hide what lies under it.</summary>
    private static bool IsDense(Scale scale, (double X, double Y)[] line) =>
        line.Zip(line.Skip(1), (from, to) => Math.Abs(scale.Position(to.Y) - scale.Position(from.Y))).Sum() * Height > 50 * Width;

    /// <summary>A line that breaks where values are missing.</summary>
    private static void Trace(Panel panel, SKColor color, (double X, double Y)[] line)
    {
        for (int first = 0, end; first < line.Length; first = end + 1)
        {
            end = Array.FindIndex(line, first, point => !double.IsFinite(point.Y)) is >= 0 and var gap ? gap : line.Length;
            SKPoint[] piece = [.. line[first..end].Select(point => panel.At(point.X, point.Y))];
            if (piece is [var only])
                panel.Sheet.Disc(color, only, 1.5f, color);
            else if (piece.Length > 1)
                panel.Sheet.Line(color, 1.4f, piece);
        }
    }

    private void DrawPanel(Sheet sheet, SKRect area, InspectedChannel[] shown)
    {
        string unit = sheet.Legible(PlainText.Shortened(shown[0].Unit, 20));
        bool kilo = unit is "V" or "A" && shown.Any(channel => channel.Max >= 1e4 || channel.Min <= -1e4);
        var (x, y, lines) = Timed ? OverTime(shown, kilo ? $"k{unit}" : unit, kilo) : Sorted(shown, kilo ? $"k{unit}" : unit, kilo);
        byte opacity = shown.Length > 1 && lines.Any(line => IsDense(y, line)) ? (byte)140 : byte.MaxValue;
        var panel = new Panel(sheet, area, x, y);
        panel.Dress(labelled: true);
        sheet.Text(x.Label, new(area.MidX, area.Bottom + 36), 0.5f);
        float ticks = y.Ticks().Select(tick => sheet.Measure(tick.Label)).Append(44).Max();
        sheet.Upright(y.Label, new(area.Left - ticks - 24, area.MidY));

        var at = new SKPoint(area.Left, area.Top - 14);
        foreach (var (channel, line, shade) in shown.Zip(lines, Chart.Palette))
        {
            var color = new SKColor(shade.ARGB);
            string legend = $"#{channel.Number} {sheet.Legible(PlainText.Shortened(channel.Name, 76 / shown.Length))}";
            sheet.Line(color, 3, at, at + new SKPoint(20, 0));
            sheet.Text(legend, at + new SKPoint(26, 0));
            at.X += sheet.Measure(legend) + 44;
            sheet.Within(area, () => Trace(panel, color.WithAlpha(opacity), line));
        }
    }

    private (Scale X, Scale Y, (double X, double Y)[][] Lines) OverTime(InspectedChannel[] shown, string unit, bool kilo)
    {
        var (start, end) = (summary.Time?.StartS ?? 0, summary.Time?.EndS ?? 0);
        var (symbol, seconds) = TimeUnit(end - start);

        // Ticks that share all but their last digits could not be told apart.
        double origin = Math.Abs(start) > 1000 * (end - start) ? start : 0;
        string label = origin == 0 ? $"Time ({symbol})" : $"Time from the first row ({symbol})";
        var lines = Lines(shown, point => ((point.X - origin) / seconds, point.Y / (kilo ? Kilo : 1)));
        return (
            Covering(label, [(start - origin) / seconds, (end - origin) / seconds], 0.005),
            Covering(unit.Length > 0 ? unit : "No unit", lines.SelectMany(line => line).Select(point => point.Y), 0.05),
            lines);
    }

    private (Scale X, Scale Y, (double X, double Y)[][] Lines) Sorted(InspectedChannel[] shown, string unit, bool kilo)
    {
        var lines = Lines(shown, point => (point.X / (kilo ? Kilo : 1), point.Y));
        string label = unit.Length > 0 ? $"Magnitude ({unit})" : "Magnitude";
        return (
            Covering(label, lines.SelectMany(line => line).Select(point => point.X), 0.03),
            new LogScale("Share that reaches it", 0.5 / Math.Max(1, summary.Rows), 1.3),
            [.. lines.Select(line => Steps(line).ToArray())]);
    }

    private (double X, double Y)[][] Lines(InspectedChannel[] shown, Func<(double X, double Y), (double, double)> inUnits) =>
        [.. shown.Select(channel => points[channel.Number].Select(inUnits).ToArray())];
}
