using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Simulations;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Studies;

/// <summary>Adds the groups of a line up for each tower of its route.</summary>
internal sealed class RouteLedger(IEnumerable<GroupView> all, string line)
{
    /// <summary>A tower's precision, over that of the totals.</summary>
    private const double Leeway = 4;

    /// <summary>The work that towers may take at the usual precision, in the nanoseconds of <see cref="Simulation.Cost"/>.</summary>
    private const double Budget = 40e9, UsualPrecision = 0.05;

    private readonly GroupView[] groups =
        [.. all.Where(view => view.Group.Towers is not null && view.Assessment.Scorer.Objects.Contains(line))];

    private int Length => groups.Length > 0 ? groups[0].Group.Towers!.Towers.Count : 0;

    /// <summary>Empty for an object without a route.</summary>
    public ValueList<YearlyCounts> Towers()
    {
        var counts = Enum.GetValues<Count>().ToDictionary(count => count, Sums);
        return [.. Enumerable.Range(0, Length).Select(tower => YearlyCounts.Of(count => counts[count][tower].Evidence))];
    }

    /// <summary>
    /// The events that would bring each tower to its precision, or show it to be better than the mean one; but no more than the budget
    /// allows, since there may be thousands of towers.
    /// </summary>
    public long[] Wanted(EventStream[] state, IReadOnlyDictionary<Simulation, int> streams, double precision)
    {
        long[] now = [.. state.Select(stream => stream.Events)];
        int[] own = [.. groups.Select(view => streams[view.Simulation])];
        double spent = Work(now), budget = Budget * Math.Pow(UsualPrecision / precision, 2);
        if (own.Length == 0 || spent > 0.9 * budget)
            return now;

        var sums = Sums(Count.Flashovers);
        double mean = sums.Average(sum => sum.Evidence.Mean);
        var goals = sums.Select(sum =>
            new Goal(line, Leeway * precision, [.. sum.Terms.Select(term => (streams[term.Stream], term.Evidence))]) { Floor = mean });
        EventStream[] capped =
            [.. state.Select(stream => stream with { Most = Math.Min(stream.Most, stream.Events + (long)(budget / stream.Cost)) })];
        long[] wished = Allocation.Needed(capped, goals.Where(goal => goal.Estimate.Value > 0));
        double share = Work(wished) > budget ? (budget - spent) / (Work(wished) - spent) : 1;
        return [.. now.Zip(wished, (done, all) => done + (long)(share * (all - done)))];

        double Work(long[] events) => own.Sum(stream => events[stream] * state[stream].Cost);
    }

    private StreamSum[] Sums(Count count)
    {
        Term[][] parts = [.. groups.Select(view => view.YearlyOfTowers(count).Select(each => new Term(view.Simulation, each)).ToArray())];
        return [.. Enumerable.Range(0, Length).Select(tower => new StreamSum(parts.Select(part => part[tower])))];
    }
}
