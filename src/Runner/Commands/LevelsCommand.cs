using System.CommandLine;
using CoordSim.Engine.Decisions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

internal sealed class LevelsCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    private readonly Argument<string[]> more = new("MORE")
    {
        Description = "Further scenarios, for one report on all; a folder, here or as SCENARIO, stands for its YAML files",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public LevelsCommand()
        : base("levels", "Judge each insulation level against the criteria, and name the lowest that meets them")
    {
        scenario = new(this);
        more.Validators.Add(ScenarioOptions.RefuseOptions);
        Add(more);
    }

    protected override Job Plan(ParseResult parsed)
    {
        string[] paths = [scenario.Path(parsed), .. parsed.GetValue(more) ?? []];
        if (paths is [var only] && !Directory.Exists(only))
            return Plan(only, scenario.LoadStudy(parsed));

        // A folder may hold the scenario that the others extend.
        var loaded = ScenarioSet.Files(paths).Select(file => (File: file, Study: scenario.LoadStudy(parsed, file))).ToArray();
        var idle = loaded.Where(each => each.Study.Levels.Count == 0 && !paths.Contains(each.File)).ToArray();
        Job[] jobs = [.. (idle.Length < loaded.Length ? loaded.Except(idle) : loaded).Select(each => Plan(each.File, each.Study))];
        var files = jobs.SelectMany(job => job.Files.Concat([ResultFiles.Summary, ResultFiles.Scenario, ResultFiles.Report])
            .Select(file => $"{LowestLevelsSummary.FolderOf(ScenarioSet.NameOf(job.InputPath))}/{file}"));
        string home = ScenarioSet.Home(paths[0]);
        var subject = ScenarioSet.Subject(home, jobs, idle.Select(each => $"{each.File}: this has no levels, and is left out"));
        return new(home, subject, [LowestLevelsSummary.ObjectTable, .. files], bench => ComputeAsync(jobs, bench));
    }

    private static Job Plan(string path, LoadedScenario loaded)
    {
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

    /// <summary>Gives each scenario the result that it would have alone, in a folder of its own, and gathers the verdicts.</summary>
    private async Task<Outcome> ComputeAsync(Job[] jobs, Workbench bench)
    {
        OrderedDictionary<string, JudgedScenario> scenarios = [];
        List<JudgedObject> objects = [];
        List<string> warnings = [];
        bench = bench with { Solved = new() };
        foreach (var (index, job) in jobs.Index())
        {
            string name = ScenarioSet.NameOf(job.InputPath);
            if (bench.Stop.IsCancellationRequested)
            {
                warnings.Add($"{name}: this was not begun.");
                continue;
            }

            string folder = Directory.CreateDirectory(bench.PathOf(LowestLevelsSummary.FolderOf(name))).FullName;
            var outcome = await job.ComputeAsync(bench with { Folder = folder, Subject = job.Subject, Part = (index, jobs.Length) });
            bench.Solved.ForgetUnused();
            await Presenters.PresentAsync(Store(job.Subject, outcome, folder), folder);
            var (own, subject) = ((LevelsSummary)outcome.Summary, job.Subject);
            scenarios[name] =
                new(subject.Name, subject.Hash, subject.Seed, outcome.Finished, own.Converged, own.LowestAcceptable, own.Conclusion);
            objects.AddRange(JudgedObject.Of(name, own));
            warnings.AddRange(outcome.Warnings.Select(warning => $"{name}: {warning}"));
        }

        bool finished = scenarios.Values.Count(each => each.Finished) == jobs.Length;
        var summary = new LowestLevelsSummary(finished && scenarios.Values.All(each => each.Converged), objects, scenarios);
        await summary.WriteTableAsync(bench.Folder, bench.Provenance(finished));
        return new(summary, finished, warnings);
    }
}
