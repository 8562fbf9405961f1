using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Ageing;

namespace CoordSim.Runner.Results.Life;

/// <summary>The lives, or voltages, at which the first of so many like elements fails with 1 %, 10 %, 50 % and 63.2 %.</summary>
/// <param name="Moments">Null unless the distribution keeps its form with size: Weibull or Gumbel.</param>
internal sealed record SizedSummary(double Size, Estimate P1, Estimate P10, Estimate Median, Estimate P63, SizedMoments? Moments)
{
    public static SizedSummary Of(IFittedLife fit, SampleSummary element, double size)
    {
        var unit = new SizeEffect(size);
        return new(size, At(0.01), At(0.1), At(0.5), At(1 - Math.Exp(-1)), SizedMoments.Of(unit, element));

        Estimate At(double chance) => fit.Quantile(unit.ElementChance(chance));
    }

    public IEnumerable<string> Warnings(SampleSummary element)
    {
        double chance = new SizeEffect(Size).ElementChance(0.5);
        if (chance * element.Specimens < 0.1)
        {
            yield return $"The median of {Size:g} elements is the {Figures.Significant(100 * chance, 2)} % point of one, far below what "
                + $"{element.Specimens} specimens show. It rests on the tail of the {element.Distribution} distribution alone.";
        }

        if (P1.Value < 0 && element.Life.P1.Value >= 0)
            yield return $"For {Size:g} elements the {element.Distribution} fit reaches below zero. If no value can, try weibull.";
    }
}

/// <summary>As <see cref="SizedSummary"/>, at the service stress of a life law. A life is null where the law gives none.</summary>
internal sealed record SizedLawLives(double Size, Estimate? P1, Estimate? P10, Estimate? Median, Estimate? P63);

/// <summary>The effect of size in moments: sigma shrinks by m^−k, and the mean falls by L·(1 − m^−k) sigmas.</summary>
/// <param name="K">One over the Weibull shape; zero for Gumbel.</param>
/// <param name="L">Null for Gumbel, where it is infinite.</param>
/// <param name="Loss">The fall of the mean, in standard deviations of one element.</param>
internal sealed record SizedMoments(double K, double? L, double Loss, double ElementMean, double ElementSigma, double Mean, double Sigma)
{
    public static SizedMoments? Of(SizeEffect unit, SampleSummary element)
    {
        double mean = element.Life.Mean.Value, k = 1 / element.Shape?.Value ?? 0;
        double? l = k > 0 ? SizeEffect.MeanOverSigma(k) : null;
        double? spread = element.Distribution == "gumbel"
            ? element.Scale?.Value * Math.PI / Math.Sqrt(6)
            : (mean - (element.Location?.Value ?? 0)) / l;
        if (spread is not { } sigma)
            return null;
        var scaled = unit.Moments(mean, sigma, k);

        // The moments of a very small shape overflow.
        return double.IsFinite(scaled.Mean + scaled.Sigma) && sigma > 0
            ? new(k, l, (mean - scaled.Mean) / sigma, mean, sigma, scaled.Mean, scaled.Sigma)
            : null;
    }
}
