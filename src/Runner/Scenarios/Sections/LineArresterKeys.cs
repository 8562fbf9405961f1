using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The arresters across a line's strings.</summary>
internal static class LineArresterKeys
{
    public static Key<LineArresters?> Arresters { get; } =
        Key.Optional("arresters", Map(Describe), "Arresters across the strings, against lightning; those under 'switching' are others.");

    private static Func<Fields, LineArresters?> Describe(KeySet keys)
    {
        var level = keys.Optional(
            "residual_voltage", Numbers.Positive(Dimension.Voltage), "At 10 kA, 8/20 us. It scales a typical metal-oxide curve.");
        var curve = keys.Optional("curve", ArresterKeys.Curve, ArresterKeys.CurveDescription);
        var type = keys.Optional("type", Words.Choice<ArresterType>(), "Takes its curve and sparkover from the stations' catalogue.");
        keys.ExactlyOne(level, curve, type);
        var sparkover = keys.Optional("sparkover", Numbers.Positive(Dimension.Voltage), "The voltage at which a series gap sparks.");
        keys.Keys.AddRange([ArresterKeys.TurnOn, ArresterKeys.Rating]);
        var phases = keys.Optional(
            "phases", ListOf(Words.Name, 1, LineCheck.MostPhases), "The names of the phase wires that have one; by default all.");
        var circuit = keys.Optional("circuit", Words.Text, "The one circuit whose wires have them.");
        var every = keys.Defaulting("every", Numbers.Whole(1, LineArresters.MostApart), 1, "They stand on one tower in so many.");
        return map =>
        {
            var typical = map.Has(type) ? Typical(map.Get(type), map.At(type))
                : new(map.Has(curve) ? map.Get(curve) : LineArresters.MetalOxide(map.Get(level)));
            var device = new Arrester("", "", "", typical.Curve)
            {
                Sparkover = (map.OrNull(sparkover) ?? typical.Sparkover) is { } volts ? new Constant(volts) : null,
                TurnOn = map.Get(ArresterKeys.TurnOn, default),
            };
            var rating = map.Has(ArresterKeys.Rating) ? map.Get(ArresterKeys.Rating) : null;
            return new(device, Protected(map, phases, circuit), (int)map.Get(every), rating);
        };
    }

    private static TypicalArrester Typical(ArresterType type, Site site) =>
        Catalogue.Arrester(type, site.Find(LinesSection.HighestVoltage)) ?? throw site.Refuse(
            $"the catalogue has arresters only for {Wording.List(Catalogue.HighestVoltages.Select(each => $"{each / 1e3} kV"), "and")}; "
            + "give a 'residual_voltage' or a 'curve' in place of the 'type'");

    private static ValueList<string> Protected(Fields map, Key<ValueList<string>> phases, Key<string> circuit)
    {
        var line = map.Site.Around(WireKeys.PhaseWires);
        var wires = line.Has(WireKeys.PhaseWires) ? line.Get(WireKeys.PhaseWires) : throw new AbandonedException();
        if (map.Has(phases) && map.Has(circuit))
            throw map.Site.Refuse("'arresters' has 'phases' and 'circuit'; keep only one (with --set, the value null removes a key)");
        if (map.Has(phases))
            return [.. map.Get(phases).Select(name => wires.Refer(name, "phase", map.At(phases)).Wire.Name)];

        var chosen = wires.All().Where(wire => !map.Has(circuit) || wire.Circuit == map.Get(circuit));
        string[] known = [.. wires.All().Select(wire => wire.Circuit).OfType<string>().Distinct()];
        return chosen.Any() ? [.. chosen.Select(wire => wire.Wire.Name)] : throw map.At(circuit).Refuse(
            $"unknown circuit {map.At(circuit).Describe()}; "
            + (known.Length > 0 ? Wording.Suggest(map.Get(circuit), known) : "give each of the line's phases its 'circuit'"));
    }
}
