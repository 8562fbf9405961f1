namespace CoordSim.Engine.LifeData.Laws;

/// <summary>A stress and an absolute temperature. One that the table does not hold is zero.</summary>
internal readonly record struct Exposure(double Stress, double Kelvin);

/// <summary>The specimens that were aged alike.</summary>
internal sealed record StressLevel(Exposure At, Observation[] Sample)
{
    private const int MostUncondensed = 500;

    /// <summary>What the likelihood goes through.</summary>
    public Observation[] Rows { get; } = Sample.Length > MostUncondensed ? Samples.Condensed.Of(new(Sample), Family.LogNormal) : Sample;

    public double Specimens { get; } = Sample.Sum(one => one.Weight);

    public double Failures { get; } = Sample.Sum(one => double.IsFinite(one.High) ? one.Weight : 0);

    /// <summary>By rising stress, and then temperature.</summary>
    public static StressLevel[] Of(IEnumerable<(Exposure At, Observation Life)> rows) =>
    [
        .. rows.Where(row => row.Life.Weight > 0 && (row.Life.Low > 0 || double.IsFinite(row.Life.High)))
            .GroupBy(row => row.At, row => row.Life)
            .Select(group => new StressLevel(group.Key, [.. group]))
            .OrderBy(level => level.At.Stress).ThenBy(level => level.At.Kelvin),
    ];
}
