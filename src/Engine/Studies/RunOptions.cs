using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sources;

namespace CoordSim.Engine.Studies;

/// <summary>How a run is carried out and watched. Nothing here changes a figure.</summary>
/// <param name="Progress">Called after each pilot and each block, from one thread at a time.</param>
/// <param name="Events">Given every block, one at a time and in an order that does not depend on the threads.</param>
internal sealed record RunOptions(int Threads, Action<RunProgress>? Progress = null, Func<EventBlock, Task>? Events = null)
{
    /// <summary>Given by a caller whose runs may have circuits in common.</summary>
    public SolvedEvents? Solved { get; init; }
}
