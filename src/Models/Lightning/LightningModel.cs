using CoordSim.Models.Insulation;

namespace CoordSim.Models.Lightning;

internal enum Attraction
{
    /// <summary>The line collects the flashes of a strip 6h + b wide.</summary>
    SixHeights,

    /// <summary>A strip 28·H^0.6 + b wide.</summary>
    Eriksson,

    /// <summary>For each current, the strip that its striking distances give.</summary>
    Electrogeometric,
}

internal enum StrikingDistance
{
    /// <summary>8·I^0.65 to wires and ground alike.</summary>
    Ieee1985,
    Ieee1243,
    BrownWhitehead,
    ArmstrongWhitehead,
    Love,
}

internal enum InducedVoltage
{
    None,

    /// <summary>30·I·h/s.</summary>
    Simple,

    /// <summary>With the return stroke's velocity, the soil and the shield wires.</summary>
    Rusck,
}

internal enum SpanStroke
{
    OneWire,

    /// <summary>The shield wires are bonded where the stroke lands.</summary>
    AllWires,
}

internal enum LineStrings
{
    /// <summary>Each is judged by the voltage that it would see if none flashed.</summary>
    Scored,

    /// <summary>They flash in the circuit.</summary>
    Gaps,
}

/// <summary>The methods by which strokes to an object are counted and solved.</summary>
/// <param name="DutyDuration">A longer run for circuits with arresters, whose charge and energy need the stroke's tail.</param>
internal sealed record LightningModel(
    Attraction Attraction = Attraction.SixHeights,
    StrikingDistance StrikingDistance = StrikingDistance.Ieee1985,
    InducedVoltage Induced = InducedVoltage.Simple,
    SpanStroke SpanStroke = SpanStroke.OneWire,
    int TowersEachSide = 2,
    double Step = 10e-9,
    double Duration = 30e-6,
    double? DutyDuration = null)
{
    /// <summary>For external insulation that has no criterion of its own; null to judge it by its peak.</summary>
    public FlashoverCriterion? Flashover { get; init; }

    /// <summary>Whether struck shield wires are in corona.</summary>
    public bool Corona { get; init; }

    /// <summary>The voltage that gives the corona's size; null for the usual one of the line's highest voltage.</summary>
    public double? CoronaVoltage { get; init; }

    public LineStrings Strings { get; init; }

    /// <summary>Whether the soil around footings ionises.</summary>
    public bool Ionisation { get; init; }

    /// <summary>The share of a shielded line's flashes that go to towers, the rest being left out; null for 2H/span.</summary>
    public double? TowerShare { get; init; }

    public double ReturnStrokeVelocity { get; init; } = 120e6;
}
