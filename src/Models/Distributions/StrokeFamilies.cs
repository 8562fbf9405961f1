using CoordSim.Models.Collections;

namespace CoordSim.Models.Distributions;

/// <summary>One log-normal distribution up to the value at which the two agree, and another above it. Their sigmas differ.</summary>
internal sealed record TwoPartLogNormal(LogNormal Lower, LogNormal Upper) : Distribution
{
    private double KneeScore => Math.Log(Upper.MedianValue / Lower.MedianValue) / (Lower.SigmaLn - Upper.SigmaLn);

    public override double FromNormal(double score) => (score < KneeScore ? Lower : Upper).FromNormal(score);

    public override double ToNormal(double value) =>
        Lower.ToNormal(value) is var score && score < KneeScore ? score : Upper.ToNormal(value);
}

/// <summary>The chance of exceeding x is 1/(1 + (x/median)^exponent).</summary>
internal sealed record LogLogistic(double MedianValue, double Exponent) : Distribution
{
    public override double FromNormal(double score) =>
        MedianValue * Math.Pow(StandardNormal.Cdf(score) / StandardNormal.Cdf(-score), 1 / Exponent);

    public override double ToNormal(double value)
    {
        double odds = Math.Pow(Math.Max(0, value) / MedianValue, Exponent);
        return StandardNormal.Quantile(1 / (1 + (1 / odds)), 1 / (1 + odds));
    }
}

/// <summary>One, two, three …, each with its share; the shares add up to one.</summary>
internal sealed record Counted(ValueList<double> Chances) : Distribution
{
    public double Mean => Chances.Select((chance, index) => chance * (index + 1)).Sum();

    public override double FromNormal(double score) => 1 + Shares.Pick(Chances.Span, StandardNormal.Cdf(score));

    public override double ToNormal(double value)
    {
        int reached = (int)Math.Clamp(value, 0, Chances.Count);
        return StandardNormal.Quantile(Chances.Take(reached).Sum(), Chances.Skip(reached).Sum());
    }
}
