using CoordSim.Engine.Outcomes;
using CoordSim.Models.Quantities;

namespace CoordSim.Runner.Results;

/// <inheritdoc cref="SamplingResult"/>
internal sealed record SamplingSummary(
    SamplingKind Method, long PilotEvents, double EffectiveEvents, double EffectiveFailures, double? PlainEquivalentEvents, bool Trusted)
{
    /// <inheritdoc cref="SamplingResult.LargestShare"/>
    public double? LargestShare { get; init; }

    public static SamplingSummary Of(SamplingResult sampling, Finite finite) => new(
        sampling.Kind,
        sampling.PilotEvents,
        finite.Number(sampling.EffectiveEvents),
        finite.Number(sampling.EffectiveFailures),
        sampling.PlainEquivalent is { } events ? finite.Number(events) : null,
        sampling.Trusted)
    {
        LargestShare = finite.Number(sampling.LargestShare),
    };
}

/// <param name="Unit">Of measure; empty for a plain number.</param>
internal sealed record DrawnValue(double Value, string Unit);

/// <inheritdoc cref="LeadingEvent"/>
internal sealed record LeadingEventSummary(
    long Event, double Share, double Chance, double Weight, string Unit, double PeakKv, OrderedDictionary<string, DrawnValue> Parameters)
{
    public static LeadingEventSummary Of(LeadingEvent leading, Finite finite) => new(
        leading.Event,
        finite.Number(leading.Share),
        finite.Number(leading.Chance),
        finite.Number(leading.Weight),
        leading.Unit,
        finite.Number(leading.Peak) / StoredResult.Kilo,
        new(from drawn in leading.Parameters
            let unit = Units.Customary(drawn.Dimension)
            select KeyValuePair.Create(drawn.Name, new DrawnValue(finite.Number(drawn.Value) / unit.Factor, unit.Symbol))));
}
