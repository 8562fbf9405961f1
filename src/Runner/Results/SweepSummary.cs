using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sweeps;

namespace CoordSim.Runner.Results;

internal enum PointStatus
{
    Done,
    Failed,

    /// <summary>Not computed yet.</summary>
    Missing,
}

internal sealed record ObjectCounts(double? LengthKm, YearlyCounts Yearly);

/// <summary>One variant of a sweep. Only one that is done has figures.</summary>
/// <param name="Point">Its place in the list, from 0.</param>
/// <param name="Set">From each path to its value, as --set takes it.</param>
internal sealed record PointSummary(
    int Point,
    string? Name,
    OrderedDictionary<string, string> Set,
    PointStatus Status,
    string? Failure,
    bool Converged,
    long Events,
    YearlyCounts? Yearly,
    OrderedDictionary<string, ObjectCounts> Objects,
    Verdict? Verdict,
    IReadOnlyList<CriterionSummary> Criteria,
    IReadOnlyList<string> Warnings)
{
    /// <summary>An object's counts or, with none, the total. Null if the point has no result, or no such object.</summary>
    public YearlyCounts? YearlyOf(string? item) => item is null ? Yearly : Objects.GetValueOrDefault(item)?.Yearly;
}

/// <summary>The fields of 'coordsim sweep' in summary.json.</summary>
/// <param name="Meeting">The points that meet all their criteria.</param>
/// <param name="Warnings">The points' own, each kind once.</param>
internal sealed record SweepSummary(
    bool Converged,
    bool Grid,
    int Families,
    int Simulations,
    IReadOnlyList<StoredAxis> Axes,
    IReadOnlyList<int> Meeting,
    IReadOnlyList<PointSummary> Points,
    IReadOnlyList<string> Warnings)
{
    /// <summary>The tables that <see cref="WriteTablesAsync"/> may write.</summary>
    public static IReadOnlyList<string> Files { get; } = [SweepTable.Name, SweepTable.ObjectTable];

    /// <param name="results">In any order; points may be missing.</param>
    public static SweepSummary Of(SweepLayout layout, IReadOnlyList<PointResult> results)
    {
        var found = results.ToDictionary(result => result.Point);
        PointSummary[] points = [.. layout.Points.Select((point, index) => Summarise(
            new(index, point.Name, layout.SetOf(point), PointStatus.Missing, null, false, 0, null, [], null, [], []),
            found.GetValueOrDefault(index)))];
        return new(
            points.All(point => point.Converged),
            layout.IsGrid,
            layout.Families,
            layout.Simulations,
            layout.Axes,
            [.. points.Where(point => point.Verdict == Verdict.Meets).Select(point => point.Point)],
            points,
            [.. SweepWarnings.Of(points)]);
    }

    public int CountOf(PointStatus status) => Points.Count(point => point.Status == status);

    public Task WriteTablesAsync(string folder, Provenance provenance) => SweepTable.WriteAsync(folder, this, provenance);

    private static PointSummary Summarise(PointSummary point, PointResult? result)
    {
        if (result is null)
            return point;
        if (result.Failure is { } reason)
            return point with { Status = PointStatus.Failed, Failure = reason };
        var finite = new Finite($"point {point.Point}");
        return point with
        {
            Status = PointStatus.Done,
            Converged = result.Converged,
            Events = result.Events,
            Yearly = finite.Counts(result.Yearly),
            Objects = new(result.Objects.Select(item =>
                KeyValuePair.Create(item.Name, new ObjectCounts(item.Length / StoredResult.Kilo, finite.Counts(item.Yearly))))),
            Verdict = result.Verdict,
            Criteria = [.. result.Findings.Select(CriterionSummary.Of)],
            Warnings = [.. result.Warnings],
        };
    }
}
