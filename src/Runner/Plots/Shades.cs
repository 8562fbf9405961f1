using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>
/// Classes of a figure, from pale for the harmless to dark for the grave. The colours are Brewer's yellow-orange-red, which
/// darken steadily, and so keep their order for colour-blind readers and in grey.
/// </summary>
internal static class Shades
{
    public static IReadOnlyList<SKColor> Rising { get; } =
        [new(0xFFFFFFB2), new(0xFFFED976), new(0xFFFD8D3C), new(0xFFE31A1C), new(0xFF67001F)];

    /// <summary>The shade at a share of the way from the palest to the darkest.</summary>
    public static SKColor Between(double share)
    {
        double place = Math.Clamp(share, 0, 1) * (Rising.Count - 1);
        int below = Math.Min((int)place, Rising.Count - 2);
        var (from, to) = (Rising[below], Rising[below + 1]);
        return new(Mix(from.Red, to.Red), Mix(from.Green, to.Green), Mix(from.Blue, to.Blue));

        byte Mix(byte first, byte second) => (byte)Math.Round(first + ((place - below) * (second - first)));
    }

    /// <summary>The entries of a legend, one for each shade.</summary>
    public static IEnumerable<(Action<SKPoint>, string)> Legend(Sheet sheet, IEnumerable<string> classes) =>
        Rising.Zip(classes, (shade, text) => Swatch(sheet, shade, text));

    public static (Action<SKPoint>, string) Swatch(Sheet sheet, SKColor shade, string text) => (at => sheet.Box(shade, at, 18, 12), text);
}
