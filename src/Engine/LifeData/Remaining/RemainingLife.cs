using CoordSim.Models.Ageing;

namespace CoordSim.Engine.LifeData.Remaining;

/// <summary>All that a remaining life depends on and that is in doubt.</summary>
/// <param name="Location">The logarithm of the Weibull scale of the results at the central setting.</param>
/// <param name="Scale">One over their Weibull shape.</param>
/// <param name="VoltageError">The logarithm of the true test voltages over those read, the same for all specimens.</param>
/// <param name="TimeError">Likewise of the times.</param>
internal readonly record struct LifeInputs(double Location, double Scale, double Exponent, double VoltageError = 0, double TimeError = 0);

/// <summary>The life left to a unit of like elements at its service voltage, after Jokanović (2023).</summary>
/// <param name="Age">What the unit has survived, if the specimens were new; zero if they had aged with it.</param>
internal sealed record RemainingLife(Endurance Tests, double ServiceVoltage, SizeEffect Unit, double Age)
{
    /// <summary>The logarithm of one element's 63 % life at the service voltage.</summary>
    public double LogScale(LifeInputs inputs) =>
        Tests.LogLife(inputs.Location, inputs.Exponent, Math.Log(ServiceVoltage) - inputs.VoltageError) + inputs.TimeError;

    public double Shape(LifeInputs inputs) => Tests.ShapeOf(inputs.Scale, inputs.Exponent);

    /// <summary>The logarithm of the time within which the unit fails with a chance.</summary>
    public double LogLeft(LifeInputs inputs, double chance) => Unit.LogLifeLeft(LogScale(inputs), Shape(inputs), Age, chance);

    /// <summary>The chance that the fit gave the unit of reaching its age.</summary>
    public double Survival(LifeInputs inputs) => Math.Exp(-Unit.Size * Math.Exp(Shape(inputs) * (Math.Log(Age) - LogScale(inputs))));
}
