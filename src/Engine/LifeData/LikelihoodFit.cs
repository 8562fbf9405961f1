using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData;

/// <summary>
/// The most likely member of a family, whose location is a linear function of the covariates. Intervals are those of the profile
/// likelihood at 95 %; a bound that the sample does not set is the end of the range.
/// </summary>
internal sealed class LikelihoodFit
{
    private const int MostDoublings = 24;

    private readonly Likelihood likelihood;
    private readonly Expansion best;

    private LikelihoodFit(Family family, Likelihood likelihood, Expansion best) =>
        (Family, this.likelihood, this.best) = (family, likelihood, best);

    public Family Family { get; }

    /// <summary>Of the values as they were given, so that families compare.</summary>
    public double LogLikelihood => best.Value;

    /// <summary>On the family's axis, as the location is.</summary>
    public double Scale => likelihood.Spread / Precision;

    private double Precision => best.Point[Last];

    private int Last => likelihood.Size - 1;

    /// <summary>Null if the likelihood has no finite maximum, or a value lies outside the family's range.</summary>
    public static LikelihoodFit? Of(Family family, IEnumerable<Observation> sample)
    {
        var likelihood = new Likelihood(family, sample);
        return Newton.Maximise(likelihood.At, likelihood.Start) is { } best ? new(family, likelihood, best) : null;
    }

    public static LikelihoodFit? Of(Family family, IEnumerable<double> values) => Of(family, values.Select(x => Observation.Exact(x)));

    public double Location(params double[] covariates) => likelihood.Centre + (Scale * (Row(covariates) * best.Point));

    public Distribution Distribution(params double[] covariates) => Family.Member(Location(covariates), Scale);

    public Estimate LocationInterval(params double[] covariates) => Position(0, covariates);

    public Estimate QuantileInterval(double probability, params double[] covariates)
    {
        var (value, low, high) = Position(Family.Law.Distribution.Quantile(probability), covariates);
        return new(Family.FromAxis(value), Family.FromAxis(low), Family.FromAxis(high));
    }

    /// <summary>Of the location's rise with one covariate.</summary>
    public Estimate SlopeInterval(int covariate) => Ratio(Axis(covariate + 1), 0).Times(likelihood.Spread / likelihood.SpreadOf(covariate));

    public Estimate ScaleInterval()
    {
        var (_, low, high) = Profile(Math.Log(Precision), Axis(Last) / Precision, logarithm =>
            Newton.Maximise(likelihood.At, Shrunk(Math.Exp(logarithm)), Axis(Last)));
        return new(Scale, likelihood.Spread / Math.Exp(high), likelihood.Spread / Math.Exp(low));
    }

    /// <summary>By the observed information: of the location at covariates of zero, each slope, and ln(scale).</summary>
    public Matrix<double> Covariance()
    {
        var gradients = Matrix<double>.Build.DenseOfRowVectors(Enumerable.Range(0, Last)
            .Select(j => j == 0 ? Row(new double[Last - 1]) : Axis(j) / likelihood.SpreadOf(j - 1))
            .Select(row => (row - (row * best.Point / Precision * Axis(Last))) * Scale)
            .Append(Axis(Last) / -Precision));
        return -gradients * best.Hessian.Solve(gradients.Transpose());
    }

    /// <summary>The location plus so many scales.</summary>
    private Estimate Position(double scales, double[] covariates)
    {
        var (value, low, high) = Ratio(Row(covariates), scales).Times(likelihood.Spread);
        return new(likelihood.Centre + value, likelihood.Centre + low, likelihood.Centre + high);
    }

    /// <summary>Of (row · point + offset) / precision. To hold that fixed is a linear constraint.</summary>
    private Estimate Ratio(Vector<double> row, double offset)
    {
        double estimate = ((row * best.Point) + offset) / Precision;
        return Profile(estimate, (row - (estimate * Axis(Last))) / Precision, value =>
        {
            // A wider scale keeps the start out of the far tails.
            var (start, across) = (Shrunk(Precision / (1 + Math.Abs(Precision * (value - estimate)))), row - (value * Axis(Last)));
            return Newton.Maximise(likelihood.At, start - (row * (((across * start) + offset) / (row * row))), across) ?? Flat(offset);
        });
    }

    /// <param name="gradient">Of the quantity, by which its standard error gives the first step.</param>
    /// <param name="held">The maximum at a given value of the quantity.</param>
    private Estimate Profile(double estimate, Vector<double> gradient, Func<double, Expansion?> held)
    {
        double error = Math.Sqrt(-(gradient * best.Hessian.Solve(gradient)));
        return new(estimate, Bound(-error), Bound(error));

        // The root of the deviance is nearly straight, so few trials find its crossing.
        double Excess(double value) => Math.Sqrt(2 * Math.Max(0, best.Value - (held(value)?.Value ?? best.Value))) - StandardNormal.Z95;

        double Bound(double step)
        {
            double near = 0, far = 2.5;
            for (int count = 0; count < MostDoublings; count++, (near, far) = (far, 2 * far))
            {
                if (Excess(estimate + (far * step)) > 0)
                {
                    bool found = Brent.TryFindRoot(steps => Excess(estimate + (steps * step)), near, far, 1e-6, 100, out double root);
                    return estimate + ((found ? root : far) * step);
                }
            }

            return step * double.PositiveInfinity;
        }
    }

    /// <summary>
    /// Where every value is only known to lie below or above a level, an endless scale still has a likelihood, and the maximum under a
    /// constraint may lie there. Without covariates the constraint fixes that point.
    /// </summary>
    private Expansion? Flat(double offset) =>
        Last == 1 && likelihood.IsOneSided ? likelihood.At(Vector<double>.Build.Dense([-offset, 1e-100])) : null;

    /// <summary>The best locations, with another scale.</summary>
    private Vector<double> Shrunk(double precision) => best.Point * (precision / Precision);

    private Vector<double> Axis(int index) => Vector<double>.Build.Dense(likelihood.Size, j => j == index ? 1 : 0);

    private Vector<double> Row(double[] covariates) =>
        Vector<double>.Build.Dense(likelihood.Size, j => j == 0 ? 1 : j == Last ? 0 : likelihood.Standardised(j - 1, covariates[j - 1]));
}
