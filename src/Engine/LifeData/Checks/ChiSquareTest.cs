using MathNet.Numerics;

namespace CoordSim.Engine.LifeData.Checks;

/// <summary>Pearson's test, on classes that the fit makes equally likely.</summary>
/// <param name="DegreesOfFreedom">The classes, less one, less the fitted parameters.</param>
/// <param name="PValue">The usual one. It is too small, as the fit is to the values and not to the classes.</param>
/// <param name="PValueAtMost">With no degree taken off for the fit. The true one lies between (Chernoff and Lehmann, 1954).</param>
internal sealed record ChiSquareTest(double Statistic, int Classes, int DegreesOfFreedom, double PValue, double PValueAtMost)
{
    /// <summary>Four classes that expect five values each.</summary>
    public const int LeastValues = 20;

    /// <param name="chances">The fit's cumulative probability at each value.</param>
    public static ChiSquareTest Of(IReadOnlyList<double> chances, int parameters)
    {
        // Moore's (1986) number of classes.
        int classes = Math.Min(chances.Count / 5, (int)Math.Ceiling(2 * Math.Pow(chances.Count, 0.4))), freedom = classes - 1 - parameters;
        int[] counts = new int[classes];
        foreach (double chance in chances)
            counts[Math.Min(classes - 1, (int)(chance * classes))]++;
        double expected = (double)chances.Count / classes, statistic = counts.Sum(n => (n - expected) * (n - expected)) / expected;
        return new(statistic, classes, freedom, Tail(statistic, freedom), Tail(statistic, classes - 1));
    }

    /// <summary>The chance that a chi-square variable exceeds a value.</summary>
    public static double Tail(double statistic, int freedom) =>
        statistic > 0 ? SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2) : 1;
}
