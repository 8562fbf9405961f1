using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Gives the jobs of one routine their levels. They go in batches of a few islands: enough for the processor to have independent work
/// at hand, and so few that what one job writes is still in the nearest cache when the next reads it.
/// </summary>
/// <param name="arrivals">Those that no routine has yet, by the index of their slot. Each goes into the first batch that reads it.</param>
internal sealed class JobOrder(Dictionary<int, Job> arrivals)
{
    /// <summary>A batch ends with the island in which it reaches this many sums.</summary>
    private const int BatchSize = 96;

    /// <summary>The levels that are set aside for a batch. Its first is that of its arrivals.</summary>
    private const long Depth = 1 << 24;

    private readonly Dictionary<int, long> written = [], read = [];
    private readonly List<Job> placed = [];

    /// <param name="sums">Island by island. They act as if they ran in this order.</param>
    /// <param name="followers">They act as if they ran after those, and join the batch that has their operands.</param>
    public List<Job> Arrange(List<Job> sums, List<Job> followers)
    {
        long batch = 0;
        int size = 0;
        foreach (var job in sums)
        {
            if (size >= 2 * BatchSize || (size >= BatchSize && LastBatch(job) < batch))
                (batch, size) = (batch + 1, 0);
            size++;
            Place(job, batch);
        }

        foreach (var job in followers)
            Place(job, LastBatch(job) is var last and >= 0 ? last : batch);
        return placed;
    }

    /// <returns>The last batch that has touched an operand, or −1.</returns>
    private long LastBatch(Job job)
    {
        long level = -Depth;
        foreach (var (slot, _) in job.Terms)
            level = Math.Max(level, Math.Max(written.GetValueOrDefault(slot.Index, -Depth), read.GetValueOrDefault(slot.Index, -Depth)));
        return level / Depth;
    }

    private void Place(Job job, long batch)
    {
        long level = batch * Depth;
        foreach (var (slot, _) in job.Terms)
        {
            if (arrivals.Remove(slot.Index, out var arrival))
            {
                written[slot.Index] = arrival.Level = batch * Depth;
                placed.Add(arrival);
            }

            level = Math.Max(level, written.GetValueOrDefault(slot.Index));
        }

        int target = job.Target.Index;
        if (job.Target != Slot.Zero)
            level = Math.Max(level, Math.Max(written.GetValueOrDefault(target), read.GetValueOrDefault(target)));
        job.Level = written[target] = level + 1;
        foreach (var (slot, _) in job.Terms)
            read[slot.Index] = Math.Max(read.GetValueOrDefault(slot.Index), job.Level);
        placed.Add(job);
    }
}
