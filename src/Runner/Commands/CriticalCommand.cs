using System.CommandLine;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Studies;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class CriticalCommand : ResultCommand
{
    private const double LeastLimit = 1, MostLimit = 1e7;
    private const string Need = "a random 'peak' under 'lightning', or a circuit with a 'current' source that has a 'peak'";

    private readonly ScenarioOptions scenario;

    private readonly Option<string[]> groups =
        new("--group") { HelpName = "G", Description = "A group of strokes; may be repeated. By default, all that happen" };

    private readonly Option<string> limit =
        new("--max-current") { HelpName = "I", Description = "The largest current to try", DefaultValueFactory = _ => "1000 kA" };

    public CriticalCommand()
        : base("critical", "Find the least current that flashes, by strike point, wire and steepness, and the risk that follows")
    {
        scenario = new(this);
        Add(groups);
        Add(limit);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var loaded = scenario.LoadStudy(parsed);
        var (study, faults) = (Planner.Plan(loaded.Scenario), new FaultList());
        string text = parsed.GetRequiredValue(limit);
        double largest = WrittenQuantity.Parse(text)?.In(Dimension.Current) ?? 0;
        if (largest is not (>= LeastLimit and <= MostLimit))
        {
            faults.Add(new(new(limit.Name),
                $"give a current from 1 A to 10000 kA with its unit, such as 300kA, not {Wording.Quote(text)}"));
        }

        string[] named = parsed.GetValue(groups) ?? [], known = [.. study.Groups.Select(group => group.Name)];
        var wanted = study.Groups.Where(group => named.Length == 0 ? group.PerYear > 0 : named.Contains(group.Name)).ToList();
        CriticalGroup[] strokes = [.. wanted.Select(CriticalGroup.Of).OfType<CriticalGroup>()];
        foreach (string name in named.Except(strokes.Select(stroke => stroke.Group.Name)))
        {
            faults.Add(new(new(groups.Name), known.Contains(name)
                ? $"{Wording.Quote(name)} has no current to vary; that needs {Need}"
                : $"unknown group {Wording.Quote(name)}; {Wording.Suggest(name, known)}"));
        }

        if (named.Length == 0 && strokes.Length == 0)
            faults.Add(new(new(scenario.Path(parsed)), $"no group that happens has a current to vary; that needs {Need}"));
        faults.ThrowIfAny();

        string[] chosen = [.. strokes.Select(stroke => stroke.Group.Name)], left = [.. wanted.Select(group => group.Name).Except(chosen)];
        string[] warnings = left.Length == 0 ? [] : [$"Left out, for want of a current to vary: {Wording.List(left, "and")}."];
        string[] files = [CriticalSummary.Table, .. CriticalPlot.Names(chosen).Values.Select(PlotFolder.FileOf)];
        var subject = Subject.Of(loaded).InLastYear(loaded.Scenario);
        return new(scenario.Path(parsed), subject, files, bench => ComputeAsync(study, strokes, largest, warnings, bench));
    }

    private static async Task<Outcome> ComputeAsync(
        Study study, CriticalGroup[] strokes, double largest, string[] warnings, Workbench bench)
    {
        List<CriticalStudy> done = [];
        long events = 0;
        try
        {
            foreach (var stroke in strokes)
                done.Add(CriticalStudy.Of(stroke, study, largest, bench.Threads, Show, bench.Stop));
        }
        catch (OperationCanceledException) when (bench.Stop.IsCancellationRequested)
        {
            warnings = [.. warnings, $"Only {done.Count} of {strokes.Length} groups were finished; the counts are theirs alone."];
        }

        var (summary, finished) = (CriticalSummary.Of(done, largest), done.Count == strokes.Length);
        await summary.WriteTableAsync(bench.Folder, bench.Provenance(finished));
        return new(summary with { Converged = finished && summary.Converged }, finished, [.. warnings, .. summary.Caveats()]);

        void Show(int more) => bench.Progress.Show(
            (double)done.Count / strokes.Length,
            $"{strokes[done.Count].Group.Name}, {Figures.Count(Interlocked.Add(ref events, more), "event")}");
    }
}
