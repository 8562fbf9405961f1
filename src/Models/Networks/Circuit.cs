using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Models.Networks;

/// <summary>The voltage of one node less that of another. Across insulation, <paramref name="From"/> is the live one.</summary>
/// <param name="Crests">Whether every crest and its steepness are wanted, beside the extremes.</param>
internal sealed record Probe(string From, string To, bool Crests = false)
{
    /// <summary>The name of the gap that is this insulation, if it flashes in the circuit.</summary>
    public string? Gap { get; init; }

    /// <summary>By which the wave is turned into the standard impulse that is as severe; null if that is not wanted.</summary>
    public FlashoverCriterion? Criterion { get; init; }

    /// <summary>The probe with all that a curve needs to know of the wave. Nothing in it depends on the curve's U50.</summary>
    public Probe For(EffectCurve curve) => this with { Crests = curve.NeedsCrests, Criterion = curve.Criterion };
}

/// <summary>
/// A voltage that a node carries before the event and keeps under it, such as the power-frequency voltage during a stroke.
/// It drives no current through linear elements; probes and nonlinear elements see it added to the transient.
/// </summary>
internal sealed record StandingVoltage(string Node, EventValue Voltage);

/// <summary>A network at rest until time zero, and the voltages to watch in it.</summary>
internal sealed record Circuit(double Step, double Duration, ValueList<Element> Elements, ValueList<Probe> Probes)
{
    public const string Ground = "ground";

    public ValueList<StandingVoltage> Standing { get; init; } = [];

    /// <summary>The circuit with other strengths in its gaps.</summary>
    public Circuit WithStrengths(Func<InsulationUnit, Strength> strength) =>
        this with { Elements = [.. Elements.Select(element => element is Gap gap ? gap with { Strength = strength(gap.Unit) } : element)] };
}
