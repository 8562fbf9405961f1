using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Bent;

namespace CoordSim.Runner.Results.Life;

internal sealed record Population(Estimate Share, Estimate Shape, Estimate Scale);

/// <summary>Two populations against one.</summary>
/// <param name="Gain">Twice the gain in log-likelihood.</param>
internal sealed record MixtureTest(double Gain, double GainNeeded, bool Better);

/// <summary>The summary of a sample that is fitted with a threshold, or as two populations.</summary>
internal static class BentSummary
{
    /// <param name="plain">Of the same sample as one two-parameter Weibull distribution.</param>
    public static SampleSummary Of(BentFit fit, SampleSummary plain)
    {
        var (life, aic) = (SampleLife.Of(fit), 2 * (fit.Parameters - fit.LogLikelihood));
        var own = new RivalDistribution(fit.Name, fit.Parameters, fit.LogLikelihood, aic, null, life.P1.Value, life.Median.Value,
            double.IsFinite(life.Mean.Value) ? life.Mean.Value : null);
        var (threshold, mixture) = (fit as ThresholdFit, fit as TwoPopulationFit);
        return plain with
        {
            Distribution = fit.Name,
            Shape = threshold?.Shape,
            Scale = threshold?.Scale,
            Location = threshold?.Location,
            Life = life,
            LogLikelihood = fit.LogLikelihood,
            Aic = aic,
            Rivals = [.. plain.Rivals.Append(own).OrderBy(rival => rival.Aic ?? double.PositiveInfinity)],
            Populations = mixture is null ? null : Populations(mixture),
            MixtureTest = mixture is null ? null : new(mixture.Gain, mixture.GainNeeded, mixture.Better),
        };
    }

    public static IEnumerable<string> Doubts(BentFit fit)
    {
        if (fit is TwoPopulationFit { Better: false } mixture)
        {
            yield return "Two populations are not shown to fit better than one: twice the gain in log-likelihood is "
                + $"{mixture.Gain:0.0}, and chance alone gives up to {mixture.GainNeeded:0.0}. "
                + "Their shares and shapes may mean nothing; use --distribution weibull.";
        }

        if (fit is not ThresholdFit threshold)
            yield break;
        if (threshold.AtZero)
            yield return "The likelihood has no inner maximum: it falls from a location of zero on, so this is the two-parameter fit.";
        else if (threshold.Location.Low == 0)
            yield return "The location may as well be zero, so the sample shows no time free of failures. Weibull is the cautious fit.";
        if (threshold.ReachesFirstFailure)
        {
            yield return "The location may lie anywhere up to the first failure, where the likelihood is unbounded at shapes under one. "
                + "The estimate is the peak before that rise, and the intervals leave the rise out, so they may be too narrow.";
        }
    }

    private static Population[] Populations(TwoPopulationFit fit)
    {
        var share = fit.ShareInterval();
        return
        [
            new(share, fit.ShapeInterval(0), fit.ScaleInterval(0)),
            new(new(1 - share.Value, 1 - share.High, 1 - share.Low), fit.ShapeInterval(1), fit.ScaleInterval(1)),
        ];
    }
}
