using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// The waves on all lines of fixed travel time. Each has a window on one run of slots, and all windows move up by a slot a step,
/// so a sample stays where it was written and no index wraps. Windows lie in the order in which they wake: one that sleeps
/// moves only over slots that nothing has written. One whose sender has gone to sleep for good fills with other lines' samples,
/// which arrive beyond the <see cref="Horizon"/>.
/// </summary>
/// <param name="Length">That of all windows together.</param>
/// <param name="Slack">The steps after which the windows reach the end, and are copied back.</param>
internal readonly record struct Tape(Slot First, int Length, int Slack)
{
    private const int LeastSlack = 2048;

    /// <summary>Leaves room enough that the copying costs a few slots a step.</summary>
    public static Tape Of(Slot first, int length, int steps) =>
        new(first, length, length == 0 ? steps + 1 : Math.Min(steps + 1, Math.Max(LeastSlack, length / 4)));

    public int Size => Length == 0 ? 0 : Length + Slack;

    /// <summary>Call it before each step at which the windows are back at the start.</summary>
    public void Rewind(Workspace workspace)
    {
        var all = workspace.Run(First, Size);
        all[(Slack * workspace.Lanes)..].CopyTo(all);
        all[(Length * workspace.Lanes)..].Clear();
    }
}
