using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Decisions;

/// <summary>A group's critical currents, and what follows from them.</summary>
/// <param name="Chances">For one stroke.</param>
/// <param name="Events">The number that were solved.</param>
internal sealed record CriticalStudy(
    CriticalGroup Stroke, ValueList<CriticalCurrent> Currents, YearlyCounts Chances, bool Converged, long Events)
{
    /// <param name="largest">The largest current that is tried.</param>
    /// <param name="solved">Told the number of events of each block, from any thread.</param>
    public static CriticalStudy Of(
        CriticalGroup stroke, Study study, double largest, int threads, Action<int> solved, CancellationToken cancel)
    {
        var (points, source) = stroke.Points();
        CriticalSearch atPoints = new(source, threads, solved, cancel), anywhere = new(stroke.Group.Source, threads, solved, cancel);
        ValueList<CriticalCurrent> currents = [.. new CriticalCurves(stroke, study.Conditions).Find(atPoints, points, largest)];
        var (chances, converged) = new CriticalRisk(stroke, study.Conditions, largest).Integrate(anywhere, study.Run);
        return new(stroke, currents, chances, converged, atPoints.Events + anywhere.Events);
    }
}
