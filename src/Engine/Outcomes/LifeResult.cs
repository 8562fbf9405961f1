using CoordSim.Engine.Estimation;
using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Outcomes;

/// <summary>One year of service.</summary>
/// <param name="Year">From one.</param>
/// <param name="Expected">The counts from the start of service to the end of this year.</param>
/// <param name="WornOut">Whether some insulation has no strength left by its end, so that failure is certain.</param>
internal sealed record ServiceYear(int Year, YearlyCounts Yearly, YearlyCounts Expected, bool WornOut)
{
    /// <summary>The chances of no flashover, no outage and no damage to the end of this year, exp(−Σ N).</summary>
    public YearlyCounts Survival => new(None(Expected.Flashovers), None(Expected.Outages), None(Expected.Damages));

    private Estimate None(Estimate count) =>
        WornOut ? Estimate.Exact(0) : new(Math.Exp(-count.Value), Math.Exp(-count.High), Math.Exp(-count.Low));
}

/// <summary>A study year by year.</summary>
/// <param name="Objects">In the order of the study's.</param>
/// <param name="Ageing">The strengths that age and meet stress.</param>
internal sealed record LifeResult(
    ValueList<ServiceYear> Total,
    ValueList<(string Name, ValueList<ServiceYear> Years)> Objects,
    ValueList<(string Name, Weakening Weakening)> Ageing)
{
    /// <param name="objectName">Null for the whole study.</param>
    public ValueList<ServiceYear> Of(string? objectName) =>
        objectName is null ? Total : Objects.Single(one => one.Name == objectName).Years;

    /// <summary>
    /// The first year whose count exceeds the one allowed, between the first in which its interval reaches over that and the first in
    /// which it lies wholly above. Each is infinite if there is none within the service life.
    /// </summary>
    public Estimate YearLost(string? objectName, Count count, double allowed)
    {
        return new(First(yearly => yearly.Value), First(yearly => yearly.High), First(yearly => yearly.Low));

        double First(Func<Estimate, double> part) =>
            Of(objectName).FirstOrDefault(year => year.WornOut || part(year.Yearly[count]) > allowed)?.Year ?? double.PositiveInfinity;
    }
}
