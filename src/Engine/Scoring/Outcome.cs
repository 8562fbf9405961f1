using CoordSim.Engine.Outcomes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Scoring;

/// <summary>The chances of what one event can bring about.</summary>
internal readonly record struct Outcome(double Flashover, double Outage, double Damage)
{
    /// <param name="single">The chance of a flashover in air that single-pole reclosing may clear.</param>
    /// <param name="multi">The chance of one that it cannot.</param>
    public static Outcome Of(double single, double multi, Consequences consequences)
    {
        double failure = 1 - consequences.ReclosingSuccess;
        double outage = (single * failure) + (consequences.Reclosing == Reclosing.SinglePole ? multi : multi * failure);
        return new(single + multi, outage, outage * (consequences.Damage ?? 0));
    }

    public Outcome Or(Outcome other) =>
        new(Probability.Either(Flashover, other.Flashover), Probability.Either(Outage, other.Outage),
            Probability.Either(Damage, other.Damage));

    public void AddTo(Span<double> counts, double share)
    {
        counts[(int)Count.Flashovers] += share * Flashover;
        counts[(int)Count.Outages] += share * Outage;
        counts[(int)Count.Damages] += share * Damage;
    }
}
