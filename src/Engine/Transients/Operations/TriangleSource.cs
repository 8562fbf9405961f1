using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>The current of a <see cref="StraightWave"/>: the lower of a rising and a falling straight line, and never past zero.</summary>
internal readonly unsafe struct TriangleSource(string name, StraightWave wave, Slot first, double timeStep) : IOperation, ILaneSetup
{
    public const int Size = 5;

    private const int Rise = 1, Fall = 2, FallStart = 3, Sign = 4;

    public double Cost => 1.5;

    public void Load(Lane lane)
    {
        double peak = lane.Value(wave.Peak), crest = Math.Abs(peak);
        double steepness = wave is RampWave ramp
            ? crest / lane.Positive(ramp.Front, name, "front")
            : lane.Positive(((TriangleWave)wave).Steepness, name, "steepness");
        double front = crest > 0 ? crest / steepness : 0;
        double fall = 0.5 * crest / Math.Max(lane.Positive(wave.Tail, name, "tail") - front, ImpulseWave.ShortestFall);
        lane[first + Rise] = steepness * timeStep;
        lane[first + Fall] = -fall * timeStep;
        lane[first + FallStart] = crest + (fall * front);
        lane[first + Sign] = peak < 0 ? -1 : 1;
    }

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(first);
        TLanes now = (float)step;
        own[0] = own[Sign] * TLanes.Max(TLanes.Min(own[Rise] * now, TLanes.MultiplyAdd(own[Fall], now, own[FallStart])), 0f);
    }
}
