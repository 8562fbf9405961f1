using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Scoring;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Simulations;

/// <summary>Reads the figures of one group of one study from its simulation and its assessment, at any time in a run.</summary>
internal sealed record GroupView(Simulation Simulation, Assessment Assessment)
{
    /// <summary>Beyond so many units in a group, their curves are kept more coarsely, for the sake of memory.</summary>
    private const int ManyUnits = 64;

    /// <summary>Weights are in doubt when one event carries more than this share of the risk.</summary>
    private const double LargestTrustedShare = 0.1;

    /// <summary>Of the line's reclosures that the group stands for a share of; null if its yearly count is fixed.</summary>
    public ReclosureGrowth? Growth { get; init; }

    public EventGroup Group => Assessment.Group;

    public bool Begun => Simulation.Events > 0 || Simulation.FixedEvents == 0;

    public Evidence Risk => Evidence(ScoreLayout.Risk);

    public bool Trusted => Simulation.Kind != SamplingKind.Importance || Simulation.Events == 0 ||
        (Simulation.Searched && Assessment.Tally.LargestShare(ScoreLayout.Risk) <= LargestTrustedShare);

    public StreamSum Yearly(Count count) =>
        Yearly(ScoreLayout.Whole(count), CountsFailedReclosures(count, Assessment.Scorer.Objects));

    /// <summary>What the group adds to an object's yearly count.</summary>
    public StreamSum Yearly(Count count, string objectName) => Assessment.Scorer.Objects.IndexOf(objectName) is >= 0 and var index
        ? Yearly(ScoreLayout.Object(index, count), CountsFailedReclosures(count, [objectName]))
        : new([]);

    /// <summary>What the group adds to a yearly count of one of its line's circuits.</summary>
    /// <param name="circuit">Null for two or more at once.</param>
    public StreamSum YearlyOfCircuit(Count count, string? circuit) => Yearly(circuit is null
        ? Assessment.Scorer.Layout.SeveralCircuits(count)
        : Assessment.Scorer.Layout.Circuit(Assessment.Scorer.Circuits.IndexOf(circuit), count));

    /// <summary>What the group adds to a yearly count of each tower of its route.</summary>
    public IEnumerable<Evidence> YearlyOfTowers(Count count)
    {
        var whole = Evidence(ScoreLayout.Whole(count));
        return Group.Towers!.Towers
            .Select((_, tower) => Assessment.Towers!.Of(tower, count, whole, Simulation.Events).Times(Group.PerYear));
    }

    /// <summary>The yearly flashovers of the external insulation of one of its objects, on one phase and on several.</summary>
    public (Evidence Single, Evidence Multi) External(string objectName)
    {
        int index = Assessment.Scorer.Objects.IndexOf(objectName);
        var (single, multi) = (Evidence(ScoreLayout.SinglePhaseOf(index)), Evidence(ScoreLayout.MultiPhaseOf(index)));
        return (single.Times(Group.PerYear), multi.Times(Group.PerYear));
    }

    /// <summary>What the group adds to the yearly flashovers of each piece of equipment.</summary>
    public IEnumerable<(string Name, string? Object, StreamSum Yearly)> Equipment()
    {
        var scorer = Assessment.Scorer;
        var objects = Group.Units.Where(stressed => stressed.Unit.Equipment is not null).DistinctBy(stressed => stressed.Unit.Equipment);
        return objects.Select((first, i) =>
            (scorer.Pieces[i], first.Account.Object, Yearly(scorer.Layout.Piece(i), whole: ObjectScore(first))));
    }

    /// <summary>Null unless the group's peaks are fitted to records.</summary>
    public PeakFit? Fit(int unit) => Simulation.Fits?.Column(unit)
        .Against(peak => Probability.AnyOf(Math.Min(1, Assessment.Scorer.ChanceAt(unit, peak)), Group.Units[unit].Unit.Count));

