using CoordSim.Models.Collections;
using CoordSim.Models.Lightning;

namespace CoordSim.Engine.Recipes;

internal static class StrikePoints
{
    /// <summary>Names the places of strike along each shield wire in turn, or along all of them where a stroke bonds them.</summary>
    public static ValueList<string> OnShieldWires(OverheadLine line, IEnumerable<string> places)
    {
        var wires = line.Model.SpanStroke == SpanStroke.AllWires ? ["shield wires"] : line.ShieldWires.Select(wire => wire.Name);
        return [.. wires.SelectMany(wire => places.Select(place => $"{wire} at {place}"))];
    }
}
