using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>Carries a wave along a line whose travel time is the same in all lanes, interpolating straight between steps.</summary>
/// <param name="Departing">Only sums may write and read it, since it is moved onto the <see cref="Tape"/>.</param>
/// <param name="Arriving">Only sums may read it, since it is worked out just before the first of them.</param>
/// <param name="Reflection">If given, the wave travels the line there and back, and this share of it turns at the far end.</param>
internal readonly record struct Delay(Slot Departing, Slot Arriving, Travel Travel, float? Reflection = null) : IStaged
{
    public double Cost => 2;
}
