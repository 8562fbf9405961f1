using CoordSim.Runner.Plots;
using SkiaSharp;

namespace CoordSim.Tests.Runner.Plots;

public sealed class ChartTests
{
    [Theory]
    [InlineData("")]
    [InlineData("a legend")]
    public void A_chart_is_drawn_with_or_without_a_legend(string legend)
    {
        using var chart = new Chart("name", true, "subject", new LinearScale("x", 0, 1), new LinearScale("y", 0, 1));
        chart.Curve([(0, 0), (1, 1)], Chart.Palette[0], legend);

        using var image = SKBitmap.Decode(chart.Picture(Chart.UsualHeight));

        var pixels = image.Pixels;
        Assert.InRange(pixels.Take(60 * image.Width).Count(pixel => pixel.Red < 100), 100, 10_000);
        Assert.InRange(pixels.Count(pixel => pixel.Blue > pixel.Red + 30), 1000, 10_000);
    }
}
