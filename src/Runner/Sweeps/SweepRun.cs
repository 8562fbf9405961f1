using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Sweeps;

/// <summary>One process's turn at a sweep: it takes what the folder has, says so, and computes the rest.</summary>
/// <param name="tell">Takes the messages for the user.</param>
internal sealed class SweepRun(SweepRecord record, PieceWork work, Pace pace, Action<string> tell)
{
    public static PieceWork Work(SweepPoints points) =>
        (piece, options, checkpoints, stop) => PieceRunner.RunAsync(piece, points.At, options, checkpoints, stop);

    /// <summary>The whole sweep's pieces, or a shard's.</summary>
    public IReadOnlyList<Piece> Pieces(Shard? shard) =>
        shard is null ? record.Plan.Pieces : [.. record.Plan.Shard(shard.Number, shard.Count)];

    /// <returns>The results of those pieces; after a stop, of the finished ones.</returns>
    public async Task<IReadOnlyList<PointResult>> RunAsync(
        string folder, IReadOnlyList<Piece> pieces, int threads, Action<double, string> show, CancellationToken stop)
    {
        var store = PieceStore.Begin(folder, record);
        foreach (var other in PieceStore.In(folder).Where(other => other.Id != store.Id))
        {
            tell($"{other.Root}: this is the work of another scenario, other data files or another version's numbers. It is kept, "
                + $"and not used; 'coordsim merge {Shell.Word(Path.GetFullPath(folder))} --id {other.Id}' gives its results.");
        }

        var found = pieces.Select(piece => (Piece: piece, Results: store.Read(piece.Index))).ToLookup(each => each.Results is not null);
        Piece[] left = [.. found[false].Select(each => each.Piece)];
        int points = pieces.Sum(piece => piece.Points.Count);
        Report(store, left, points);

        var progress = new SweepProgress(points, show);
        foreach (var (piece, results) in found[true])
            progress.Finish(piece, results!);
        await new PieceQueue(store, work, progress, threads, pace).RunAsync(left, stop);
        return progress.Results;
    }

    private void Report(PieceStore store, Piece[] left, int points)
    {
        // A piece that another process has finished meanwhile is not damaged.
        if (left.Count(piece => store.HasFile(piece.Index) && store.Read(piece.Index) is null) is > 0 and var damaged)
            tell($"warning: {store.Root}: {Figures.Count(damaged, "piece")} cut short or garbled will be computed again.");

        int done = points - left.Sum(piece => piece.Points.Count);
        int begun = left.Where(piece => store.ReadCheckpoint(piece.Index) is not null).Sum(piece => piece.Points.Count);
        if (done + begun > 0)
            tell($"Resuming: found {done} of {Figures.Count(points, "point")} done{(begun > 0 ? $", and {begun} partly done" : "")}.");
    }
}
