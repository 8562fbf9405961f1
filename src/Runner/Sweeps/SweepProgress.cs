using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Sweeps;

/// <summary>The results so far, and how far the pieces under way have come. Any thread may call it.</summary>
/// <param name="points">How many are to be done.</param>
/// <param name="show">Given the share that is done and a text, from one thread at a time.</param>
internal sealed class SweepProgress(int points, Action<double, string> show)
{
    private readonly Lock gate = new();
    private readonly HashSet<int> finished = [];
    private readonly List<PointResult> results = [];
    private readonly Dictionary<int, double> underWay = [];

    /// <summary>In the order of the points.</summary>
    public IReadOnlyList<PointResult> Results => Locked<PointResult[]>(() => [.. results.OrderBy(result => result.Point)]);

    public bool Has(Piece piece) => Locked(() => finished.Contains(piece.Index));

    public void Advance(Piece piece, double done) =>
        Change(() => underWay[piece.Index] = (double.IsFinite(done) ? Math.Clamp(done, 0, 1) : 0) * piece.Points.Count);

    public void Finish(Piece piece, IReadOnlyList<PointResult> ofPiece) => Change(() =>
    {
        underWay.Remove(piece.Index);
        finished.Add(piece.Index);
        results.AddRange(ofPiece);
    });

    /// <summary>A piece is in another process's hands.</summary>
    public void Wait()
    {
        lock (gate)
            Show(underWay.Count == 0 ? ", waiting for another process" : "");
    }

    private T Locked<T>(Func<T> read)
    {
        lock (gate)
            return read();
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            Show("");
        }
    }

    private void Show(string remark) =>
        show((results.Count + underWay.Values.Sum()) / points, $"{results.Count} of {Figures.Count(points, "point")}{remark}");
}
