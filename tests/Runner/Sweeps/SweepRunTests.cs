using System.Collections.Concurrent;
using CoordSim.Engine.Studies;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Sweeps;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Runner.Sweeps;

public sealed class SweepRunTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private SmallSweep sweep;

    public SweepRunTests() => sweep = new(scratch);

    private string Out => scratch.PathOf("out");

    private PieceStore Store => new(Out, sweep.Record.Id);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_sweep_that_is_stopped_and_damaged_at_random_ends_as_an_undisturbed_one()
    {
        sweep = new(scratch, "run={ seed: 1, precision: 3 % }");
        var expected = await sweep.RunAsync(Out);
        Assert.Equal(6, expected.Count(point => point.Yearly.Flashovers.Value > 0));

        Gen.Int.Holds(seed => Assert.Equal(expected, DisturbAsync(new(seed), scratch.PathOf($"{seed}")).GetAwaiter().GetResult()), 6);

        Assert.Contains(sweep.Told, message => message.Contains("partly done"));
        Assert.Contains(sweep.Told, message => message.Contains("cut short or garbled"));
    }

    [Fact]
    public async Task Shards_of_different_counts_and_a_plain_sweep_complete_each_other()
    {
        ConcurrentBag<int> computed = [];
        await sweep.RunAsync(Out, new(1, 3), Noting(computed));
        await sweep.RunAsync(Out, new(2, 2), Noting(computed));
        Assert.Empty(await sweep.RunAsync(Out, new(9, 9), SmallSweep.Never));
        var whole = await sweep.RunAsync(Out, work: Noting(computed));

        Assert.Equal([0, 1, 2], computed.Order());
        Assert.Equal(whole, await sweep.RunAsync(Out, work: SmallSweep.Never));
        Assert.Equal("Resuming: found 6 of 6 points done.", sweep.Told[^1]);
    }

    [Fact]
    public async Task Two_runs_on_one_folder_share_the_work()
    {
        ConcurrentBag<int> computed = [];
        SmallSweep[] both = [sweep, new(scratch)];

        var results = await Task.WhenAll(both.Select(each => Task.Run(() => each.RunAsync(Out, work: Noting(computed), threads: 1))));

        Assert.Equal([0, 1, 2], computed.Order());
        Assert.Equal(6, results[0].Count);
        Assert.Equal(results[0], results[1]);
    }

    [Fact]
    public async Task A_claim_without_a_sign_of_life_is_overridden()
    {
        using var frozen = PieceStore.Begin(Out, sweep.Record).TryClaim(1);

        Assert.Equal(6, (await sweep.RunAsync(Out, pace: SmallSweep.Eager with { Patience = TimeSpan.FromMilliseconds(30) })).Count);
    }

    [Fact]
    public async Task Another_sweeps_work_is_kept_and_never_used_even_if_copied_in()
    {
        var first = await sweep.RunAsync(Out);
        var other = new SmallSweep(scratch, "run.seed=2");
        string copy = Path.Combine(PieceStore.Begin(Out, other.Record).Root, "000000.piece");
        File.Copy(Path.Combine(Store.Root, "000000.piece"), copy);

        var second = await other.RunAsync(Out);

        Assert.All(first.Zip(second), pair => Assert.NotEqual(pair.First.Yearly, pair.Second.Yearly));
        Assert.Contains($"--id {sweep.Record.Id}", other.Told[0]);
        Assert.Equal(first, await sweep.RunAsync(Out, work: SmallSweep.Never));
    }

    [Fact]
    public async Task A_write_that_fails_ends_the_run_and_loses_no_finished_piece()
    {
        await sweep.RunAsync(Out, new(1, 3));
        int blocked = sweep.Record.Plan.Shard(2, 3).Single().Index;
        var obstacle = Directory.CreateDirectory(Path.Combine(Store.Root, $"{blocked:D6}.piece"));

        await Assert.ThrowsAnyAsync<IOException>(() => sweep.RunAsync(Out));

        Assert.Empty(Directory.GetFiles(Store.Root, "*.tmp"));
        obstacle.Delete();
        Assert.Equal(2, (await sweep.RunAsync(Out, new(1, 3), SmallSweep.Never)).Count);
        Assert.Equal(await sweep.RunAsync(scratch.PathOf("undisturbed")), await sweep.RunAsync(Out));
    }

    [Fact]
    public async Task The_last_piece_goes_on_from_its_checkpoint_with_the_threads_that_came_free()
    {
        List<(int Threads, byte[]? Resume)> starts = [];
        var started = new TaskCompletionSource();

        await sweep.RunAsync(Out, threads: 3, work: async (piece, options, checkpoints, stop) =>
        {
            if (piece.Index == 0)
            {
                starts.Add((options.Threads, checkpoints.Resume));
                started.TrySetResult();
                for (; options.Threads < 3; stop.ThrowIfCancellationRequested())
                    await checkpoints.Keep([7]);
            }

            await started.Task;
            return [.. piece.Points.Select(point => PointResult.Failed(point, "none"))];
        });

        Assert.Equal((1, null), starts[0]);
        Assert.Equal(3, starts[^1].Threads);
        Assert.Equal([7], starts[^1].Resume);
    }

    private static void Damage(Random random, string file)
    {
        byte[] bytes = File.ReadAllBytes(file);
        if (bytes.Length == 0)
            return;
        int place = random.Next(bytes.Length);
        bytes[place] ^= (byte)(1 << random.Next(8));
        File.WriteAllBytes(file, random.Next(2) == 0 ? bytes[..place] : bytes);
    }

    private PieceWork Noting(ConcurrentBag<int> computed) => async (piece, options, checkpoints, stop) =>
    {
        var results = await sweep.Work(piece, options, checkpoints, stop);
        computed.Add(piece.Index);
        return results;
    };

    /// <summary>Stops shards and whole sweeps at some checkpoint, damages files, finishes the shards and merges.</summary>
    private async Task<IReadOnlyList<PointResult>> DisturbAsync(Random random, string folder)
    {
        for (int round = 0; round < 4; round++)
        {
            using var stop = new CancellationTokenSource();
            var (chances, shards) = (1 << random.Next(7), random.Next(1, 4));
            await sweep.RunAsync(folder, new(random.Next(shards) + 1, shards), Stopping, random.Next(1, 4), stop: stop);
            foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order().Where(_ => random.Next(3) == 0))
                Damage(random, file);

            Task<IReadOnlyList<PointResult>> Stopping(Piece piece, RunOptions options, Checkpoints checkpoints, CancellationToken token) =>
                sweep.Work(piece, options, checkpoints with { Due = Due }, token);

            bool Due()
            {
                int left = Interlocked.Decrement(ref chances);
                if (left == 0)
                    stop.Cancel();
                return left % 4 == 1;
            }
        }

        await sweep.RunAsync(folder, new(1, 2));
        await sweep.RunAsync(folder, new(2, 2));
        return SweepMerge.Of([folder], null).Results;
    }
}
