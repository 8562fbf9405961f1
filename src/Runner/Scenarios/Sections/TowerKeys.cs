using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class TowerKeys
{
    public static Key<double> Height { get; } = Key.Required("height", Numbers.Positive(Dimension.Length), "The height of its top.");

    public static Key<Tower> Tower { get; } = Key.Optional("tower", Map(DescribeTower), "Every tower of the line, as lightning sees it.");

    private static Func<Fields, Tower> DescribeTower(KeySet keys)
    {
        var height = keys.Add(Height);
        keys.FollowPractice(PracticePart.Tower);
        var impedance = keys.Optional("impedance", Numbers.Positive(Dimension.Resistance), "Its surge impedance.");
        var width = keys.Optional("base_width", Numbers.Positive(Dimension.Length), "Its width at the ground, which gives its impedance.");
        keys.ExactlyOne(impedance, width);
        var shape = keys.Optional("shape", Words.Choice<TowerShape>(), "With 'base_width': the body that it is like; by default a cone.");
        var velocity = keys.Optional(
            "velocity",
            Numbers.Quantity(Dimension.Velocity, new(0.1 * Physics.SpeedOfLight, 3e8)),
            "That of waves in it, often 255 m/us; by default that of light.");
        var footing = keys.Required(
            "footing",
            FootingKeys.OfTower,
            "Its footing resistance, 'rods' or a 'counterpoise'; if a distribution, one draw serves all the towers of an event.");
        return map =>
        {
            var (resistance, electrode) = map.OrStandIn(footing, new(new Certain(1)));
            var tower = new Tower(map.Get(height), 1, resistance)
            {
                Velocity = map.Get(velocity, Physics.SpeedOfLight),
                Electrode = electrode,
            };
            if (!map.Has(width))
            {
                if (map.Has(shape) && map.At(shape).KeyPlace is not null)
                    map.At(shape).Warn("the tower's 'impedance' is stated, so its 'shape' has no effect; give 'base_width' in its place");
                return tower with { Impedance = map.OrStandIn(impedance, 1) };
            }

            var body = map.Get(shape, TowerShape.Cone);
            return map.Get(width) <= tower.Height
                ? tower with { Impedance = body.Impedance(tower.Height, map.Get(width) / 2), Shape = body }
                : throw map.At(width).Refuse("the tower is wider than it is high; check 'base_width', or give its 'impedance' instead");
        };
    }
}
