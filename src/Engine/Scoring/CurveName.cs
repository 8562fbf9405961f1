using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using static System.FormattableString;

namespace CoordSim.Engine.Scoring;

/// <summary>Names the curve that a unit is scored on, since truncation alone can move a small risk by orders of magnitude.</summary>
internal static class CurveName
{
    /// <summary>The nominal curve, and then each correction that acts on it.</summary>
    public static string Of(InsulationUnit unit, StressClass stressClass, ValueList<Condition> conditions) =>
        string.Join("; ", Parts(unit, stressClass).Concat(conditions.SelectMany(state => Weather(state, unit.Strength, stressClass))));

    private static IEnumerable<string> Parts(InsulationUnit unit, StressClass stressClass)
    {
        var (strength, curve) = (unit.Strength, unit.Strength.Nominal(stressClass));
        yield return curve.Negative is { } negative ? $"positive: {Nominal(curve)}; negative: {Nominal(negative)}" : Nominal(curve);
        if (curve.Criterion is { } criterion)
            yield return $"waves by {CriterionName.Of(criterion)}";
        if (curve.Crests == CrestTrials.Each)
            yield return "each crest a trial";
        if (ServiceCurve.AltitudeFactor(unit, stressClass) is not 1 and var thin)
            yield return Invariant($"altitude {strength.Altitude:0} m: U50 x {thin:0.###}");
        if (strength.AgeFactor != 1)
            yield return Invariant($"age: U50 x {strength.AgeFactor:0.###}");
        if (strength.Ageing is { } ageing)
            yield return Invariant($"year {ageing.Shares.Count - 1} of service: U50 x {strength.Remaining:0.###}");
        if (strength.SafetyFactor != 1)
            yield return Invariant($"safety: U50 / {strength.SafetyFactor:0.###}");
        if (ServiceCurve.Of(unit, stressClass, Condition.Standard).Opposite is > 0 and var opposite)
            yield return $"open switch: stress + {Kilovolts(opposite)}";
    }

    private static string Nominal(EffectCurve curve) =>
        $"U50 {Kilovolts(curve.U50)}, sigma {Kilovolts(curve.Sigma)}, {(curve.Sigma > 0 ? curve.Form.Name : "step")}"
        + (curve.BySteepness is { } table ? $", by steepness to U50 {Kilovolts(curve.U50 * table.U50.Y[^1])}" : "");

    private static string[] Weather(Condition state, Strength strength, StressClass stressClass) =>
        state.Factors(strength, stressClass) switch
        {
            (1, 1) => [],
            (var u50, 1) => [Invariant($"{state.Name}: U50 x {u50:0.###}")],
            var (u50, sigma) => [Invariant($"{state.Name}: U50 x {u50:0.###}, sigma x {sigma:0.###}")],
        };

    private static string Kilovolts(double volts) => Invariant($"{volts / 1e3:0.#} kV");
}
