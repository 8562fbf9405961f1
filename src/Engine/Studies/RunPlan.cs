using CoordSim.Engine.Estimation;
using CoordSim.Engine.Simulations;
using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Studies;

/// <summary>The parts that some studies play in a piece of a sweep.</summary>
/// <param name="Points">The point of each study.</param>
/// <param name="Guides">So many of the first are those that the sampling is fitted to, in every piece of their family.</param>
/// <param name="Wanted">The indices of those whose results are wanted.</param>
internal sealed record SweepRoles(IReadOnlyList<int> Points, int Guides, IReadOnlyList<int> Wanted);

/// <summary>
/// The simulations that some studies need, with those of their existing levels. Groups with the same name, stresses and settings
/// share one, and those that are alike in everything share their assessment.
/// </summary>
internal sealed class RunPlan
{
    /// <summary>Up to so many events in a group, all points of a family are scored on the same ones.</summary>
    private const long CommonEvents = 1 << 16;

    private readonly SweepRoles? roles;

    /// <summary>For each study, whether its towers are refined.</summary>
    private readonly bool[] refining;

    /// <summary>For each study, with those of its existing level.</summary>
    private readonly Assessment[][] assessments;

    /// <param name="roles">Given for a piece of a sweep, which keeps only what the yearly counts rest on.</param>
    public RunPlan(IReadOnlyList<Study> studies, SweepRoles? roles = null)
    {
        (this.roles, refining) = (roles, [.. studies.Select(study => study.RefinesTowers)]);
        Dictionary<(EventGroup, ValueList<Condition>, RunSettings), Assessment> known = [];
        List<(SimulationKey Key, Assessment Assessment)> wanted = [];
        Assessment[][] own = [.. studies.Select(study => Assess(study.Groups, study.Conditions, study.Run))];
        Assessment[][] earlier = [.. studies.Select(study => Assess(study.EarlierGroups, study.Existing?.Conditions ?? [], study.Run))];
        assessments = [.. own.Zip(earlier, Assessment[] (now, before) => [.. now, .. before])];

        // Every year is scored on the same events. A sweep takes the last alone.
        Assessment[][][] years = [.. studies.Select(study => Enumerable.Range(1, roles is null ? study.ServiceLife ?? 0 : 0)
            .Select(year => Assess(study.InYear(year).Groups, study.Conditions, study.Run)).ToArray())];
        var guides = roles is null ? null : assessments.Take(roles.Guides).SelectMany(each => each).ToArray();
        Simulations = [.. wanted.GroupBy(group => group.Key, group => group.Assessment).Select(alike =>
            new Simulation(alike.Key.Name, alike.Key.Source, alike.Key.Run, [.. alike], guides?.Intersect(alike).ToArray()))];

        // The pieces of a sweep hold different points, and a point's figures must not depend on its piece.
        if (roles is null)
            PilotSharing.Arrange(Simulations);

        var streams = Simulations.Index().ToDictionary(each => each.Item, each => each.Index);
        var views = Simulations.SelectMany(simulation => simulation.Assessments.Select(assessment => new GroupView(simulation, assessment)))
            .ToDictionary(view => view.Assessment);
        Groups = [.. studies.Select((study, i) => Viewed(own[i], i))];
        Ledgers = [.. studies.Select((study, i) => new StudyLedger(
            study, Groups[i], streams, years[i].Length > 0 ? new(study, [.. years[i].Select(year => Viewed(year, i))]) : null))];

        GroupView[] Viewed(Assessment[] some, int study) =>
            studies[study].Existing is null ? Views(some) : Grown(Views(some), Views(earlier[study]));

        Assessment[] Assess(IEnumerable<EventGroup> groups, ValueList<Condition> conditions, RunSettings run) => [.. groups.Select(group =>
        {
            if (!known.TryGetValue((group, conditions, run), out var assessment))
            {
                known[(group, conditions, run)] = assessment = new(group, conditions, run.ExactlyUpTo);
                wanted.Add((SimulationKey.Of(group, run), assessment));
            }

            return assessment;
        })];

        GroupView[] Views(Assessment[] some) => Array.ConvertAll(some, assessment => views[assessment]);
    }

    public IReadOnlyList<Simulation> Simulations { get; }

    /// <summary>For each study, its groups in order.</summary>
    public IReadOnlyList<GroupView[]> Groups { get; }

    public IReadOnlyList<StudyLedger> Ledgers { get; }

    /// <summary>Whether the course of the estimates is to be noted.</summary>
    public bool KeepsHistory => roles is null;

    /// <summary>The point of each study in its sweep; none outside one.</summary>
    public IReadOnlyList<int> Points => roles?.Points ?? [];

    public EventStream[] State => [.. Simulations.Select(each => new EventStream(each.Events, each.MostEvents, each.Cost))];

    /// <summary>The events that each simulation is expected to need in all. Assessments that need no more are put to rest.</summary>
    public long[] Allocate(EventStream[] state)
    {
        if (roles is null)
        {
            return Ledgers.Zip(refining).Where(each => each.Second).SelectMany(each => each.First.WantedByTowers(state)).Aggregate(
                Allocation.Needed(state, Ledgers.SelectMany(ledger => ledger.Goals())),
                (needed, wanted) => [.. needed.Zip(wanted, Math.Max)]);
        }

        // The guides come first, so that the pieces of a family take the same course and its curves have no steps between them.
        if (state.All(stream => stream.Events < CommonEvents))
        {
            long[] guided = Allocation.Needed(state, Ledgers.Take(roles.Guides).SelectMany(ledger => ledger.Goals()));
            if (guided.Sum() > state.Sum(stream => stream.Events))
                return guided;
        }

        // One point that hardly ever flashes must not make hundreds of others pay for its millions of events.
        int[] open = [.. roles.Wanted.Where(study => Ledgers[study].Goals().Any(goal => !goal.Met))];
        var needed = open.SelectMany(study => assessments[study]).ToHashSet();
        foreach (var assessment in Simulations.Where(each => each.Events >= CommonEvents).SelectMany(each => each.Assessments))
            assessment.Resting = !needed.Contains(assessment);
        return Allocation.Needed(state, open.SelectMany(study => Ledgers[study].Goals()));
    }

    private static GroupView[] Grown(GroupView[] now, GroupView[] before) =>
        Array.ConvertAll(now, view => view.Group.Recloses is null ? view : view with { Growth = new(view.Group.Operation!, now, before) });
}
