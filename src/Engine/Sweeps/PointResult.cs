using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Sweeps;

/// <param name="Length">Of a line; null for other objects.</param>
internal sealed record PointObject(string Name, double? Length, YearlyCounts Yearly);

/// <summary>What a sweep keeps of one point.</summary>
/// <param name="Yearly">Zeros that mean nothing if the point failed.</param>
/// <param name="Events">That it was scored on, in all groups.</param>
/// <param name="Findings">One for each criterion.</param>
/// <param name="Failure">Why it has no figures; null if it has.</param>
internal sealed record PointResult(
    int Point,
    YearlyCounts Yearly,
    ValueList<PointObject> Objects,
    long Events,
    bool Converged,
    ValueList<Finding> Findings,
    ValueList<string> Warnings,
    string? Failure = null)
{
    /// <summary>Null without criteria, or if the point failed.</summary>
    public Verdict? Verdict => Findings.Count > 0 ? new Judgement(Findings).Verdict : null;

    public static PointResult Failed(int point, string reason) => new(point, new(default, default, default), [], 0, false, [], [], reason);
}
