namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Puts islands to sleep towards the end of a run, once nothing that they send can be watched in time. They go in the reverse order of
/// their waking, so what is stepped is always all that wakes by some step.
/// </summary>
internal sealed class Horizon
{
    private readonly List<(int Wake, int Last)> levels = [];

    /// <summary>Notes that what wakes at one step matters until another. The latest wakes come first.</summary>
    public void Add(int wake, int last)
    {
        if (levels.Count == 0 || last > levels[^1].Last)
            levels.Add((wake, last));
    }

    /// <summary>The latest wake of what has to be stepped in the steps from first to last.</summary>
    public int Within(int first, int last)
    {
        foreach (var level in levels)
        {
            if (level.Last >= first)
                return Math.Min(level.Wake, last);
        }

        return 1;
    }
}
