namespace CoordSim.Engine.LifeData.Samples;

/// <summary>The least-squares line through a probability plot.</summary>
/// <param name="timeOnRank">Whether the errors are measured along the axis of time, and not along that of probability.</param>
internal sealed class RankLine(SampleModel model, bool timeOnRank, double[] positions, double[] weights)
{
    private readonly bool throughOrigin = model == SampleModel.Exponential;

    private readonly double[] scores = model == SampleModel.Exponential
        ? Array.ConvertAll(positions, position => -Math.Log(1 - position))
        : Array.ConvertAll(positions, model.Family.Law.Distribution.Quantile);

    /// <param name="values">On the family's axis, one for each position.</param>
    /// <returns>The line, and the share of the variance that it explains.</returns>
    public (Member Member, double RSquared) Through(double[] values)
    {
        // The exponential's paper has time against the cumulative hazard.
        double[] times = throughOrigin ? Array.ConvertAll(values, Math.Exp) : values;
        double total = 0, time = 0, score = 0, tt = 0, ts = 0, ss = 0;
        for (int i = 0; i < times.Length; i++)
        {
            double weight = weights[i], dt = times[i] - time, ds = scores[i] - score, share = weight / (total += weight);
            (time, score, weight) = (time + (dt * share), score + (ds * share), weight * (1 - share));
            (tt, ts, ss) = (tt + (weight * dt * dt), ts + (weight * dt * ds), ss + (weight * ds * ds));
        }

        if (throughOrigin)
        {
            double mixed = ts + (total * time * score);
            double mean = timeOnRank ? mixed / (ss + (total * score * score)) : (tt + (total * time * time)) / mixed;
            return (new(model.Family, Math.Log(mean), 1), Explained(mean, time - (mean * score)));
        }

        double scale = model.GivenScale ?? (timeOnRank ? ts / ss : tt / ts);
        return (new(model.Family, time - (scale * score), scale), Explained(scale, 0));

        double Explained(double slope, double offset) =>
            1 - ((tt - (2 * slope * ts) + (slope * slope * ss) + (total * offset * offset)) / (timeOnRank ? tt : slope * slope * ss));
    }
}
