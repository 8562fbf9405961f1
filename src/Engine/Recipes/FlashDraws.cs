using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>
/// Draws the strokes of a flash. Subsequent ones are numbered by falling peak, which changes no chance and lets the sampler
/// steer the largest alone.
/// </summary>
internal sealed class FlashDraws
{
    private static readonly Normal Score = new(0, 1);

    private readonly ParameterSpaceBuilder draws;
    private readonly LightningClimate climate;
    private readonly StrokeStatistics? later;
    private readonly List<EventValue> peakScores = [];
    private readonly List<(EventValue Value, double Coefficient)> correlated = [];

    public FlashDraws(ParameterSpaceBuilder draws, LightningClimate climate)
    {
        (this.draws, this.climate) = (draws, climate);
        var population = climate.Correlations == new StrokeCorrelations() || climate.Population == climate.Peak ? null : climate.Population;
        Peak = FirstPeak = draws.Draw("peak", climate.Peak, Dimension.Current, population);
        if (climate.Subsequent is not { PerFlash.Count: > 1 } subsequent)
            return;

        later = subsequent.Strokes;
        var strokes = draws.DrawStrokes(subsequent.PerFlash);
        ValueList<EventValue> scores = [];
        Peak = draws.ForEachStroke(FirstPeak, prefix =>
        {
            scores = [.. scores, draws.Draw($"{prefix}peak_score", Score, Dimension.Number)];
            peakScores.Add(new RankedScore(strokes, scores));
            return new AtScore(later.Peak, peakScores[^1]);
        });
    }

    /// <summary>The magnitude of the first stroke, which decides where the flash ends.</summary>
    public EventValue FirstPeak { get; }

    /// <summary>The magnitude of the stroke that is being solved.</summary>
    public EventValue Peak { get; }

    public EventValue DrawFront() => Draw("front", Dimension.Time, climate.Front, later?.Front, each => each.Front);

    public EventValue DrawSteepness() =>
        Draw("steepness", Dimension.CurrentRate, climate.Steepness, later?.Steepness, each => each.Steepness);

    public EventValue DrawTail() => Draw("tail", Dimension.Time, climate.Tail, later?.Tail, each => each.Tail);

    private EventValue Draw(
        string name, Dimension dimension, Distribution ofFirst, Distribution? ofLater, Func<StrokeCorrelations, double> correlation)
    {
        var first = draws.Draw(name, ofFirst, dimension);
        double withPeak = FirstPeak is Drawn ? correlation(climate.Correlations) : 0;
        draws.Correlate(FirstPeak, first, withPeak);

        // Values that are independent once the peak is known have the product of their correlations with it.
        foreach (var (other, coefficient) in correlated)
            draws.Correlate(other, first, coefficient * withPeak);
        correlated.Add((first, withPeak));
        if (later is null)
            return first;

        var distribution = ofLater ?? ofFirst;
        double rho = later.Peak is Certain ? 0 : correlation(later.Correlations);
        var ranked = new Queue<EventValue>(peakScores);
        return draws.ForEachStroke(first, prefix => distribution is Certain certain
            ? certain.Value
            : new AtScore(distribution, new Sum(
                new Scaled(ranked.Dequeue(), rho),
                new Scaled(draws.Draw($"{prefix}{name}_score", Score, Dimension.Number), Math.Sqrt(1 - (rho * rho))))));
    }
}
