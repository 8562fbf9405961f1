using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>The current of a <see cref="ConcaveWave"/>.</summary>
internal readonly unsafe struct ConcaveSource(string name, ConcaveWave wave, Slot first, double timeStep) : IOperation, ILaneSetup
{
    public const int Size = 8;

    private const int Peak = 1, Knee = 2, Exponent = 3, Linear = 4, Slow = 5, SlowRate = 6, FastRate = 7;

    /// <summary>The least argument of an exponential, which keeps it from turning denormal.</summary>
    private const float Faded = -30;

    private const float AtKnee = (float)ConcaveShape.AtKnee;

    public double Cost => 30;

    public void Load(Lane lane)
    {
        double peak = lane.Value(wave.Peak), front = lane.Positive(wave.Front, name, "front");
        var shape = ConcaveShape.Of(peak, front, lane.Positive(wave.Steepness, name, "steepness"), lane.Positive(wave.Tail, name, "tail"));
        lane[first + Peak] = peak;
        lane[first + Knee] = shape.Knee / timeStep;
        lane[first + Exponent] = shape.Exponent;
        lane[first + Linear] = shape.Linear;
        lane[first + Slow] = shape.Slow;
        lane[first + SlowRate] = -timeStep / shape.SlowTime;
        lane[first + FastRate] = -timeStep / shape.FastTime;
    }

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(first);
        TLanes now = (float)step, since = TLanes.Max(now - own[Knee], 0f), rising = TLanes.Above(own[Knee], now);

        // A lane is on its front or on its tail, so the front's power and the tail's fast part share one exponential.
        TLanes x = TLanes.Min(now / own[Knee], 1f), argument = own[FastRate] * since;
        if (TLanes.Any(rising))
            argument = TLanes.Select(rising, own[Exponent] * TLanes.Log(x), argument);
        var curved = TLanes.Exp(TLanes.Max(argument, Faded));
        var front = (own[Linear] * x) + ((AtKnee - own[Linear]) * curved);
        var tail = (own[Slow] * TLanes.Exp(TLanes.Max(own[SlowRate] * since, Faded))) - ((own[Slow] - AtKnee) * curved);
        own[0] = own[Peak] * TLanes.Select(rising, front, tail);
    }
}
