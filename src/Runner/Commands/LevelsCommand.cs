using System.CommandLine;
using CoordSim.Engine.Decisions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

internal sealed class LevelsCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    public LevelsCommand()
        : base("levels", "Judge each insulation level against the criteria, and name the lowest that meets them") => scenario = new(this);

    protected override Job Plan(ParseResult parsed)
    {
        string path = scenario.Path(parsed);
        var loaded = scenario.LoadStudy(parsed);
        string[] pictures =
            [PlotFolder.FileOf(LevelsPlot.Name), .. StationPlots.Files([.. loaded.Scenario.Stations.Select(each => each.Name)])];
        string[] years = [ServiceLifeSummary.YearTable, ServiceLifeSummary.ShareTable, .. ServicePlots.Files];
        string[] files = [LevelsSummary.LevelTable, LevelsSummary.CauseTable, .. pictures, .. years];
        return loaded.Levels.Count > 0
            ? new(path, Subject.Of(loaded), files, bench => ComputeAsync(loaded, bench))
            : throw new Fault(new(path), "the scenario has no levels; add 'levels: { NAME: { PATH: VALUE } }', highest first, "
                + "or 'standard_levels: { object: LINE }'").ToException();
    }

    private static async Task<Outcome> ComputeAsync(LoadedScenario loaded, Workbench bench)
    {
        var comparison = await LevelComparison.RunAsync(loaded.Levels, bench.Options, bench.Stop);
        var summary = LevelsSummary.Of(comparison, loaded.Levels);
        bool finished = comparison.Levels[0].Result.Finished;
        await summary.WriteTablesAsync(bench.Folder, bench.Provenance(finished));
        StoredStations.Write(bench.Folder, loaded.Levels.First(level => level.Name == summary.Shown()).Scenario.Stations);
        return new(summary, finished, [.. comparison.Warnings(), .. LevelsSummary.Caveats(comparison)]);
    }
}
