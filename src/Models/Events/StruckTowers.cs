using CoordSim.Models.Collections;

namespace CoordSim.Models.Events;

/// <summary>A tower of a route as one group's strokes meet it.</summary>
/// <param name="Share">Of the group's events; zero if it takes none.</param>
/// <param name="Kind">Towers of one kind have the same circuits, neighbours and all, so each one's events speak for the others.</param>
internal readonly record struct StruckTower(double Share, int Kind);

/// <summary>How a group's events are spread along a route.</summary>
/// <param name="Parameter">The index of the parameter that is the number of the struck tower, from one.</param>
internal sealed record StruckTowers(int Parameter, ValueList<StruckTower> Towers);
