using CoordSim.Models.Conductors;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The shield wires and phases of a line.</summary>
internal static class WireKeys
{
    /// <summary>Metres.</summary>
    private const double WidestSpacing = 2;

    public static Key<Named<Wire>> ShieldWires { get; } =
        Key.DefaultingTo("shield_wires", NamesOf(Map(DescribeWire)), "{}", "Wires bonded to the towers' tops, by name.");

    public static Key<Named<PhaseWire>> PhaseWires { get; } =
        Key.Optional("phases", NamesOf(Map(DescribePhase), least: 1), "The phase conductors by name, a bundle as one wire.");

    private static Func<Fields, Wire> DescribeWire(KeySet keys)
    {
        var x = keys.Required("x", Numbers.Quantity(Dimension.Length, Bounds.Any), "Its place across the line, from the axis.");
        var height = keys.Required("height", Numbers.Positive(Dimension.Length), "Its height above the ground at the tower.");
        var sag = keys.Required("sag", Numbers.Quantity(Dimension.Length, Bounds.NotNegative), "How much lower it hangs at mid-span.");
        var radius = keys.Optional(
            "radius", Numbers.Positive(Dimension.Length), "Under lightning: that of one conductor, or without 'bundle' an equivalent one.");
        var bundled = ModalLineKeys.AddBundle(keys);
        return map =>
        {
            if (!map.Has(radius) && map.Site.Around(TowerKeys.Tower).Has(TowerKeys.Tower))
                throw map.Site.Refuse($"{map.Site.Label} lacks the key 'radius': {radius.Clause}");
            var wire = new Wire(map.Site.Name, map.Get(x), map.Get(height), map.Get(sag), map.Get(radius, 0));
            var (count, spacing) = bundled(map);
            if (count == 1)
                return wire;
            var bundle = new Bundle(wire.X, wire.Height, wire.Sag, wire.Radius, 0, count, spacing);
            return spacing > 2 * wire.Radius && spacing <= WidestSpacing
                ? wire with { Radius = bundle.EquivalentRadius, Bundle = bundle }
                : throw map.Site.Follow("spacing").Refuse(
                    $"give the bundle {map.Site.Label} a spacing of more than one conductor's diameter, and at most {WidestSpacing} m");
        };
    }

    private static Func<Fields, PhaseWire> DescribePhase(KeySet keys)
    {
        var wire = DescribeWire(keys);
        var phase = keys.Add(new Key<Phases>(
            "phase", InsulationSection.PhaseAmong(Phases.A, Phases.B, Phases.C), "The phase that it carries, unless its name is A, B or C.")
        {
            IsRequired = true,
            DefaultAt = site => site.Name.ToUpperInvariant() is ("A" or "B" or "C") and var name ? name : null,
        });
        var circuit = keys.Optional(
            "circuit", Words.Text.Then(string? (name, _) => name), "On a line of several circuits: the name of the one it belongs to.");
        return map => new(wire(map), map.Get(phase)) { Circuit = map.Get(circuit, null) };
    }
}
