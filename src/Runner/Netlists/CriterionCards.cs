using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using static System.FormattableString;

namespace CoordSim.Runner.Netlists;

/// <summary>The cards by which a gap follows its criterion: a clock, or a progress for each polarity, each on a capacitor.</summary>
internal static class CriterionCards
{
    /// <summary>Volts for a whole of what is integrated, which lifts it above the tolerance on voltages.</summary>
    private const double Scale = 1000;

    /// <returns>The expression that passes one when the gap flashes.</returns>
    public static string Progress(Deck deck, string label, Gap gap, FlashoverCriterion criterion, (double Positive, double Negative) u50)
    {
        string voltage = deck.Voltage(gap.From, gap.To);
        double standing = deck.AtStart(gap.From, gap.To);
        if (criterion.Positive is VoltTimeLaw)
        {
            string arrived = ContactCards.Latch(deck, $"{label}_surge", Invariant($"abs({voltage}-({standing}))/{SampledWave.Quiet}"), "1");
            Integrate(deck, $"t{label}", Invariant($"{arrived}/{VoltTimeLaw.Microsecond}"));
        }

        return $"max({Side(1, $"p{label}", u50.Positive)},{Side(-1, $"m{label}", u50.Negative)})";

        string Side(int sign, string node, double strength)
        {
            double floor = Math.Max(0, (sign * standing) + SampledWave.Quiet);
            string stress = Invariant($"(u(({sign})*{voltage}-{floor})*({sign})*{voltage}/{strength})");
            return sign * standing >= strength ? "2" : criterion.Law(sign) switch
            {
                VoltTimeLaw curve => Invariant($"{stress}*{curve.Gradient}/({curve.Base}+{curve.Rise}/pow({Age(label)},{curve.Exponent}))"),
                DisruptiveEffectLaw effect =>
                    Integrate(deck, node, Invariant($"pow(max({stress}-{effect.Threshold},1e-9),{effect.Exponent})/{effect.Limit}")),
                LeaderLaw leader => Integrate(deck, node, Growth(leader, stress, Integral(node))),
                _ => throw new ArgumentOutOfRangeException(nameof(criterion)),
            };
        }
    }

    private static string Age(string label) =>
        Invariant($"min(max({Integral($"t{label}")},1e-3),{VoltTimeLaw.Longest / VoltTimeLaw.Microsecond})");

    private static string Growth(LeaderLaw leader, string stress, string progress) => Invariant(
        $"{2 * leader.K * leader.Gradient * leader.Gradient}*{stress}*uramp({stress}-{leader.Onset}*sqrt(max(1-{progress},1e-6)))");

    private static string Integral(string node) => Invariant($"(v({node})/{Scale})");

    private static string Integrate(Deck deck, string node, string rate)
    {
        const double Farads = 1e-6;
        deck.Add($"C{node} {node} 0 {Farads}");
        deck.Add($"B{node} 0 {node} I={Scale * Farads}*{rate}");
        return Integral(node);
    }
}
