using CoordSim.Engine.Estimation;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Outcomes;

internal sealed record FittedParameter(string Name, Estimate Estimate, bool IsVoltage);

/// <param name="PValue">The chance of so large a statistic if the family is right.</param>
internal sealed record FitTest(double Statistic, double PValue);

/// <param name="LogLikelihood">Less that of the most likely family.</param>
/// <param name="P9999">The peak that one event in 10 000 exceeds.</param>
/// <param name="InInterval">Whether the risk's interval allows for this family.</param>
internal sealed record RivalFit(string Family, double LogLikelihood, double Kolmogorov, double P98, double P9999, bool InInterval);

/// <param name="Score">The normal score of its rank.</param>
internal readonly record struct RecordedPoint(double Score, double Peak);

internal readonly record struct FittedPoint(double Score, Estimate Peak);

/// <summary>Where in a fitted distribution a unit's risk arises.</summary>
/// <param name="MedianPeak">Half of the risk comes from higher peaks.</param>
/// <param name="Exceedance">The chance of such a peak.</param>
/// <param name="BeyondLargest">The share of the risk from peaks above the largest shot.</param>
internal sealed record RiskOrigin(double MedianPeak, double Exceedance, double BeyondLargest);

/// <summary>The distribution that was fitted to the magnitudes of a unit's recorded peaks, and how well it holds.</summary>
/// <param name="Rivals">All families, the most likely first.</param>
/// <param name="Points">Rising, and thinned in a large sample. The last is the largest shot.</param>
internal sealed record PeakFit(
    string Family,
    int Shots,
    ValueList<FittedParameter> Parameters,
    FitTest Kolmogorov,
    FitTest AndersonDarling,
    ValueList<RivalFit> Rivals,
    ValueList<RecordedPoint> Points)
{
    /// <summary>Null if the unit never flashes.</summary>
    public RiskOrigin? Risk { get; init; }

    public ValueList<FittedPoint> Curve { get; init; } = [];

    public double PValue => Math.Min(Kolmogorov.PValue, AndersonDarling.PValue);

    public bool Rejected => PValue < 0.05;

    /// <summary>Whether even ten times the shots would seldom hold one of the peaks that carry the risk.</summary>
    public bool Extrapolated => Risk is { BeyondLargest: > 0.5 } risk && risk.Exceedance * Shots < 0.1;
}
