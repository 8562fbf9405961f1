using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Sweeps;

namespace CoordSim.Runner.Commands;

/// <summary>What 'sweep' and 'merge' both publish.</summary>
internal static class SweepOutcome
{
    private const int MostReasons = 5;

    public static IReadOnlyList<string> Files { get; } = [.. SweepSummary.Files, .. SweepPlots.Files];

    public static async Task<Outcome> WriteAsync(SweepRecord record, IReadOnlyList<PointResult> results, Workbench bench)
    {
        var summary = SweepSummary.Of(record.Layout, results);
        bool finished = results.Count == record.Layout.Points.Count;
        await summary.WriteTablesAsync(bench.Folder, bench.Provenance(finished));
        string[] version = record.ResultsVersion == PieceRunner.ResultsVersion
            ? []
            : [$"These points were computed by CoordSim {record.ProgramVersion}, whose numbers differ from this version's."];
        return new(summary, finished, [.. version, .. summary.Warnings]) { Failure = Failures(results) };
    }

    /// <summary>Null if no point failed.</summary>
    public static string? Failures(IReadOnlyList<PointResult> results)
    {
        PointResult[] failed = [.. results.Where(result => result.Failure is not null)];
        return failed.Length == 0 ? null : string.Join("\n  ", failed.Take(MostReasons)
            .Select(result => $"point {result.Point}: {result.Failure}")
            .Prepend($"{Figures.Count(failed.Length, "point")} failed{(failed.Length > MostReasons ? ", among them" : "")}:"));
    }
}
