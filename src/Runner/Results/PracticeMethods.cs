using CoordSim.Models.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>Names a scenario's practice, each of its choices for an object, and those that the scenario overrides.</summary>
internal static class PracticeMethods
{
    public static IEnumerable<string> Of(Practice practice, string name) =>
    [
        $"The models follow {(practice.Guide == Guide.Cigre ? "CIGRE's brochure 63" : "IEEE 1243")} (practice: {practice.Guide.Word()}), "
        + "but the strokes are sampled and solved in time, so the rates differ from that guide's formulas.",
        .. practice.Choices.Where(choice => choice.Object is null || choice.Object == name).Select(choice => choice.Stated is null
            ? $"By that practice, {choice.Key} is {choice.Value} ({choice.Reason})."
            : $"Overridden: {choice.Key} is {choice.Stated}, where the practice has {choice.Value}."),
    ];
}
