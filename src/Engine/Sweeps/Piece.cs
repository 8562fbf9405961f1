using CoordSim.Models.Collections;

namespace CoordSim.Engine.Sweeps;

/// <summary>The unit of work, of storage and of sharding: a family of points, or a part of a large one.</summary>
/// <param name="Index">From zero, as the points are.</param>
/// <param name="Piloted">The family's points that its one sampling plan is fitted to. They are the same in all its pieces.</param>
/// <param name="Cost">Roughly the nanoseconds that one event of each of its simulations takes, scoring included.</param>
internal sealed record Piece(int Index, ValueList<int> Points, ValueList<int> Piloted, double Cost);
