using CoordSim.Models.Distributions;
using MathNet.Numerics;

namespace CoordSim.Models.Ageing;

/// <summary>A unit of like elements, which are independent and of which the weakest decides.</summary>
/// <param name="Size">The number of elements. It need not be whole, and is under one for a unit smaller than a specimen.</param>
internal readonly record struct SizeEffect(double Size)
{
    /// <summary>L: how many standard deviations a Weibull mean lies above the least value, where k is one over the shape.</summary>
    public static double MeanOverSigma(double k) => k < 1e-4
        ? Math.Sqrt(6) / (Math.PI * k) * (1 + (0.7307629694 * k)) // The series, as the difference below cancels: ζ(3)/ζ(2) = 0.73076.
        : 1 / Math.Sqrt(Probability.Expm1(SpecialFunctions.GammaLn(1 + (2 * k)) - (2 * SpecialFunctions.GammaLn(1 + k))));

    /// <summary>An element's chance of failure, from the unit's.</summary>
    public double ElementChance(double unit) => Probability.AnyOf(unit, 1 / Size);

    public Weibull Of(Weibull element) => element with { Scale = element.Scale * Math.Pow(Size, -1 / element.Shape) };

    public SmallestGumbel Of(SmallestGumbel element) => element with { Location = element.Location - (element.Scale * Math.Log(Size)) };

    /// <summary>The fall of the mean, in standard deviations of an element: L·(1 − m^−k).</summary>
    public double MeanLoss(double k) => -MeanOverSigma(k) * Probability.Expm1(-k * Math.Log(Size));

    /// <summary>The unit's moments from an element's. A k of zero is the smallest-value Gumbel distribution.</summary>
    public (double Mean, double Sigma) Moments(double mean, double sigma, double k) => k == 0
        ? (mean - (Math.Sqrt(6) / Math.PI * Math.Log(Size) * sigma), sigma)
        : (mean - (MeanLoss(k) * sigma), sigma * Math.Pow(Size, -k));

    /// <summary>
    /// The logarithm of the time in which a unit that has survived to an age fails with a chance, if its elements' lives are Weibull:
    /// t63·((a/t63)^shape − ln(1 − p)/m)^(1/shape) − a, in a form that neither overflows nor cancels.
    /// </summary>
    public double LogLifeLeft(double logScale, double shape, double age, double chance)
    {
        double logHazard = Math.Log(-Probability.Log1p(-chance) / Size);
        if (age == 0)
            return logScale + (logHazard / shape);
        double excess = logHazard - (shape * (Math.Log(age) - logScale));
        if (excess < -40)
            return Math.Log(age / shape) + excess;
        double growth = (excess > 40 ? excess : Probability.Log1p(Math.Exp(excess))) / shape;
        return Math.Log(age) + growth + Math.Log(-Probability.Expm1(-growth));
    }
}
