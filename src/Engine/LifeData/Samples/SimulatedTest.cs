using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Samples;

/// <summary>
/// A life test run again on the standard law, with as many survivors withdrawn after each failure as in the real one.
/// From one failure to the next the cumulative hazard rises by an exponential variate over the number at risk (Rényi, 1953).
/// In a long sample the middle one of each block of failures stands for the block, so the cost grows only with the size's logarithm.
/// </summary>
internal sealed class SimulatedTest
{
    public const int Seed = 1, Replicates = 999;

    /// <summary>A block reaches to each side by this part of its distance from the nearer end of the sample.</summary>
    private const int Fineness = 30;

    private readonly List<(double Mean, double Variance, bool IsSingle)> rises = [];

    public SimulatedTest(RankedFailure[] failures)
    {
        List<double> positions = [], weights = [];
        for (int start = 0, next = 0; start < failures.Length;)
        {
            int half = Math.Min(start, failures.Length - 1 - start) / Fineness, middle = start + half;
            var (mean, variance, isSingle) = (0.0, 0.0, next == middle);
            for (; next <= middle; next++)
                (mean, variance) = (mean + (1 / failures[next].AtRisk), variance + (1 / (failures[next].AtRisk * failures[next].AtRisk)));
            rises.Add((mean, variance, isSingle));
            positions.Add(failures[middle].Position);
            weights.Add((2 * half) + 1);
            start = middle + half + 1;
        }

        (Positions, Weights) = ([.. positions], [.. weights]);
    }

    public double[] Positions { get; }

    public double[] Weights { get; }

    /// <summary>The standard values at the positions.</summary>
    public double[] Draw(StandardLaw law, int replicate)
    {
        var key = RandomKey.Of(Seed).With("life test").With(replicate);
        double[] values = new double[rises.Count];
        double hazard = 0;
        for (int i = 0; i < values.Length; i++)
        {
            // A sum of several rises is nearly a gamma variate, whose cube root is nearly normal (Wilson and Hilferty, 1931).
            var (mean, variance, isSingle) = rises[i];
            double uniform = key.With(i).Uniform, spread = variance / (9 * mean * mean);
            double root = isSingle ? 0 : Math.Max(0, 1 - spread + (Math.Sqrt(spread) * StandardNormal.Quantile(uniform)));
            hazard += mean * (isSingle ? -Math.Log(uniform) : root * root * root);
            values[i] = law == StandardLaw.SmallestExtreme ? Math.Log(hazard) : law.Distribution.Quantile(-Probability.Expm1(-hazard));
        }

        return values;
    }
}
