using CoordSim.Models.Collections;
using CoordSim.Models.Conductors;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Models.Switching;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The two ways to say what a line is like under slow fronts.</summary>
internal static class LineModelKeys
{
    public static Shape<LineModel?> Sequence { get; } = Map<LineModel?>(keys =>
    {
        var positive = keys.Required("positive", Map(ModalLineKeys.DescribeSequence), "The positive-sequence values.");
        var zero = keys.Required("zero", Map(ModalLineKeys.DescribeSequence), "The zero-sequence values.");
        return map => new SequenceModel(map.Get(positive), map.Get(zero));
    });

    public static Shape<LineModel?> Conductors { get; } = Map(DescribeConductors);

    private static Func<Fields, LineModel?> DescribeConductors(KeySet keys)
    {
        var ofPhases = keys.Required("phases", Map(ModalLineKeys.DescribeConductors), "The real conductors of each phase.");
        var ofShields = keys.Optional("shield_wires", Map(ModalLineKeys.DescribeConductors), "The real conductor of each shield wire.");
        var earth = keys.DefaultingTo("earth_resistivity", Numbers.Positive(Dimension.Resistivity), "100 ohm m", "That of the soil.");
        var transposed = keys.Defaulting("transposed", Words.Flag, false, "Whether the phases change places so often that all are alike.");
        var circuit = keys.Optional(
            "circuit", ListOf(Words.Name, 3, 3), "Of more than three phases, the names of those that are switched; others are left out.");
        return map =>
        {
            var line = map.Site.Parent.Around(WireKeys.PhaseWires);
            if (!line.Has(WireKeys.PhaseWires))
                throw map.Site.Refuse("'conductors' need the wires' places; give the line its 'phases', or use 'sequence' instead");
            var shields = line.Get(WireKeys.ShieldWires).All();
            if (shields.Count > 0 && !map.Has(ofShields))
                throw map.Site.Refuse("the line has shield wires; give 'conductors' their 'radius' and 'resistance' under 'shield_wires'");
            var phases = Switched(line.Get(WireKeys.PhaseWires), map.Get(circuit, []), map.At(circuit));
            var faults = LineCheck.PlaceFaults([.. shields.Select(wire => Real(wire, ofShields))], [.. phases.Select(RealPhase)]).ToList();
            if (faults.Count > 0)
            {
                faults.ForEach(fault => line.Site.Follow(fault.Path.Split('.')).Fault(fault.Message));
                throw new AbandonedException();
            }

            return new GeometricModel(new(
                [.. phases.Select(phase => Placed(phase.Wire, ofPhases))],
                [.. shields.Select(wire => Placed(wire, ofShields))],
                map.Get(earth),
                map.Get(transposed)));

            // Conductors that state no bundle of their own have that of their wire.
            Bundle Placed(Wire wire, Key<Bundle> key)
            {
                var placed = map.Get(key) with { X = wire.X, Height = wire.Height, Sag = wire.Sag };
                return wire.Bundle is { } bundle && !map.At(key).HasKeyLike("bundle")
                    ? placed with { Count = bundle.Count, Spacing = bundle.Spacing }
                    : placed;
            }

            Wire Real(Wire wire, Key<Bundle> key) => wire with { Radius = Placed(wire, key).Spread + map.Get(key).Radius };

            PhaseWire RealPhase(PhaseWire phase) => phase with { Wire = Real(phase.Wire, ofPhases) };
        };
    }

    /// <summary>In the order A, B, C.</summary>
    private static PhaseWire[] Switched(Named<PhaseWire> wires, ValueList<string> names, Site site)
    {
        var chosen = names.Count > 0 ? names.Select(name => wires.Refer(name, "phase", site)) : wires.All();
        PhaseWire[] phases = [.. chosen.OrderBy(wire => wire.Phase)];
        return phases.Select(wire => wire.Phase).SequenceEqual([Phases.A, Phases.B, Phases.C])
            ? phases
            : throw site.Refuse("a breaker switches one wire of each of the phases A, B and C; name such three of "
                + $"{Wording.List(wires.Names, "and")} under 'circuit'");
    }
}
