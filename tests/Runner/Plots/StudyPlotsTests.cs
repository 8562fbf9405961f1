using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Plots;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Support;
using SkiaSharp;
using static CoordSim.Tests.Runner.Results.SampleResults;

namespace CoordSim.Tests.Runner.Plots;

public sealed class StudyPlotsTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("line", 5)]
    [InlineData("one event", 3)]
    [InlineData("no flashover", 3)]
    [InlineData("remote risk", 3)]
    [InlineData("not begun", 2)]
    [InlineData("many groups", 14)]
    public void Every_plot_has_a_title_and_data(string kind, int plots)
    {
        StudyPlots.Draw(Result(kind).Stored(), new(scratch.Root));

        string[] files = Directory.GetFiles(scratch.PathOf("plots"));
        Assert.Equal(plots, files.Length);
        foreach (string file in files)
        {
            using var image = SKBitmap.Decode(file);
            var pixels = image.Pixels;
            Assert.True(pixels.Take(40 * image.Width).Count(pixel => pixel.Red < 100) > 100, $"{file} has no title.");
            Assert.True(pixels.Count(pixel => pixel.Blue > pixel.Red + 30) > 100, $"{file} has nothing in colour.");
        }
    }

    [Fact]
    public void Text_is_drawn_in_the_font_that_the_program_carries()
    {
        using var typeface = new EmbeddedFont().CreateTypeface("a font that no system has", bold: false, italic: false);

        Assert.Equal("DejaVu Sans", typeface.FamilyName);
        Assert.DoesNotContain((ushort)0, typeface.GetGlyphs("kV µs Ω Čačak Београд…"));
    }

    [Fact]
    public void Names_of_groups_become_distinct_plain_file_names()
    {
        string[] groups = ["north/tower", "a/b", "a-b", "A-B", "../../up", "C:\\x", "север", "исток", new('x', 500)];

        string[] names = [.. StudyPlots.Names(groups)];

        Assert.Distinct(names, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(groups.Length, names.Count(name => name.StartsWith("plots/stress-", StringComparison.Ordinal)));
        Assert.All(names, name => Assert.Matches(@"^plots/[a-z0-9-]{1,70}(\.[0-9a-f]{8})?\.png$", name));
        Assert.Contains("plots/stress-north-tower.png", names);
    }

    [Theory]
    [InlineData(0, 1450, "0 200 400 600 800 1000 1200 1400")]
    [InlineData(2.71, 3.02, "2.75 2.80 2.85 2.90 2.95 3.00")]
    [InlineData(0, 1.3e-12, "0 2e-13 4e-13 6e-13 8e-13 1.0e-12 1.2e-12")]
    public void A_linear_scale_has_round_ticks(double least, double most, string labels) =>
        Assert.Equal(labels, string.Join(' ', new LinearScale("", least, most).Ticks().Select(tick => tick.Label)));

    [Fact]
    public void A_logarithmic_scale_spaces_decades_evenly_and_puts_zero_outside()
    {
        var scale = new LogScale("", 1e-4, 1);

        Assert.Equal(["0.0001", "0.001", "0.01", "0.1", "1"], scale.Ticks().Where(tick => tick.IsMajor).Select(tick => tick.Label));
        Assert.Equal(0.5, scale.Position(0.01), 12);
        Assert.InRange(scale.Position(0), -2, -0.1);
    }

    private static StudyResult Result(string kind) => kind switch
    {
        "line" => Line(),
        "one event" => Study(Group("stroke", 1, Estimate.Exact(0.3), events: 1)),
        "no flashover" => Study(Group("closing", 10, new(0, 0, 0.003))),
        "remote risk" => Study(Group("closing", 1, Tenth(1e-12))),
        "not begun" => Study(Group("closing", 10, new(0, 0, double.PositiveInfinity), events: 0)) with { Finished = false },
        _ => Crowd(),
    };
}
