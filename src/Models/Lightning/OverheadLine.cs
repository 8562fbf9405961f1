using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Models.Lightning;

/// <param name="X">Across the line, from its axis.</param>
/// <param name="Height">At the tower.</param>
internal sealed record Wire(string Name, double X, double Height, double Sag, double Radius)
{
    public double MeanHeight => Height - (2 * Sag / 3);
}

internal sealed record PhaseWire(Wire Wire, Phases Phase)
{
    /// <summary>The name of the three-phase circuit that it belongs to; null if the line's circuits are not told apart.</summary>
    public string? Circuit { get; init; }
}

/// <param name="Footing">Its resistance. If random, one draw serves all the towers of an event.</param>
internal sealed record Tower(double Height, double Impedance, Distribution Footing);

/// <param name="HighestVoltage">Um, rms between phases.</param>
/// <param name="SpanGap">The air between a struck shield wire and the phases; null if it is not scored.</param>
internal sealed record OverheadLine(
    string Name,
    double HighestVoltage,
    double Length,
    double Span,
    Tower Tower,
    ValueList<Wire> ShieldWires,
    ValueList<PhaseWire> Phases,
    Strength Insulators,
    Strength? SpanGap,
    LightningModel Model,
    Consequences Consequences)
{
    /// <summary>In ohm-metres; null if it is not stated.</summary>
    public double? SoilResistivity { get; init; }

    /// <summary>The towers next to the struck one, where they differ from it; null if all are alike.</summary>
    public Neighbours? Around { get; init; }

    /// <summary>The shield wires, then the phases.</summary>
    public IEnumerable<Wire> Wires => ShieldWires.Concat(Phases.Select(phase => phase.Wire));

    public OverheadLine WithStrengths(Func<Strength, string?, Strength> change) =>
        this with { Insulators = change(Insulators, null), SpanGap = SpanGap is { } gap ? change(gap, null) : null };
}
