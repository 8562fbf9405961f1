using System.Collections.Concurrent;
using System.Diagnostics;
using CoordSim.Engine.Studies;
using CoordSim.Engine.Sweeps;

namespace CoordSim.Runner.Sweeps;

internal delegate Task<IReadOnlyList<PointResult>> PieceWork(
    Piece piece, RunOptions options, Checkpoints checkpoints, CancellationToken stop);

/// <summary>
/// Works pieces into a store, beside any other process that does the same. While there are more pieces than threads, each has one
/// thread; the last ones share them all.
/// </summary>
internal sealed class PieceQueue(PieceStore store, PieceWork work, SweepProgress progress, int threads, Pace pace)
{
    private readonly ConcurrentDictionary<int, (DateTime Checkpoint, long Seen)> claimedElsewhere = [];

    /// <summary>The pieces of this round that wait or are being computed.</summary>
    private int open;

    private int FairShare => (int)Math.Ceiling(threads / (double)Math.Max(1, Volatile.Read(ref open)));

    /// <summary>Returns when every piece is in the store and in the progress, or on a stop when the checkpoints are written.</summary>
    public async Task RunAsync(IEnumerable<Piece> pieces, CancellationToken stop)
    {
        try
        {
            for (Piece[] left = [.. pieces.OrderByDescending(piece => piece.Cost)]; left.Length > 0;)
            {
                await RoundAsync(left, stop);
                left = [.. left.Where(piece => !progress.Has(piece))];
                if (left.Length > 0)
                    await Task.Delay(pace.Poll, stop);
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The progress holds what there is.
        }
    }

    /// <summary>A flush blocks for long, and must not hold up the pool's threads, of which there is one for each processor.</summary>
    private static Task Aside(Action write) =>
        Task.Factory.StartNew(write, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private async Task RoundAsync(Piece[] pieces, CancellationToken stop)
    {
        open = pieces.Length;
        using var processors = new SemaphoreSlim(threads);

        // Twice the threads, so that some pieces are computed while others are written.
        var lanes = new ParallelOptions { MaxDegreeOfParallelism = 2 * threads, CancellationToken = stop };
        await Parallel.ForEachAsync(pieces, lanes, async (piece, token) => await AttemptAsync(piece, processors, token));
    }

    private async Task AttemptAsync(Piece piece, SemaphoreSlim processors, CancellationToken stop)
    {
        await processors.WaitAsync(stop);
        IDisposable? claim = null;
        IReadOnlyList<PointResult>? found, computed = null;
        try
        {
            try
            {
                claim = store.TryClaim(piece.Index);
                found = store.Read(piece.Index);
                if (found is null && (claim is not null || IsForsaken(piece)))
                    computed = await ComputeAsync(piece, stop);
            }
            finally
            {
                Interlocked.Decrement(ref open);
                processors.Release();
            }

            if (computed is not null)
                await Aside(() => store.Write(piece.Index, computed));
        }
        finally
        {
            claim?.Dispose();
        }

        if ((found ?? computed) is { } results)
        {
            store.Tidy(piece.Index);
            progress.Finish(piece, results);
        }
    }

    private bool IsForsaken(Piece piece)
    {
        var checkpoint = store.LastCheckpoint(piece.Index);
        if (!claimedElsewhere.TryGetValue(piece.Index, out var last) || last.Checkpoint != checkpoint)
            claimedElsewhere[piece.Index] = last = (checkpoint, Stopwatch.GetTimestamp());
        progress.Wait();
        return Stopwatch.GetElapsedTime(last.Seen) >= pace.Patience;
    }

    private async Task<IReadOnlyList<PointResult>> ComputeAsync(Piece piece, CancellationToken stop)
    {
        while (true)
        {
            using var pause = CancellationTokenSource.CreateLinkedTokenSource(stop);
            int share = FairShare;
            long kept = Stopwatch.GetTimestamp();
            try
            {
                var checkpoints = new Checkpoints(
                    store.ReadCheckpoint(piece.Index), () => Stopwatch.GetElapsedTime(kept) >= pace.Checkpoint, KeepAsync);
                return await work(piece, new(share, now => progress.Advance(piece, now.Done)), checkpoints, pause.Token);
            }
            catch (OperationCanceledException) when (pause.IsCancellationRequested && !stop.IsCancellationRequested)
            {
                // Threads have come free, and the piece goes on from its checkpoint with more of them.
            }

            async Task KeepAsync(byte[] state)
            {
                await Aside(() => store.WriteCheckpoint(piece.Index, state));
                kept = Stopwatch.GetTimestamp();
                if (FairShare >= Math.Min(2 * share, threads) && share < threads)
                    await pause.CancelAsync();
            }
        }
    }
}
