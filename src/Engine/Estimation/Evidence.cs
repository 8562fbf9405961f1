using CoordSim.Models.Distributions;
using MathNet.Numerics;

namespace CoordSim.Engine.Estimation;

/// <summary>
/// What a sample says about a mean that cannot be negative. Evidence from independent samples adds up.
/// Its interval is the gamma interval of Fay and Feuer (1997): exact for counts, normal for large samples, never empty at zero.
/// </summary>
/// <param name="Variance">Of the mean.</param>
/// <param name="Unseen">What one more event of the worst kind would add to the mean.</param>
/// <param name="Slack">The standard error that stands for harmless events not yet met; it widens only the lower side.</param>
/// <param name="Ceiling">The most that the mean can be.</param>
internal readonly record struct Evidence(double Mean, double Variance, double Unseen, double Slack, double Ceiling)
{
    /// <summary>How far the mean may truly be lower, or higher, as its model was fitted to few records. No event narrows it.</summary>
    public (double Below, double Above) Doubt { get; init; }

    /// <summary>With the error of sampling alone.</summary>
    public Evidence Sampled => this with { Doubt = default };

    public static Evidence Exact(double value) => new(value, 0, 0, 0, value);

    public static Evidence operator +(Evidence a, Evidence b) =>
        new(a.Mean + b.Mean, a.Variance + b.Variance, Math.Max(a.Unseen, b.Unseen), Math.Max(a.Slack, b.Slack), a.Ceiling + b.Ceiling)
        {
            Doubt = Doubts(a, b),
        };

    public static Evidence Sum(IEnumerable<Evidence> parts) => parts.Aggregate(default(Evidence), (sum, part) => sum + part);

    /// <summary>The sum of two means of one sample. Their errors add up in full, which holds whatever their correlation.</summary>
    public static Evidence Tied(Evidence a, Evidence b) => new(
        a.Mean + b.Mean,
        a.Variance + b.Variance + (2 * Math.Sqrt(a.Variance) * Math.Sqrt(b.Variance)),
        a.Unseen + b.Unseen,
        a.Slack + b.Slack,
        a.Ceiling + b.Ceiling)
    {
        Doubt = Doubts(a, b),
    };

    /// <summary>Nothing is known but the range.</summary>
    public static Evidence None(double ceiling) => new(0, 0, ceiling, 0, ceiling);

    public Evidence Times(double factor) =>
        new(Mean * factor, Variance * factor * factor, Unseen * factor, Slack * factor, Ceiling * factor)
        {
            Doubt = (Doubt.Below * factor, Doubt.Above * factor),
        };

    /// <summary>The evidence to expect from a sample so many times as large.</summary>
    public Evidence Grown(double factor) => this with { Variance = Variance / factor, Unseen = Unseen / factor, Slack = Slack / factor };

    public Estimate ToEstimate()
    {
        double low = GammaQuantile(Mean, Variance + (Slack * Slack), -1) * (Mean > 0 ? Math.Max(0, 1 - (Doubt.Below / Mean)) : 1);
        double high = GammaQuantile(Mean + Unseen, Variance + (Unseen * Unseen), 1) + Doubt.Above;
        return new(Math.Min(Mean, Ceiling), Math.Min(low, Math.Min(Mean, Ceiling)), Math.Min(Math.Max(high, Mean), Ceiling));
    }

    /// <summary>They add up in full, since several groups may be fitted to one file.</summary>
    private static (double, double) Doubts(Evidence a, Evidence b) => (a.Doubt.Below + b.Doubt.Below, a.Doubt.Above + b.Doubt.Above);

    /// <param name="side">−1 for the 2.5 % point, +1 for the 97.5 % point.</param>
    private static double GammaQuantile(double mean, double variance, int side)
    {
        if (mean == 0 || variance == 0)
            return mean;
        double shape = mean / variance * mean;
        if (shape < 0.1)
            return side < 0 ? 0 : mean + (StandardNormal.Z95 * 2 * Math.Sqrt(variance));
        if (shape < 50)
            return mean / shape * SpecialFunctions.GammaLowerRegularizedInv(shape, 0.5 + (0.475 * side));

        // Wilson and Hilferty (1931).
        return mean * Math.Pow(1 - (1 / (9 * shape)) + (side * StandardNormal.Z95 / (3 * Math.Sqrt(shape))), 3);
    }
}
