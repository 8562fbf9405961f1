using System.Text.Json.Serialization;

namespace CoordSim.Runner.Results.Life;

/// <summary>The summaries of the 'life' commands, in the manner of <see cref="ResultJson"/>.</summary>
[JsonSerializable(typeof(LifeFitKind))]
[JsonSerializable(typeof(SampleSummary))]
[JsonSerializable(typeof(LawSummary))]
[JsonSerializable(typeof(DamageSummary))]
[JsonSerializable(typeof(PlanSummary))]
[JsonSerializable(typeof(RemainingSummary))]
[JsonSerializable(typeof(CurveSummary))]
[JsonSerializable(typeof(DiagnosisSummary))]
internal sealed partial class LifeJson : JsonSerializerContext
{
    public static LifeJson Published { get; } = new(ResultJson.NewOptions());
}
