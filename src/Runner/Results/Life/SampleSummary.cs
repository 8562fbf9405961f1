using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Samples;

namespace CoordSim.Runner.Results.Life;

/// <summary>What every result of 'life fit' has, by which its presenter is chosen.</summary>
internal sealed record LifeFitKind(string Analysis);

/// <summary>The times by which 1 %, 10 %, half and 63.2 % have failed, and the mean.</summary>
internal sealed record SampleLife(Estimate P1, Estimate P10, Estimate Median, Estimate P63, Estimate Mean)
{
    public static SampleLife Of(IFittedLife fit) =>
        new(fit.Quantile(0.01), fit.Quantile(0.1), fit.Quantile(0.5), fit.Quantile(1 - Math.Exp(-1)), fit.Mean);
}

/// <param name="LogLikelihood">At the estimates of the chosen method; null if it underflows.</param>
/// <param name="Aic">Akaike's criterion, at the maximum of the likelihood whatever the method.</param>
internal sealed record RivalDistribution(
    string Distribution, int Parameters, double? LogLikelihood, double? Aic, double? RSquared, double P1, double Median, double? Mean)
{
    /// <summary>Those that can be fitted, the best first: by R² under rank regression, and otherwise by AIC.</summary>
    public static RivalDistribution[] Ranked(SampleFit chosen, SortedSample sample) =>
    [
        .. from model in SampleModel.All
           let fit = model.Name == chosen.Model.Name ? chosen : SampleFit.Of(model, chosen.Method, sample)
           where fit is not null && sample.Failures >= fit.Model.Parameters
           let most = fit.Method == FitMethod.Likelihood ? fit : SampleFit.Of(fit.Model, FitMethod.Likelihood, sample)
           let aic = 2 * (fit.Model.Parameters - most?.LogLikelihood)
           orderby fit.RSquared descending, aic ?? double.PositiveInfinity
           select new RivalDistribution(model.Name, fit.Model.Parameters, IfFinite(fit.LogLikelihood), aic, fit.RSquared,
               fit.Best.Quantile(0.01), fit.Best.Quantile(0.5), IfFinite(fit.Best.Mean)),
    ];

    private static double? IfFinite(double value) => double.IsFinite(value) ? value : null;
}

/// <summary>'life fit' of one sample. Times are in the table's own unit. A parameter that the distribution lacks is null.</summary>
/// <param name="Unit">Null if the table states none.</param>
/// <param name="Failures">With those found by inspection.</param>
/// <param name="Mu">The mean of a normal distribution, or of a log-normal one's logarithms.</param>
internal sealed record SampleSummary(
    string Analysis,
    string Distribution,
    string Method,
    string Column,
    string? Unit,
    long Specimens,
    long Failures,
    long Survivors,
    long LeftCensored,
    long IntervalCensored,
    Estimate? Shape,
    Estimate? Scale,
    Estimate? Location,
    Estimate? Mu,
    Estimate? Sigma,
    SampleLife Life,
    double? LogLikelihood,
    double? Aic,
    double? RSquared,
    IReadOnlyList<RivalDistribution> Rivals)
{
    public const string Kind = "sample";

    private const int FewFailures = 10;

    /// <summary>A model that trails by this much has essentially no support (Burnham and Anderson, 2002).</summary>
    private const double DecisiveAic = 10;

    /// <summary>The words of --method, in the order of <see cref="FitMethod"/>.</summary>
    public static IReadOnlyList<string> Methods { get; } = ["likelihood", "rank-x", "rank-y", "moments"];

    /// <summary>Of a mixture, the one of the smaller scale first.</summary>
    public IReadOnlyList<Population>? Populations { get; init; }

    public MixtureTest? MixtureTest { get; init; }

    /// <summary>Null unless breakdown stresses were given too.</summary>
    public ShapeRatio? ShapeRatio { get; init; }

    public Estimate? Exponent => ShapeRatio?.Exponent;

    /// <summary>Null if the likelihood has no maximum to hold the sample against.</summary>
    public ChecksSummary? Checks { get; init; }

    public SizedSummary? Sized { get; init; }

    public static SampleSummary Of(SampleFit fit, SortedSample sample, string column, string unit)
    {
        var (family, spread, rivals) = (fit.Model.Family, fit.Scale, RivalDistribution.Ranked(fit, sample));
        var own = rivals.First(rival => rival.Distribution == fit.Model.Name);
        var (life, isWeibull, isNormal) = (SampleLife.Of(fit), family == Family.Weibull, family.Law == StandardLaw.Normal);
        return new(
            Kind,
            fit.Model.Name,
            Methods[(int)fit.Method],
            column,
            unit == "" ? null : unit,
            (long)sample.Units,
            (long)sample.Failures,
            (long)sample.Survivors,
            (long)sample.LeftCensored,
            (long)sample.IntervalCensored,
            Shape: isWeibull ? new Estimate(1 / spread.Value, 1 / spread.High, 1 / spread.Low) : null,
            Scale: isWeibull ? life.P63 : isNormal ? null : spread,
            Location: isWeibull || isNormal ? null : fit.Location,
            Mu: isNormal ? fit.Location : null,
            Sigma: isNormal ? spread : null,
            life,
            own.LogLikelihood,
            own.Aic,
            own.RSquared,
            rivals);
    }

    public IEnumerable<string> Doubts(SampleFit fit)
    {
        if (Failures < FewFailures && fit is { Method: FitMethod.Likelihood, Model.GivenScale: null })
            yield return $"With only {Failures} failures, likelihood understates the scatter and its intervals cover less than 95 %.";
        if (fit.IsOpen)
            yield return "The inspections set no upper bound on the scatter, so bounds of life that are very far out mean no bound at all.";
        if (Rivals.MinBy(rival => rival.Aic ?? double.PositiveInfinity) is { } best && Aic - best.Aic is > DecisiveAic and var lead)
        {
            yield return $"The {best.Distribution} distribution fits far better than this {Distribution}: its AIC is lower by {lead:0}. "
                + "The intervals hold only if the distribution is right.";
        }

        if (Life.P1.Value < 0 && Rivals.Any(rival => SampleModel.Named(rival.Distribution).Family.Logarithmic))
            yield return $"All values are positive, but this {Distribution} fit puts more than 1 % below zero. Try weibull or lognormal.";
    }
}
