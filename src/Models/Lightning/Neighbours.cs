using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;

namespace CoordSim.Models.Lightning;

/// <summary>What may differ from one tower of a line to the next.</summary>
/// <param name="Footing">Towers with equal distributions share one draw in an event.</param>
/// <param name="Height">Its arms keep their distances from its top.</param>
/// <param name="Span">To the next tower, the one with the higher number.</param>
/// <param name="HasArresters">Whether the line's arresters, if it has any, stand on this tower.</param>
internal sealed record TowerSite(Distribution Footing, double Height, double Span, bool HasArresters);

/// <summary>
/// The towers around the struck one, which is tower 0 and has the line's own footing, height and span; the struck span leads from
/// it to the first of <paramref name="After"/>. Where a list is shorter than the circuit needs, its last site repeats, and tower 0
/// stands in for an empty one. All spans keep the surge impedances of the line's own wires.
/// </summary>
/// <param name="Before">The nearest first: towers -1, -2 and so on. A circuit takes as many as its towers on each side.</param>
/// <param name="After">The nearest first: towers 1, 2 and so on. The circuit of a span takes one more than its towers on each side.</param>
/// <param name="HasArresters">Whether tower 0 has the line's arresters. The sites overrule the line's own spacing of them.</param>
internal sealed record Neighbours(ValueList<TowerSite> Before, ValueList<TowerSite> After, bool HasArresters);
