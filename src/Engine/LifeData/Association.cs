using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using MathNet.Numerics;
using Correlation = MathNet.Numerics.Statistics.Correlation;

namespace CoordSim.Engine.LifeData;

/// <summary>Pearson's correlation of two measurements, with Fisher's interval.</summary>
/// <param name="PValue">Of Student's two-sided test against no correlation.</param>
internal sealed record Association(int Pairs, Estimate R, double PValue)
{
    /// <summary>Fisher's variance is 1/(n − 3).</summary>
    public const int FewestPairs = 4;

    /// <summary>Null if the pairs are too few, or one side never changes. A pair with a NaN is left out.</summary>
    public static Association? Of(IEnumerable<double> first, IEnumerable<double> second)
    {
        (double X, double Y)[] pairs = [.. first.Zip(second).Where(pair => !double.IsNaN(pair.First + pair.Second))];
        if (pairs.Length < FewestPairs || pairs.All(pair => pair.X == pairs[0].X) || pairs.All(pair => pair.Y == pairs[0].Y))
            return null;
        double r = Math.Clamp(Correlation.Pearson(pairs.Select(pair => pair.X), pairs.Select(pair => pair.Y)), -1, 1);
        if (double.IsNaN(r))
            return null;
        double z = Math.Atanh(r), reach = StandardNormal.Z95 / Math.Sqrt(pairs.Length - 3);
        double chance = SpecialFunctions.BetaRegularized((pairs.Length - 2) / 2.0, 0.5, 1 - (r * r));
        return new(pairs.Length, new(r, Math.Tanh(z - reach), Math.Tanh(z + reach)), chance);
    }
}
