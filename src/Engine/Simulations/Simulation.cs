using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Simulations;

/// <summary>Consecutive events, solved and scored by a worker.</summary>
/// <param name="First">The index of the first event, from zero.</param>
/// <param name="Scores">One for each assessment.</param>
internal sealed record Block(Simulation Simulation, long First, DrawTable Draws, StressTable Stresses, BlockScores[] Scores);

/// <summary>One stream of events and their stresses, with every assessment that is scored on them.</summary>
internal sealed partial class Simulation
{
    /// <summary>Where events are dear, a yearly count that is shown to be under this is not worth refining.</summary>
    public const double Remote = 1e-5;

    /// <summary>A pilot looks at no more variants than this; those between them have their failures close by.</summary>
    public const int MostPiloted = 24;

    /// <summary>Roughly the nanoseconds that it takes to score one unit in one event.</summary>
    public const double UnitCost = 40;

    /// <summary>With fewer events there would be too few batches to show their scatter.</summary>
    private const int FewestStratified = 16 * ScoreSampler.StratifiedBatch;

    /// <summary>Nanoseconds. Where an event costs more, as in a station with its dozens of groups, pilots are kept short.</summary>
    private const double DearEvent = 3e5;

    /// <summary>A cause that comes less often in a year is bounded well enough by a few hundred plain events.</summary>
    private const double Seldom = 2e-4;

    private readonly RandomKey key;
    private readonly EventSampler sampler;
    private readonly EventCount count;
    private readonly Assessment[]? guides;

    /// <param name="guides">In a sweep, the assessments that the sampling is fitted to. Only the tallies are then kept.</param>
    public Simulation(
        string name, StressSource source, RunSettings settings, IReadOnlyList<Assessment> assessments, Assessment[]? guides = null)
    {
        (Name, Source, Settings, Assessments, this.guides) = (name, source, settings, assessments, guides);
        key = RandomKey.Of(settings.Seed).With(name);
        Evaluator = StressEvaluator.Of(source);
        sampler = new(key, source.Space, Evaluator.MinorParameters);
        Kind = source is RecordedStress ? SamplingKind.Recorded
            : source.Space.Count > 0 && Happens ? SamplingKind.Plain
            : SamplingKind.None;
        count = new(Evaluator, new(Deciding, Evaluator.Units, always: Kind == SamplingKind.None));
        Stresses = new(Evaluator, fine: Kind == SamplingKind.Recorded, TotalsOnly ? [] : assessments.SelectMany(Places));

        static IEnumerable<SurgePlace> Places(Assessment assessment) => SurgePlace.Of(assessment.Group);
    }

    public string Name { get; }

    public StressSource Source { get; }

    public RunSettings Settings { get; }

    public IReadOnlyList<Assessment> Assessments { get; }

    public StressEvaluator Evaluator { get; }

    /// <summary>It stays empty in a sweep.</summary>
    public StressRecord Stresses { get; }

    public SamplingKind Kind { get; private set; }

    public long PilotEvents { get; private set; }

    /// <summary>Whether a pilot found the failures, and the draws are aimed at them.</summary>
    public bool Searched { get; private set; }

    public double LargestWeight => sampler.Proposal.LargestWeight;

    public long Events => count.Events;

    public bool Happens => Assessments.Any(assessment => assessment.Group.PerYear > 0);

    /// <summary>The events that it must have, whatever the precision; null if it runs until that is reached.</summary>
    public long? FixedEvents =>
        !Happens ? 0 : Source is RecordedStress recorded ? recorded.Rows : Source.Space.Count == 0 ? 1 : Settings.Events;

    /// <summary>The risk alone may need few events, but the quantiles gain from more where they come cheap, or are 2 % values.</summary>
    public long FirstEvents => FixedEvents ??
        Math.Min(MostEvents, ScoreSampler.StratifiedBatch * (Evaluator.Cost == 0 ? 64
            : NotWorthAPilot ? 4
            : Dear && Assessments[0].Group.Class != StressClass.Switching ? (slight ? 4 : 8)
            : 16));

    public long MostEvents => FixedEvents ?? Settings.MaxEvents - PilotEvents;

    /// <summary>Roughly the nanoseconds that an event takes, from drawing to scoring, as it is weighed against other groups.</summary>
    public double Cost => CostWith(Deciding.Count);

    /// <summary>The same with all the assessments that are scored at present.</summary>
    public double WholeCost => CostWith(Assessments.Count(each => !each.Resting));

    public IEnumerable<GroupWarning> Warnings => count.Warnings(Name, Assessments[0].Group)
        .Concat(pilotFailure is null ? [] : [new(Name, "sampled without weights, since an extreme event failed", pilotFailure, 0)]);

    /// <summary>Null unless its stresses are drawn from fits to records.</summary>
    public FitEvaluator? Fits => Evaluator as FitEvaluator;

    /// <summary>A large circuit counts as dear however much of it the compiler spares, since it comes with many groups.</summary>
    public bool Dear => Evaluator.GuessedCost > DearEvent || Evaluator.Cost > DearEvent;

    /// <summary>Whether its events are dear, and wanted only for what they add to the yearly counts.</summary>
    public bool Sparing => Dear && Settings is { EachGroup: false, Events: null };

    /// <summary>Those that may shape the course of the run. In a sweep, they are the same for all pieces of a family.</summary>
    private IReadOnlyList<Assessment> Deciding => guides ?? Assessments;

    private bool TotalsOnly => guides is not null;

    /// <summary>The parameters and weights of some events.</summary>
    /// <param name="first">The index of the first, from zero.</param>
    public DrawTable Draw(long first, int events) => sampler.Draw(first, events);

    /// <summary>Draws, solves and scores events. Any number of threads may do so at once.</summary>
    public Block Run(long first, int events, Workbench bench, bool keepChances)
    {
        var draws = Draw(first, events);
        try
        {
            var stresses = Evaluator.Evaluate(first, draws, bench);
            return new(this, first, draws, stresses,
                [.. Assessments.Select(each => each.Score(first, draws, stresses, sampler.Batch, keepChances, describe: !TotalsOnly))]);
        }
        catch (SimulationException failure)
        {
            throw new SimulationException($"{Name}: {failure.Message}", failure);
        }
    }

    /// <summary>Takes a block into the totals. Blocks must come in order, from one thread.</summary>
    public void Merge(Block block)
    {
        count.Add(block.Draws.Events, block.Stresses);
        if (!TotalsOnly)
            Stresses.Add(block.Draws, block.Stresses);
        foreach (var (assessment, scores) in Assessments.Zip(block.Scores))
            assessment.Merge(scores);
    }

    private double CostWith(int assessments) =>
        100 + Evaluator.Cost + (60 * Source.Space.Count) + (UnitCost * Evaluator.Units * assessments);
}
