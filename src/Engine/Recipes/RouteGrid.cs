namespace CoordSim.Engine.Recipes;

/// <summary>The few values of a height, span or resistivity at which a route is solved. Others are mixtures of the two around.</summary>
internal sealed class RouteGrid
{
    /// <summary>So many distinct values are always taken as they are.</summary>
    private const int Few = 3;

    private readonly double[] points;

    /// <param name="values">Zero stands for a value that is not stated, and is kept apart.</param>
    /// <param name="ratio">The most by which neighbouring points may differ, unless no value lies between them.</param>
    public RouteGrid(IEnumerable<double> values, double ratio)
    {
        points = [.. values.Where(value => value > 0).Distinct().Order()];
        if (points.Length <= Few)
            return;
        double least = points[0], most = points[^1];
        int steps = (int)Math.Ceiling(Math.Log(most / least) / Math.Log(ratio));
        if (steps + 1 < points.Length)
            points = [.. Enumerable.Range(0, steps).Select(step => least * Math.Pow(most / least, (double)step / steps)), most];
    }

    /// <summary>The shares of a linear interpolation, so that the error is of the second order in the grid's step.</summary>
    public (double Point, double Share)[] Around(double value)
    {
        int place = Array.BinarySearch(points, value);
        if (place >= 0 || value == 0)
            return [(value, 1)];
        double below = points[~place - 1], above = points[~place], share = (value - below) / (above - below);
        return [(below, 1 - share), (above, share)];
    }
}
