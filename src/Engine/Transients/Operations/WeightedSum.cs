using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

internal readonly record struct Term(Slot Slot, float Weight);

/// <summary>Slots that are weighted alike in all lanes and added. The <see cref="RoutinePlanner"/> decides how.</summary>
/// <param name="Terms">In the order of their slots. The target may be among them.</param>
internal readonly record struct WeightedSum(Slot Target, Term[] Terms) : IStaged
{
    /// <summary>
    /// Added to every sum, in volts or amperes, so that what dies away settles near this value.
    /// It would otherwise sink into the denormal numbers, on which many processors are a hundred times slower.
    /// </summary>
    public const float Floor = 1e-15f;

    public double Cost => 1.5 * Math.Max(1, (Terms.Length + 1) / 3);
}
