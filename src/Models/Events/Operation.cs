using CoordSim.Models.Collections;

namespace CoordSim.Models.Events;

internal enum OperationKind
{
    /// <summary>By hand. A flashover in it is followed by reclosing, as one from lightning is.</summary>
    Closing,
    SinglePoleReclosure,
    ThreePoleReclosure,
}

/// <summary>What a group's events are to a line's breakers. A flashover in a reclosure is always an outage.</summary>
/// <param name="Line">The line that is switched. It need not be one whose flashovers the study counts.</param>
/// <param name="Share">
/// The part of the line's operations of this kind that the group stands for, such as the wet ones or those from one end.
/// It may exceed one where a station's bay stands for several.
/// The group's yearly count holds it already; it shares out the reclosures that a lower insulation level adds.
/// </param>
internal sealed record Operation(OperationKind Kind, string Line, double Share = 1)
{
    /// <summary>The other lines behind the same breaker, whose flashovers it answers too.</summary>
    public ValueList<string> Chain { get; init; } = [];

    public ValueList<string> Lines => [Line, .. Chain];

    public bool IsReclosure => Kind != OperationKind.Closing;
}
