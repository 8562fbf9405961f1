using System.CommandLine;
using CoordSim.Engine.Studies;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class RunCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    private readonly Option<bool> events = new("--events")
    {
        Description = "Also write events.parquet: each event's parameters, weight, stresses and chances",
    };

    public RunCommand()
        : base("run", "Compute a scenario's risks and its yearly flashovers, outages and damages")
    {
        scenario = new(this);
        Add(events);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var loaded = scenario.LoadStudy(parsed);
        var study = Planner.Plan(loaded.Scenario) with { RefinesTowers = true };
        string[] extras = parsed.GetValue(events) ? [ResultFiles.Events] : [];
        var ofStations = StationPlots.Files([.. loaded.Scenario.Stations.Select(station => station.Name)]);
        var ofTowers = TowerPlot.Files([.. loaded.Scenario.Lines.Select(line => line.Name)]);
        return new(
            scenario.Path(parsed),
            Subject.Of(loaded),
            [.. ResultFiles.Tables, .. extras, .. ofStations, .. ofTowers, .. StudyPlots.Names(study)],
            bench => ComputeAsync(loaded.Scenario, study, parsed.GetValue(events), bench));
    }

    private static async Task<Outcome> ComputeAsync(Scenario stated, Study study, bool keepEvents, Workbench bench)
    {
        await using var table = keepEvents ? await EventTable.CreateAsync(bench.PathOf(ResultFiles.Events), study.Groups) : null;
        var result = await StudyRunner.RunAsync(study, bench.Options with { Events = table is null ? null : table.AddAsync }, bench.Stop);
        var provenance = bench.Provenance(result.Finished);
        if (table is not null)
            await table.CompleteAsync(provenance);

        StoredStations.Write(bench.Folder, stated.Stations);
        StoredTowers.Write(bench.Folder, stated);
        var stored = StoredResult.Of(result, stated);
        await ResultFiles.WriteAsync(bench.Folder, stored, provenance);
        return new(stored.Summary, result.Finished, result.Warnings);
    }
}
