using CoordSim.Engine.Estimation;
using CoordSim.Models.Diagnostics;

namespace CoordSim.Runner.Results.Life;

/// <summary>What 'life diagnose' found. Only the field that is named after the measurement is not null.</summary>
internal sealed record DiagnosisSummary(
    string Measurement,
    IReadOnlyList<PolarisedSpecimen>? Polarisation = null,
    IReadOnlyList<ResistivityReading>? Resistivity = null,
    CoilLot? LossFactor = null,
    InceptionFindings? Inception = null,
    IReadOnlyList<CorrelatedPair>? Correlation = null)
{
    public const string Table = "diagnosis.parquet";

    public Task WriteAsync(string path, Provenance provenance) => this switch
    {
        { Polarisation: { } rows } => new Columns<PolarisedSpecimen>()
            .Text("specimen", row => row.Specimen)
            .Number("one_minute_index", row => row.OneMinute?.Value)
            .Text("one_minute_grade", row => row.OneMinute?.Grade.Word())
            .Optional("one_minute_interpolated", row => row.OneMinute?.Interpolated)
            .Number("ten_minute_index", row => row.TenMinute?.Value)
            .Text("ten_minute_grade", row => row.TenMinute?.Grade.Word())
            .Optional("ten_minute_interpolated", row => row.TenMinute?.Interpolated)
            .Optional("critical", row => row.Critical)
            .WriteAsync(path, rows, provenance),
        { Resistivity: { } rows } => new Columns<ResistivityReading>()
            .Text("specimen", row => row.Specimen)
            .Whole("row", row => row.Row)
            .Number("resistance_ohm", row => row.ResistanceOhm)
            .Number("resistivity_ohm_m", row => row.ResistivityOhmM)
            .WriteAsync(path, rows, provenance),
        { LossFactor: { } lot } => new Columns<TestedCoil>()
            .Text("specimen", row => row.Specimen)
            .Number("start", row => row.Start)
            .Number("half_rise", row => row.HalfRise)
            .Number("largest_step", row => row.LargestStep)
            .Text("verdict", row => row.Verdict.Word())
            .WriteAsync(path, lot.Specimens, provenance),
        { Inception: { } found } => new Columns<InceptionReading>()
            .Text("specimen", row => row.Specimen)
            .Text("unit", _ => found.Unit)
            .Number("inception", row => row.Inception)
            .Number("breakdown_if_sound", row => row.BreakdownIfSound)
            .Number("breakdown_least", row => row.BreakdownLeast)
            .Number("breakdown_median", row => row.BreakdownMedian)
            .Number("breakdown_greatest", row => row.BreakdownGreatest)
            .Number("measured_ratio", row => row.MeasuredRatio)
            .WriteAsync(path, found.Specimens, provenance),
        _ => new Columns<CorrelatedPair>()
            .Text("first", row => row.First)
            .Text("second", row => row.Second)
            .Whole("pairs", row => row.Pairs)
            .Estimate("r", row => row.R)
            .Number("p_value", row => row.PValue)
            .WriteAsync(path, Correlation ?? [], provenance),
    };
}

/// <param name="OneMinute">Null unless the readings span 15 to 60 s.</param>
/// <param name="TenMinute">Null unless they span 60 to 600 s; so is <paramref name="Critical"/>.</param>
internal sealed record PolarisedSpecimen(string Specimen, PolarisationIndex? OneMinute, PolarisationIndex? TenMinute, bool? Critical);

internal sealed record ResistivityReading(string Specimen, long Row, double ResistanceOhm, double ResistivityOhmM);

internal sealed record CoilLot(bool Accepted, int Failing, int Marginal, int MarginalAllowed, IReadOnlyList<TestedCoil> Specimens);

/// <param name="Steps">tan δ at 0.2, 0.4 and so on of the rated voltage. All figures are plain numbers, not thousandths.</param>
internal sealed record TestedCoil(
    string Specimen, double Start, double HalfRise, double LargestStep, CoilVerdict Verdict, IReadOnlyList<double> Steps);

/// <param name="Unit">Of every voltage; empty if none is stated.</param>
internal sealed record InceptionFindings(string Unit, IReadOnlyList<InceptionReading> Specimens);

/// <param name="BreakdownLeast">By the least of the published ratios; the next two by their median and their greatest.</param>
/// <param name="MeasuredRatio">Null unless the specimen's breakdown voltage is known.</param>
internal sealed record InceptionReading(
    string Specimen,
    double Inception,
    double BreakdownIfSound,
    double BreakdownLeast,
    double BreakdownMedian,
    double BreakdownGreatest,
    double? MeasuredRatio);

internal sealed record CorrelatedPair(string First, string Second, int Pairs, Estimate R, double PValue);
