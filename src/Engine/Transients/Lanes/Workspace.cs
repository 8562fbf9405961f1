using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CoordSim.Engine.Transients.Lanes;

/// <summary>The memory in which one vector of events is solved. It only grows, so a solver soon stops allocating.</summary>
internal sealed unsafe class Workspace
{
    private const int CacheLine = 64;

    private float[] memory = [];
    private double[] scratch = [];
    private double[] rows = [];
    private int start, width;

    public int Lanes { get; private set; }

    /// <summary>The number of slots in use.</summary>
    public int Count { get; private set; }

    /// <summary>The lanes of one slot.</summary>
    public Span<float> this[Slot slot] => memory.AsSpan(start + (slot.Index * Lanes), Lanes);

    /// <summary>The lanes of several slots in a row.</summary>
    public Span<float> Run(Slot first, int slots) => memory.AsSpan(start + (first.Index * Lanes), slots * Lanes);

    /// <summary>Starts afresh with a number of slots that hold zero.</summary>
    /// <param name="values">The length of each lane's row.</param>
    public void Reset(int lanes, int slots, int values)
    {
        (Lanes, Count, width) = (lanes, 0, values);
        if (rows.Length < lanes * width)
            rows = new double[lanes * width];
        Append(slots);
    }

    /// <summary>The parameters of a lane's event, and the standing voltages and gaps' strengths that follow from them.</summary>
    public Span<double> Row(int lane) => rows.AsSpan(lane * width, width);

    public Lane Lane(int index) => new(this, index, Row(index));

    /// <summary>Adds slots that hold zero, and gives the first. Views taken earlier are no longer valid.</summary>
    public Slot Append(int slots)
    {
        int used = Count * Lanes, needed = used + (slots * Lanes);
        if (start + needed > memory.Length)
        {
            var kept = memory.AsSpan(start, used);
            memory = GC.AllocateUninitializedArray<float>(needed + (needed / 4) + CacheLine, pinned: true);
            start = (int)(-(nint)Address(0) & (CacheLine - 1)) / sizeof(float);
            kept.CopyTo(memory.AsSpan(start));
        }

        memory.AsSpan(start + used, needed - used).Clear();
        var first = Slot.Zero + Count;
        Count += slots;
        return first;
    }

    /// <summary>Valid while the workspace is alive and does not grow.</summary>
    public Slots<TLanes> View<TLanes>()
        where TLanes : unmanaged => new(Address(start));

    /// <summary>Room for the double-precision arithmetic of setting up a lane.</summary>
    public Span<double> Scratch(int length)
    {
        if (scratch.Length < length)
            scratch = new double[length];
        return scratch.AsSpan(0, length);
    }

    private byte* Address(int index) => (byte*)Unsafe.AsPointer(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(memory), index));
}
