namespace CoordSim.Engine.Studies;

/// <summary>Where a run's state is kept, so that it can go on later to the very same figures.</summary>
/// <param name="Resume">The state last kept, if any. One that is damaged or belongs to other work is passed over.</param>
/// <param name="Due">Asked after each pilot and each block.</param>
/// <param name="Keep">Given the state whenever it is due, and once more when the run is stopped.</param>
internal sealed record Checkpoints(byte[]? Resume, Func<bool> Due, Func<byte[], Task> Keep);
