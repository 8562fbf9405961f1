namespace CoordSim.Engine.LifeData.Samples;

/// <summary>
/// A short sample with the likelihood of a long one. Equal rows are merged. Then each narrow group of neighbours gives way to the two
/// weighted values that have its first three moments (Gauss's rule), so the error falls with the fourth power of its width.
/// </summary>
internal static class Condensed
{
    private const int Groups = 200, LongestKept = 4 * Groups;

    public static Observation[] Of(SortedSample sample, Family family)
    {
        List<Observation> exact = [], above = [], below = [], between = [];
        foreach (var one in sample.Observations)
        {
            var kind = one.Low == one.High ? exact : double.IsInfinity(one.High) ? above : double.IsInfinity(one.Low) ? below : between;
            if (kind.Count > 0 && kind[^1].Low == one.Low && kind[^1].High == one.High)
                kind[^1] = one with { Weight = one.Weight + kind[^1].Weight };
            else
                kind.Add(one);
        }

        return [.. Thin(exact, family, Observation.Exact), .. Thin(above, family, Observation.Above),
            .. Thin(below, family, Observation.Below), .. between];
    }

    private static List<Observation> Thin(List<Observation> rows, Family family, Func<double, double, Observation> make)
    {
        if (rows.Count <= LongestKept)
            return rows;
        double[] at = new double[rows.Count], weights = new double[rows.Count];
        for (int i = 0; i < at.Length; i++)
            (at[i], weights[i]) = (family.ToAxis(SortedSample.TimeOf(rows[i])), rows[i].Weight);
        double widest = (at[^1] - at[0]) / Groups;
        List<Observation> kept = [];
        for (int start = 0, end = 1; start < at.Length; start = end++)
        {
            // The first failures stay as they are, since a threshold hangs on them.
            int longest = Math.Min(at.Length / Groups, start / 4);
            while (end < at.Length && end - start < longest && at[end] - at[start] <= widest)
                end++;
            if (end - start <= 2 || at[end - 1] == at[start])
                kept.AddRange(rows[start..end]);
            else
                kept.AddRange(Pair(at.AsSpan(start..end), weights.AsSpan(start..end)).Select(one => make(family.FromAxis(one.At), one.Weight)));
        }

        return kept;
    }

    private static (double At, double Weight)[] Pair(ReadOnlySpan<double> at, ReadOnlySpan<double> weights)
    {
        double total = 0, mean = 0, second = 0, third = 0;
        for (int i = 0; i < at.Length; i++)
            mean += (at[i] - mean) * weights[i] / (total += weights[i]);
        for (int i = 0; i < at.Length; i++)
        {
            double step = at[i] - mean, square = weights[i] / total * step * step;
            (second, third) = (second + square, third + (square * step));
        }

        double lean = third / (2 * second), reach = Math.Sqrt((lean * lean) + second), share = (reach + lean) / (2 * reach);
        return [(mean + lean - reach, total * share), (mean + lean + reach, total * (1 - share))];
    }
}
