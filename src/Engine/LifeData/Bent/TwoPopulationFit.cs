using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The most likely mixture of two Weibull populations, the one of the smaller scale first. Intervals are those of the profile
/// likelihood at 95 % around its peak; a bound that the sample does not set is the end of the range.
/// </summary>
internal sealed class TwoPopulationFit
{
    public const int FewestFailures = 8;

    /// <summary>The weight of a constraint over that of the data.</summary>
    private const double Stiffness = 30;

    private const int MostStrides = 14;

    private readonly MixtureLikelihood likelihood;
    private readonly Expansion best;

    private TwoPopulationFit(MixtureLikelihood likelihood, Expansion best, double single, double failures)
    {
        var at = best.Point;
        (this.likelihood, this.best) = (likelihood, at[1] / at[2] <= at[3] / at[4] ? best
            : likelihood.At(Vector<double>.Build.Dense([-at[0], at[3], at[4], at[1], at[2]])));
        (Gain, GainNeeded) = (2 * (best.Value - single), Math.Max(12, 3 * Math.Log(failures)));
    }

    public double LogLikelihood => best.Value;

    public WeibullMixture Distribution => likelihood.Distribution(best.Point);

    /// <summary>Twice the log-likelihood gained over one Weibull distribution.</summary>
    public double Gain { get; }

    /// <summary>
    /// The chi-square law does not hold for the gain, because one population is a mixture in many ways. This is Schwarz's price of
    /// three parameters, with a floor that keeps false alarms in small samples under 5 %.
    /// </summary>
    public double GainNeeded { get; }

    public bool Better => Gain > GainNeeded;

    /// <summary>Null if no peak gives each population three failures and a shape within the limit, or one Weibull has no fit.</summary>
    public static TwoPopulationFit? Of(IEnumerable<Observation> sample)
    {
        var rows = Condensed.Of(Family.Weibull, sample);
        double failures = rows.Where(one => double.IsFinite(one.High)).Sum(one => one.Weight);
        if (failures < FewestFailures || LikelihoodFit.Of(Family.Weibull, rows) is not { } single)
            return null;
        var likelihood = new MixtureLikelihood(rows, single);
        return MixtureSearch.Best(likelihood, rows) is { } best && best.Value > single.LogLikelihood
            ? new(likelihood, best, single.LogLikelihood, failures) : null;
    }

    /// <summary>Of the first population.</summary>
    public Estimate ShareInterval() => Profile(best.Point[0], (at, value) => at[0] - value, MixtureLikelihood.Share);

    /// <param name="population">Zero or one.</param>
    public Estimate ShapeInterval(int population) => Profile(
        Math.Log(best.Point[2 + (2 * population)]), (at, value) => Math.Log(at[2 + (2 * population)]) - value,
        value => Math.Exp(value) / likelihood.Spread);

    public Estimate ScaleInterval(int population)
    {
        int j = 1 + (2 * population);
        return Profile(best.Point[j] / best.Point[j + 1], (at, place) => (at[j] / at[j + 1]) - place, Value);
    }

    public Estimate QuantileInterval(double probability) => Profile(
        (Math.Log(Distribution.Quantile(probability)) - likelihood.Centre) / likelihood.Spread,
        (at, place) => Math.Log(probability / (1 - probability)) - MixtureLikelihood.LogOdds(at, place), Value);

    private static Expansion Differences(Func<double[], double> function, Vector<double> point)
    {
        const double Step = 1e-4;
        const int Size = MixtureLikelihood.Size;
        double value = function(point.ToArray());
        double[] up = new double[Size], gradient = new double[Size], hessian = new double[Size * Size];
        for (int j = 0; j < Size; j++)
        {
            (up[j], double down) = (Moved(j, Step, j, 0), Moved(j, -Step, j, 0));
            (gradient[j], hessian[(j * Size) + j]) = ((up[j] - down) / (2 * Step), (up[j] + down - (2 * value)) / (Step * Step));
            for (int k = 0; k < j; k++)
                hessian[(j * Size) + k] = hessian[(k * Size) + j] = (Moved(j, Step, k, Step) - up[j] - up[k] + value) / (Step * Step);
        }

        return new(point, value, Vector<double>.Build.Dense(gradient), Matrix<double>.Build.Dense(Size, Size, hessian));

        double Moved(int j, double along, int k, double across)
        {
            double[] at = point.ToArray();
            at[j] += along;
            at[k] += across;
            return function(at);
        }
    }

    private double Value(double place) => Math.Exp(likelihood.Centre + (likelihood.Spread * place));

    /// <param name="miss">Zero at the points where the quantity has the given value.</param>
    /// <param name="shown">Rising, from the scale of the search to the quantity's own.</param>
    private Estimate Profile(double estimate, Func<double[], double, double> miss, Func<double, double> shown)
    {
        var gradient = Differences(at => miss(at, estimate), best.Point).Gradient;
        double variance = -(gradient * best.Hessian.Solve(gradient)), weight = Stiffness / Math.Min(variance, 1);
        double slope = Math.Abs(miss(best.Point.ToArray(), estimate + 1e-4)) / 1e-4, error = Math.Min(0.5, Math.Sqrt(variance) / slope);
        return new(shown(estimate), shown(Bound(-error)), shown(Bound(error)));

        // It walks outwards, each climb starting from the last inside the interval, so as to stay on this peak.
        double Bound(double step)
        {
            var inside = best.Point;
            double near = 0, far = 1;
            for (int count = 0; count < MostStrides; count++, (near, far) = (far, (1.4 * far) + 0.8))
            {
                if (Excess(far) > 0)
                    return estimate + (step * (Brent.TryFindRoot(Excess, near, far, 2e-3, 30, out double root) ? root : far));
            }

            return step * double.PositiveInfinity;

            double Excess(double steps)
            {
                double value = estimate + (steps * step);
                if (MixtureSearch.Climb(point => Held(point, value), inside, 1e-4).Highest is not { } held)
                    return StandardNormal.Z95;

                // The penalty leaves a small miss, whose mending would cost as much again.
                double fall = best.Value - held.Value + (weight * Math.Pow(miss(held.Point.ToArray(), value), 2) / 2);
                double excess = Math.Sqrt(2 * Math.Max(0, fall)) - StandardNormal.Z95;
                inside = excess < 0 ? held.Point : inside;
                return excess;
            }
        }

        Expansion Held(Vector<double> point, double value)
        {
            var (free, off) = (likelihood.At(point), Differences(at => miss(at, value), point));
            return new(point, free.Value - (weight * off.Value * off.Value / 2), free.Gradient - (weight * off.Value * off.Gradient),
                free.Hessian - (weight * (off.Gradient.OuterProduct(off.Gradient) + (off.Value * off.Hessian))));
        }
    }
}
