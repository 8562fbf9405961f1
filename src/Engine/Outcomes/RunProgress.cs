using CoordSim.Engine.Estimation;

namespace CoordSim.Engine.Outcomes;

/// <param name="Events">So far, in all groups.</param>
/// <param name="Done">The share of the work that is done, as far as it can be foreseen.</param>
/// <param name="Flashovers">The yearly total as it stands; null during pilots, and while strengths are only being tried.</param>
internal sealed record RunProgress(long Events, double Done, Estimate? Flashovers)
{
    /// <summary>The groups that are through their pilots, and all groups; null once the estimate has begun.</summary>
    public (int Ended, int All)? Pilots { get; init; }
}
