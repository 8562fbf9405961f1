using MathNet.Numerics;

namespace CoordSim.Models.Distributions;

/// <summary>Two populations: each specimen belongs to the first with the chance <paramref name="Share"/>, and else to the second.</summary>
internal sealed record WeibullMixture(double Share, Weibull First, Weibull Second) : Distribution
{
    public double Mean => Sum(one => one.Location + (one.Scale * SpecialFunctions.Gamma(1 + (1 / one.Shape))));

    public double Failed(double time) => Sum(one => -Probability.Expm1(-Summed(one, time)));

    public double Survived(double time) => Sum(one => Math.Exp(-Summed(one, time)));

    public double Density(double time) => Sum(one => Math.Exp(-Summed(one, time)) is > 0 and var left ? left * Rate(one, time) : 0);

    public double Hazard(double time) => Share == 1 ? Rate(First, time) : Density(time) / Survived(time);

    public override double FromNormal(double score)
    {
        // It lies between the two populations' own.
        double one = First.FromNormal(score), other = Second.FromNormal(score);
        if (one == other || double.IsInfinity(score))
            return one;
        double low = Math.Log(Math.Max(1e-300, Math.Min(one, other))), high = Math.Log(Math.Max(one, other));
        for (int halvings = 0; halvings < 56; halvings++)
        {
            double middle = (low + high) / 2;
            (low, high) = ToNormal(Math.Exp(middle)) < score ? (middle, high) : (low, middle);
        }

        return Math.Exp(high);
    }

    public override double ToNormal(double value) => StandardNormal.Quantile(Failed(value), Survived(value));

    /// <summary>A population's cumulative hazard.</summary>
    private static double Summed(Weibull one, double time) => Math.Pow(Math.Max(0, time - one.Location) / one.Scale, one.Shape);

    private static double Rate(Weibull one, double time) => time > one.Location ? one.Shape * Summed(one, time) / (time - one.Location) : 0;

    private double Sum(Func<Weibull, double> figure) =>
        Share == 1 ? figure(First) : (Share * figure(First)) + ((1 - Share) * figure(Second));
}
