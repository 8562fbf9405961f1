using CoordSim.Models.Distributions;
using MathNet.Numerics;

namespace CoordSim.Engine.LifeData;

/// <summary>A distribution of location zero and scale one. The logarithm of each one's density is concave.</summary>
internal abstract class StandardLaw
{
    public static StandardLaw Normal { get; } = new NormalLaw();

    public static StandardLaw SmallestExtreme { get; } = new SmallestExtremeLaw();

    public static StandardLaw LargestExtreme { get; } = new MirroredLaw(SmallestExtreme, new Gumbel(0, 1));

    public abstract Distribution Distribution { get; }

    /// <summary>The logarithm of the density, and its first and second derivatives.</summary>
    public abstract (double Value, double Slope, double Curvature) LogDensity(double z);

    public abstract double LogBelow(double z);

    public abstract double LogAbove(double z);

    /// <summary>The logarithm of the probability between two values, from the tail that keeps its digits. Either may be infinite.</summary>
    public double LogBetween(double low, double high)
    {
        if (double.IsInfinity(low) || double.IsInfinity(high))
            return double.IsInfinity(low) ? LogBelow(high) : LogAbove(low);
        var (whole, part) = low > 0 ? (LogAbove(low), LogAbove(high)) : (LogBelow(high), LogBelow(low));
        return whole + Math.Log(-Probability.Expm1(part - whole));
    }

    private sealed class NormalLaw : StandardLaw
    {
        public override Distribution Distribution { get; } = new Normal(0, 1);

        public override (double Value, double Slope, double Curvature) LogDensity(double z) =>
            ((-z * z / 2) - Constants.LogSqrt2Pi, -z, -1);

        // Where the tail would underflow, the asymptotic series of Mills's ratio takes over.
        public override double LogBelow(double z) => z switch
        {
            > 0 => Probability.Log1p(-StandardNormal.Cdf(-z)),
            > -35 => Math.Log(StandardNormal.Cdf(z)),
            _ => LogDensity(z).Value - Math.Log(-z) + Probability.Log1p((-1 + ((3 - (15 / (z * z))) / (z * z))) / (z * z)),
        };

        public override double LogAbove(double z) => LogBelow(-z);
    }

    private sealed class SmallestExtremeLaw : StandardLaw
    {
        public override Distribution Distribution { get; } = new SmallestGumbel(0, 1);

        public override (double Value, double Slope, double Curvature) LogDensity(double z)
        {
            double hazard = Math.Exp(z);
            return (z - hazard, 1 - hazard, -hazard);
        }

        public override double LogBelow(double z) => z < -40 ? z : Math.Log(-Probability.Expm1(-Math.Exp(z)));

        public override double LogAbove(double z) => -Math.Exp(z);
    }

    private sealed class MirroredLaw(StandardLaw law, Distribution distribution) : StandardLaw
    {
        public override Distribution Distribution => distribution;

        public override (double Value, double Slope, double Curvature) LogDensity(double z)
        {
            var (value, slope, curvature) = law.LogDensity(-z);
            return (value, -slope, curvature);
        }

        public override double LogBelow(double z) => law.LogAbove(-z);

        public override double LogAbove(double z) => law.LogBelow(-z);
    }
}
