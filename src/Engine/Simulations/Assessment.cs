using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Saving;
using CoordSim.Engine.Scoring;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Simulations;

/// <summary>What one assessment made of one block.</summary>
/// <param name="Events">Null unless the chances of each event were asked for.</param>
internal sealed record BlockScores(Tally Tally, List<LeadingEvent> Leading, EventBlock? Events, List<TowerScore> Towers)
{
    public IReadOnlyList<BlockScores> Bounds { get; init; } = [];
}

/// <summary>A group's strengths and consequences, scored on the stresses of a simulation.</summary>
/// <param name="isBound">Whether it is one of the <see cref="Bounds"/> of another.</param>
internal sealed class Assessment(EventGroup group, ValueList<Condition> conditions, int exactlyUpTo = 0, bool isBound = false)
{
    private const int MostLeading = 5;

    /// <summary>A rating is a step. A pilot sees it blurred by this share, so that it can tell a near miss from a far one.</summary>
    private const double RatingBlur = 0.1;

    private Tally? total;
    private List<LeadingEvent> leading = [];

    public EventGroup Group => group;

    public Scorer Scorer { get; } = new(group, conditions, exactlyUpTo);

    /// <summary>The same on each of the <see cref="StressTable.Bounds"/>.</summary>
    public IReadOnlyList<Assessment> Bounds { get; } = group.Source is FittedStress && !isBound
        ? [new(group, conditions, exactlyUpTo, isBound: true), new(group, conditions, exactlyUpTo, isBound: true)]
        : [];

    /// <summary>Null without a route. It stays empty in a sweep.</summary>
    public TowerTally? Towers { get; } = group.Towers is { } route ? new(group, route) : null;

    /// <summary>What a pilot's survey says of each of the <see cref="ObjectChances"/>; empty if there was none.</summary>
    public IReadOnlyList<Survey> Surveys { get; private set; } = [];

    /// <summary>Whether it passes over the blocks, since nothing needs more of it. It changes only between rounds.</summary>
    public bool Resting { get; set; }

    public Tally Tally => total ?? new(Scorer.Layout.Width, 1);

    public ValueList<LeadingEvent> Leading =>
        [.. leading.Select(one => one with { Share = Contribution(one) / (Tally.Mean(ScoreLayout.Risk) * Tally.Events) })];

    public string CurveOf(int unit) => CurveName.Of(group.Units[unit].Unit, group.Class, group.Weather(conditions));

    /// <summary>
    /// For each event, the chance that anything flashes in each object; then, for each with ratings, that one is exceeded.
    /// </summary>
    public double[][] ObjectChances(StressTable stresses, int events)
    {
        double[] scores = new double[Scorer.Layout.Width];
        var rated = Scorer.Ratings.GroupBy(rating => rating.Object).ToArray();
        double[][] chances = new double[events][];
        for (int row = 0; row < events; row++)
        {
            Scorer.Score(stresses.Stresses(row), scores, stresses.Duties(row));
            chances[row] = new double[Scorer.Objects.Count + rated.Length];
            for (int index = 0; index < Scorer.Objects.Count; index++)
                chances[row][index] = scores[ScoreLayout.Object(index, Count.Flashovers)];
            for (int index = 0; index < rated.Length; index++)
            {
                double use = rated[index].Max(rating => rating.Use(stresses.Duties(row)));
                chances[row][Scorer.Objects.Count + index] = StandardNormal.Cdf(Math.Log(use + double.Epsilon) / RatingBlur);
            }
        }

        return chances;
    }

    /// <summary>Takes its surveys from the events of a pilot's widest stage, which had so many times the true scatter.</summary>
    public void Survey(StressTable stresses, int events, double scale)
    {
        double[][] chances = ObjectChances(stresses, events);
        Surveys = [.. chances[0].Select((_, target) => new Survey(chances.Average(row => row[target]), events, scale))];
        foreach (var (bound, table) in Bounds.Zip(stresses.Bounds))
            bound.Survey(table, events, scale);
    }

    /// <summary>All that the yearly counts rest on. The leading events are not kept.</summary>
    public void Save(BinaryWriter writer)
    {
        writer.Write(Resting);
        writer.WriteArray<Survey>([.. Surveys]);
        Tally.Save(writer);
        foreach (var bound in Bounds)
            bound.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        (Resting, Surveys) = (reader.ReadBoolean(), reader.ReadArray<Survey>());
        total = Tally.Restore(reader, Scorer.Layout.Width);
        foreach (var bound in Bounds)
            bound.Restore(reader);
    }

    /// <param name="describe">Whether to look for the leading events, and to share the scores out among towers.</param>
    public BlockScores Score(long first, DrawTable draws, StressTable stresses, int batch, bool keepChances, bool describe)
    {
        var layout = Scorer.Layout;
        var tally = new Tally(layout.Width, batch);
        var events = keepChances
            ? new EventBlock(group, first + 1, draws, stresses, new double[draws.Events], new double[draws.Events * layout.Units])
            : null;
        List<LeadingEvent> best = [];
        List<TowerScore> towers = [];
        double[] scores = new double[layout.Width];
        var units = scores.AsSpan(layout.Unit(0), layout.Units);
        for (int row = 0; row < draws.Events && !Resting; row++)
        {
            Scorer.Score(stresses.Stresses(row), scores, stresses.Duties(row));
            double weight = draws.Weights[row], chance = scores[ScoreLayout.Risk];
            tally.Add(weight, scores);
            if (describe)
                Towers?.Score(draws[row], weight, scores, units, towers);
            if (events is not null)
            {
                events.Chances[row] = chance;
                units.CopyTo(events.UnitChances.AsSpan(row * layout.Units));
            }

            if (describe && weight * chance > (best.Count < MostLeading ? Tally.Negligible : Contribution(best[^1])))
                best = Greatest([.. best, Describe(first + row + 1, weight, scores, draws[row], stresses.Stresses(row))]);
        }

        tally.EndBatch();
        return new(tally, best, events, towers)
        {
            Bounds = [.. Bounds.Where(_ => !Resting)
                .Zip(stresses.Bounds, (bound, table) => bound.Score(first, draws, table, batch, keepChances: false, describe: false))],
        };
    }

    public void Merge(BlockScores block)
    {
        if (total is not { Events: > 0 })
            total = block.Tally;
        else
            total.Merge(block.Tally);
        Towers?.Merge(block.Towers);
        foreach (var (bound, scores) in Bounds.Zip(block.Bounds))
            bound.Merge(scores);
        if (block.Leading.Count > 0)
            leading = Greatest([.. leading, .. block.Leading]);
    }

    private static double Contribution(LeadingEvent one) => one.Weight * one.Chance;

    private static List<LeadingEvent> Greatest(List<LeadingEvent> events) => [.. events.OrderByDescending(Contribution).Take(MostLeading)];

    private LeadingEvent Describe(long number, double weight, double[] scores, ReadOnlySpan<double> values, ReadOnlySpan<Stress> stresses)
    {
        int unit = Enumerable.Range(0, group.Units.Count).MaxBy(index => scores[Scorer.Layout.Unit(index)]);
        var parameters =
            group.Source.Space.Parameters.Zip(values.ToArray(), (one, value) => new ParameterValue(one.Name, value, one.Dimension));
        return new(number, 0, scores[ScoreLayout.Risk], weight, group.Units[unit].Unit.Name, stresses[unit].Peak, [.. parameters]);
    }
}