    public GroupResult Result()
    {
        var (risk, layout) = (Risk.ToEstimate(), Assessment.Scorer.Layout);
        ValueList<UnitResult> units = [.. Enumerable.Range(0, Group.Units.Count).Select(UnitResult)];
        return new(
            Group.Name,
            Group.Class,
            PerYear(Growth?.Added(succeeding: false) ?? Change.None),
            Simulation.Events,
            risk,
            Part(ScoreLayout.SinglePhase),
            Part(ScoreLayout.MultiPhase),
            units.Where((_, unit) => !Group.Units[unit].Account.Apart).Select(unit => unit.Risk.Value).Aggregate(0.0, Probability.Either),
            YearlyCounts.Of(count => Yearly(count).Evidence),
            units,
            [.. Simulation.Stresses.Arresters.Select(Rated)])
        {
            Sampling = Sampling(),
            Leading = [.. Assessment.Leading.Select(WithoutMinorParameters)],
            Surges = [.. SurgePlace.Of(Group).Where(_ => Simulation.Events > 0)
                .Select(place => Simulation.Stresses.Surges(place)
                    .Result(Assessment, exact: Simulation.Kind == SamplingKind.None, Simulation.Fits))],
            Exactly = [.. Enumerable.Range(1, layout.ExactlyUpTo).Select(flashes => Part(layout.Exactly(flashes)))],
        };
    }

    /// <summary>
    /// Whether the count of these objects holds already what a flashover in a failing reclosure would add: the outage of what is
    /// reclosed, and the damage that is a share of its outages.
    /// </summary>
    private bool CountsFailedReclosures(Count count, ValueList<string?> objects) =>
        Growth is not null && objects.ToHashSet().SetEquals(Group.Operation!.Lines) && count switch
        {
            Count.Outages => true,
            Count.Damages => Group.Ratings.Count == 0 && Group.Units.All(each => each.Unit.Strength.Kind == InsulationKind.External),
            _ => false,
        };

    private double PerYear(Change added) => Math.Max(0, Group.PerYear + (added.Value * Group.Operation?.Share ?? 0));

    /// <param name="succeeding">Whether, of the reclosures that are added, only those count that would clear their fault.</param>
    private StreamSum Yearly(int score, bool succeeding = false, int whole = ScoreLayout.Risk)
    {
        var (chance, added) = (Evidence(score, whole), Growth?.Added(succeeding) ?? Change.None);

        // The count's errors are taken at the chance's upper bound, which covers the product of the two errors as well.
        double effect = added.Errors.Count > 0 ? Group.Operation!.Share * chance.ToEstimate().High : 0;
        var carried = added.Errors.Select(term => term with { Evidence = term.Evidence.Times(effect) });
        return new([new(Simulation, chance.Times(PerYear(added))), .. carried]);
    }

    /// <param name="whole">A score that is never less. For an object it is its own flashovers, which may stand apart.</param>
    private Evidence Evidence(int score, int whole = ScoreLayout.Risk)
    {
        var evidence = Sampled(score, whole);
        if (Assessment.Bounds is not [var lower, var upper] || Assessment.Tally.Events == 0)
            return evidence;

        // The chance that just one phase flashes may fall as the stress rises, so either bound may give either end.
        var low = (this with { Assessment = lower }).Sampled(score, whole);
        var high = (this with { Assessment = upper }).Sampled(score, whole);
        double above = Math.Max(low.Mean, high.ToEstimate().High) - evidence.ToEstimate().High;
        return evidence with { Doubt = (Math.Max(0, evidence.Mean - Math.Min(low.Mean, high.Mean)), Math.Max(0, above)) };
    }

    /// <inheritdoc cref="Evidence(int, int)"/>
    private Evidence Sampled(int score, int whole)
    {
        var tally = Assessment.Tally;
        if (Simulation.Kind == SamplingKind.None && tally.Events > 0)
            return Estimation.Evidence.Exact(tally.Mean(score));
        var evidence = tally.Evidence(score, Assessment.Scorer.Ceilings[score], Simulation.LargestWeight, Simulation.Searched);
        int? owner = Assessment.Scorer.Layout.ObjectOf(score);
        whole = owner is { } index ? ScoreLayout.Object(index, Count.Flashovers) : whole;
        if (tally.Events > 0 && Assessment.Surveys.Count > 0 && (owner is not null || score <= ScoreLayout.MultiPhase))
            evidence = evidence with { Unseen = Surveyed(score, owner, evidence.Unseen * tally.Events) / tally.Events };

        // No event adds more to a part than to the whole, unless an arrester can fail with no flashover.
        return score == whole ||
            Group.Ratings.Count > 0 ? evidence : evidence with { Unseen = Math.Min(evidence.Unseen, Sampled(whole, whole).Unseen) };
    }

