namespace CoordSim.Models.Distributions;

/// <summary>Two populations: each specimen belongs to the first with the chance <paramref name="Share"/>, and else to the second.</summary>
internal sealed record WeibullMixture(double Share, Weibull First, Weibull Second) : Distribution
{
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

    public override double ToNormal(double value)
    {
        var (one, other) = (First.ToNormal(value), Second.ToNormal(value));
        return StandardNormal.Quantile(Tail(one, other), Tail(-one, -other));
    }

    private double Tail(double one, double other) => (Share * StandardNormal.Cdf(one)) + ((1 - Share) * StandardNormal.Cdf(other));
}
