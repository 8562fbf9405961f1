namespace CoordSim.Engine.LifeData.Samples;

/// <summary>The observations of one sample in rising order, with a failure before a survivor of the same time.</summary>
internal sealed class SortedSample
{
    public SortedSample(IEnumerable<Observation> sample)
    {
        Observation[] given = [.. sample];
        int[] order = [.. Enumerable.Range(0, given.Length).Where(row => given[row].Weight > 0)];
        double[] keys = Array.ConvertAll(order, row => TimeOf(given[row]));
        Array.Sort(keys, order);
        for (int start = 0, end = 1; start < keys.Length; start = end++)
        {
            while (end < keys.Length && keys[end] == keys[start])
                end++;
            if (end - start > 1)
                order.AsSpan(start..end).Sort((a, b) => Tie(given[a], given[b]) is not 0 and var sign ? sign : a - b);
        }

        (Rows, Observations) = (order, Array.ConvertAll(order, row => given[row]));
        foreach (var one in Observations)
        {
            Exact += one.Low == one.High ? one.Weight : 0;
            Survivors += double.IsInfinity(one.High) ? one.Weight : 0;
            LeftCensored += double.IsInfinity(one.Low) ? one.Weight : 0;
            Units += one.Weight;
            IsPositive &= one.High > 0 && (one.Low > 0 || double.IsInfinity(one.Low));
        }
    }

    public Observation[] Observations { get; }

    /// <summary>Where each stood in the sample as it was given.</summary>
    public int[] Rows { get; }

    public double Units { get; }

    /// <summary>The failures whose time is known.</summary>
    public double Exact { get; }

    public double Survivors { get; }

    public double LeftCensored { get; }

    public double Failures => Units - Survivors;

    public double IntervalCensored => Failures - Exact - LeftCensored;

    public bool IsPositive { get; } = true;

    /// <summary>When a specimen was last looked at.</summary>
    public static double TimeOf(Observation one) => double.IsFinite(one.High) ? one.High : one.Low;

    private static int Tie(Observation a, Observation b) => a.High != b.High ? a.High.CompareTo(b.High) : a.Low.CompareTo(b.Low);
}
