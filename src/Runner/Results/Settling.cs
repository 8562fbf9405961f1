using CoordSim.Engine.Outcomes;

namespace CoordSim.Runner.Results;

/// <summary>What would narrow an interval that straddles a limit.</summary>
internal static class Settling
{
    public static string Of(StudyResult? result) => result is not { LimitedByRecords: true } ? "A finer run.precision may settle it."
        : result.Groups.Any(group => group.Sampling.Kind == SamplingKind.Recorded) ? "More shots, or a 'fit' to them, may settle it."
        : "More shots may settle it.";
}
