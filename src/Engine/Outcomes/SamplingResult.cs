using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Outcomes;

internal enum SamplingKind
{
    /// <summary>Nothing is drawn: the group has one certain event, or never happens.</summary>
    None,
    Recorded,
    Plain,
    Stratified,

    /// <summary>Stratified too.</summary>
    Importance,
}

/// <param name="PilotEvents">They shaped the sampling, and enter no estimate.</param>
/// <param name="EffectiveEvents">The effective sample size of the weights, (Σw)²/Σw²: what the quantiles rest on.</param>
/// <param name="EffectiveFailures">The same for weight × chance: what the risk rests on.</param>
/// <param name="PlainEquivalent">The plainly drawn events that would give the risk the same variance; null if it has none.</param>
/// <param name="Trusted">False if a few heavily weighted events carry the risk.</param>
internal sealed record SamplingResult(
    SamplingKind Kind, long PilotEvents, double EffectiveEvents, double EffectiveFailures, double? PlainEquivalent, bool Trusted)
{
    /// <summary>The share of the risk that comes from its worst event.</summary>
    public double LargestShare { get; init; }
}

internal sealed record ParameterValue(string Name, double Value, Dimension Dimension);

/// <param name="Event">Its number in the group, from one.</param>
/// <param name="Share">Its share of the group's risk.</param>
/// <param name="Unit">The unit most likely to flash in it.</param>
/// <param name="Peak">The stress on that unit.</param>
internal sealed record LeadingEvent(
    long Event, double Share, double Chance, double Weight, string Unit, double Peak, ValueList<ParameterValue> Parameters);
