using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Pipeline;
using CoordSim.Engine.Simulations;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Transients;

namespace CoordSim.Engine.Studies;

/// <summary>Runs studies to their precision. If it is cancelled it returns what there is, marked unfinished.</summary>
internal static class StudyRunner
{
    public static async Task<StudyResult> RunAsync(Study study, RunOptions options, CancellationToken cancel) =>
        (await RunAsync([study], options, cancel))[0];

    /// <summary>
    /// Runs variants of a study together. Wherever their stresses are the same, one set of events is solved and scored for all.
    /// Progress shows the estimate of the first, and only its events are handed out.
    /// </summary>
    public static async Task<IReadOnlyList<StudyResult>> RunAsync(IReadOnlyList<Study> studies, RunOptions options,
        CancellationToken cancel)
    {
        var plan = new RunPlan(studies);
        bool finished = true;
        try
        {
            await RunAsync(plan, options, checkpoints: null, cancel);
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            finished = false;
        }

        var state = plan.State;
        return [.. plan.Ledgers.Select(ledger => ledger.Result(finished, state))];
    }

    /// <summary>Takes a plan to its end. Its ledgers then hold the results.</summary>
    /// <param name="checkpoints">Only for a piece of a sweep.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static async Task RunAsync(RunPlan plan, RunOptions options, Checkpoints? checkpoints, CancellationToken cancel)
    {
        var round = RunState.Restore(plan, checkpoints?.Resume);
        TransientSolver[] solvers = [.. Enumerable.Range(0, options.Threads).Select(_ => new TransientSolver())];
        Crew<TransientSolver> crew = new(options.Threads, () => new());
        var handedOut = plan.Groups[0].Select(group => group.Assessment).ToHashSet();
        var ledgersOf = plan.Groups.Zip(plan.Ledgers, (groups, ledger) => groups.Select(group => (group.Simulation, ledger)))
            .Where(_ => plan.KeepsHistory).SelectMany(pairs => pairs).ToLookup(pair => pair.Simulation, pair => pair.ledger);
        Simulation[] leaders = [.. plan.Simulations.Where(each => each.Leader is null)];
        double done = 0;
        int prepared = 0;
        try
        {
            await OrderedPipeline.RunAsync(leaders, solvers, Prepare, Prepared, cancel);
            for (round ??= new(plan); !round.IsEmpty; round = new(plan))
                await OrderedPipeline.RunAsync(round.Blocks(), solvers, Work, Consume, cancel);
        }
        catch (OperationCanceledException) when (checkpoints is not null && cancel.IsCancellationRequested)
        {
            await checkpoints.Keep(RunState.Save(plan, round));
            throw;
        }

        Task OfferAsync() => checkpoints?.Due() == true ? checkpoints.Keep(RunState.Save(plan, round)) : Task.CompletedTask;

        Task Prepared(Simulation simulation)
        {
            prepared++;
            if (round is null && simulation.PilotEvents > 0)
                options.Progress?.Invoke(new(0, 0, null) { Pilots = (prepared, leaders.Length) });
            return OfferAsync();
        }

        async Task Consume(Block block)
        {
            block.Simulation.Merge(block);
            foreach (var ledger in ledgersOf[block.Simulation])
                ledger.Track();
            foreach (var (assessment, scores) in block.Simulation.Assessments.Zip(block.Scores))
            {
                if (scores.Events is not null && handedOut.Contains(assessment))
                    await options.Events!(scores.Events);
            }

            done = Math.Clamp(plan.Simulations.Sum(each => each.Events * each.Cost) / round!.ExpectedCost, done, 1);
            options.Progress?.Invoke(new(plan.Simulations.Sum(each => each.Events), done, plan.Ledgers[0].Flashovers));
            await OfferAsync();
        }

        Simulation Prepare(TransientSolver solver, Simulation simulation, CancellationToken stop) => crew.Do(() =>
        {
            simulation.Prepare(Bench(solver, stop));
            return simulation;
        });

        Block Work(TransientSolver solver, BlockOrder order, CancellationToken stop) => crew.Do(() =>
            order.Simulation.Run(order.First, order.Count, Bench(solver, stop), keepChances: options.Events is not null));

        Workbench Bench(TransientSolver solver, CancellationToken stop) => new(solver, stop) { Crew = crew, Solved = options.Solved };
    }
}
