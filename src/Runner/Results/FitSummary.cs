using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;

namespace CoordSim.Runner.Results;

/// <inheritdoc cref="RivalFit"/>
internal sealed record RivalSummary(
    string Family, double LogLikelihood, double KolmogorovSmirnov, double P98Kv, double P9999Kv, bool InInterval);

/// <inheritdoc cref="RiskOrigin"/>
internal sealed record RiskOriginSummary(double MedianPeakKv, double Exceedance, double ShareBeyondLargest);

/// <inheritdoc cref="RecordedPoint"/>
internal sealed record ShotPoint(double Score, double PeakKv);

internal sealed record QuantilePoint(double Score, Estimate PeakKv);

/// <inheritdoc cref="PeakFit"/>
/// <param name="Parameters">The name of one that is a voltage ends in "_kv".</param>
internal sealed record FitSummary(
    string Family,
    int Shots,
    double LargestShotKv,
    OrderedDictionary<string, Estimate> Parameters,
    FitTest KolmogorovSmirnov,
    FitTest AndersonDarling,
    bool Rejected,
    bool Extrapolated,
    RiskOriginSummary? RiskOrigin,
    IReadOnlyList<RivalSummary> Rivals,
    IReadOnlyList<ShotPoint> Points,
    IReadOnlyList<QuantilePoint> Curve)
{
    public const string InKv = "_kv";
    private const double Kilo = StoredResult.Kilo;

    public static FitSummary Of(PeakFit fit, Finite finite) => new(
        fit.Family,
        fit.Shots,
        fit.Points[^1].Peak / Kilo,
        new(fit.Parameters.Select(one => KeyValuePair.Create(
            one.Name + (one.IsVoltage ? InKv : ""), finite.Estimate(one.Estimate).Times(one.IsVoltage ? 1 / Kilo : 1)))),
        fit.Kolmogorov,
        fit.AndersonDarling with { Statistic = Math.Min(fit.AndersonDarling.Statistic, double.MaxValue) },
        fit.Rejected,
        fit.Extrapolated,
        fit.Risk is { } risk ? new(finite.Number(risk.MedianPeak) / Kilo, risk.Exceedance, risk.BeyondLargest) : null,
        [.. fit.Rivals.Select(one => new RivalSummary(
            one.Family, one.LogLikelihood, one.Kolmogorov,
            finite.Number(one.P98) / Kilo, finite.Number(one.P9999) / Kilo, one.InInterval))],
        [.. fit.Points.Select(point => new ShotPoint(point.Score, point.Peak / Kilo))],
        [.. fit.Curve.Select(point => new QuantilePoint(point.Score, finite.Estimate(point.Peak).Times(1 / Kilo)))]);

    /// <summary>The fitted units of a group, those at most risk first.</summary>
    public static IEnumerable<(string Unit, FitSummary Fit)> In(GroupSummary group) =>
        group.Units.Where(unit => unit.Value.Fit is not null).OrderByDescending(unit => unit.Value.Risk.Value)
            .Select(unit => (unit.Key, unit.Value.Fit!));
}
