using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Sweeps;

/// <summary>Runs the points of one piece together. Several pieces may run at once.</summary>
internal static class PieceRunner
{
    /// <summary>Raised whenever a release changes the numbers that a sweep gives.</summary>
    public const int ResultsVersion = 2;

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static async Task<IReadOnlyList<PointResult>> RunAsync(
        Piece piece, Func<int, (Scenario Scenario, Study Study)> at, RunOptions options, Checkpoints? checkpoints, CancellationToken cancel)
    {
        int[] points = [.. piece.Piloted.Union(piece.Points)];
        HashSet<StressSource> sources = [];
        (Scenario Criteria, Study Study)[] variants = [.. points.Select(Load)];
        int[] wanted = [.. piece.Points.Select(point => Array.IndexOf(points, point))];
        try
        {
            var plan = new RunPlan([.. variants.Select(each => each.Study)], new(points, piece.Piloted.Count, wanted));
            await StudyRunner.RunAsync(plan, options, checkpoints, cancel);
            var state = plan.State;
            return [.. wanted.Select(i =>
                Result(points[i], variants[i].Criteria, plan.Ledgers[i].Totals(finished: true, state), plan.Ledgers[i].Events))];
        }
        catch (SimulationException failure)
        {
            // Every point of a family rests on each of its simulations.
            return [.. piece.Points.Select(point => PointResult.Failed(point, failure.Message))];
        }

        // Each point brings its own copy of the family's circuits and records. Only one is held.
        (Scenario, Study) Load(int point)
        {
            cancel.ThrowIfCancellationRequested();
            var (scenario, study) = at(point);
            return (new(scenario.Name) { Criteria = scenario.Criteria }, Sharing(study, sources));
        }
    }

    private static Study Sharing(Study study, HashSet<StressSource> sources) => study with
    {
        Groups = [.. study.Groups.Select(group =>
            !sources.Add(group.Source) && sources.TryGetValue(group.Source, out var known) ? group with { Source = known } : group)],
        Existing = study.Existing is { } existing ? Sharing(existing, sources) : null,
    };

    private static PointResult Result(int point, Scenario criteria, StudyResult totals, long events)
    {
        bool finite = totals.Objects.Select(one => one.Yearly).Append(totals.Yearly)
            .SelectMany(yearly => new[] { yearly.Flashovers, yearly.Outages, yearly.Damages })
            .All(count => double.IsFinite(count.Value) && double.IsFinite(count.Low) && double.IsFinite(count.High));
        return !finite ? PointResult.Failed(point, "A yearly count is not a finite number. Look for a value far too large.") : new(
            point,
            totals.Yearly,
            [.. totals.Objects.Select(one => new PointObject(one.Name, one.Length, one.Yearly))],
            events,
            totals.Converged,
            Judge.Of(criteria, totals)?.Findings ?? [],
            totals.Warnings);
    }
}
