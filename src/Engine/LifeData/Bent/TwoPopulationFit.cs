using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The most likely mixture of two Weibull populations, the one of the smaller scale first. Intervals are those of the profile
/// likelihood at 95 % around its peak; a bound that the sample does not set is the end of the range.
/// </summary>
internal sealed class TwoPopulationFit
{
    public const int FewestFailures = 8;

    private readonly MixtureLikelihood likelihood;
    private readonly Summit summit;

    private TwoPopulationFit(MixtureLikelihood likelihood, Expansion best, double single, double failures)
    {
        var at = best.Point;
        var ordered = at[1] / at[2] <= at[3] / at[4] ? at : Vector<double>.Build.Dense([-at[0], at[3], at[4], at[1], at[2]]);
        (this.likelihood, summit) = (likelihood, new(likelihood.At, MixtureLikelihood.Limits, [likelihood.At(ordered)]));
        (Gain, GainNeeded) = (2 * (best.Value - single), Math.Max(12, 3 * Math.Log(failures)));
    }

    public double LogLikelihood => summit.Best.Value;

    public WeibullMixture Distribution => likelihood.Distribution(summit.Best.Point);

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
    public Estimate ShareInterval() => Interval(at => at[0], MixtureLikelihood.Share);

    /// <param name="population">Zero or one.</param>
    public Estimate ShapeInterval(int population) => Interval(at => Math.Log(at[2 + (2 * population)]), log => Math.Exp(log) / likelihood.Spread);

    public Estimate ScaleInterval(int population) => Interval(at => at[1 + (2 * population)] / at[2 + (2 * population)], Value);

    public Estimate QuantileInterval(double probability) => Interval(at => MixtureLikelihood.Place(at, probability), Value);

    private double Value(double place) => Math.Exp(likelihood.Centre + (likelihood.Spread * place));

    /// <param name="shown">Rising, from the scale of the search to the quantity's own.</param>
    private Estimate Interval(Func<double[], double> quantity, Func<double, double> shown)
    {
        var (value, low, high) = summit.Interval(quantity, Limits.None);
        return new(shown(value), shown(low), shown(high));
    }
}
