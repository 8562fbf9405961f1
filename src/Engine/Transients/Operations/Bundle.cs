using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Where a bundle's numbers lie among those of its routine: a <see cref="Place"/> for each row, and then the columns,
/// each a slot and its weight in each row.
/// </summary>
/// <param name="Gate">While it holds no bit, the slots of the columns from <paramref name="Gated"/> on are zero in all lanes.</param>
internal readonly record struct Extent(uint Start, uint Gated, uint End, Slot Gate);

/// <summary>Sums over the same slots, which are kept in registers together so that each slot is fetched once.</summary>
internal readonly unsafe struct Bundle<TRows>(int wake, Extent extent) : IInstruction
    where TRows : struct, ICount
{
    public int Wake => wake;

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, float* columns)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var targets = (Place*)(columns + extent.Start);
        float* column = (float*)(targets + TRows.Count);
        float* end = columns + (*(ulong*)slots.From(extent.Gate) == 0 ? extent.Gated : extent.End);
        TLanes first = WeightedSum.Floor, second = first, third = first, fourth = first;
        do
        {
            var value = slots[*(Slot*)column];
            TLanes.Accumulate(ref first, column[1], value);
            if (TRows.Count > 1)
                TLanes.Accumulate(ref second, column[2], value);
            if (TRows.Count > 2)
                TLanes.Accumulate(ref third, column[3], value);
            if (TRows.Count > 3)
                TLanes.Accumulate(ref fourth, column[4], value);
            column += 1 + TRows.Count;
        }
        while (column < end);

        slots[targets[0].At(shift)] = first;
        if (TRows.Count > 1)
            slots[targets[1].At(shift)] = second;
        if (TRows.Count > 2)
            slots[targets[2].At(shift)] = third;
        if (TRows.Count > 3)
            slots[targets[3].At(shift)] = fourth;
    }
}
