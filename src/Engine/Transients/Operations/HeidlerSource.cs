using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>The current of a <see cref="HeidlerWave"/>.</summary>
internal readonly unsafe struct HeidlerSource(string name, HeidlerWave wave, Slot first, double timeStep) : IOperation, ILaneSetup
{
    public const int Size = 4;

    private const int Amplitude = 1, Rise = 2, Decay = 3;

    /// <summary>Within these bounds powers and exponentials neither overflow nor turn denormal; beyond them nothing changes.</summary>
    private const float Earliest = 0.05f, Latest = 50, Faded = -30;

    public double Cost => 12;

    public void Load(Lane lane)
    {
        var shape = HeidlerShape.Of(lane.Positive(wave.Front, name, "front"), lane.Positive(wave.Tail, name, "tail"));
        lane[first + Amplitude] = lane.Value(wave.Peak) / shape.Correction;
        lane[first + Rise] = timeStep / shape.Rise;
        lane[first + Decay] = -timeStep / shape.Decay;
    }

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(first);
        TLanes now = (float)step, x = TLanes.Min(TLanes.Max(own[Rise] * now, Earliest), Latest);
        TLanes square = x * x, fourth = square * square, tenth = fourth * fourth * square;
        own[0] = own[Amplitude] * (tenth / (tenth + 1f)) * TLanes.Exp(TLanes.Max(own[Decay] * now, Faded));
    }
}
