using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results.Life;

/// <summary>A point of a law's median life. Only some have an interval.</summary>
internal sealed record LinePoint(string Law, double Stress, double Temperature, Estimate Median);

/// <summary>A specimen on the plots.</summary>
/// <param name="Probability">Its plotting position within its level; null for a survivor.</param>
/// <param name="Median">The law's, at its stresses.</param>
internal sealed record LevelPoint(double Stress, double Temperature, double Time, bool Failed, double? Probability, double Median);

/// <summary>The tables of a fit under a life law. A stress that the law lacks is zero.</summary>
internal sealed record LawTables(IReadOnlyList<LinePoint> Lines, IReadOnlyList<LevelPoint> Points)
{
    private const string OfConstants = "constants.parquet", OfLaws = "laws.parquet";
    private const string OfLines = "life_lines.parquet", OfPoints = "points.parquet";

    public static IEnumerable<string> Names => [OfConstants, OfLaws, OfLines, OfPoints];

    public static async Task<LawTables> ReadAsync(StoredFolder folder)
    {
        await using var lines = await StoredTable.OpenAsync(folder.PathOf(OfLines));
        await using var points = await StoredTable.OpenAsync(folder.PathOf(OfPoints));
        var (laws, medians) = (await lines.TextAsync("law"), await lines.EstimateAsync("median"));
        double[] stress = await lines.NumberAsync("stress"), temperature = await lines.NumberAsync("temperature");
        List<double[]> own = [];
        foreach (string name in (string[])["stress", "temperature", "time", "probability", "median"])
            own.Add(await points.NumberAsync(name));
        long[] failed = await points.WholeAsync("failed");
        return new(
            [.. laws.Select((law, row) => new LinePoint(law ?? "", stress[row], temperature[row], medians[row]))],
            [.. failed.Select((flag, row) => new LevelPoint(
                own[0][row], own[1][row], own[2][row], flag == 1, Finite(own[3][row]), own[4][row]))]);
    }

    public async Task WriteAsync(string folder, LawSummary summary, Provenance provenance)
    {
        await new Columns<LawConstant>().Text("name", row => row.Name).Text("unit", row => row.Unit)
            .Number("value", row => row.Estimate.Value)
            .Number("low", row => Finite(row.Estimate.Low)).Number("high", row => Finite(row.Estimate.High))
            .Flag("identified", row => row.Identified)
            .WriteAsync(Path.Combine(folder, OfConstants), summary.Constants, provenance);
        await new Columns<RivalLaw>().Text("law", row => row.Law).Whole("parameters", row => row.Parameters)
            .Number("log_likelihood", row => row.LogLikelihood).Number("delta_aic", row => row.DeltaAic)
            .Number("lack_of_fit_p_value", row => row.LackOfFitPValue).Estimate("median", row => row.Median)
            .Text("time_unit", _ => summary.Time.Unit)
            .WriteAsync(Path.Combine(folder, OfLaws), summary.Laws, provenance);
        await new Columns<LinePoint>().Text("law", row => row.Law).Number("stress", row => row.Stress)
            .Number("temperature", row => row.Temperature).Estimate("median", row => row.Median).Text("time_unit", _ => summary.Time.Unit)
            .WriteAsync(Path.Combine(folder, OfLines), Lines, provenance);
        await new Columns<LevelPoint>().Number("stress", row => row.Stress).Number("temperature", row => row.Temperature)
            .Number("time", row => row.Time).Whole("failed", row => row.Failed ? 1 : 0).Number("probability", row => row.Probability)
            .Number("median", row => Finite(row.Median)).Text("time_unit", _ => summary.Time.Unit)
            .WriteAsync(Path.Combine(folder, OfPoints), Points, provenance);
    }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
