namespace CoordSim.Runner.Sweeps;

/// <summary>The times by which pieces are worked through. None changes a figure.</summary>
/// <param name="Checkpoint">Between a piece's checkpoints.</param>
/// <param name="Poll">Between looks at the pieces that other processes have claimed.</param>
/// <param name="Patience">A claim is overridden after this long without a checkpoint: its holder may be frozen, or on a lost node.</param>
internal sealed record Pace(TimeSpan Checkpoint, TimeSpan Poll, TimeSpan Patience)
{
    public static Pace Usual { get; } = new(TimeSpan.FromSeconds(3), TimeSpan.FromSeconds(0.25), TimeSpan.FromMinutes(2));
}
