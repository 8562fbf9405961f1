namespace CoordSim.Engine.LifeData.Samples;

/// <summary>One failure's place in a sample.</summary>
/// <param name="Position">Its plotting position: about the median of the share of the population that has failed by then.</param>
/// <param name="AtRisk">The specimens on test just before it.</param>
internal readonly record struct RankedFailure(double Value, double Position, double AtRisk);

/// <summary>A point of a probability plot.</summary>
/// <param name="Row">In the sample as it was given.</param>
/// <param name="Share">The share that has failed by then, estimated without any distribution.</param>
internal readonly record struct PlotPoint(int Row, double Value, double Position, double Share);

/// <summary>
/// Benard's positions (i − 0.3)/(n + 0.4), with Johnson's ranks: each survivor's place is shared among the specimens that outlast it.
/// </summary>
internal static class Ranks
{
    /// <summary>Every failure of a sample that has only failures at known times and survivors. A row gives as many as its count.</summary>
    public static RankedFailure[] Failures(SortedSample sample)
    {
        var failures = new RankedFailure[(int)sample.Exact];
        var (rank, atRisk, next) = (0.0, sample.Units, 0);
        foreach (var one in sample.Observations)
        {
            double step = (sample.Units + 1 - rank) / (atRisk + 1);
            for (int i = 0; one.Low == one.High && i < one.Weight; i++)
                failures[next++] = new(one.Low, Position(rank += step, sample), atRisk - i);
            atRisk -= one.Weight;
        }

        return failures;
    }

    /// <summary>A point for each row of failures, at their mean rank, with Kaplan and Meier's share.</summary>
    public static PlotPoint[] Points(SortedSample sample)
    {
        if (sample.Exact < sample.Failures)
            return Turnbull.Points(sample);
        List<PlotPoint> points = [];
        var (rank, atRisk, surviving) = (0.0, sample.Units, 1.0);
        for (int i = 0; i < sample.Rows.Length; i++)
        {
            var one = sample.Observations[i];
            if (one.Low == one.High)
            {
                double step = (sample.Units + 1 - rank) / (atRisk + 1);
                surviving *= 1 - (one.Weight / atRisk);
                points.Add(new(sample.Rows[i], one.Low, Position(rank + (step * (one.Weight + 1) / 2), sample), 1 - surviving));
                rank += step * one.Weight;
            }

            atRisk -= one.Weight;
        }

        return [.. points];
    }

    private static double Position(double rank, SortedSample sample) => (rank - 0.3) / (sample.Units + 0.4);
}
