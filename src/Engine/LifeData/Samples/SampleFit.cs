using CoordSim.Engine.Estimation;

namespace CoordSim.Engine.LifeData.Samples;

internal enum FitMethod
{
    Likelihood,

    /// <summary>Regression of time on rank.</summary>
    RankX,

    /// <summary>Regression of rank on time.</summary>
    RankY,
    Moments,
}

/// <summary>A distribution fitted to one sample by any method, with a 95 % interval for any figure of it.</summary>
internal sealed class SampleFit : IFittedLife
{
    /// <summary>For the methods other than likelihood, which take the failures one by one.</summary>
    public const int MostRanked = 2_000_000;

    /// <summary>The rim of the likelihood's region, or the members that the simulated tests point to.</summary>
    private readonly Lazy<(Member[] Members, bool IsOpen)> plausible;

    private SampleFit(SampleModel model, FitMethod method, Member best, double logLikelihood, Func<(Member[], bool)> plausible) =>
        (Model, Method, Best, LogLikelihood, this.plausible) = (model, method, best, logLikelihood, new(plausible));

    public SampleModel Model { get; }

    public Family Paper => Model.Family;

    public FitMethod Method { get; }

    public Member Best { get; }

    /// <summary>At these estimates, on the scale of time.</summary>
    public double LogLikelihood { get; }

    /// <summary>Of rank regression.</summary>
    public double? RSquared { get; private init; }

    /// <summary>Whether the sample sets no upper bound on the scatter.</summary>
    public bool IsOpen => plausible.Value.IsOpen;

    public Estimate Location => Interval(member => member.Location);

    public Estimate Scale => Model.GivenScale is { } given ? Estimate.Exact(given) : Map(Interval(each => Math.Log(each.Scale)), Math.Exp);

    public Estimate Mean => Map(Interval(member => member.MeanPosition), Model.Family.FromAxis);

    /// <summary>Rank regression takes no failures found by inspection, and moments no censoring at all.</summary>
    public static bool Suits(FitMethod method, SortedSample sample) => method == FitMethod.Likelihood
        || (sample.Exact <= MostRanked && sample.Exact == (method == FitMethod.Moments ? sample.Units : sample.Failures));

    /// <summary>Null if the method does not suit, or finds no finite estimates. Intervals cost nothing until asked for.</summary>
    public static SampleFit? Of(SampleModel model, FitMethod method, SortedSample sample)
    {
        if (!Suits(method, sample) || sample.Failures == 0 || (model.Family.Logarithmic && !sample.IsPositive))
            return null;
        if (method != FitMethod.Likelihood)
            return ByRanksOrMoments(model, method, sample);
        return LikelihoodRegion.Of(model, sample) is { } region
            ? new(model, method, region.Best, region.LogLikelihood, () => (region.Rim(out bool isOpen), isOpen))
            : null;
    }

    public Estimate Quantile(double probability)
    {
        double standard = Model.Family.Law.Distribution.Quantile(probability);
        return Map(Interval(member => member.Location + (standard * member.Scale)), Model.Family.FromAxis);
    }

    /// <summary>The share that has failed by a time.</summary>
    public Estimate Probability(double time) => Map(Interval(member => member.Standard(time)), z => Math.Exp(Model.Family.Law.LogBelow(z)));

    public Estimate Density(double time) => Map(Interval(member => member.LogDensity(time)), Math.Exp);

    public Estimate Hazard(double time) => Map(Interval(member => member.LogHazard(time)), Math.Exp);

    /// <summary>Of any smooth figure of the distribution.</summary>
    public Estimate Interval(Func<Member, double> figure)
    {
        double value = figure(Best);
        double[] values = Array.ConvertAll(plausible.Value.Members, member => figure(member));
        if (Method == FitMethod.Likelihood)
            return new(value, Math.Min(value, Extreme(values, values.Min())), Math.Max(value, Extreme(values, values.Max())));
        Array.Sort(values);
        int tail = (values.Length + 1) / 40;
        return new(value, Math.Min(value, values[tail - 1]), Math.Max(value, values[^tail]));
    }

    private static Estimate Map(Estimate estimate, Func<double, double> rising) =>
        new(rising(estimate.Value), rising(estimate.Low), rising(estimate.High));

    private static SampleFit? ByRanksOrMoments(SampleModel model, FitMethod method, SortedSample sample)
    {
        var failures = Ranks.Failures(sample);
        double[] values = Array.ConvertAll(failures, each => model.Family.ToAxis(each.Value)), ones = new double[failures.Length];
        Array.Fill(ones, 1);
        if (model.GivenScale is null && values[0] == values[^1])
            return null;
        var (best, explained) = Estimator(Array.ConvertAll(failures, each => each.Position), ones)(values);
        if (!(double.IsFinite(best.Location) && best.Scale > 0))
            return null;
        return new(model, method, best, best.LogLikelihood(sample.Observations), Simulate)
        {
            RSquared = double.IsFinite(explained) ? explained : null,
        };

        Func<double[], (Member Member, double RSquared)> Estimator(double[] positions, double[] weights) => method == FitMethod.Moments
            ? drawn => (MomentMatch.Of(model, drawn, weights), double.NaN)
            : new RankLine(model, method == FitMethod.RankX, positions, weights).Through;

        // Counted in fitted scales, an estimator's errors do not depend on the true parameters. So each simulated error names
        // the member that would have led to the real estimates, and the middle 95 % of those members cover the truth as often.
        (Member[], bool) Simulate()
        {
            var test = new SimulatedTest(failures);
            var (estimate, unit) = (Estimator(test.Positions, test.Weights), model.GivenScale ?? 1);
            var source = method == FitMethod.Moments && model.Family == Family.Weibull
                ? MomentMatch.WeibullInverse(model, values, ones, test.Weights)
                : standard =>
                {
                    var erring = estimate(Array.ConvertAll(standard, z => z * unit)).Member;
                    double stretch = best.Scale / erring.Scale;
                    return new(model.Family, best.Location - (stretch * erring.Location), stretch * unit);
                };
            return ([.. Enumerable.Range(0, SimulatedTest.Replicates).Select(each => source(test.Draw(model.Family.Law, each)))], false);
        }
    }

    /// <summary>The vertex of the parabola through the extreme of a closed rim and its neighbours.</summary>
    private double Extreme(double[] rim, double found)
    {
        int at = Array.IndexOf(rim, found);
        double before = rim[(at + rim.Length - 1) % rim.Length] - found, after = rim[(at + 1) % rim.Length] - found;
        double beyond = -(after - before) * (after - before) / (8 * (after + before));

        // A large correction means a corner, where a parabola is no guide.
        return !IsOpen && Math.Abs(beyond) < 0.05 * (rim.Max() - rim.Min()) ? found + beyond : found;
    }
}
