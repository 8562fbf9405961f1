using CoordSim.Engine.Estimation;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace CoordSim.Engine.LifeData.Remaining;

/// <summary>The first three are of type A, the others of type B.</summary>
internal enum Doubt
{
    FittedExponent,
    Shape,
    Scale,
    Voltage,
    Time,
    StatedExponent,
}

/// <summary>The half-widths of rectangular distributions: shares of the readings, and plain for the exponent.</summary>
internal readonly record struct Limits(double Voltage = 0, double Time = 0, double Exponent = 0);

/// <param name="Uncertainty">Standard: relative, but plain for an exponent.</param>
/// <param name="Sensitivity">Of the logarithm of the life.</param>
internal sealed record BudgetLine(Doubt Source, double Uncertainty, double Sensitivity)
{
    public double Contribution => Math.Abs(Uncertainty * Sensitivity);
}

/// <summary>
/// The uncertainty of a remaining life, by sensitivities and by Monte Carlo. It is that of the logarithm, since a life is often in
/// doubt by more than its own size. The fit's parameters are correlated, so each is taken with those before it held and those after it
/// following (a Cholesky factor): then the lines add in quadrature, and the scale's is the s/√n of a mean.
/// </summary>
internal sealed class LifeUncertainty
{
    public const int Draws = 20_000, Seed = 1;
    public const double Coverage = 2;

    /// <summary>Draws are kept within these; an exponent that the data leave so open is refused beforehand.</summary>
    public const double LeastExponent = 0.01, MostExponent = 1000;

    private const double LeastPrecision = 0.05;

    private readonly RemainingLife life;
    private readonly Limits limits;
    private readonly double exponentError;

    /// <summary>From independent standard errors to those of the slope, the scale's logarithm and the location.</summary>
    private readonly double[,] factor = new double[3, 3];

    /// <param name="fit">The regression of the tests if that gave the exponent, and else the fit at the centre.</param>
    /// <param name="exponentError">The standard error of an exponent from other tests.</param>
    public LifeUncertainty(RemainingLife life, LikelihoodFit fit, double exponent, Limits limits, double exponentError = 0)
    {
        (this.life, this.limits, this.exponentError) = (life, limits, exponentError);
        var covariance = fit.Covariance();
        int[] order = covariance.RowCount == 3 ? [1, 2, 0] : [1, 0];
        var root = Matrix<double>.Build.Dense(order.Length, order.Length, (i, j) => covariance[order[i], order[j]]).Cholesky().Factor;
        foreach (var (i, j, value) in root.EnumerateIndexed())
            factor[i + 3 - order.Length, j + 3 - order.Length] = value;
        Best = new(fit.Location(new double[order.Length - 2]), fit.Scale, exponent);
    }

    public LifeInputs Best { get; }

    /// <summary>The sources that are not zero.</summary>
    public BudgetLine[] Budget(double chance)
    {
        const double Step = 1e-4;
        double slope = life.Tests.SlopeOf(Best.Exponent), bySlope = life.Tests.Ramps ? 1 / (slope * slope) : 1;
        double[] sizes =
        [
            (factor[0, 0] * bySlope) + exponentError, factor[1, 1], factor[2, 2],
            limits.Voltage / Math.Sqrt(3), limits.Time / Math.Sqrt(3), limits.Exponent / Math.Sqrt(3),
        ];
        return [.. Enum.GetValues<Doubt>().Where(source => sizes[(int)source] > 0).Select(source =>
            new BudgetLine(source, sizes[(int)source], (At(source, Step) - At(source, -Step)) / (2 * Step * sizes[(int)source])))];

        double At(Doubt source, double errors) => life.LogLeft(Moved(each => each == source ? errors : 0), chance);
    }

    /// <summary>Seeded draws of the inputs: normal for type A, rectangular for type B.</summary>
    public LifeInputs[] Simulate(int draws = Draws)
    {
        var root = RandomKey.Of(Seed).With("remaining life");
        return [.. Enumerable.Range(0, draws).Select(draw => Moved(source =>
        {
            double uniform = root.With(draw).With((int)source).Uniform;
            return source <= Doubt.Scale ? StandardNormal.Quantile(uniform) : Math.Sqrt(3) * ((2 * uniform) - 1);
        }))];
    }

    /// <summary>A quantity at the best inputs, with the central 95 % of its draws.</summary>
    public Estimate Interval(LifeInputs[] draws, Func<LifeInputs, double> logarithm)
    {
        double[] values = Array.ConvertAll(draws, draw => logarithm(draw));
        return new(Math.Exp(logarithm(Best)), Bound(0.025), Bound(0.975));

        double Bound(double share) => Math.Exp(ArrayStatistics.QuantileInplace(values, share));
    }

    /// <param name="errors">Of each source, in its standard uncertainties. A positive one raises the source's quantity.</param>
    private LifeInputs Moved(Func<Doubt, double> errors)
    {
        var (first, second, third) = (errors(Doubt.FittedExponent), errors(Doubt.Shape), errors(Doubt.Scale));
        double Shift(int row) => (factor[row, 2] * third) - (factor[row, 1] * second) - (factor[row, 0] * first);

        // The likelihood is nearly normal in the coefficients over the scale and in one over the scale, so the errors are laid on those.
        double precision = Math.Max(LeastPrecision, 1 - Shift(1));
        double exponent = life.Tests.ExponentOf(life.Tests.SlopeOf(Best.Exponent) + (Shift(0) / precision))
            + (exponentError * first) + (Rectangular(Doubt.StatedExponent) * limits.Exponent);
        return new(
            Best.Location + (Shift(2) / precision),
            Best.Scale / precision,
            Math.Clamp(exponent, LeastExponent, MostExponent),
            Math.Log(1 + (Rectangular(Doubt.Voltage) * limits.Voltage)),
            Math.Log(1 + (Rectangular(Doubt.Time) * limits.Time)));

        double Rectangular(Doubt source) => errors(source) / Math.Sqrt(3);
    }
}
