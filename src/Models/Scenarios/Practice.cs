using CoordSim.Models.Collections;

namespace CoordSim.Models.Scenarios;

/// <summary>A guide whose choice of models fills the keys that a scenario leaves out.</summary>
internal enum Guide
{
    Cigre,
    Ieee,
}

/// <summary>What a guide chose for one key. Values are as a user would write them.</summary>
/// <param name="Object">The line or station; null for the lightning, which serves all.</param>
/// <param name="Key">Its path within the object, or from the top.</param>
/// <param name="Stated">What the scenario has in its place; null if the choice stands.</param>
internal sealed record PracticeChoice(string? Object, string Key, string Value, string Reason, string? Stated);

/// <summary>The record of a scenario's preset. The models themselves are in its lightning, lines and stations.</summary>
internal sealed record Practice(Guide Guide, ValueList<PracticeChoice> Choices);
