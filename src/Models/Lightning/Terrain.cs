using CoordSim.Models.Collections;

namespace CoordSim.Models.Lightning;

/// <summary>The left of a line is where its wires' x is negative.</summary>
internal enum LineSide
{
    Left,
    Right,
    Both,
}

/// <summary>An unbroken row of trees or buildings along a line.</summary>
/// <param name="Distance">From the line's axis, measured level.</param>
/// <param name="Height">Above the ground that it stands on.</param>
internal sealed record ObstacleRow(string Name, LineSide Side, double Distance, double Height)
{
    /// <summary>Its one or two places across the line.</summary>
    public double[] Places => Side == LineSide.Both ? [-Distance, Distance] : [Side == LineSide.Left ? -Distance : Distance];
}

/// <summary>The land across a line. Its slopes are the angles at which it rises away from the towers' feet, on either side.</summary>
internal sealed record Terrain(double LeftSlope, double RightSlope, ValueList<ObstacleRow> Obstacles)
{
    public const int MostObstacles = 8;

    /// <summary>Flat and bare.</summary>
    public static Terrain Open { get; } = new(0, 0, []);

    /// <summary>The ground's height above the towers' feet.</summary>
    public double GroundAt(double x) => Math.Abs(x) * Math.Tan(x < 0 ? LeftSlope : RightSlope);

    /// <summary>Wires that meet the slope, and rows that stand among the wires.</summary>
    public IEnumerable<LineFault> Faults(IEnumerable<Wire> wires)
    {
        foreach (var wire in wires.Where(wire => wire.Height - wire.Sag - wire.Radius is > 0 and var low && low <= GroundAt(wire.X)))
            yield return new("ground_slope", $"the ground rises to the wire '{wire.Name}' at mid-span; raise it, or lessen the slope");

        foreach (var row in Obstacles)
        {
            double outermost = row.Places.Max(place => wires.Max(wire => Math.Sign(place) * wire.X));
            if (row.Distance <= outermost)
            {
                yield return new(
                    $"obstacles.{row.Name}.distance",
                    $"the row '{row.Name}' stands among the wires; give its distance from the line's axis, more than {outermost:G4} m");
            }
        }
    }
}
