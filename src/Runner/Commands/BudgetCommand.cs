using System.CommandLine;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Studies;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class BudgetCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    public BudgetCommand()
        : base("budget", "Share a yearly allowance among groups and zones, and find the level that each zone needs") =>
            scenario = new(this);

    protected override Job Plan(ParseResult parsed)
    {
        string path = scenario.Path(parsed);
        var loaded = scenario.LoadStudy(parsed);
        var budget = loaded.Scenario.Budget ?? throw new Fault(
            new(path), "the scenario has no budget; add 'budget: { max_flashovers: 0.1 }' with the yearly allowance").ToException();
        var plots = StudyPlots.Names(Planner.Plan(loaded.Scenario));
        string[] files = [BudgetSummary.ZoneTable, BudgetSummary.ShareTable, .. ResultFiles.Tables, .. plots];
        return new(path, Subject.Of(loaded).InLastYear(loaded.Scenario), files, bench => ComputeAsync(loaded.Scenario, budget, bench));
    }

    private static async Task<Outcome> ComputeAsync(Scenario stated, RiskBudget budget, Workbench bench)
    {
        var outcome = await Budgeting.RunAsync(stated, budget, bench.Options, bench.Stop);
        var stored = StoredResult.Of(outcome.Result, stated);
        var summary = BudgetSummary.Of(outcome, stored.Summary);
        var provenance = bench.Provenance(finished: true);
        await ResultFiles.WriteAsync(bench.Folder, stored, provenance);
        await summary.WriteTablesAsync(bench.Folder, provenance);
        return new(summary, Finished: true, [.. outcome.Warnings, .. outcome.Result.Warnings, .. BudgetSummary.Caveats(outcome)]);
    }
}
