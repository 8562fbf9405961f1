using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Samples;

/// <summary>The member with a complete sample's mean and standard deviation; for the log-normal, with those of the logarithms.</summary>
internal static class MomentMatch
{
    /// <param name="values">On the family's axis, rising.</param>
    public static Member Of(SampleModel model, double[] values, double[] weights)
    {
        if (model.Family == Family.Weibull)
        {
            var (logMean, scatter) = OfPowers(values, weights, 1);
            double scale = model.GivenScale ?? Solve(WeibullVariation, scatter);
            return new(model.Family, logMean - SpecialFunctions.GammaLn(1 + scale), scale);
        }

        var (mean, deviation) = Moments(values, weights);
        double spread = model.Family.Law == StandardLaw.Normal ? deviation : deviation * Math.Sqrt(6) / Math.PI;
        return new(model.Family, mean - (model.Family.Logarithmic ? 0 : new Member(model.Family, 0, spread).Mean), spread);
    }

    /// <summary>
    /// Gives, for simulated standard values, the Weibull under which they would have had the sample's moments. Moments of time do not
    /// follow a stretch of its logarithm, so the errors of a standard sample cannot simply be scaled.
    /// </summary>
    public static Func<double[], Member> WeibullInverse(SampleModel model, double[] values, double[] weights, double[] simulatedWeights)
    {
        var (logMean, scatter) = OfPowers(values, weights, 1);
        return standard =>
        {
            double scale = model.GivenScale ?? Solve(power => OfPowers(standard, simulatedWeights, power).Scatter, scatter);
            return new(model.Family, logMean - OfPowers(standard, simulatedWeights, scale).LogMean, scale);
        };
    }

    private static double WeibullVariation(double scale) =>
        Math.Sqrt(Math.Exp(SpecialFunctions.GammaLn(1 + (2 * scale)) - (2 * SpecialFunctions.GammaLn(1 + scale))) - 1);

    /// <summary>The scale at which the coefficient of variation, which rises with it, has a value.</summary>
    private static double Solve(Func<double, double> variation, double wanted)
    {
        double low = Math.Log(wanted) - 0.6, high = low + 0.8;
        for (int count = 0; count < 20 && Excess(low) > 0; count++)
            (low, high) = (low - 0.8, low);
        for (int count = 0; count < 20 && Excess(high) < 0; count++)
            (low, high) = (high, high + 0.8);
        return Math.Exp(Brent.TryFindRoot(Excess, low, high, 1e-7, 60, out double root) ? root : high);

        double Excess(double logScale) => Math.Min(50, Math.Log(variation(Math.Exp(logScale)) / wanted));
    }

    /// <summary>Of exp(power · value): the logarithm of the mean, and the coefficient of variation.</summary>
    private static (double LogMean, double Scatter) OfPowers(double[] values, double[] weights, double power)
    {
        double[] powers = new double[values.Length];
        for (int i = 0; i < powers.Length; i++)
            powers[i] = Math.Exp(power * (values[i] - values[^1]));
        var (mean, deviation) = Moments(powers, weights);
        return (Math.Log(mean) + (power * values[^1]), deviation / mean);
    }

    private static (double Mean, double Deviation) Moments(double[] values, double[] weights)
    {
        double total = 0, sum = 0, squares = 0;
        for (int i = 0; i < values.Length; i++)
            (total, sum) = (total + weights[i], sum + (weights[i] * values[i]));
        double mean = sum / total;
        for (int i = 0; i < values.Length; i++)
            squares += weights[i] * (values[i] - mean) * (values[i] - mean);
        return (mean, Math.Sqrt(squares / (total - 1)));
    }
}
