using CoordSim.Engine.Scoring;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Simulations;

/// <summary>
/// Finds the simulations that can do with one pilot: those of one group whose circuits differ only in their gaps' strengths, and not
/// by much, as a station's do from level to level. Each still solves its own circuit for every event that is counted.
/// </summary>
internal static class PilotSharing
{
    /// <summary>The most that a gap may be stronger or weaker by, as a factor, than in the circuit that the pilot solves.</summary>
    private const double Reach = 4.0 / 3;

    /// <summary>Lets the one that is near to the most others lead them, and so on with the rest.</summary>
    public static void Arrange(IEnumerable<Simulation> simulations)
    {
        foreach (var named in simulations.GroupBy(each => (each.Name, each.Settings)).Where(named => named.Count() > 1))
        {
            List<Simulation> left = [.. named.Where(each => each.Happens && each.Sparing)];
            var near = left.ToDictionary(one => one, one => left.Where(other => other != one && Near(one.Source, other.Source)).ToArray());
            while (left.MaxBy(one => near[one].Count(left.Contains)) is { } leader)
            {
                Simulation[] led = [.. near[leader].Intersect(left)];
                leader.Lead(led);
                left.RemoveAll(each => each == leader || led.Contains(each));
            }
        }
    }

    private static bool Near(StressSource one, StressSource other) =>
        one is CircuitStress a && other is CircuitStress b && a.Variants.Count == b.Variants.Count
        && a with { Variants = b.Variants } == b && a.Variants.Zip(b.Variants).All(pair => Near(pair.First, pair.Second));

    private static bool Near(Circuit a, Circuit b) => a.Elements.Count == b.Elements.Count
        && a with { Elements = b.Elements } == b && a.Elements.Zip(b.Elements).All(pair => Near(pair.First, pair.Second));

    private static bool Near(Element one, Element other) => one is Gap a && other is Gap b
        ? a with { Strength = b.Strength } == b && a.Criterion == b.Criterion && Math.Abs(Math.Log(U50(a) / U50(b))) <= Math.Log(Reach)
        : one == other;

    private static double U50(Gap gap) => ServiceCurve.Of(gap.Unit, gap.Class, gap.Weather.States[0]).Curve.U50;
}
