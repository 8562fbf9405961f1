using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Sampling;

/// <summary>
/// Finds where failures lie, and fits a proposal to them. It starts in a world of much wider scatter, where rare failures are
/// common, and narrows that to the true one in stages. A way to fail that matters at the end is then well seen from the start.
/// Its events only shape the proposal: they enter no estimate.
/// </summary>
internal sealed class Pilot(RandomKey key, ParameterSpace space, FailureChances evaluate)
{
    /// <summary>The fewest events that a pilot can work with.</summary>
    public const int SmallestBudget = 512;

    /// <summary>The share of plain draws. It bounds every weight, and keeps the body of each distribution in view.</summary>
    private const double DefensiveShare = 0.2;

    /// <summary>The share that the wider stages' proposals keep, so that a failure they saw and the last fit lost can still show.</summary>
    private const double WideShare = 0.06;

    /// <summary>Plain draws find every way to fail that matters to a risk above this.</summary>
    private const double CommonRisk = 0.08;

    /// <summary>Above this risk, weights would add more scatter than they remove.</summary>
    private const double FrequentRisk = 0.4;

    /// <summary>
    /// The share of a remote risk under which a target is not aimed at. It is small, since a survey understates a failure that needs
    /// several things at once, and one that is met only by chance takes many events to bound.
    /// </summary>
    private const double NegligibleShare = 1e-4;

    /// <summary>The share of a remote risk under which a sparing pilot ends with its survey.</summary>
    private const double SlightShare = 0.03;

    private const int FirstLook = 192;
    private const int ThriftyStage = 256;
    private static readonly double[] Narrowing = [3, 2, 1.4, 1, 1];
    private static readonly double[] ThriftyNarrowing = [2.4, 1.5, 1];

    /// <summary>With more parameters, a pilot's events lie too far apart to say much of the places between them.</summary>
    private const int MostSifted = 8;

    private readonly List<PilotStage> stages = [];
    private (int Target, double Worth)[] targets = [];

    /// <summary>Whether failures were found. If not, the proposal is plain and says nothing about where they are.</summary>
    public bool FoundFailures { get; private set; }

    /// <summary>The events of the widest stage, and its scatter; null if all failures were so common that no survey was needed.</summary>
    public (DrawTable Scores, double Scale)? Surveyed { get; private set; }

    /// <summary>Whether the widest stage showed every risk to be slight, and was the only one.</summary>
    public bool EndedEarly { get; private set; }

    /// <param name="remote">A risk that is not worth refining. The farther a target lies under it, the less it counts in the fit.</param>
    /// <param name="sparing">Whether to fit to the widest stage alone, if that shows every risk to be far under a remote one.</param>
    /// <param name="thrifty">Whether to take fewer and smaller stages, for a rougher fit.</param>
    public Proposal Fit(long budget, bool thrifty, double remote, bool sparing)
    {
        int dimensions = space.Count;
        var plain = Proposal.Plain(dimensions);
        bool probes = AxisProbe.Events(dimensions) <= budget / 2;
        long spare = budget - (probes ? AxisProbe.Events(dimensions) : 0);
        int size = (int)Math.Min(64 * Math.Clamp(4 + dimensions, 6, 20), spare / (Narrowing.Length + 2));
        if (thrifty)
            return Narrow(ThriftyNarrowing, Math.Min(size, ThriftyStage), probes, remote, sparing) ?? plain;

        var look = Run(plain, Math.Min(FirstLook, size));
        double rarest = Enumerable.Range(0, look.Targets).Min(look.Risk);
        FoundFailures = rarest >= CommonRisk;
        if (rarest >= FrequentRisk)
            return plain;
        if (rarest < CommonRisk)
            return Narrow(Narrowing, size, probes, remote, sparing) ?? plain;

        WeightedPoint[] failures = [.. look.Failures(1), .. Run(Defended(MixtureFit.Of(look.Failures(1), 1), []), size).Failures(1)];
        return Defended([.. Split(MixtureFit.Of(failures, 1), failures)], []);
    }

    /// <summary>The fitted proposal with a sieve, if the stages have shown enough for one. It pays only where events are dear.</summary>
    public Proposal Sifted(Proposal fitted)
    {
        if (!FoundFailures || EndedEarly || targets.Length == 0 || space.Count > MostSifted)
            return fitted;
        double[][] points = [.. stages.SelectMany(stage => stage.Scores.Weights.Select((_, row) => stage.Scores[row].ToArray()))];
        var chances = Array.ConvertAll(targets, each => (each.Worth, stages.SelectMany(stage => stage.Chances(each.Target)).ToArray()));
        return fitted.With(new(fitted, points, chances, Draw(fitted, 2 * ThriftyStage)));
    }

