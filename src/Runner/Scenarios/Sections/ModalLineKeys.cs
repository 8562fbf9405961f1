using CoordSim.Models.Collections;
using CoordSim.Models.Conductors;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys of a circuit's lines with losses and trapped charge.</summary>
internal static class ModalLineKeys
{
    public static Func<Fields, Element> DescribeTransposed(KeySet keys) => Describe(keys, () =>
    {
        var positive = keys.Required("positive", Map(DescribeSequence), "The positive sequence, whose waves run between the phases.");
        var zero = keys.Required("zero", Map(DescribeSequence), "The zero sequence, whose waves return through the earth.");
        return (map, from, to, length) => new TransposedLine(map.Site.Name, from, to, length, map.Get(positive), map.Get(zero));
    });

    public static Func<Fields, Element> DescribeOverhead(KeySet keys) => Describe(keys, () =>
    {
        var earth = keys.Required("earth_resistivity", Numbers.Positive(Dimension.Resistivity), "That of the earth under the line.");
        var phases = keys.Required(
            "phases", NamesOf(Map(DescribeBundle), 1, CrossSectionCheck.MostPhases), "The phases by name, in the order of their nodes.");
        var shieldWires = keys.DefaultingTo(
            "shield_wires", NamesOf(Map(DescribeBundle), most: CrossSectionCheck.MostShieldWires), "{}", "Earthed wires by name.");
        var transposed = keys.Defaulting("transposed", Words.Flag, false, "Whether the phases change places, so that all are alike.");
        return (map, from, to, length) => new GeometricLine(
            map.Site.Name, from, to, length, new(map.Get(phases).All(), map.Get(shieldWires).All(), map.Get(earth), map.Get(transposed)));
    });

    private static Func<Fields, Element> Describe(
        KeySet keys, Func<Func<Fields, ValueList<string>, ValueList<string>, double, ModalLine>> describe)
    {
        var from = keys.Required("from", ListOf(Words.Name), "The node of each phase at one end.");
        var to = keys.Required("to", ListOf(Words.Name), "The node of each phase at the other end.");
        var length = keys.Required("length", Numbers.Positive(Dimension.Length), "Its length.");
        var make = describe();
        var initial = keys.Optional(
            "initial",
            ListOf(RandomSection.Value(Dimension.Voltage, Bounds.Any, site => $"{site.Parent.Parent.Name}.initial_{site.Ordinal}")),
            "The voltage of the charge that is trapped on each phase. It adds to what live phases induce.");
        return map => make(map, map.Get(from), map.Get(to), map.Get(length)) with { Initial = map.Get<ValueList<EventValue>>(initial, []) };
    }

    public static Func<Fields, SequenceValues> DescribeSequence(KeySet keys)
    {
        var impedance = keys.Required("impedance", Numbers.Positive(Dimension.Resistance), "The surge impedance without losses.");
        var velocity = keys.Required("velocity", Numbers.Positive(Dimension.Velocity), "The speed of its waves.");
        var resistance = keys.DefaultingTo(
            "resistance", Numbers.Quantity(Dimension.ResistancePerLength, Bounds.NotNegative), "0 ohm/km", "Constant, in series.");
        return map => new(map.Get(impedance), map.Get(velocity), map.Get(resistance));
    }

    private static Func<Fields, Bundle> DescribeBundle(KeySet keys)
    {
        Key<double> Metres(string name, Bounds bounds, string what) =>
            keys.Required(name, Numbers.Quantity(Dimension.Length, bounds), what);

        var x = Metres("x", Bounds.Any, "Its centre's place across the line.");
        var height = Metres("height", Bounds.Positive, "Its centre's height at the towers.");
        var sag = Metres("sag", Bounds.NotNegative, "How much lower it hangs at mid-span.");
        var conductors = DescribeConductors(keys);
        return map => conductors(map) with { X = map.Get(x), Height = map.Get(height), Sag = map.Get(sag) };
    }

    /// <summary>A bundle, as yet without its place.</summary>
    public static Func<Fields, Bundle> DescribeConductors(KeySet keys)
    {
        var radius = keys.Required("radius", Numbers.Positive(Dimension.Length), "That of one conductor.");
        var resistance = keys.Required(
            "resistance", Numbers.Positive(Dimension.ResistancePerLength), "Of one conductor, to direct current.");
        var bundled = AddBundle(keys);
        return map =>
        {
            var (count, spacing) = bundled(map);
            return new(0, 0, 0, map.Get(radius), map.Get(resistance), count, spacing);
        };
    }

    public static Func<Fields, (int Count, double Spacing)> AddBundle(KeySet keys)
    {
        var count = keys.Defaulting("bundle", Numbers.Whole(1, CrossSectionCheck.LargestBundle), 1, "The conductors, on a circle.");
        var spacing = keys.Optional("spacing", Numbers.Positive(Dimension.Length), "The distance between neighbours in a bundle.");
        return map => map.Get(count) > 1 == map.Has(spacing)
            ? ((int)map.Get(count), map.Get(spacing, 0))
            : throw map.At(spacing).Refuse($"{map.Site.Label} needs both a 'bundle' of two or more and its 'spacing', or neither");
    }
}
