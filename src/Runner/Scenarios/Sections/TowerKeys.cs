using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class TowerKeys
{
    public static Key<Tower> Tower { get; } = Key.Optional("tower", Map(DescribeTower), "Every tower of the line, as lightning sees it.");

    private static Func<Fields, Tower> DescribeTower(KeySet keys)
    {
        var height = keys.Required("height", Numbers.Positive(Dimension.Length), "The height of its top.");
        var impedance = keys.Required("impedance", Numbers.Positive(Dimension.Resistance), "Its surge impedance.");
        var footing = keys.Required(
            "footing",
            DistributionShapes.Varying(Dimension.Resistance, Bounds.Positive),
            "Its footing resistance; if a distribution, one draw serves all the towers of an event.");
        return map => new(map.Get(height), map.OrStandIn(impedance, 1), map.OrStandIn(footing, new Certain(1)));
    }
}
