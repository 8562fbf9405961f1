using SkiaSharp;

namespace CoordSim.Runner.Plots;

internal static class Png
{
    /// <summary>Trying each filter on each row, as Skia does by default, takes longer than the drawing and gains a plot nothing.</summary>
    public static byte[] Of(SKSurface surface)
    {
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 3));
        return png!.ToArray();
    }
}
