using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>A slot that stands still, or moves with the <see cref="Tape"/>.</summary>
/// <param name="Moves">All bits, or none.</param>
internal readonly record struct Place(Slot Slot, uint Moves)
{
    [MethodImpl(Compile.Inline)]
    public Slot At(Slot shift) => new(Slot.Eighths + (Moves & shift.Eighths));
}

/// <summary>A piece of a <see cref="Routine"/>.</summary>
internal interface IInstruction
{
    /// <summary>The first step at which it can have anything to do.</summary>
    int Wake { get; }

    /// <param name="shift">How far the tape has moved.</param>
    /// <param name="columns">Those of the routine's bundles.</param>
    unsafe void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>;
}

/// <summary>Takes a wave from the tape, between two samples.</summary>
internal readonly unsafe struct Arrival(int wake, Slot target, Slot older, float fraction) : IInstruction
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var samples = slots.From(new(older.Eighths + shift.Eighths));
        var newer = samples[1];
        slots[target] = TLanes.MultiplyAdd(fraction, samples[0] - newer, newer);
    }
}

/// <summary>Takes from the tape a wave that has been to a dead end and back, and is interpolated on each way.</summary>
internal readonly unsafe struct Echo(int wake, Slot target, Window window) : IInstruction
{
    private readonly Slot oldest = window.Oldest;
    private readonly float fraction = window.Fraction, reflection = window.Reflection ?? 0;

    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var samples = slots.From(new(oldest.Eighths + shift.Eighths));
        var older = TLanes.MultiplyAdd(fraction, samples[0] - samples[1], samples[1]);
        var newer = TLanes.MultiplyAdd(fraction, samples[1] - samples[2], samples[2]);
        slots[target] = TLanes.MultiplyAdd(reflection, TLanes.MultiplyAdd(fraction, older - newer, newer), WeightedSum.Floor);
    }
}

/// <summary>A sum of two to four terms, without a loop. Those beyond the count are not read.</summary>
internal readonly unsafe struct ShortSum<TTerms>(int wake, Place target, Term first, Term second, Term third, Term fourth) : IInstruction
    where TTerms : struct, ICount
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var sum = TLanes.MultiplyAdd(first.Weight, slots[first.Slot], WeightedSum.Floor);
        sum = TLanes.MultiplyAdd(second.Weight, slots[second.Slot], sum);
        if (TTerms.Count > 2)
            sum = TLanes.MultiplyAdd(third.Weight, slots[third.Slot], sum);
        if (TTerms.Count > 3)
            sum = TLanes.MultiplyAdd(fourth.Weight, slots[fourth.Slot], sum);
        slots[target.At(shift)] = sum;
    }
}

/// <summary>A sum that needs no weights, such as a voltage less the wave that arrives.</summary>
internal readonly unsafe struct Difference(int wake, Place target, Slot plus, Slot minus) : IInstruction
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes> => slots[target.At(shift)] = slots[plus] - slots[minus];
}

/// <summary>A difference that is the reading of a <see cref="PeakDetector"/>, and the detector's step.</summary>
internal readonly unsafe struct Watch(int wake, Slot reading, Slot plus, Slot minus) : IInstruction
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(reading);
        PeakDetector.Take(own, *own = slots[plus] - slots[minus]);
    }
}

/// <summary>The step of a <see cref="PeakDetector"/> whose reading is there already.</summary>
internal readonly unsafe struct Peak(int wake, Slot reading) : IInstruction
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes> => PeakDetector.Take(slots.From(reading), slots[reading]);
}
