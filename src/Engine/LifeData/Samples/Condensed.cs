namespace CoordSim.Engine.LifeData.Samples;

/// <summary>
/// A short sample with the likelihood of a long one. Equal rows are merged. Then each narrow group of neighbours gives way to the two
/// weighted values that have its first three moments (Gauss's rule), so the error falls with the fourth power of its width.
/// </summary>
internal static class Condensed
{
    private const int Groups = 200, LongestKept = 4 * Groups, MostIntervalsKept = 5000;

    /// <summary>The span of a class of intervals in the logarithm of their width.</summary>
    private const double WidthClass = 0.25;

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
            .. Thin(below, family, Observation.Below), .. Cells(between, family)];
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
            kept.AddRange(end - start <= 2 || at[end - 1] == at[start]
                ? rows[start..end]
                : Pair(at.AsSpan(start..end), weights.AsSpan(start..end)).Select(one => make(family.FromAxis(one.At), one.Weight)));
        }

        return kept;
    }

    /// <summary>Intervals are grouped by middle and log width. Three stand for a group, with its means and covariances.</summary>
    private static List<Observation> Cells(List<Observation> rows, Family family)
    {
        if (rows.Count <= MostIntervalsKept)
            return rows;
        double step = 2 * (family.ToAxis(rows[^1].High) - family.ToAxis(rows.Min(one => one.Low))) / Groups;
        Dictionary<long, Cell> cells = [];
        foreach (var one in rows)
        {
            double low = family.ToAxis(one.Low), high = family.ToAxis(one.High), middle = (low + high) / 2, width = Math.Log(high - low);
            long key = (10_007 * (long)Math.Floor(middle / step)) + (long)Math.Floor(width / WidthClass);
            if (!cells.TryGetValue(key, out var cell))
                cells[key] = cell = new();
            cell.Add(middle, width, one.Weight);
        }

        return [.. cells.Values.SelectMany(cell => cell.Corners(family))];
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

    private sealed class Cell
    {
        private double total, middle, width, middles, mixed, widths;

        public void Add(double atMiddle, double logWidth, double weight)
        {
            double dm = atMiddle - middle, dw = logWidth - width, share = weight / (total += weight), rest = weight * (1 - share);
            (middle, width) = (middle + (dm * share), width + (dw * share));
            (middles, mixed, widths) = (middles + (rest * dm * dm), mixed + (rest * dm * dw), widths + (rest * dw * dw));
        }

        /// <summary>The corners of a regular triangle, mapped by the Cholesky factor of the covariances.</summary>
        public IEnumerable<Observation> Corners(Family family)
        {
            double along = Math.Sqrt(2 * middles / total), lean = along > 0 ? 2 * mixed / total / along : 0;
            double across = Math.Sqrt(Math.Max(0, (2 * widths / total) - (lean * lean)));
            for (int corner = 0; corner < 3; corner++)
            {
                var (sin, cos) = double.SinCosPi(2.0 * corner / 3);
                double at = middle + (along * sin), half = Math.Exp(width + (lean * sin) + (across * cos)) / 2;
                yield return new(family.FromAxis(at - half), family.FromAxis(at + half), total / 3);
            }
        }
    }
}
