using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Remaining;
using CoordSim.Models.Ageing;

namespace CoordSim.Runner.Results.Life;

internal enum ExponentSource
{
    /// <summary>The specimens were held at the service voltage, so nothing is converted.</summary>
    None,
    Stated,
    Model,
    Data,
}

/// <summary>The fields of summary.json for 'life remaining'. Times and voltages are in the table's units, if it has any.</summary>
/// <param name="Age">What the unit has survived; null if the specimens had aged with it.</param>
/// <param name="Remaining">The time within which the unit fails with <paramref name="Probability"/>.</param>
/// <param name="Shape">Of one element's life at the service voltage, as <paramref name="Scale"/> is.</param>
/// <param name="BendPValue">Null unless specimens failed at three voltages or rates.</param>
/// <param name="Points">The specimens at constant voltage; a few hundred stand for more.</param>
internal sealed record RemainingSummary(
    string TimeUnit,
    string StressUnit,
    double Specimens,
    double Failures,
    bool Ramps,
    double? ServiceStress,
    double Size,
    double? Age,
    double Probability,
    Estimate Remaining,
    Estimate Shape,
    Estimate Scale,
    Estimate? Exponent,
    ExponentSource ExponentSource,
    IReadOnlyList<RemainingQuantile> Quantiles,
    IReadOnlyList<TestedLevel> Levels,
    double? BendPValue,
    double? CommonShapePValue,
    UncertaintyBudget Uncertainty,
    ChecksSummary Checks,
    IReadOnlyList<HeldSpecimen> Points)
{
    public const string Table = "remaining.parquet", BudgetTable = "uncertainty.parquet";

    /// <summary>How people are shown times: in years where more than one is left, since tests are timed in seconds or hours.</summary>
    public (double Factor, string Unit) Shown() =>
        LifeUnits.Time(TimeUnit)?.Factor / LifeUnits.Year is { } years && Remaining.Value * years >= 1 ? (years, "yr") : (1, TimeUnit);

    public async Task WriteTablesAsync(string folder, Provenance provenance)
    {
        await new Columns<RemainingQuantile>()
            .Number("probability", row => row.Probability)
            .Estimate("remaining", row => row.Remaining)
            .Estimate("element_life", row => row.ElementLife)
            .Text("time_unit", _ => TimeUnit)
            .Number("line_constant", row => row.LineConstant)
            .Text("stress_unit", _ => StressUnit)
            .WriteAsync(Path.Combine(folder, Table), Quantiles, provenance);
        await new Columns<UncertaintySource>()
            .Text("source", row => row.Title().ToLowerInvariant())
            .Text("type", row => row.Type)
            .Number("standard_uncertainty", row => row.StandardUncertainty)
            .Number("sensitivity", row => row.Sensitivity)
            .Number("contribution", row => row.Contribution)
            .Number("share", row => row.Share)
            .WriteAsync(Path.Combine(folder, BudgetTable), Uncertainty.Sources, provenance);
    }
}

/// <param name="ElementLife">Of one specimen at the service voltage, before size and age.</param>
/// <param name="LineConstant">k of the element's life line U = k·t^(−1/n).</param>
internal sealed record RemainingQuantile(double Probability, Estimate Remaining, Estimate ElementLife, double? LineConstant);

/// <summary>The Weibull fit of one level by itself: of times at a voltage, or of breakdown voltages at a rate.</summary>
internal sealed record TestedLevel(double Level, double Specimens, double Failures, double Shape, double Scale);

internal sealed record HeldSpecimen(double Time, double Stress, bool Failed);

/// <summary>Of the logarithm of the remaining life.</summary>
/// <param name="Expanded">The life, divided and multiplied by the exponential of twice <paramref name="Combined"/>.</param>
/// <param name="MonteCarlo">The standard deviation of the draws, to set against <paramref name="Combined"/>.</param>
internal sealed record UncertaintyBudget(
    IReadOnlyList<UncertaintySource> Sources, double Combined, Estimate Expanded, double MonteCarlo, int Draws)
{
    public static UncertaintyBudget Of(BudgetLine[] lines, double life, double monteCarlo)
    {
        double squares = lines.Sum(line => line.Contribution * line.Contribution);
        double factor = Math.Exp(LifeUncertainty.Coverage * Math.Sqrt(squares));
        return new(
            [.. lines.Select(line => new UncertaintySource(
                line.Source,
                line.Source <= Doubt.Scale ? "A" : "B",
                line.Uncertainty,
                line.Sensitivity,
                line.Contribution,
                line.Contribution * line.Contribution / squares))],
            Math.Sqrt(squares),
            new(life, life / factor, life * factor),
            monteCarlo,
            LifeUncertainty.Draws);
    }
}

/// <param name="StandardUncertainty">Relative, but plain for an exponent.</param>
/// <param name="Share">Of the variance.</param>
internal sealed record UncertaintySource(
    Doubt Source, string Type, double StandardUncertainty, double Sensitivity, double Contribution, double Share)
{
    public string Title() => Source switch
    {
        Doubt.FittedExponent => "Fitted exponent",
        Doubt.Shape => "Weibull shape",
        Doubt.Scale => "Weibull scale",
        Doubt.Voltage => "Voltage reading",
        Doubt.Time => "Time reading",
        _ => "Exponent limits",
    };
}
