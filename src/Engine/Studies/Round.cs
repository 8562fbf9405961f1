using CoordSim.Engine.Estimation;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Saving;
using CoordSim.Engine.Simulations;

namespace CoordSim.Engine.Studies;

/// <param name="First">The index of the first event, from zero.</param>
internal readonly record struct BlockOrder(Simulation Simulation, long First, int Count);

/// <summary>
/// The events to run before the precision is looked at again. A round follows from the figures of the rounds before it,
/// and never from the clock or the threads.
/// </summary>
internal sealed class Round
{
    private const int Batch = ScoreSampler.StratifiedBatch;

    /// <summary>Early estimates are rough, so no round multiplies a group's events by more than this.</summary>
    private const int MostGrowth = 4, MostDearGrowth = 2;

    /// <summary>A goal is looked at again when it has multiplied the events of a dear group by this.</summary>
    private const double DearPace = 1.6;

    /// <summary>A block is sized to take about this many nanoseconds, and to hold at most about this many stresses.</summary>
    private const double BlockTime = 2e7, BlockStresses = 3e5;

    private readonly IReadOnlyList<Simulation> simulations;
    private readonly long[] starts;
    private readonly long[] ends;

    public Round(RunPlan plan)
    {
        simulations = plan.Simulations;
        var state = plan.State;
        starts = [.. state.Select(stream => stream.Events)];
        long[] needed = starts.Sum() == 0 ? [.. simulations.Select(each => each.FirstEvents)] : plan.Allocate(state);

        // Dear events are spent in short steps, since each shows better where the next are needed.
        long[] next = starts.Sum() > 0 && simulations.Any(each => each.Dear) ? plan.Allocate([.. state.Zip(simulations, Paced)]) : needed;
        ends = [.. state.Select((stream, i) => stream.Events == 0 || next[i] == stream.Events
            ? next[i]
            : Math.Min(stream.Most, WholeBatches(Bounded(next[i], simulations[i]))))];
        ExpectedCost = state.Select((stream, i) => stream.Cost * Math.Max(needed[i], ends[i])).Sum();

        // Nothing is known before the first round, which is seldom the last.
        if (starts.Sum() == 0 && simulations.Any(each => each.FixedEvents is null))
            ExpectedCost *= MostGrowth * MostGrowth;
    }

    public Round(RunPlan plan, BinaryReader saved)
    {
        simulations = plan.Simulations;
        (starts, ends, ExpectedCost) = (saved.ReadArray<long>(), saved.ReadArray<long>(), saved.ReadDouble());
    }

    public bool IsEmpty => starts.SequenceEqual(ends);

    /// <summary>Of the whole run, as far as it can be foreseen.</summary>
    public double ExpectedCost { get; }

    public void Save(BinaryWriter writer)
    {
        writer.WriteArray<long>(starts);
        writer.WriteArray<long>(ends);
        writer.Write(ExpectedCost);
    }

    /// <summary>Those not yet merged. The groups advance side by side, so that an interrupted run has something of each.</summary>
    public IEnumerable<BlockOrder> Blocks()
    {
        var queue = new PriorityQueue<(int Index, long Next), (double Done, int Index)>();
        foreach (int index in Enumerable.Range(0, ends.Length).Where(index => ends[index] > simulations[index].Events))
            Enqueue(index, simulations[index].Events);
        while (queue.TryDequeue(out var head, out _))
        {
            var (index, first) = head;
            int count = (int)Math.Min(BlockSize(simulations[index], first), ends[index] - first);
            yield return new(simulations[index], first, count);
            if (first + count < ends[index])
                Enqueue(index, first + count);
        }

        void Enqueue(int index, long next) =>
            queue.Enqueue((index, next), ((double)(next - starts[index]) / (ends[index] - starts[index]), index));
    }

    private static EventStream Paced(EventStream stream, Simulation simulation) =>
        simulation.Dear ? stream with { Pause = (long)(DearPace * stream.Events) } : stream;

    /// <summary>A few events over many variants of a dear circuit would leave most lanes empty.</summary>
    private static long Bounded(long wanted, Simulation simulation) => simulation.Dear
        ? Math.Min(Math.Max(wanted, simulation.Events + (simulation.Evaluator.LeastBlock / 5)), MostDearGrowth * simulation.Events)
        : Math.Min(wanted, MostGrowth * simulation.Events);

    private static long WholeBatches(double events) => (long)Math.Ceiling(events / Batch) * Batch;

    /// <summary>The first blocks are small, so that convergence is seen from its start.</summary>
    private static long BlockSize(Simulation simulation, long done)
    {
        var evaluator = simulation.Evaluator;
        double wanted = Math.Max(evaluator.LeastBlock, Math.Min(BlockTime / simulation.WholeCost, Math.Max(2 * Batch, done / 4)));
        return WholeBatches(Math.Min(wanted, Math.Min(8192, BlockStresses / (evaluator.Units + 1))));
    }
}
