using CoordSim.Models.Collections;

namespace CoordSim.Engine.Stresses;

/// <summary>A crest of a wave, or several equal ones.</summary>
/// <param name="Voltage">With its sign.</param>
/// <param name="Steepness">The magnitude of that of its front, in volts a second; zero if it has no front, or none is known.</param>
internal readonly record struct Crest(double Voltage, double Steepness, int Count = 1);

/// <summary>The peaks of the standard impulses that are as severe as a wave, one in each polarity. Both are magnitudes.</summary>
internal readonly record struct StandardEquivalent(float Positive, float Negative);

/// <summary>What one unit saw in one event, in volts of its live side over the other.</summary>
/// <param name="Highest">The highest voltage, or zero if it was never positive.</param>
/// <param name="Lowest">The lowest voltage, or zero if it was never negative.</param>
/// <param name="StillRising">Whether the peak was still growing when the run ended.</param>
internal readonly record struct Stress(double Highest, double Lowest, bool StillRising = false)
{
    /// <summary>Null unless the source was asked for more than the extremes.</summary>
    public ValueList<Crest>? Crests { get; init; }

    /// <summary>Whether it flashed in the circuit, which cuts its peak off at its own strength; null if it is no gap there.</summary>
    public bool? Flashed { get; init; }

    /// <summary>Null unless the source was given a criterion to judge the wave by.</summary>
    public StandardEquivalent? Equivalent { get; init; }

    /// <summary>The magnitude that is held against U50: the larger equivalent if there is one, else the peak.</summary>
    public double Severity => Equivalent is { } both ? Math.Max(both.Positive, both.Negative) : Peak;

    /// <summary>The largest magnitude.</summary>
    public double Peak => Math.Max(Highest, -Lowest);

    public static Stress OfPeak(double signedPeak) => new(Math.Max(signedPeak, 0), Math.Min(signedPeak, 0));
}

/// <summary>What one arrester took in one event: the largest magnitude of its current, its charge and its energy.</summary>
internal readonly record struct Duty(double Current, double Charge, double Energy, bool StillConducting);

/// <summary>The stresses and arrester duties of a block of events, a row for each.</summary>
internal sealed class StressTable(int events, int units, int arresters)
{
    private readonly Stress[] stresses = new Stress[events * units];
    private readonly Duty[] duties = new Duty[events * arresters];

    /// <summary>The same events at the lower and at the upper bound of a fitted source; empty for other sources.</summary>
    public IReadOnlyList<StressTable> Bounds { get; set; } = [];

    public Span<Stress> Stresses(int row) => stresses.AsSpan(row * units, units);

    public Span<Duty> Duties(int row) => duties.AsSpan(row * arresters, arresters);
}
