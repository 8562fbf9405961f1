using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;

namespace CoordSim.Runner.Results.Life;

/// <summary>The fitted distribution at one time, with the bands.</summary>
internal sealed record FittedPoint(double Time, Estimate Probability, Estimate Density, Estimate Hazard);

/// <summary>The tables of a fit to one sample. Their times are in the unit that the column 'unit' names.</summary>
internal static class SampleTables
{
    private const string Curve = "distribution.parquet", Points = "points.parquet";
    private const string Quantiles = "quantiles.parquet", Rivals = "rivals.parquet";
    private const int Steps = 100;

    private static readonly double[] Shares = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1 - Math.Exp(-1), 0.75, 0.9, 0.95, 0.99];

    public static IReadOnlyList<string> Files { get; } = [Curve, Points, Quantiles, Rivals];

    /// <param name="lines">Each observation's row in the file.</param>
    public static async Task WriteAsync(
        string folder, SampleSummary summary, IFittedLife fit, SortedSample sample, IReadOnlyList<long> lines, Provenance provenance)
    {
        var points = Ranks.Points(sample);
        await new Columns<FittedPoint>().Number("time", row => row.Time).Text("unit", _ => summary.Unit)
            .Estimate("probability", row => row.Probability).Estimate("density", row => row.Density).Estimate("hazard", row => row.Hazard)
            .WriteAsync(Path.Combine(folder, Curve), Fitted(fit, points), provenance);
        await new Columns<PlotPoint>().Whole("row", row => lines[row.Row]).Number("time", row => row.Value)
            .Number("position", row => row.Position).Number("share_failed", row => row.Share)
            .WriteAsync(Path.Combine(folder, Points), points, provenance);
        await new Columns<double>().Number("probability", share => share).Estimate("time", share => fit.Quantile(share))
            .Text("unit", _ => summary.Unit).WriteAsync(Path.Combine(folder, Quantiles), Shares, provenance);
        await new Columns<RivalDistribution>().Text("distribution", row => row.Distribution).Whole("parameters", row => row.Parameters)
            .Number("log_likelihood", row => row.LogLikelihood).Number("aic", row => row.Aic).Number("r_squared", row => row.RSquared)
            .Number("p1", row => row.P1).Number("median", row => row.Median).Number("mean", row => row.Mean).Text("unit", _ => summary.Unit)
            .WriteAsync(Path.Combine(folder, Rivals), summary.Rivals, provenance);
    }

    public static async Task<FittedPoint[]> CurveAsync(StoredFolder folder)
    {
        await using var table = await StoredTable.OpenAsync(folder.PathOf(Curve));
        var (times, shares) = (await table.NumberAsync("time"), await table.EstimateAsync("probability"));
        var (densities, hazards) = (await table.EstimateAsync("density"), await table.EstimateAsync("hazard"));
        return [.. times.Select((time, row) => new FittedPoint(time, shares[row], densities[row], hazards[row]))];
    }

    public static async Task<PlotPoint[]> PointsAsync(StoredFolder folder)
    {
        await using var table = await StoredTable.OpenAsync(folder.PathOf(Points));
        var (times, positions) = (await table.NumberAsync("time"), await table.NumberAsync("position"));
        double[] shares = await table.NumberAsync("share_failed");
        return [.. times.Select((time, row) => new PlotPoint(row, time, positions[row], shares[row]))];
    }

    /// <summary>Over all failures, down to the 1 % life and up to the 99 % one; under heavy censoring, less far.</summary>
    private static FittedPoint[] Fitted(IFittedLife fit, PlotPoint[] points)
    {
        var family = fit.Paper;
        double least = family.ToAxis(Math.Min(points[0].Value, fit.Quantile(0.01).Value));
        double most = family.ToAxis(Math.Max(points[^1].Value, fit.Quantile(Math.Clamp(3 * points[^1].Position, 0.1, 0.99)).Value));
        return [.. from step in Enumerable.Range(-2, Steps + 5)
                   let time = family.FromAxis(least + ((most - least) * step / Steps))
                   select new FittedPoint(time, fit.Probability(time), fit.Density(time), fit.Hazard(time))];
    }
}
