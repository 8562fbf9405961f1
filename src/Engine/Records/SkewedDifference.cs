namespace CoordSim.Engine.Records;

/// <summary>One channel less another at the same instants, though a recorder samples them in turn.</summary>
/// <param name="lag">Seconds by which the second channel's samples follow the first's; may be negative.</param>
internal sealed class SkewedDifference(double lag)
{
    /// <summary>A skew is less than a step on any real recorder.</summary>
    private const int MostHeld = 64;

    private readonly List<(double Time, double Value)> late = [];

    /// <summary>At the row's earlier sample. Null until the later channel has begun; NaN where a sample is missing.</summary>
    public double? Next(double time, double first, double second)
    {
        if (lag == 0)
            return first - second;
        late.Add((time + Math.Abs(lag), lag > 0 ? second : first));
        while (late.Count > 1 && (late[1].Time <= time || late.Count > MostHeld))
            late.RemoveAt(0);
        if (late.Count < 2 || late[0].Time > time)
            return null;
        double other = double.Lerp(late[0].Value, late[1].Value, (time - late[0].Time) / (late[1].Time - late[0].Time));
        return lag > 0 ? first - other : other - second;
    }
}
