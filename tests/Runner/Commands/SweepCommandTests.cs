using System.Diagnostics;
using System.Text.Json.Nodes;
using CoordSim.Engine.Sweeps;
using CoordSim.Tests.Runner.Sweeps;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class SweepCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_killed_sweep_that_two_processes_finish_without_locks_merges_to_an_undisturbed_ones_bytes()
    {
        string means = string.Join(", ", Enumerable.Range(0, 8).Select(step => $"{580 + step} kV"));
        scratch.Write("grid.yaml", SmallSweep.Yaml.Replace("580 kV, 600 kV, 620 kV", means));
        var undisturbed = await InProcess.RunAsync("sweep", scratch.PathOf("grid.yaml"), "--out", scratch.PathOf("whole"), "--json");
        Assert.Equal(16, undisturbed.Json()["points"]!.AsArray().Count);

        await KillAfterAPieceAsync();
        var both = await Task.WhenAll(WithoutLocksAsync("--json"), WithoutLocksAsync("--json", "--shard", "2/2"));
        File.Delete(scratch.PathOf("grid.yaml"));
        var merged = await InProcess.RunAsync("merge", scratch.PathOf("out"), "--out", scratch.PathOf("merged"), "--json");

        Assert.Contains("Resuming: found", both[0].Error);
        Assert.Equal(undisturbed.Output, both[0].Output);
        Assert.Equal(8, (int)both[1].Json()["points_done"]!);
        Assert.Equal((0, undisturbed.Output), (merged.Status, merged.Output));
        Assert.Equal(Table("whole"), Table("merged"));

        byte[] Table(string folder) => File.ReadAllBytes(scratch.PathOf(folder, "sweep.parquet"));
    }

    [Fact]
    public async Task A_merge_with_a_missing_shard_or_a_failed_point_publishes_the_rest_and_fails()
    {
        var sweep = new SmallSweep(scratch);
        string folder = scratch.PathOf("out");
        await sweep.RunAsync(folder, new(1, 3));

        var early = await InProcess.RunAsync("merge", folder, "--json");
        await sweep.RunAsync(folder, work: (piece, _, _, _) =>
            Task.FromResult<IReadOnlyList<PointResult>>([.. piece.Points.Select(point => PointResult.Failed(point, "no solution"))]));
        var late = await InProcess.RunAsync("merge", folder, "--json");

        Assert.Equal((1, false), (early.Status, (bool)JsonNode.Parse(early.Output)!["finished"]!));
        Assert.Contains("in shards 2/3, 3/3.", early.Error);
        Assert.Equal((1, true), (late.Status, (bool)JsonNode.Parse(late.Output)!["finished"]!));
        Assert.Contains("error: 4 points failed", late.Error);
    }

    private async Task KillAfterAPieceAsync()
    {
        string folder = Directory.CreateDirectory(scratch.PathOf("out", "pieces")).FullName;
        using var process = Process.Start(Coordsim.StartInfo(scratch.Root, "sweep", "grid.yaml", "--out", "out", "--threads", "1"))!;
        while (!process.HasExited && Directory.GetFiles(folder, "*.piece", SearchOption.AllDirectories).Length == 0)
            await Task.Delay(5, TestContext.Current.CancellationToken);
        process.Kill();
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
    }

    private Task<Exit> WithoutLocksAsync(params string[] options)
    {
        var start = Coordsim.StartInfo(scratch.Root, ["sweep", "grid.yaml", "--out", "out", .. options]);
        start.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        return Task.Run(() => Coordsim.Run(start));
    }
}
