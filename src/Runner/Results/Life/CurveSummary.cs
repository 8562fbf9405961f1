using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Flashovers;

namespace CoordSim.Runner.Results.Life;

/// <summary>What 'life curve' found. Every level is in the table's own unit.</summary>
/// <param name="LevelUnit">Empty if none is stated.</param>
/// <param name="Withstand">The level that flashes at one shot in ten.</param>
/// <param name="FitTest">Null for two levels.</param>
/// <param name="CurveFile">Null if a scenario could not use the curve.</param>
/// <param name="Series">The shots in their order; empty if the table has counts by level.</param>
internal sealed record CurveSummary(
    string LevelColumn,
    string LevelUnit,
    int Shots,
    int Flashovers,
    Estimate U50,
    Estimate Sigma,
    Estimate Withstand,
    double LogLikelihood,
    CurveFitTest? FitTest,
    string? CurveFile,
    IReadOnlyList<CurveLevel> Levels,
    IReadOnlyList<CurveShot> Series,
    IReadOnlyList<CurveQuantile> Quantiles)
{
    public const string LevelTable = "test_levels.parquet", QuantileTable = "quantiles.parquet";

    public async Task WriteAsync(string folder, Provenance provenance)
    {
        await new Columns<CurveLevel>()
            .Number("level", row => row.Level)
            .Text("level_unit", _ => LevelUnit)
            .Whole("shots", row => row.Shots)
            .Whole("flashovers", row => row.Flashovers)
            .Number("fitted_chance", row => row.FittedChance)
            .WriteAsync(Path.Combine(folder, LevelTable), Levels, provenance);
        await new Columns<CurveQuantile>()
            .Number("chance", row => row.Chance)
            .Estimate("level", row => row.Level)
            .Text("level_unit", _ => LevelUnit)
            .WriteAsync(Path.Combine(folder, QuantileTable), Quantiles, provenance);
    }
}

internal sealed record CurveFitTest(double Deviance, int DegreesOfFreedom, double PValue, bool Simulated, bool Rejected)
{
    public static CurveFitTest? Of(ProbitCheck? check) =>
        check is null ? null : new(check.Deviance, check.DegreesOfFreedom, check.PValue, check.Simulated, check.PValue < 0.05);
}

internal sealed record CurveLevel(double Level, int Shots, int Flashovers, double FittedChance);

internal sealed record CurveShot(double Level, bool Flashed);

internal sealed record CurveQuantile(double Chance, Estimate Level);
