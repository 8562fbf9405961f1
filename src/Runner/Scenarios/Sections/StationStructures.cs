using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A station's masts, gantries and shield wires.</summary>
internal static class StationStructures
{
    /// <summary>Metres; room for the coordinates of a national grid.</summary>
    private const double Farthest = 1e8;

    private const double Tallest = 500, LargestArea = 100e6;

    public static Key<Named<Structure>> Masts { get; } =
        Key.Optional("masts", NamesOf(Map(DescribeMast), most: StationCheck.MostParts), "Lightning masts by name.");

    public static Key<Named<Structure>> Gantries { get; } = Key.Optional(
        "gantries", NamesOf(Map(DescribeGantry), most: StationCheck.MostParts), "Earthed structures that carry phases, by name.");

    public static Key<Named<ShieldWire>> ShieldWires { get; } = Key.Optional(
        "shield_wires", NamesOf(Map(DescribeWire), most: StationCheck.MostParts), "Wires between the tops of masts or gantries, by name.");

    public static Shape<double> Coordinate => Numbers.Quantity(Dimension.Length, new(-Farthest, Farthest));

    public static Shape<double> Area => Numbers.Quantity(Dimension.Area, new(0, LargestArea));

    /// <summary>A feeder's own gantry gets a name that no structure of the station can have.</summary>
    public static Shape<Structure> OfFeeder => Either(
        site => site.Node is Scalar,
        Words.Reference(Gantries, "gantry"),
        Map(DescribeLegs).Then((gantry, site) => gantry with { Name = $"{site.Parent.Name}/{site.Name}" }));

    private static Shape<double> Height => Numbers.Quantity(Dimension.Length, new(0, Tallest, Open: true));

    private static Func<Fields, Structure> DescribeLegs(KeySet keys)
    {
        var height = keys.Required("height", Height, "The height of its top.");
        var legs = keys.Defaulting("legs", Numbers.Whole(1, StationCheck.MostLegs), 1, "Equal legs in parallel, each on its own footing.");
        var impedance = keys.Required("impedance", Numbers.Positive(Dimension.Resistance), "The surge impedance of one leg.");
        var footing = keys.Required("footing", FootingKeys.OfLeg, "The footing resistance of one leg, or its 'rods'.");
        return map => new(map.Site.Name, map.Get(height), map.Get(impedance), map.Get(footing)) { Legs = (int)map.Get(legs) };
    }

    private static Func<Fields, Structure> DescribeMast(KeySet keys)
    {
        var x = keys.Optional("x", Coordinate, "Its place along the plan.");
        var y = keys.Optional("y", Coordinate, "Its place across the plan.");
        var legs = DescribeLegs(keys);
        var rod = keys.Optional("rod", Map(DescribeRod).Then(Rod? (value, _) => value), "A rod on its top, which takes its strokes.");
        var area = keys.Optional("area", Area, "The area of ground whose flashes it takes, in place of the plan's or the station's.");
        return map => legs(map) with
        {
            Position = map.Has(x) != map.Has(y) ? throw map.Site.Refuse($"{map.Site.Label} has only one of 'x' and 'y'; give both")
                : map.Has(x) ? new(map.Get(x), map.Get(y))
                : null,
            Rod = map.Get(rod, null),
            Area = map.OrNull(area),
        };
    }

    private static Func<Fields, Structure> DescribeGantry(KeySet keys)
    {
        var mast = DescribeMast(keys);
        var strings = keys.Optional(
            "strings", NamesOf(Map(DescribeStrings), most: 16), "By node: a string from its top to each phase, which may flash back.");
        return map => mast(map) with { Strings = map.Get(strings, new()).All() };
    }

    private static Func<Fields, GantryStrings> DescribeStrings(KeySet keys)
    {
        var strength = keys.Required("strength", StationYards.Rated, "The name of their strength, unless their yard has one.");
        var zone = InsulationSection.AddZone(keys);
        keys.Preset(map => StationYards.UsualStrength(map.Site, map.Site.Name), strength.Name);
        return map => new(map.Site.Name, map.Get(strength), map.Get(zone, null));
    }

    private static Func<Fields, Rod> DescribeRod(KeySet keys)
    {
        var height = keys.Required("height", Height, "Above the top.");
        var impedance = keys.DefaultingTo("impedance", Numbers.Positive(Dimension.Resistance), "300 ohm", "Its surge impedance.");
        return map => new(map.Get(height), map.Get(impedance));
    }

    private static Func<Fields, ShieldWire> DescribeWire(KeySet keys)
    {
        var end = Words.Name.Then(StructureNamed);
        var from = keys.Required("from", end, "The mast or gantry at one end.");
        var to = keys.Required("to", end, "The mast or gantry at the other end.");
        var impedance = keys.DefaultingTo("impedance", Numbers.Positive(Dimension.Resistance), "400 ohm", "Its surge impedance.");
        var sag = keys.Defaulting("sag", Numbers.Quantity(Dimension.Length, Bounds.NotNegative), 0, "How much lower its middle hangs.");
        var length = keys.Optional("length", Numbers.Positive(Dimension.Length), "By default the distance between the tops in the plan.");
        return map => new(map.Site.Name, map.Get(from), map.Get(to), map.Get(impedance), map.Get(sag), map.OrNull(length));
    }

    private static string StructureNamed(string name, Site site)
    {
        var station = site.Around(Masts);
        string[] known = [.. station.Get(Masts, new()).Names, .. station.Get(Gantries, new()).Names];
        return known.Contains(name)
            ? name
            : throw site.Refuse($"unknown mast or gantry {Wording.Quote(name)}; {Wording.Suggest(name, known)}");
    }
}
