using System.Runtime.CompilerServices;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>Keeps the extremes of a probe's voltage.</summary>
/// <param name="crests">Null unless the probe asks for its crests too.</param>
/// <param name="gap">The state of the gap that the probe stands for, if it does.</param>
/// <param name="equivalent">The slots of its equivalent standard impulse, if it has a criterion.</param>
internal readonly unsafe struct PeakDetector(EventValue standing, Slot first, CrestDetector? crests, Slot? gap, Slot? equivalent)
    : IStaged
{
    public const int Size = 5;

    /// <summary>The last share of the run, over which a peak is watched for growth.</summary>
    public const double ClosingShare = 0.05;

    private const int Highest = 1, Lowest = 2, EarlierHighest = 3, EarlierLowest = 4;

    /// <summary>Growth by less than this share of the peak is taken as settled.</summary>
    private const double Settled = 1e-3;

    /// <summary>Volts. Less than this is what the floor under the sums has left, and is reported as zero.</summary>
    private const double Resolution = 1e-6;

    /// <summary>The change of the voltage since time zero.</summary>
    public Slot Reading => first;

    /// <summary>The probe's change over the reading, which it may share with others.</summary>
    public double Scale { get; init; } = 1;

    public EventValue AtStart => standing;

    public double Cost => 1;

    /// <summary>Takes the reading of a step.</summary>
    /// <param name="own">The detector's slots.</param>
    [MethodImpl(Compile.Inline)]
    public static void Take<TLanes>(TLanes* own, TLanes voltage)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Max and Min may drop a NaN. Zero times a NaN or an infinity is a NaN, and stays one.
        var highest = own[Highest];
        own[Highest] = TLanes.MultiplyAdd(voltage + highest, 0f, TLanes.Max(highest, voltage));
        own[Lowest] = TLanes.Min(own[Lowest], voltage);
    }

    /// <summary>Notes the extremes as the closing share of the run begins.</summary>
    public void Mark(Workspace workspace)
    {
        workspace[first + Highest].CopyTo(workspace[first + EarlierHighest]);
        workspace[first + Lowest].CopyTo(workspace[first + EarlierLowest]);
    }

    public bool Diverged(Lane lane) => !lane.IsFinite(first + Highest);

    public Stress Read(Lane lane)
    {
        double offset = lane.Value(standing);
        if (!double.IsFinite(offset))
            throw new SimulationException("A standing voltage is not finite. Give its distribution bounds.");
        var stress = Extremes(offset, lane[first + Highest], lane[first + Lowest]);
        var earlier = Extremes(offset, lane[first + EarlierHighest], lane[first + EarlierLowest]);
        bool rising = stress.Peak - earlier.Peak > Settled * stress.Peak;
        bool? flashed = gap is { } state ? Contacts.IsShut(lane, state) : null;
        return stress with
        {
            StillRising = rising,
            Flashed = flashed,
            Crests = crests?.Read(lane, offset, stress),
            Equivalent = equivalent is { } found ? SeverityDetector.Read(lane, found) : null,
        };
    }

    private Stress Extremes(double offset, double highest, double lowest)
    {
        (highest, lowest) = Scale > 0 ? (Scale * highest, Scale * lowest) : (Scale * lowest, Scale * highest);
        return new(Math.Max(0, offset + (highest > Resolution ? highest : 0)), Math.Min(0, offset + (lowest < -Resolution ? lowest : 0)));
    }
}
