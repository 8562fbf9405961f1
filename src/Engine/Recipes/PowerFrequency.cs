using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>The voltages of the three phases at the instant of an event, which is any instant of the cycle alike.</summary>
internal sealed class PowerFrequency(ParameterSpaceBuilder draws)
{
    private readonly EventValue angle = draws.ForEachStroke(DrawAngle(draws, ""), prefix => DrawAngle(draws, prefix));

    public EventValue Of(Phases phase, double highestVoltage) => new PhaseVoltage(Physics.PhaseCrest(highestVoltage), angle, phase switch
    {
        Phases.A => 0,
        Phases.B => Math.Tau / 3,
        Phases.C => 2 * Math.Tau / 3,
        _ => throw new ArgumentOutOfRangeException(nameof(phase), phase, "A wire carries one phase."),
    });

    private static EventValue DrawAngle(ParameterSpaceBuilder draws, string prefix) =>
        draws.Draw($"{prefix}angle", new Uniform(0, Math.Tau), Dimension.Angle);
}