    /// <summary>The worst contribution that an event not yet met could make, in the light of the pilot's survey.</summary>
    /// <param name="worst">The same from the run's own events.</param>
    private double Surveyed(int score, int? owner, double worst)
    {
        var (tally, ceiling) = (Assessment.Tally, Assessment.Scorer.Ceilings[score]);
        var surveys = owner is { } index && Group.Ratings.Count == 0 ? [Assessment.Surveys[index]] : Assessment.Surveys;
        if (tally.EffectiveFailures(score) < Tally.FewestFailures)
            return Math.Min(worst, Math.Max(Tally.FewestFailures * tally.Largest(score), ceiling * surveys.Max(one => one.WholeWeight)));

        // A short pilot can miss a way to fail beside those that it found.
        return Simulation.Dear ? Math.Max(worst, ceiling * Math.Min(1, surveys.Max(one => one.MissedWeight))) : worst;
    }

    /// <summary>The score of the flashovers of a unit's object.</summary>
    private int ObjectScore(StressedUnit unit) =>
        ScoreLayout.Object(Assessment.Scorer.Objects.IndexOf(unit.Account.Object), Count.Flashovers);

    /// <summary>The strengths of dozens of gaps would bury what matters; a replay shows them.</summary>
    private LeadingEvent WithoutMinorParameters(LeadingEvent leading)
    {
        var minor = Simulation.Evaluator.MinorParameters;
        return leading with { Parameters = [.. leading.Parameters.Where((_, index) => !minor.Contains(index))] };
    }

    private ArresterResult Rated(ArresterResult arrester) =>
        Group.Ratings.Select(rating => rating.Arrester).ToList().IndexOf(arrester.Name) is >= 0 and var index
            ? arrester with { Exceeded = Yearly(Assessment.Scorer.Layout.Rating(index)).ToEstimate() }
            : arrester;

    private Estimate Part(int score, int whole = ScoreLayout.Risk)
    {
        var part = Evidence(score, whole).ToEstimate();
        return part with { High = Math.Max(part.Value, Math.Min(part.High, Evidence(whole).ToEstimate().High)) };
    }

    private SamplingResult Sampling()
    {
        var tally = Assessment.Tally;
        double equivalent = tally.PlainVariance(ScoreLayout.Risk) / tally.Variance(ScoreLayout.Risk);
        return new(
            Simulation.Kind,
            Simulation.PilotEvents,
            Simulation.Stresses.EffectiveEvents,
            tally.EffectiveFailures(ScoreLayout.Risk),
            Simulation.Kind is SamplingKind.Stratified or SamplingKind.Importance
                ? (double.IsNormal(equivalent) ? equivalent : null) : tally.Events,
            Trusted)
        {
            LargestShare = tally.LargestShare(ScoreLayout.Risk),
        };
    }

    private UnitResult UnitResult(int unit)
    {
        var equivalents = Simulation.Stresses.Equivalents(unit);
        var peaks = equivalents ?? Simulation.Stresses.Peaks(unit);
        var (least, greatest) = Assessment.Scorer.U50Range(unit);
        double reach = Group.Units[unit].Unit.Strength.Remaining > 0 ? 4 * greatest : double.PositiveInfinity;
        double top = Math.Max(1.3 * greatest, Math.Min(peaks.Exceeded(1e-3) * 1.05, reach));
        var (steps, near) = Group.Units.Count > ManyUnits ? (24, 4) : (96, 16);
        double[] voltages = [.. Enumerable.Range(0, steps + 1).Select(i => top * i / steps)
            .Concat(Enumerable.Range(-near, (2 * near) + 1).Select(i => least * (1 + (0.16 * i / near) - 1e-9))).Order()];
        var curve = voltages.Zip(peaks.Exceedances(voltages), (u, share) => new StressPoint(u, share, Assessment.Scorer.ChanceAt(unit, u)));
        var (insulation, account) = Group.Units[unit];
        return new(insulation, account.Object, Part(Assessment.Scorer.Layout.Unit(unit), ObjectScore(Group.Units[unit])),
            StressRecord.SpreadOf(Simulation.Stresses.Peaks(unit)), [.. curve])
        {
            CurveName = Assessment.CurveOf(unit),
            Fit = Fit(unit),
            Equivalent = equivalents is null ? null : StressRecord.SpreadOf(equivalents),
        };
    }
}
