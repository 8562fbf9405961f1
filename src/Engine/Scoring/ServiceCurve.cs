using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Standards;

namespace CoordSim.Engine.Scoring;

/// <summary>The effect curve of one unit where it stands, in one weather, with every correction.</summary>
/// <param name="Opposite">The voltage that the other side of an open switch adds to every crest.</param>
internal sealed record ServiceCurve(EffectCurve Curve, double Opposite)
{
    /// <summary>Lightning strikes at any instant of the cycle, so it is taken to meet this share of the opposite crest.</summary>
    private const double LightningOpposition = 0.7;

    /// <summary>Volts. Insulation with no strength left is a step here, so that every surge flashes it.</summary>
    private const double WornOut = 1;

    /// <summary>The least and the greatest stress that flashes half of the time, over both polarities and all steepnesses.</summary>
    public (double Least, double Greatest) U50Range
    {
        get
        {
            double[] all = [.. U50s(Curve), .. U50s(Curve.Negative ?? Curve)];
            return (Math.Max(0, all.Min() - Opposite), Math.Max(0, all.Max() - Opposite));

            static IEnumerable<double> U50s(EffectCurve curve) => (curve.BySteepness?.U50.Y ?? [1]).Select(ratio => ratio * curve.U50);
        }
    }

    public static ServiceCurve Of(InsulationUnit unit, StressClass stressClass, Condition weather)
    {
        var strength = unit.Strength;
        double factor = AltitudeFactor(unit, stressClass) * strength.AgeFactor / strength.SafetyFactor;
        double opposition = stressClass == StressClass.Lightning ? LightningOpposition : 1;
        var curve = weather.Curve(strength, stressClass);
        curve = strength.Remaining > 0 ? curve.Scaled(factor * strength.Remaining) : curve.Scaled(WornOut / curve.U50, sigmaFactor: 0);
        return new(curve, opposition * Physics.PhaseCrest(unit.OppositeHighestVoltage));
    }

    /// <summary>What the altitude multiplies U50 by. The exponent for switching goes by the rated withstand voltage.</summary>
    public static double AltitudeFactor(InsulationUnit unit, StressClass stressClass)
    {
        double exponent = stressClass == StressClass.Lightning
            ? Altitude.LightningExponent
            : Altitude.SwitchingExponent(unit.Strength.Withstand(stressClass), unit.Phase is Phases.AB or Phases.BC or Phases.CA);

        // Far above any standard level the fit falls below zero, and thin air never adds strength.
        return unit.Strength.Kind == InsulationKind.External ? 1 / Altitude.Factor(unit.Strength.Altitude, Math.Max(0, exponent)) : 1;
    }

    /// <summary>The chance that one copy flashes in an event.</summary>
    public double Chance(in Stress stress)
    {
        if (stress.Flashed is { } flashed)
            return flashed ? 1 : 0;
        if (stress.Equivalent is { } impulse)
            return Chance(new Stress(impulse.Positive, -impulse.Negative));
        if (stress.Crests is not { Count: > 0 } crests)
        {
            return Curve.Negative is null ? Curve.Chance(stress.Peak + Opposite)
                : stress.Lowest == 0 ? Chance(stress.Highest, 0)
                : stress.Highest == 0 ? Chance(stress.Lowest, 0)
                : Together(Chance(stress.Highest, 0), Chance(stress.Lowest, 0));
        }

        double chance = 0;
        foreach (var (voltage, steepness, count) in crests.Span)
            chance = Together(chance, Probability.AnyOf(Chance(voltage, steepness), Curve.Crests == CrestTrials.Each ? count : 1));
        return chance;
    }

    /// <summary>The chance at one crest of this magnitude, with the flattest front and the more dangerous polarity.</summary>
    public double ChanceAt(double magnitude) => Math.Max(Chance(magnitude, 0), Chance(-magnitude, 0));

    private double Chance(double crest, double steepness) =>
        (crest < 0 ? Curve.Negative ?? Curve : Curve).Chance(Math.Abs(crest) + Opposite, steepness);

    private double Together(double first, double second) =>
        Curve.Crests == CrestTrials.Each ? Probability.Either(first, second) : Math.Max(first, second);
}
