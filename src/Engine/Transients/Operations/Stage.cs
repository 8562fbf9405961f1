using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>A piece of a time step. It holds no state of its own, and does to each lane what it would do to that lane alone.</summary>
internal interface IStaged
{
    /// <summary>A rough time for one step of one vector, in nanoseconds.</summary>
    double Cost { get; }
}

/// <summary>A piece that needs nothing but the slots.</summary>
internal interface IOperation : IStaged
{
    /// <param name="step">The number of the step, from one.</param>
    void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>;
}

/// <summary>Operations of one kind, in the order in which the wave can first reach them.</summary>
internal sealed class Stage<TOperation>
    where TOperation : struct, IStaged
{
    private readonly List<(int Wake, TOperation Operation)> added = [];
    private TOperation[] operations = [];
    private int[] wakes = [];

    public ReadOnlySpan<TOperation> All => operations;

    public ReadOnlySpan<int> Wakes => wakes;

    /// <param name="wake">The first step at which the operation can have anything to do.</param>
    public void Add(int wake, TOperation operation) => added.Add((wake, operation));

    /// <summary>Ends the adding. Operations that wake together keep their order.</summary>
    /// <returns>The cost of a run.</returns>
    public double Seal(int steps)
    {
        var sorted = added.OrderBy(entry => entry.Wake).ToArray();
        (operations, wakes) = (new TOperation[sorted.Length], new int[sorted.Length]);
        double cost = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            (wakes[i], operations[i]) = sorted[i];
            cost += operations[i].Cost * Math.Max(0, steps - wakes[i] + 1);
        }

        added.Clear();
        added.TrimExcess();
        return cost;
    }

    /// <summary>The operations that are awake by a step.</summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<TOperation> Awake(int step)
    {
        int count = wakes.Length;
        while (count > 0 && wakes[count - 1] > step)
            count--;
        return operations.AsSpan(0, count);
    }
}
