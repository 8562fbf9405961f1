using CoordSim.Models.Ageing;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>What a fit varies in place of one of a law's parameters: a number of about the size of one.</summary>
/// <param name="Value">The parameter at a value of the coordinate.</param>
internal sealed record Coordinate(Func<double, double> Value, Limits Limits)
{
    public static Coordinate Of(double unit) => new(x => x * unit, Limits.None);
}

/// <summary>A figure of a fitted law: a rising or falling function of a smooth quantity.</summary>
/// <param name="Range">Of the quantity.</param>
internal sealed record Constant(string Name, Func<double[], double> Quantity, Func<double, double> Shown, Limits Range);

/// <summary>A life law whose parameters are still to be found, in the units of a table.</summary>
/// <param name="Template">Holds the reference point.</param>
/// <param name="Coordinates">One for each of its parameters.</param>
internal sealed record LawForm(string Name, LifeLaw Template, Exposure Reference, IReadOnlyList<Coordinate> Coordinates)
{
    public IReadOnlyList<Constant> Constants { get; init; } = [];

    /// <summary>
    /// Values of the last coordinates from which to search, if ln(life) is not linear in those. It is linear in the ones before.
    /// </summary>
    public IReadOnlyList<double[]> Grid { get; init; } = [[]];

    /// <summary>The logarithm of the table's time unit in the law's, for a law that is always in seconds.</summary>
    public double TimeShift { get; init; }

    public bool IsLinear => Grid[0].Length == 0;

    /// <param name="point">It may go on after the coordinates.</param>
    public LifeLaw Law(double[] point) => Template.With([.. Coordinates.Select((coordinate, j) => coordinate.Value(point[j]))]);

    public double LogLife(double[] point, Exposure at) => Law(point).LogLife(at.Stress, at.Kelvin) - TimeShift;

    /// <summary>The levels' lives as a function of a point. The slopes of a linear law are found once.</summary>
    public Func<double[], Locations> Locator(IReadOnlyList<StressLevel> levels)
    {
        int size = Coordinates.Count;
        Exposure[] places = [.. levels.Select(level => level.At)];
        double[]? design = IsLinear ? Slopes(new double[size], 1) : null;
        return point => new(Values(point), design ?? Slopes(point, 1e-6));

        double[] Values(double[] point)
        {
            var law = Law(point);
            return Array.ConvertAll(places, at => law.LogLife(at.Stress, at.Kelvin) - TimeShift);
        }

        double[] Slopes(double[] point, double step)
        {
            double[] slopes = new double[places.Length * size];
            for (int j = 0; j < size; j++)
            {
                double[] Moved(double by) => Values([.. point.Select((x, k) => k == j ? x + by : x)]);
                double[] above = Moved(step), below = Moved(-step);
                for (int level = 0; level < places.Length; level++)
                    slopes[(level * size) + j] = above[level] - below[level] is var rise && double.IsFinite(rise) ? rise / (2 * step) : 0;
            }

            return slopes;
        }
    }
}
