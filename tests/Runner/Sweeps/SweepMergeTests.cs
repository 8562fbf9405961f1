using CoordSim.Engine.Estimation;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Commands;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Sweeps;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Sweeps;

public sealed class SweepMergeTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Folders_are_joined_and_a_missing_shard_is_named_with_its_command()
    {
        var sweep = new SmallSweep(scratch, "events.closing.per_year=5");
        string[] folders = [Out, scratch.PathOf("copied")];
        await sweep.RunAsync(folders[0], new(1, 3));
        await sweep.RunAsync(folders[1], new(3, 3));

        string[] lack = SweepMerge.Of(folders, null).Lack(Out)!.Split('\n');
        await sweep.RunAsync(Out, new(2, 3));
        var merge = SweepMerge.Of(folders, null);

        Assert.StartsWith("2 of 6 points missing or damaged, in shard 2/3.", lack[0]);
        Assert.Contains("my sweep.yaml\" --set \"events.closing.per_year=5\" --shard 2/3 --out ", Assert.Single(lack[1..]));
        Assert.Null(merge.Lack(Out));
        Assert.Equal(await sweep.RunAsync(scratch.PathOf("whole")), merge.Results);
    }

    [Fact]
    public async Task Pieces_of_an_older_results_version_are_merged_only_among_themselves()
    {
        var older = new SmallSweep(scratch);
        older.Record = older.Record with { ResultsVersion = PieceRunner.ResultsVersion - 1 };
        await older.RunAsync(Out);
        await new SmallSweep(scratch).RunAsync(Out, new(1, 3));

        var latest = SweepMerge.Of([Out], null);

        Assert.Equal(2, latest.Results.Count);
        Assert.Contains($"--id {older.Record.Id}", Assert.Single(latest.Notes));
        Assert.Equal(6, SweepMerge.Of([Out], older.Record.Id).Results.Count);
    }

    [Fact]
    public void A_merge_that_cannot_tell_its_sweep_is_refused()
    {
        Assert.Contains("no such folder", Refusal(Out, null));
        Assert.Contains("no sweep was begun", Refusal(scratch.Root, null));
        PieceStore.Begin(Out, new SmallSweep(scratch).Record);
        Assert.Contains("there is no sweep 'abc'", Refusal(Out, "abc"));
        File.WriteAllText(Path.Combine(PieceStore.Begin(Out, new SmallSweep(scratch, "run.seed=2").Record).Root, "sweep"), "coordsim");
        Assert.Contains("missing or damaged", Refusal(Out, null));

        static string Refusal(string folder, string? id) => Assert.Throws<InputException>(() => SweepMerge.Of([folder], id)).Message;
    }

    [Fact]
    public void Failures_and_unbounded_figures_are_stored_as_they_are()
    {
        var store = PieceStore.Begin(Out, new SmallSweep(scratch).Record);
        var wide = new Estimate(0.1 + 0.2, double.Epsilon, double.PositiveInfinity);
        PointResult[] results = [PointResult.Failed(0, "no \"solution\""), new(1, new(wide, wide, wide), [], 5, false, [], ["wide"])];

        store.Write(0, results);

        Assert.Equal(results, store.Read(0));
        Assert.Equal("1 point failed:\n  point 0: no \"solution\"", SweepOutcome.Failures(results));
    }

    /// <summary>Spelt out, so that a change to the records cannot make earlier releases' pieces unreadable unnoticed.</summary>
    [Fact]
    public void A_piece_in_format_1_is_read()
    {
        var results = PieceJson.Parse<PointResult[]>([.. """
            [{ "point": 3, "events": 10, "converged": true, "warnings": [], "failure": null, "objects": [],
               "yearly": { "flashovers": { "value": 2, "low": 1, "high": "Infinity" }, "outages": {}, "damages": {} },
               "findings": [{ "object": null, "count": "outages", "interval": 50, "yearly": { "value": 2, "low": 1, "high": 3 } }] }]
            """u8]);

        Assert.Equal(new(2, 1, double.PositiveInfinity), Assert.Single(results!).Yearly.Flashovers);
        Assert.Equal(50, Assert.Single(results![0].Findings).Interval);
    }

    [Theory]
    [InlineData("0/4")]
    [InlineData("5/4")]
    [InlineData("x")]
    [InlineData("1/0")]
    [InlineData("1/2/3")]
    [InlineData("1/99999999999")]
    public void A_shard_that_does_not_exist_is_refused_with_the_cure(string shard) => Assert.Contains(
        "I from 1 to N", Assert.Single(new SweepCommand().Parse(["grid.yaml", "--shard", shard]).Errors).Message);
}