    /// <summary>Null if no failure is found.</summary>
    private Proposal? Narrow(double[] scales, int size, bool probes, double remote, bool sparing)
    {
        Component[] fitted = [];
        List<Component> wide = [];
        List<WeightedPoint> failures = [];
        (int Target, double Risk)[] risks = [];
        Survey[] surveys = [];
        foreach (double scale in scales)
        {
            var scaled = Flattened(fitted, 0.9).Select(component => component.With(component.Share, scale)).ToArray();
            var stage = Run(new([Component.Centred(0.1, space.Count, scale), .. scaled]), fitted.Length == 0 ? 2 * size : size);
            if (Surveyed is null)
            {
                Surveyed = (stage.Scores, scale);
                surveys = [.. Enumerable.Range(0, stage.Targets).Select(target => new Survey(stage.Share(target), 2 * size, scale))];
            }

            targets = [.. Worths([.. surveys.Select((survey, target) => Math.Max(survey.Risk, stage.Risk(target)))], remote)];
            risks = [.. targets.Select(each => (each.Target, stage.Risk(each.Target)))];

            // Stages of the true width show the same failures, and are pooled.
            failures.AddRange(stage.Failures(scale, targets));
            if (failures.Count > 0)
                fitted = MixtureFit.Of(failures, scale);
            if (fitted.Length == 0)
                return null;
            if (scale > 1)
            {
                wide.AddRange(scaled);
                failures.Clear();
            }

            EndedEarly = sparing && surveys.All(survey => survey.Risk < SlightShare * remote);
            if (EndedEarly)
            {
                wide.Add(Component.Centred(1, space.Count, scale));
                break;
            }
        }

        fitted = [.. Split([.. fitted.Select(component => component.With(component.Share, 1))], failures)];

        // With hundreds of parameters a fit can find only some of the ways to fail, so without the probes it earns no trust.
        FoundFailures = probes;
        if (!probes)
            return Defended(fitted, wide);
        return Defended([.. fitted, .. new AxisProbe(space.Count, evaluate).NeglectedBy(Defended(fitted, []), risks)], wide);
    }

    /// <summary>
    /// The targets to aim at. Where events are spared, a rarer one counts for more, since its failures are mostly those of the commoner
    /// ones too; and one under a remote risk for less again.
    /// </summary>
    private static IEnumerable<(int Target, double Worth)> Worths(double[] risks, double remote)
    {
        const double MostFavour = 2.5;
        double greatest = risks.Max(), full = Math.Min(remote, greatest);
        return risks.Index().Where(each => each.Item >= NegligibleShare * full).Select(each => (each.Index,
            full > 0 ? Math.Min(MostFavour, Math.Sqrt(greatest / each.Item)) * Math.Cbrt(Math.Min(1, each.Item / full)) : 1));
    }

    /// <summary>
    /// Splits each component in three: one of the failures' own shape, a round one that covers that shape's errors,
    /// and, if it is distant, one half-way out, where the stresses' upper quantiles lie.
    /// </summary>
    private static IEnumerable<Component> Split(Component[] fitted, IReadOnlyCollection<WeightedPoint> failures)
    {
        foreach (var (round, shaped) in Flattened(fitted, 1).Zip(failures.Count > 0 ? MixtureFit.Shaped(failures, fitted) : fitted))
        {
            yield return shaped.With(0.55 * round.Share);
            yield return round.With(0.33 * round.Share);
            if (Proposal.Square(round.Mean) > 3 * 3)
                yield return new(0.12 * round.Share, [.. round.Mean.Select(x => x / 2)], 1);
        }
    }

    /// <summary>Evens out the shares, since a way to fail that is given too few events costs more than one given too many.</summary>
    private static IEnumerable<Component> Flattened(IReadOnlyCollection<Component> components, double total)
    {
        double sum = components.Sum(component => Math.Pow(component.Share, 0.7));
        return components.Select(component => component.With(total * Math.Pow(component.Share, 0.7) / sum));
    }

    private Proposal Defended(Component[] fitted, List<Component> wide)
    {
        double factor = (1 - DefensiveShare - (wide.Count > 0 ? WideShare : 0)) / fitted.Sum(component => component.Share);
        var aimed = fitted.Select(component => component.With(factor * component.Share));
        return new([Component.Centred(DefensiveShare, space.Count), .. aimed, .. Flattened(wide, WideShare)]);
    }

    private PilotStage Run(Proposal proposal, int events)
    {
        var scores = Draw(proposal, events);
        stages.Add(new(proposal, scores, evaluate(scores)));
        return stages[^1];
    }

    private DrawTable Draw(Proposal proposal, int events) =>
        new ScoreSampler(key.With("pilot").With(stages.Count), space, proposal, ScoreSampler.StratifiedBatch).Draw(0, events);
}
