using CoordSim.Models.Insulation;
using static System.FormattableString;

namespace CoordSim.Engine.Scoring;

/// <summary>Names a flashover criterion with its constants.</summary>
internal static class CriterionName
{
    public static string Of(FlashoverCriterion criterion) => criterion.Negative == criterion.Positive
        ? Of(criterion.Positive)
        : $"{Of(criterion.Positive)} if positive and {Of(criterion.Negative)} if negative";

    private static string Of(FlashoverLaw law) => law switch
    {
        VoltTimeLaw curve => Invariant($"volt-time curve ({curve.Base / 1e3:0.#} + {curve.Rise / 1e3:0.#}/t^{curve.Exponent:0.###} kV/m)"),
        DisruptiveEffectLaw effect => Invariant($"disruptive effect (above {effect.Threshold:0.###} U50, exponent {effect.Exponent:0.##})"),
        LeaderLaw leader => Invariant($"leader progression (k {leader.K:0.###e0}, E0 {leader.E0 / 1e3:0.#} kV/m)"),
        _ => throw new ArgumentOutOfRangeException(nameof(law)),
    };
}
