using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The land across a line.</summary>
internal static class TerrainKeys
{
    private const double Steepest = 60 * (Math.PI / 180);

    private static readonly ScalarShape<double> Slope = Numbers.Quantity(Dimension.Angle, new(-Steepest, Max: Steepest));

    public static Key<(double Left, double Right)> GroundSlope { get; } = Key.Optional(
        "ground_slope",
        Either(site => site.Node is Mapping, Map(DescribeSlopes), Slope.Then((angle, _) => (-angle, angle))),
        "The angle at which a hillside rises towards greater x, or the slopes to the left and right. Flat without it.");

    public static Key<Named<ObstacleRow>> Obstacles { get; } = Key.Optional(
        "obstacles", NamesOf(Map(DescribeRow), most: Terrain.MostObstacles), "Rows of trees or buildings along the line, by name.");

    public static Terrain Read(Fields line)
    {
        var (left, right) = line.Has(GroundSlope) ? line.OrStandIn(GroundSlope, default) : default;
        return new(left, right, line.Has(Obstacles) ? line.OrStandIn(Obstacles, new()).Sound : []);
    }

    private static Func<Fields, (double, double)> DescribeSlopes(KeySet keys)
    {
        var left = keys.Defaulting("left", Slope, 0, "How the ground rises away from the line where x is negative; below zero it falls.");
        var right = keys.Defaulting("right", Slope, 0, "The same where x is positive.");
        return map => (map.Get(left), map.Get(right));
    }

    private static Func<Fields, ObstacleRow> DescribeRow(KeySet keys)
    {
        var side = keys.Required("side", Words.Choice<LineSide>(), "Where it stands: left, where x is negative, right or both.");
        var distance = keys.Required("distance", Size(1000), "From the line's axis, measured level.");
        var height = keys.Required("height", Size(200), "Above the ground that it stands on.");
        return map => new(map.Site.Name, map.Get(side), map.Get(distance), map.Get(height));

        static Shape<double> Size(double most) => Numbers.Quantity(Dimension.Length, Bounds.Positive with { Max = most });
    }
}
