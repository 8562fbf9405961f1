using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Simulations;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Studies;

/// <summary>Adds a study's groups up to its yearly counts, knows the precision that they must reach, and keeps their history.</summary>
/// <param name="life">Null unless the years of a service life are followed.</param>
internal sealed class StudyLedger(
    Study study, IReadOnlyList<GroupView> groups, IReadOnlyDictionary<Simulation, int> streams, LifeLedger? life = null)
{
    /// <summary>A point of convergence is kept when the events have grown by this factor, so their number stays small.</summary>
    private const double Spacing = 1.08;

    private readonly List<ConvergencePoint> history = [];
    private readonly Dictionary<string, long> lastOfGroup = [];
    private long lastOfAll;

    public Estimate Flashovers => Sum(groups, Count.Flashovers).ToEstimate();

    /// <summary>That it has been scored on, in all its groups.</summary>
    public long Events => groups.Sum(group => group.Assessment.Tally.Events);

    /// <summary>What events are spent on. The doubt of a fit is left out, since they cannot narrow it.</summary>
    public IEnumerable<Goal> Goals() => Goals(term => term.Evidence.Sampled);

    /// <summary>For each object, the events that the towers of its route would have each stream come to.</summary>
    public IEnumerable<long[]> WantedByTowers(EventStream[] state) =>
        study.Objects.Select(one => new RouteLedger(groups, one.Name).Wanted(state, streams, study.Run.Precision));

    /// <summary>Notes where the estimates stand, if they have come far enough since the last time.</summary>
    public void Track(bool last = false)
    {
        bool Due(long events, long before) => events > before * (last ? 1 : Spacing);

        foreach (var group in groups.Where(group => Due(group.Simulation.Events, lastOfGroup.GetValueOrDefault(group.Group.Name))))
            history.Add(new(group.Group.Name, lastOfGroup[group.Group.Name] = group.Simulation.Events, group.Risk.ToEstimate()));
        if ((last || groups.All(group => group.Begun)) && Due(Events, lastOfAll))
            history.Add(new(null, lastOfAll = Events, Flashovers));
    }

    public StudyResult Result(bool finished, IReadOnlyList<EventStream> state)
    {
        Track(last: true);
        var totals = Totals(finished, state);
        return totals with
        {
            Objects = [.. totals.Objects.Select(one => one with { Towers = new RouteLedger(groups, one.Name).Towers() })],
            Groups = [.. groups.Select(group => group.Result())],
            Convergence = [.. history],
            Equipment = [.. Equipment()],
            Classes = Classes(null),
            Life = life?.Result(),
            Reclosures = [.. Reclosures()],
            ExistingLevel = groups.Any(group => group.Growth is not null) ? study.Existing?.Name : null,
        };
    }

    /// <summary>The yearly counts of the study and its objects, and the warnings, with nothing of its groups.</summary>
    public StudyResult Totals(bool finished, IReadOnlyList<EventStream> state)
    {
        var missed = Goals(term => term.Evidence).Where(goal => !goal.Met).ToArray();
        var limited = LimitedByRecords(missed);
        bool doubted = limited.Count > 0 && groups.Any(group => group.Simulation.Fits is not null);
        long? more = missed.Length == 0 || doubted || missed.Any(goal => goal.Estimate.Value == 0)
            || !groups.All(group => group.Begun)
            ? null
            : Allocation.Needed([.. state.Select(stream => stream with { Most = (long)1e15 })], missed)
                .Sum() - state.Sum(stream => stream.Events);

        var doubts = groups.Where(group => !group.Trusted).Select(group => new GroupWarning(
            group.Group.Name,
            "the sampling weights cannot be trusted, because a few events carry the risk or the pilot had too few",
            "Raise run.max_events or run.events, or compare with run.sampling: plain.",
            group.Risk.Mean * group.Group.PerYear));
        ValueList<GroupWarning> ofGroups =
            [.. doubts, .. groups.SelectMany(RecordWarnings.Of), .. groups.SelectMany(group => group.Simulation.Warnings)];
        var findings = GroupWarning.Merged(ofGroups);
        return new(
            study.Name,
            study.Run.Seed,
            finished && missed.Length == 0,
            finished,
            more,
            Counts(groups),
            [.. study.Objects.Select(Object)],
            [],
            [],
            [.. Shortfall(finished, missed, more, limited), .. findings, .. UnstruckLines.Warnings(study), .. LifeLedger.Warnings(study)])
        {
            GroupWarnings = ofGroups,
            LimitedByRecords = limited.Count > 0,
            WornOut = [.. study.Objects.Select(one => one.Name).Prepend(null)
                .Where(name => study.Groups.Any(each => each.IsWornOut(name)))],
        };
    }

    /// <summary>The names of the missed goals on which no more events would be spent, or which they would bring little nearer.</summary>
    private HashSet<string> LimitedByRecords(Goal[] missed)
    {
        if (!groups.Any(group => group.Simulation.Fits is not null || group.Simulation.Kind == SamplingKind.Recorded))
            return [];
        var endless =
            Goals(term => term.Stream.Kind == SamplingKind.Recorded ? term.Evidence : term.Evidence.Grown(double.PositiveInfinity));
        var settled = Goals().Where(goal => goal.Met).Concat(endless.Where(goal => goal.Estimate.RelativeHalfWidth > goal.Precision / 2));
        return [.. settled.Select(goal => goal.Name).Intersect(missed.Select(goal => goal.Name))];
    }

    /// <param name="objectName">Null for the whole study.</param>
    private static StreamSum Sum(IEnumerable<GroupView> parts, Count count, string? objectName = null) =>
        StreamSum.Of(parts.Select(group => objectName is null ? group.Yearly(count) : group.Yearly(count, objectName)));

    private static YearlyCounts Counts(IEnumerable<GroupView> parts, string? objectName = null) =>
        YearlyCounts.Of(count => Sum(parts, count, objectName).Evidence);

    private ObjectResult Object(StudyObject one)
    {
        var named = groups.Where(group => group.Assessment.Scorer is { Circuits.Count: > 1 } scorer && scorer.Objects.Contains(one.Name))
            .ToArray();
        var circuits = named.SelectMany(group => group.Assessment.Scorer.Circuits).Distinct();
        return new(one.Name, one.Length, Counts(groups, one.Name))
        {
            Classes = Classes(one.Name),
            Circuits = [.. circuits.Select(circuit => new CircuitResult(circuit, Of(circuit)))],
            MultiCircuit = named.Length > 0 ? Of(null) : null,
        };

        YearlyCounts Of(string? circuit) =>
            YearlyCounts.Of(count => StreamSum.Of(named.Select(group => group.YearlyOfCircuit(count, circuit))).Evidence);
    }

    private ValueList<ClassResult> Classes(string? objectName) =>
    [
        .. from view in groups
           where objectName is null || view.Assessment.Scorer.Objects.Contains(objectName)
           group view by view.Group.Class into alike
           orderby alike.Key
           select new ClassResult(alike.Key, Counts(alike, objectName)),
    ];

    private IEnumerable<ReclosureResult> Reclosures() =>
        from view in groups
        where view.Group.Recloses is not null
        group view by (view.Group.Operation!.Line, view.Group.Operation.Kind) into alike
        let recorded = alike.Sum(each => each.Group.PerYear) / alike.Sum(each => each.Group.Operation!.Share)
        let added = (alike.First().Growth?.Added(succeeding: false) ?? Change.None).ToEstimate()
        select new ReclosureResult(
            alike.Key.Line,
            alike.Key.Kind,
            recorded,
            new(Math.Max(-recorded, added.Value), Math.Max(-recorded, added.Low), Math.Max(-recorded, added.High)),
            Counts(alike));

    /// <summary>A piece goes by the object of its first cause. In a transformer's bay, a later cause may count for another.</summary>
    private IEnumerable<EquipmentResult> Equipment() =>
        from view in groups
        from piece in view.Equipment()
        group (Cause: view.Group.Name, piece.Object, piece.Yearly) by piece.Name into parts
        let total = StreamSum.Of(parts.Select(part => part.Yearly)).Evidence
        let causes = parts.Where(part => part.Yearly.Evidence.Mean > 0)
            .Select(part => new CauseShare(part.Cause, part.Yearly.Evidence.Mean / total.Mean))
        select new EquipmentResult(parts.Key, parts.First().Object, total.ToEstimate(), [.. causes.OrderByDescending(one => one.Share)]);

    private IEnumerable<Goal> Goals(Func<Term, Evidence> evidence)
    {
        yield return Goal("the yearly flashovers", Sum(groups, Count.Flashovers));
        foreach (var one in study.Objects)
            yield return Goal($"the yearly flashovers of '{one.Name}'", Sum(groups, Count.Flashovers, one.Name));
        foreach (var one in groups.Where(group => study.Run.EachGroup && group.Simulation.Happens))
            yield return Goal($"the risk of '{one.Group.Name}'", new([new(one.Simulation, one.Risk)]));
        var ofYears = life?.Goals().Select(each => Goal(each.Name, each.Sum) with { Floor = Simulation.Remote }) ?? [];
        foreach (var goal in ofYears.Where(goal => goal.Estimate.High > goal.Floor))
            yield return goal;

        Goal Goal(string name, StreamSum sum) =>
            new(name, study.Run.Precision, [.. sum.Terms.Select(term => (streams[term.Stream], evidence(term)))])
            {
                Floor = !study.Run.EachGroup && sum.Terms.Any(term => term.Stream.Dear) ? Simulation.Remote : 0,
            };
    }

    /// <param name="limited">The goals that records keep out of reach.</param>
    private IEnumerable<string> Shortfall(bool finished, Goal[] missed, long? more, HashSet<string> limited)
    {
        if (!finished)
            yield return "The run was interrupted. Its figures are those of the events so far.";
        if (!finished || missed.Length == 0)
            yield break;

        foreach (var goal in missed.Where(goal => goal.Estimate.High <= goal.Floor))
            yield return $"The run did not refine {goal.Name}, which come less than once in 100 000 years. Set run.each_group to do so.";
        missed = [.. missed.Where(goal => goal.Estimate.High > goal.Floor)];
        if (missed.Length == 0)
            yield break;

        var worst = missed.MaxBy(goal => goal.Estimate.RelativeHalfWidth)!;
        bool ofRecords = limited.Contains(worst.Name);
        bool fitted = ofRecords && groups.Any(group => group.Simulation.Fits is not null);
        string state = worst.Estimate.Value == 0
            ? $"Nothing flashed, so only an upper bound is known for {worst.Name}."
            : worst.Estimate.RelativeHalfWidth > 1 && fitted ? $"The interval of {worst.Name} is wider than the figure itself."
            : worst.Estimate.RelativeHalfWidth > 1 ? $"So little flashed that hardly more than an upper bound is known for {worst.Name}."
            : $"The precision of {worst.Name} is {100 * worst.Estimate.RelativeHalfWidth:0.#} %, " +
                $"short of the {100 * worst.Precision:0.###} % asked for.";
        bool mixed = ofRecords && groups.Any(group => group.Simulation.Kind is not (SamplingKind.Recorded or SamplingKind.None));
        string need = more is > 0 and < (long)1e14 && !mixed
            ? $" About {Rounded(more.Value)} more {(ofRecords ? "shots" : "events")} would reach it."
            : "";
        string cure = ofRecords && groups.Any(group => group.Simulation.Kind == SamplingKind.Recorded)
            ? "Only more shots, or a 'fit' to them, can narrow it."
            : ofRecords ? "It holds the uncertainty of the fit, which only more shots can narrow."
            : study.Run.Events is not null ? "Raise run.events, or leave it out."
            : "Raise run.max_events.";
        yield return $"{state}{need} {cure}";
    }

    private static string Rounded(long count)
    {
        double unit = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(count)) - 1));
        return $"{Math.Ceiling(count / unit) * unit:N0}".Replace(',', ' ');
    }
}
