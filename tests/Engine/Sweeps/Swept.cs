using CoordSim.Engine.Studies;
using CoordSim.Engine.Sweeps;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Engine.Studies;

namespace CoordSim.Tests.Engine.Sweeps;

/// <summary>The points of a sweep, made without a scenario file.</summary>
internal sealed record Swept(int Points, Func<int, Study> StudyAt)
{
    public SweepPlan Plan { get; } = SweepPlan.Of(Points, StudyAt);

    /// <summary>A study whose risk is Φ(−index).</summary>
    public static Study AtIndex(double index, RunSettings run) =>
        Made.Study(run, Made.Group("drawn", 2, Made.AtIndex(index, 0.3), Made.Stress(0, 1)));

    public Task<IReadOnlyList<PointResult>> RunAsync(Piece piece, int threads, Checkpoints? checkpoints, CancellationToken cancel) =>
        PieceRunner.RunAsync(
            piece, point => (new("point") { Criteria = [new(Flashover: 1000)] }, StudyAt(point)), new(threads), checkpoints, cancel);

    public async Task<PointResult[]> RunAsync()
    {
        List<PointResult> results = [];
        foreach (var piece in Plan.Pieces)
            results.AddRange(await RunAsync(piece, 2, null, TestContext.Current.CancellationToken));
        return [.. results.OrderBy(result => result.Point)];
    }
}
