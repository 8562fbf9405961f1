namespace CoordSim.Models.Distributions;

/// <summary>
/// A distribution, given as a rising map from a standard normal score. Events are drawn as scores,
/// so that correlation and importance sampling work alike for every family.
/// </summary>
internal abstract record Distribution
{
    public double Median => FromNormal(0);

    /// <summary>The value whose cumulative probability is that of the score. Infinite scores give the ends of the range.</summary>
    public abstract double FromNormal(double score);

    /// <summary>The score of a value; infinite outside the range.</summary>
    public abstract double ToNormal(double value);

    public double Cdf(double value) => StandardNormal.Cdf(ToNormal(value));

    public double Quantile(double probability) => FromNormal(StandardNormal.Quantile(probability));
}

/// <summary>A value that does not vary.</summary>
internal sealed record Certain(double Value) : Distribution
{
    public override double FromNormal(double score) => Value;

    public override double ToNormal(double value) => value >= Value ? double.PositiveInfinity : double.NegativeInfinity;
}

internal sealed record Normal(double Mean, double Sigma) : Distribution
{
    public override double FromNormal(double score) => Mean + (Sigma * score);

    public override double ToNormal(double value) => (value - Mean) / Sigma;
}

internal sealed record LogNormal(double MedianValue, double SigmaLn) : Distribution
{
    public override double FromNormal(double score) => MedianValue * Math.Exp(SigmaLn * score);

    public override double ToNormal(double value) => value > 0 ? Math.Log(value / MedianValue) / SigmaLn : double.NegativeInfinity;
}

internal sealed record Uniform(double Min, double Max) : Distribution
{
    public override double FromNormal(double score) => Min + ((Max - Min) * StandardNormal.Cdf(score));

    public override double ToNormal(double value) => StandardNormal.Quantile((value - Min) / (Max - Min), (Max - value) / (Max - Min));
}

/// <summary>F(x) = 1 − exp(−((x − location)/scale)^shape). A shape of one is the exponential distribution.</summary>
internal sealed record Weibull(double Scale, double Shape, double Location = 0) : Distribution
{
    public override double FromNormal(double score) => Location + (Scale * Math.Pow(Hazard.FromNormal(score), 1 / Shape));

    public override double ToNormal(double value) => Hazard.ToNormal(Math.Pow(Math.Max(0, value - Location) / Scale, Shape));
}

/// <summary>The distribution of largest values, F(x) = exp(−exp(−(x − location)/scale)).</summary>
internal sealed record Gumbel(double Location, double Scale) : Distribution
{
    public override double FromNormal(double score) => Location - (Scale * Math.Log(Hazard.FromNormal(-score)));

    public override double ToNormal(double value) => -Hazard.ToNormal(Math.Exp(-(value - Location) / Scale));
}

/// <summary>The distribution of smallest values, F(x) = 1 − exp(−exp((x − location)/scale)).</summary>
internal sealed record SmallestGumbel(double Location, double Scale) : Distribution
{
    public override double FromNormal(double score) => Location + (Scale * Math.Log(Hazard.FromNormal(score)));

    public override double ToNormal(double value) => Hazard.ToNormal(Math.Exp((value - Location) / Scale));
}

/// <summary>The cumulative hazard H = −ln(1 − F), to and from a normal score.</summary>
file static class Hazard
{
    public static double FromNormal(double score) =>
        score < 0 ? -Probability.Log1p(-StandardNormal.Cdf(score)) : -Math.Log(StandardNormal.Cdf(-score));

    public static double ToNormal(double hazard) => StandardNormal.Quantile(-Probability.Expm1(-hazard), Math.Exp(-hazard));
}
