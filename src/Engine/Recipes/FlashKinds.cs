using CoordSim.Models.Events;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Recipes;

/// <summary>
/// Runs a recipe for each polarity of a climate's flashes. Subsequent strokes need nothing of a recipe: they belong to the event of
/// their flash, and <see cref="Stroke"/> draws them.
/// </summary>
internal static class FlashKinds
{
    /// <summary>Seconds. Positive strokes have fronts of tens of microseconds, and would not reach their crest in the usual run.</summary>
    public const double PositiveDuration = 200e-6;

    /// <param name="recipe">Gives the groups of a climate whose flashes are all of one kind.</param>
    public static IEnumerable<EventGroup> Groups(LightningClimate climate, Func<LightningClimate, IEnumerable<EventGroup>> recipe) =>
        climate.Kinds().SelectMany(kind => kind.IsPositive ? recipe(kind).Select(Positive) : recipe(kind));

    private static EventGroup Positive(EventGroup group) => group with
    {
        Name = $"{group.Name}/positive",
        Source = group.Source is CircuitStress source
            ? source with { Variants = [.. source.Variants.Select(Prolonged)] }
            : group.Source,
    };

    private static Circuit Prolonged(Circuit circuit) => circuit with { Duration = Math.Max(circuit.Duration, PositiveDuration) };
}
