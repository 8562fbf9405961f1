using CoordSim.Engine.Decisions;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Studies;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Sweeps;

/// <summary>Runs the points of one piece together. Several pieces may run at once.</summary>
internal static class PieceRunner
{
    /// <summary>Raised whenever a release changes the numbers that a sweep gives.</summary>
    public const int ResultsVersion = 1;

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static async Task<IReadOnlyList<PointResult>> RunAsync(
        Piece piece, Func<int, (Scenario Scenario, Study Study)> at, RunOptions options, Checkpoints? checkpoints, CancellationToken cancel)
    {
        var points = piece.Points.Select(at).ToArray();
        try
        {
            var results = await StudyRunner.RunAsync([.. points.Select(point => point.Study)], options, cancel);
            cancel.ThrowIfCancellationRequested();
            return [.. results.Select((result, i) => new PointResult(
                piece.Points[i],
                result.Yearly,
                [.. result.Objects.Select(one => new PointObject(one.Name, one.Length, one.Yearly))],
                result.Groups.Sum(group => group.Events),
                result.Converged,
                Judge.Of(points[i].Scenario, result)?.Findings ?? [],
                result.Warnings))];
        }
        catch (SimulationException failure)
        {
            return [.. piece.Points.Select(point => PointResult.Failed(point, failure.Message))];
        }
    }
}
