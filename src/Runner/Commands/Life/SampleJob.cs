using CoordSim.Engine.LifeData.Checks;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Life;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>'life fit' of one sample.</summary>
internal static class SampleJob
{
    /// <param name="bentName">A distribution that is to take the place of the Weibull model.</param>
    public static Job Plan(
        Specimens specimens, SampleModel model, FitMethod method, string? bentName = null, ShapeRatio? ratio = null, double? size = null)
    {
        var (table, sample) = (specimens.Table, new SortedSample(specimens.Observations));
        var fit = SampleFits.Of(table, sample, model, method);
        var bent = bentName is null ? null : BentFits.Of(table, sample, bentName);
        UnusedColumns.Warn(specimens);
        if (!sample.IsPositive)
            table.Warn("some values are not positive, so they cannot be times; only normal and gumbel are compared");
        return new(
            table.Path,
            TableFlags.SubjectOf(table) with { Seed = method == FitMethod.Likelihood ? null : SimulatedTest.Seed },
            [.. SampleTables.Files, .. SamplePlots.Files],
            async bench =>
            {
                // Beside the rest, since a large table's checks take about as long.
                var checks = Task.Run(() =>
                    Checks(specimens, method == FitMethod.Likelihood ? fit : SampleFit.Of(model, FitMethod.Likelihood, sample)));
                var summary = SampleSummary.Of(fit, sample, specimens.Time.Name, specimens.Time.Unit) with { ShapeRatio = ratio };
                summary = bent is null ? summary : BentSummary.Of(bent, summary);
                await SampleTables.WriteAsync(bench.Folder, summary, bent ?? (IFittedLife)fit, sample, table.Lines, bench.Provenance(true));
                summary = summary with
                {
                    Checks = await checks,
                    Sized = size is null ? null : SizedSummary.Of(bent ?? (IFittedLife)fit, summary, size.Value),
                };
                return new(summary, true,
                [
                    .. summary.Doubts(fit), .. bent is null ? [] : BentSummary.Doubts(bent),
                    .. summary.Checks?.Warnings(ofFit: bent is null) ?? [], .. summary.Sized?.Warnings(summary) ?? [],
                ]);
            });
    }

    private static ChecksSummary? Checks(Specimens specimens, SampleFit? likeliest) => likeliest is null ? null : ChecksSummary.Of(
        likeliest.Model.Name,
        SampleChecks.Of(likeliest.Best, likeliest.Model.GivenScale is not null, specimens.Observations),
        specimens.Table.Lines,
        Array.ConvertAll(specimens.Observations, SortedSample.TimeOf));
}
