using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <param name="Electrode">What gave the resistance; null if that is stated.</param>
internal sealed record StatedFooting(Distribution Resistance, Electrode? Electrode = null);

/// <summary>A footing, by its resistance or by what is buried.</summary>
internal static class FootingKeys
{
    private const int MostRods = 100, MostWires = 12;

    public static Shape<StatedFooting> OfTower => FirstOf(Buried("counterpoise", DescribeCounterpoise), OfRods, Stated);

    /// <summary>Of one leg of a mast or gantry.</summary>
    public static Shape<Distribution> OfLeg => FirstOf(OfRods, Stated).Then((footing, _) => footing.Resistance);

    private static (Func<Site, bool>, Shape<StatedFooting>) OfRods => Buried("rods", DescribeRods);

    private static (Func<Site, bool>, Shape<StatedFooting>) Stated =>
        (_ => true, DistributionShapes.Varying(Dimension.Resistance, Bounds.Positive).Then((ohms, _) => new StatedFooting(ohms)));

    private static (Func<Site, bool>, Shape<StatedFooting>) Buried(string name, Func<KeySet, Func<Fields, Electrode>> describe) =>
        (site => site.HasKeyLike(name), Map<StatedFooting>(keys =>
        {
            var buried = keys.Required(name, Map(describe), "With the 'soil_resistivity', this gives the footing's resistance.");
            return map =>
            {
                var soil = map.Site.Around(LinesSection.SoilResistivity);
                double resistivity = soil.OrNull(LinesSection.SoilResistivity) ?? throw map.Site.Refuse(
                    $"the resistance of '{name}' depends on the soil; give {soil.Site.Label} a 'soil_resistivity' such as 300 ohm m");
                return new(new Certain(map.Get(buried).Resistance(resistivity)), map.Get(buried));
            };
        }));

    private static ScalarShape<double> Metres(double least, double most) => Numbers.Quantity(Dimension.Length, new(least, most));

    private static Func<Fields, Electrode> DescribeRods(KeySet keys)
    {
        var count = keys.Defaulting("count", Numbers.Whole(1, MostRods), 1, "Upright rods, evenly spaced on a circle.");
        var length = keys.Required("length", Metres(0.5, 100), "That of each, from the surface down.");
        var radius = keys.DefaultingTo("radius", Metres(0.001, 1), "8 mm", "That of each.");
        var spacing = keys.Optional("spacing", Metres(0.1, 100), "The distance between neighbours.");
        return map =>
        {
            if (map.Get(length) < 4 * map.Get(radius))
                throw map.At(radius).Refuse("the formula is for slender rods; give a length of at least four times the radius");
            return map.Get(count) == 1 || map.Get(spacing, 0) > 2 * map.Get(radius)
                ? new Rods((int)map.Get(count), map.Get(length), map.Get(radius), map.Get(spacing, 0))
                : throw map.At(spacing).Refuse("several rods raise one another's potential; give a 'spacing' of more than their diameter");
        };
    }

    private static Func<Fields, Electrode> DescribeCounterpoise(KeySet keys)
    {
        var count = keys.Defaulting("count", Numbers.Whole(1, MostWires), 1, "Buried wires that leave the tower at equal angles.");
        var length = keys.Required("length", Metres(5, 150), "That of each, from the tower.");
        var radius = keys.DefaultingTo("radius", Metres(0.001, 0.05), "5 mm", "That of each.");
        var depth = keys.DefaultingTo("depth", Metres(0.1, 2), "0.6 m", "How deep they lie.");
        return map => new Counterpoise((int)map.Get(count), map.Get(length), map.Get(radius), map.Get(depth));
    }
}
