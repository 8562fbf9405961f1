using CoordSim.Models.Distributions;

namespace CoordSim.Models.Ageing;

internal enum StrengthRule
{
    /// <summary>(1 − d)^(1/(n+1)), the more cautious.</summary>
    Simoni,

    /// <summary>(1 − y^(n+1))^(1/(n+1)), from adding the depths of the channels that ageing and a ramp test grow.</summary>
    Stepanchuk,
}

/// <summary>The breakdown voltage in a ramp test after a damage, over that of new insulation.</summary>
internal static class ResidualStrength
{
    public static double Of(StrengthRule rule, double damage, double exponent)
    {
        if (damage <= 0 || damage >= 1)
            return damage <= 0 ? 1 : 0;
        double lost = rule == StrengthRule.Simoni ? damage : Math.Pow(Depth(damage, exponent), exponent + 1);
        return Math.Exp(Probability.Log1p(-lost) / (exponent + 1));
    }

    /// <summary>The relative depth y = 1 − (1 − d)^(1/(n+1)) of Stepanchuk's channel, which grows as dy/dt = A·(U/(1 − y))^n.</summary>
    public static double Depth(double damage, double exponent) =>
        damage >= 1 ? 1 : -Probability.Expm1(Probability.Log1p(-damage) / (exponent + 1));
}
