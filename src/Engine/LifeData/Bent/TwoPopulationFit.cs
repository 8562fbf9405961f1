using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The most likely mixture of two Weibull populations, the one of the smaller scale first. Intervals are those of the profile
/// likelihood at 95 % around its peak; a bound that the sample does not set is the end of the range.
/// </summary>
internal sealed class TwoPopulationFit : BentFit
{
    public const int FewestFailures = 8;

    private readonly MixtureLikelihood likelihood;
    private readonly Summit summit;
    private readonly Lazy<List<WeibullMixture>> plausible;

    private TwoPopulationFit(MixtureLikelihood likelihood, Expansion best, double single, double failures)
    {
        var at = best.Point;
        var ordered = at[1] / at[2] <= at[3] / at[4] ? at : Vector<double>.Build.Dense([-at[0], at[3], at[4], at[1], at[2]]);
        (this.likelihood, summit) = (likelihood, new(likelihood.At, MixtureLikelihood.Limits, [likelihood.At(ordered)]));
        plausible = new(Tour);
        (Gain, GainNeeded) = (2 * (best.Value - single), Math.Max(12, 3 * Math.Log(failures)));
    }

    public override string Name => Mixture;

    public override int Parameters => 5;

    public override double LogLikelihood => summit.Best.Value;

    public override WeibullMixture Best => likelihood.Distribution(summit.Best.Point);

    /// <summary>Twice the log-likelihood gained over one Weibull distribution.</summary>
    public double Gain { get; }

    /// <summary>
    /// The chi-square law does not hold for the gain, because one population is a mixture in many ways. This is Schwarz's price of
    /// three parameters, with a floor that keeps false alarms in small samples under 5 %.
    /// </summary>
    public double GainNeeded { get; }

    public bool Better => Gain > GainNeeded;

    public override Estimate Mean => Interval(at => Math.Log(Member(at).Mean), Math.Exp);

    protected override IReadOnlyList<WeibullMixture> Plausible => plausible.Value;

    /// <summary>Null if no peak gives each population three failures and a shape within the limit, or one Weibull has no fit.</summary>
    public static TwoPopulationFit? Of(SortedSample sample)
    {
        var rows = Condensed.Of(sample, Family.Weibull);
        double failures = sample.Failures;
        if (failures < FewestFailures || LikelihoodFit.Of(Family.Weibull, rows) is not { } single)
            return null;
        var likelihood = new MixtureLikelihood(rows, single);
        return MixtureSearch.Best(likelihood, rows) is { } best && best.Value > single.LogLikelihood
            ? new(likelihood, best, single.LogLikelihood, failures) : null;
    }

    /// <summary>Of the first population.</summary>
    public Estimate ShareInterval() => OfPopulation(at => at[0], MixtureLikelihood.Share);

    /// <param name="population">Zero or one.</param>
    public Estimate ShapeInterval(int population) =>
        OfPopulation(at => Math.Log(at[2 + (2 * population)]), log => Math.Exp(log) / likelihood.Spread);

    public Estimate ScaleInterval(int population) => OfPopulation(at => at[1 + (2 * population)] / at[2 + (2 * population)], Value);

    public override Estimate Quantile(double probability) => Interval(at => MixtureLikelihood.Place(at, probability), Value);

    private WeibullMixture Member(double[] at) => likelihood.Distribution(Vector<double>.Build.Dense(at));

    /// <summary>
    /// All that the searches for the bands' bounds at some times meet within the region. Between those times they interpolate.
    /// </summary>
    private List<WeibullMixture> Tour()
    {
        const int Stops = 12;
        List<WeibullMixture> met = [];
        var touring = new Summit(Noting, MixtureLikelihood.Limits, [summit.Best]);
        double first = Best.Quantile(0.005), last = Best.Quantile(0.995);
        foreach (double time in Enumerable.Range(0, Stops + 1).SelectMany(i =>
            (double[])[first * Math.Pow(last / first, (double)i / Stops), Best.Quantile((i + 0.5) / (Stops + 1))]))
        {
            touring.Interval(at => Math.Log(Member(at).Failed(time) / Member(at).Survived(time)), Limits.None);
            touring.Interval(at => Math.Log(Member(at).Density(time)), Limits.None);
            touring.Interval(at => Math.Log(Member(at).Hazard(time)), Limits.None);
        }

        return met;

        Expansion Noting(Vector<double> point)
        {
            var here = likelihood.At(point);
            if (2 * (LogLikelihood - here.Value) <= 1.002 * Deviance)
                met.Add(likelihood.Distribution(point));
            return here;
        }
    }

    /// <summary>If one population alone lies within the region, the other may be anything.</summary>
    private Estimate OfPopulation(Func<double[], double> quantity, Func<double, double> shown) => Gain > Deviance
        ? Interval(quantity, shown)
        : new(shown(quantity(summit.Best.Point.ToArray())), shown(double.NegativeInfinity), shown(double.PositiveInfinity));

    private double Value(double place) => Math.Exp(likelihood.Centre + (likelihood.Spread * place));

    /// <param name="shown">Rising, from the scale of the search to the quantity's own.</param>
    private Estimate Interval(Func<double[], double> quantity, Func<double, double> shown)
    {
        var (value, low, high) = summit.Interval(quantity, Limits.None);
        return new(shown(value), shown(low), shown(high));
    }
}
