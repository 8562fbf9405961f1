using System.Text.Json.Nodes;
using CoordSim.Engine.Sweeps;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Support;
using MathNet.Numerics.Distributions;

namespace CoordSim.Tests.Stored;

/// <summary>Opens a copy of what release 0.1.0 wrote. If one of these fails, mend the program: the files are never written again.</summary>
public sealed class StoredReleaseTests : IDisposable
{
    private const string SweepId = "8f2fe481bab8a0e4";
    private const int StoredResultsVersion = 2;

    /// <summary>The stored model's life at 10 kV, in hours. Its exponent is 8.</summary>
    private const double Life = 10650.1670395;

    /// <summary>Those of the finished piece, as its file has them.</summary>
    private static readonly double[] StoredFlashovers = [1.5890886029450475, 0.22752556496422646];

    private readonly ScratchFolder scratch = new();

    public StoredReleaseTests()
    {
        string release = Repository.PathOf("tests", "Stored", "0.1.0");
        foreach (string file in Directory.GetFiles(release, "*", SearchOption.AllDirectories))
        {
            string copy = scratch.PathOf(Path.GetRelativePath(release, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    private string Sweep => scratch.PathOf("sweep");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_result_folder_gives_its_report_and_plots()
    {
        var summary = (await InProcess.RunAsync("report", scratch.PathOf("run"), "--out", scratch.PathOf("drawn"), "--json")).Json();

        Assert.Equal(0.5484962745270989, Flashovers(summary));
        string report = File.ReadAllText(scratch.PathOf("drawn", "report.html"));
        Assert.Contains("Strokes into 20 ohm", report);
        Assert.Contains("0.44 to 0.68", report);
        Assert.All(Directory.GetFiles(scratch.PathOf("run", "plots")), plot =>
            Assert.True(File.Exists(scratch.PathOf("drawn", "plots", Path.GetFileName(plot))), plot));
    }

    [Fact]
    public async Task The_result_folder_replays_the_event_that_it_stored()
    {
        using var events = new SecondReader(scratch.PathOf("run", "events.parquet"));

        var replay = (await InProcess.RunAsync(
            "replay", scratch.PathOf("run", "scenario.yaml"), "--group", "stroke", "--event", "134", "--out", scratch.PathOf("replay"),
            "--json")).Json();

        // Processors agree to single precision, and the step of 100 ns misses the crest by a tenth of a per cent at most.
        double peak = (double)replay["units"]!["string"]!["peak_kv"]!;
        Close.To(events.Numbers("peak_string_kv")[133]!.Value, peak, 1e-5);
        Close.To(20 * (double)replay["parameters"]!["stroke.peak"]!["value"]!, peak, 1e-3);
    }

    [Fact]
    public async Task The_unfinished_sweep_merges_as_far_as_it_came()
    {
        var merge = await InProcess.RunAsync("merge", Sweep, "--json");

        Assert.Equal(1, merge.Status);
        Assert.Contains("2 of 4 points missing or damaged, in shard 2/2", merge.Error);
        Assert.Equal(StoredFlashovers, Points(JsonNode.Parse(merge.Output)!, 2));
    }

    /// <summary>Under a later results version it starts afresh instead, and the stored piece still merges by itself.</summary>
    [Fact]
    public async Task The_unfinished_sweep_goes_on_from_its_piece()
    {
        string piece = Path.Combine(Sweep, "pieces", SweepId, "000000.piece");
        var written = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(piece, written);
        bool resumes = PieceRunner.ResultsVersion == StoredResultsVersion;

        var sweep = await InProcess.RunAsync("sweep", scratch.PathOf("sweep.yaml"), "--out", Sweep, "--json");
        var merge = await InProcess.RunAsync("merge", Sweep, "--id", SweepId, "--out", scratch.PathOf("merged"), "--json");

        Assert.Contains(resumes ? "Resuming: found 2 of 4 points done." : $"--id {SweepId}' gives its results", sweep.Error);
        Assert.Equal(written, File.GetLastWriteTimeUtc(piece));
        Assert.Equal(resumes ? 0 : 1, merge.Status);
        Assert.Equal(StoredFlashovers, Points(JsonNode.Parse(merge.Output)!, 2));
        double[] margins = [50, 100, 0, 50];
        Assert.All(margins.Zip(Points(sweep.Json(), 4)), point => Close.To(10 * Risk(point.First), point.Second, 0.01));
    }

    [Fact]
    public async Task The_fitted_model_sums_a_history()
    {
        string history = scratch.Write("history.csv", "duration [h],voltage [kV]\n100,10\n10,20\n");

        var found = (await InProcess.RunAsync(
            "life", "damage", history, "--model", scratch.PathOf("model.yaml"), "--out", scratch.PathOf("damage"), "--json")).Json();

        double damage = (100 + (10 * Math.Pow(2, 8))) / Life;
        Close.To(damage, (double)found["damage"]!["value"]!, 1e-6);
        Close.To(1 - Math.Exp(-Math.Pow(damage, 3.20510136619)), (double)found["chance_of_failure"]!["value"]!, 1e-6);
        Assert.True((double)found["damage"]!["high"]! > 1.1 * damage, "The model's uncertainty was lost.");
        Assert.Equal(110, (double)found["service_time"]!, 1e-9);
    }

    [Fact]
    public async Task The_fitted_model_ages_a_scenario()
    {
        var run = await InProcess.RunAsync("run", scratch.PathOf("ageing.yaml"), "--out", scratch.PathOf("aged"), "--json");

        // The year is scored on the mean of the new strength and of Simoni's at its end.
        double left = Math.Pow(1 - (365.25 * 24 / Life), 1.0 / 9);
        Close.To(Risk((800 * (1 + left) / 2) - 600), Flashovers(run.Json()), 0.01);
    }

    /// <summary>Of a normal stress with a sigma of 30 kV on a normal strength with one of 40 kV.</summary>
    /// <param name="margin">U50 less the mean stress, in kV.</param>
    private static double Risk(double margin) => Normal.CDF(0, 50, -margin);

    private static double Flashovers(JsonNode result) => (double)result["yearly"]!["flashovers"]!["value"]!;

    private static double[] Points(JsonNode sweep, int count) =>
        [.. Enumerable.Range(0, count).Select(point => Flashovers(sweep["points"]![point]!))];
}
