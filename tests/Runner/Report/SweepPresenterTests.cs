using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Support;
using SkiaSharp;
using static CoordSim.Tests.Runner.Results.SampleSweeps;

namespace CoordSim.Tests.Runner.Report;

public sealed class SweepPresenterTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Page => File.ReadAllText(folder.PathOf("report.html"));

    private IEnumerable<string> Pictures => Directory.GetFiles(folder.PathOf("plots")).Select(path => Path.GetFileName(path)).Order();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_small_sweep_lists_every_point_by_the_count_that_is_judged()
    {
        var layout = Grid(Withstand(5, 100));
        var results = layout.Results();
        results[1] = PointResult.Failed(1, "the arrester did not settle");
        string screen = await layout.PublishAsync(results[..4], folder.Root);

        Assert.Matches(@"1100 kV +0\.000100 \(9\.0e-5 to 0\.000110\) +meets", screen);
        Assert.Matches(@"900 kV +failed to run\n1000 kV .* undecided\n.*\n1200 kV +missing", screen);
        Assert.Contains("The table counts damages of west/t1: 0.00100 a year are allowed.", screen);
        Assert.Contains("1 of 5 variants meets the criteria; 1 undecided; 1 failing; 1 FAILED TO RUN; 1 MISSING.", screen);
        Assert.All([screen, Page], text => Assert.Contains("the arrester did not settle", text));
        Assert.Equal(["sweep-1.png"], Pictures);
    }

    [Fact]
    public async Task A_large_grid_gives_the_ranges_that_meet_and_bridges_no_gap()
    {
        // The limit is met at 1000 kV on 100 towers and at 1100 kV on 1000, and 10 % is 4 kV.
        var layout = Grid(Towers(100, 1000), Withstand(41, 10));
        var results = layout.Results();
        results[41 + 35] = PointResult.Failed(41 + 35, "why");
        string screen = await layout.PublishAsync(results, folder.Root);

        Assert.Matches(@"\n100 +1010 to 1200 +1000 +800 to 990\n1000 +1110 to 1140 and 1 more +1100 +800 to 1090\n", screen);
        Assert.Contains("1110 to 1140, 1160 to 1200", Page);
        Assert.Equal(["map-1.png", "sweep-1.png"], Pictures);
        Assert.All(Pictures, name => Assert.Contains($"plots/{name}", SweepPlots.Files));
    }

    [Fact]
    public async Task A_map_gives_no_colour_of_the_scale_to_a_point_without_a_count()
    {
        await Grid(Withstand(2, 100), Towers(100, 400))
            .PublishAsync([Result(0, 0), PointResult.Failed(1, "why"), PointResult.Failed(2, "why")], folder.Root);

        // The frame is 820 by 440 pixels, a quarter for each point.
        using var image = SKBitmap.Decode(folder.PathOf("plots", "map-1.png"));
        var pixels = image.Pixels;
        SKColor[] shades = [new(0xFFCDE8F6), new(0xFF333333), new(0xFFBBBBBB)];
        Assert.Equal([1, 2, 1], shades.Select(shade => Math.Round(pixels.Count(pixel => pixel == shade) / (410.0 * 220))));
    }

    [Fact]
    public async Task Names_and_values_stay_text()
    {
        const string Name = "<script>\u001b[2J\nx";
        var layout = Grid(Words($"a.{Name}", Name)).AsCases(_ => Name);
        string screen = await layout.PublishAsync(layout.Results(), folder.Root);

        Assert.Contains(@"<script>\u001b[2J\u000ax", screen);
        Assert.DoesNotContain("<script>", Page);
        Assert.DoesNotContain('\u001b', Page);
    }

    [Fact]
    public void Cases_of_one_name_are_told_apart_by_what_varies_within_them()
    {
        var summary = SweepSummary.Of(Grid(Withstand(2, 100), Towers(100, 400)).AsCases(point => point < 2 ? "low" : "high"), []);

        Assert.Equal("high, towers.count = 400", new SweepGrid(summary).Label(summary.Points[3]));
    }
}
