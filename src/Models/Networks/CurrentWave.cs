using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Networks;

internal abstract record CurrentWave;

/// <summary>Rises to its peak, which carries the sign, and has fallen to half of it at the tail time.</summary>
internal abstract record ImpulseWave(EventValue Peak, EventValue Tail) : CurrentWave
{
    /// <summary>The half value comes at least this long after the crest, in seconds, however slow the front.</summary>
    public const double ShortestFall = 1e-6;

    /// <summary>The values that must be above zero, by their keys.</summary>
    public abstract (string Key, EventValue Value)[] Magnitudes();

    /// <param name="front">Asked for only if the form has it; so is the steepness.</param>
    public static ImpulseWave Of(
        WaveForm form, EventValue peak, Func<EventValue> front, Func<EventValue> steepness, Func<EventValue> tail) => form switch
        {
            WaveForm.Triangle => new TriangleWave(peak, steepness(), tail()),
            WaveForm.Ramp => new RampWave(peak, front(), tail()),
            WaveForm.Heidler => new HeidlerWave(peak, front(), tail()),
            _ => new ConcaveWave(peak, front(), steepness(), tail()),
        };
}

/// <summary>Rises straight to its peak, then falls straight, passing half the peak at the tail time and stopping at zero.</summary>
internal abstract record StraightWave(EventValue Peak, EventValue Tail) : ImpulseWave(Peak, Tail);

/// <param name="Steepness">A magnitude.</param>
internal sealed record TriangleWave(EventValue Peak, EventValue Steepness, EventValue Tail) : StraightWave(Peak, Tail)
{
    public override (string Key, EventValue Value)[] Magnitudes() => [("steepness", Steepness), ("tail", Tail)];
}

/// <param name="Front">The time to the crest.</param>
internal sealed record RampWave(EventValue Peak, EventValue Front, EventValue Tail) : StraightWave(Peak, Tail)
{
    public override (string Key, EventValue Value)[] Magnitudes() => [("front", Front), ("tail", Tail)];
}

/// <summary>The wave of a <see cref="HeidlerShape"/>.</summary>
internal sealed record HeidlerWave(EventValue Peak, EventValue Front, EventValue Tail) : ImpulseWave(Peak, Tail)
{
    public override (string Key, EventValue Value)[] Magnitudes() => [("front", Front), ("tail", Tail)];
}

/// <summary>The wave of a <see cref="ConcaveShape"/>.</summary>
internal sealed record ConcaveWave(EventValue Peak, EventValue Front, EventValue Steepness, EventValue Tail) : ImpulseWave(Peak, Tail)
{
    public override (string Key, EventValue Value)[] Magnitudes() => [("front", Front), ("steepness", Steepness), ("tail", Tail)];
}

/// <summary>Straight between points, zero before the first and level after the last.</summary>
/// <param name="Points">Currents over rising times.</param>
internal sealed record TableWave(Polyline Points) : CurrentWave
{
    public double At(double time) => time < Points.X[0] ? 0 : Points.At(time);
}
