namespace CoordSim.Engine.LifeData.Samples;

/// <summary>
/// The share that has failed by each inspection, without any distribution (Turnbull, 1976). Each specimen is shared among the times
/// at which it may have failed, in proportion to the estimate so far. The points are for the eye; no fit rests on them.
/// </summary>
internal static class Turnbull
{
    private const int MostRounds = 2000, FewestRounds = 30, Work = 3_000_000;

    public static PlotPoint[] Points(SortedSample sample)
    {
        var rows = sample.Observations;
        List<int> found = [];
        for (int i = 0; i < rows.Length; i++)
        {
            if (double.IsFinite(rows[i].High) && (found.Count == 0 || rows[found[^1]].High < rows[i].High))
                found.Add(i);
        }

        double[] times = [.. found.Select(i => rows[i].High), double.PositiveInfinity];
        int[] first = Array.ConvertAll(rows, one => After(one.Low) - (one.Low == one.High ? 1 : 0));
        int[] end = Array.ConvertAll(rows, one => After(one.High));
        double[] below = [.. Enumerable.Range(0, times.Length + 1).Select(j => (double)j / times.Length)];
        for (int round = Math.Clamp(Work / rows.Length, FewestRounds, MostRounds); round > 0; round--)
            Share(sample, first, end, below);

        double n = sample.Units;
        return [.. from j in Enumerable.Range(0, found.Count)
                   let share = Math.Min(1, below[j + 1])
                   where (share - below[j]) * n > 0.01
                   select new PlotPoint(sample.Rows[found[j]], times[j], Math.Max(share / 2, ((n * share) - 0.3) / (n + 0.4)), share)];

        int After(double time) => Array.BinarySearch(times, time) is var at && at >= 0 ? at + 1 : ~at;
    }

    /// <param name="below">The estimate's sum over the times before each.</param>
    private static void Share(SortedSample sample, int[] first, int[] end, double[] below)
    {
        double[] rises = new double[below.Length];
        for (int i = 0; i < first.Length; i++)
        {
            double claim = sample.Observations[i].Weight / (below[end[i]] - below[first[i]]);
            rises[first[i]] += claim;
            rises[end[i]] -= claim;
        }

        double claims = 0, before = 0;
        for (int j = 1; j < below.Length; j++)
        {
            claims += rises[j - 1];
            (before, below[j]) = (below[j], below[j - 1] + ((below[j] - before) * claims / sample.Units));
        }
    }
}
