using CoordSim.Models.Distributions;

namespace CoordSim.Models.Ageing;

/// <summary>How lives scatter about a law's life, which is the scale of a Weibull distribution or the median of a log-normal one.</summary>
/// <param name="Parameter">The Weibull shape, or the standard deviation of ln(life).</param>
internal sealed record LifeScatter(bool IsWeibull, double Parameter)
{
    public string Name => IsWeibull ? "weibull" : "lognormal";

    /// <summary>The parameter's key in a model file.</summary>
    public string ParameterName => IsWeibull ? "shape" : "sigma";

    /// <summary>The share of elements that have failed at the law's life.</summary>
    public double ChanceAtLife => Chance(1);

    public static LifeScatter Weibull(double shape) => new(true, shape);

    public static LifeScatter LogNormal(double sigma) => new(false, sigma);

    /// <summary>The chance that one of so many like elements has failed at a damage.</summary>
    public double Chance(double damage, double size = 1) => ChanceAtScore(Score(damage), size);

    /// <summary>ln(damage) in the standard form of the distribution, on which errors are nearest to normal.</summary>
    public double Score(double damage) => IsWeibull ? Math.Log(damage) * Parameter : Math.Log(damage) / Parameter;

    public double ChanceAtScore(double score, double size = 1)
    {
        double hazard = IsWeibull ? Math.Exp(score)
            : score > 0 ? -Math.Log(StandardNormal.Cdf(-score))
            : -Probability.Log1p(-StandardNormal.Cdf(score));
        return -Probability.Expm1(-size * hazard);
    }

    /// <summary>The damage at which the first of so many like elements has failed with a given chance.</summary>
    public double DamageAt(double chance, double size = 1)
    {
        double hazard = -Probability.Log1p(-chance) / size;
        return IsWeibull
            ? Math.Pow(hazard, 1 / Parameter)
            : Math.Exp(Parameter * StandardNormal.Quantile(-Probability.Expm1(-hazard), Math.Exp(-hazard)));
    }
}
