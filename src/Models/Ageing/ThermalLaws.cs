using CoordSim.Models.Collections;

namespace CoordSim.Models.Ageing;

/// <summary>A law of temperature alone.</summary>
internal abstract record ThermalLaw(double LogLife0, double Kelvin0) : LifeLaw
{
    public override bool UsesStress => false;

    public override bool UsesTemperature => true;

    public override (double? Stress, double? Kelvin) Reference => (null, Kelvin0);

    public override double Exponent(double stress, double kelvin) => 0;
}

/// <summary>L = L0·exp(Ea/kB·(1/T − 1/T0)).</summary>
/// <param name="ActivationEnergy">In eV.</param>
internal sealed record ArrheniusLaw(double LogLife0, double Kelvin0, double ActivationEnergy) : ThermalLaw(LogLife0, Kelvin0)
{
    public override string Name => "arrhenius";

    public override ValueList<LawParameter> Parameters => [new("life", LogLife0), new("activation_energy", ActivationEnergy)];

    public override double LogLife(double stress, double kelvin) =>
        LogLife0 + (ActivationEnergy / Boltzmann * ((1 / kelvin) - (1 / Kelvin0)));

    public override LifeLaw With(ReadOnlySpan<double> values) => new ArrheniusLaw(values[0], Kelvin0, values[1]);
}

/// <summary>Life halves with each equal rise of temperature: 8 K for oil and paper, 10 K for machines.</summary>
internal sealed record MontsingerLaw(double LogLife0, double Kelvin0, double HalvingInterval) : ThermalLaw(LogLife0, Kelvin0)
{
    public override string Name => "montsinger";

    public override ValueList<LawParameter> Parameters => [new("life", LogLife0), new("halving_interval", HalvingInterval)];

    public override double LogLife(double stress, double kelvin) => LogLife0 - (Math.Log(2) * (kelvin - Kelvin0) / HalvingInterval);

    public override LifeLaw With(ReadOnlySpan<double> values) => new MontsingerLaw(values[0], Kelvin0, values[1]);
}
