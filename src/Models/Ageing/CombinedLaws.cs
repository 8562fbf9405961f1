using CoordSim.Models.Collections;

namespace CoordSim.Models.Ageing;

/// <summary>
/// A law of stress that holds at the thermal law's reference temperature, and shifts with temperature as that law does.
/// The exponential law with Montsinger's makes ln(life) linear in both stresses. The thermal law's own life plays no part.
/// </summary>
internal sealed record ProductLaw(LifeLaw OfStress, ThermalLaw OfTemperature) : LifeLaw
{
    public override string Name => OfStress.Name;

    public override (double? Stress, double? Kelvin) Reference => (OfStress.Reference.Stress, OfTemperature.Kelvin0);

    public override bool UsesTemperature => true;

    public override ValueList<LawParameter> Parameters => [.. OfStress.Parameters, OfTemperature.Parameters[1]];

    public override double LogLife(double stress, double kelvin) =>
        OfStress.LogLife(stress, kelvin) + OfTemperature.LogLife(stress, kelvin) - OfTemperature.LogLife0;

    public override double Exponent(double stress, double kelvin) => OfStress.Exponent(stress, kelvin);

    public override LifeLaw With(ReadOnlySpan<double> values) =>
        new ProductLaw(OfStress.With(values[..^1]), (ThermalLaw)OfTemperature.With([0, values[^1]]));

    public override LifeLaw WithReferenceTimes(double factor) => this with { OfStress = OfStress.WithReferenceTimes(factor) };
}

/// <summary>L = L0·(E/E0)^−(n − b·D)·exp(−B·D), with D = 1/T0 − 1/T and B = Ea/kB.</summary>
/// <param name="ActivationEnergy">In eV, at the reference stress.</param>
/// <param name="Interaction">b, in kelvin.</param>
internal sealed record SimoniLaw(double LogLife0, double Stress0, double Kelvin0, double N, double ActivationEnergy, double Interaction)
    : LifeLaw
{
    public override string Name => "simoni";

    public override (double? Stress, double? Kelvin) Reference => (Stress0, Kelvin0);

    public override bool UsesTemperature => true;

    public override ValueList<LawParameter> Parameters =>
        [new("life", LogLife0), new("exponent", N), new("activation_energy", ActivationEnergy), new("interaction", Interaction)];

    public override double LogLife(double stress, double kelvin) => stress > 0
        ? LogLife0 - (Exponent(stress, kelvin) * Math.Log(stress / Stress0)) - (ActivationEnergy / Boltzmann * D(kelvin))
        : double.PositiveInfinity;

    public override double Exponent(double stress, double kelvin) => N - (Interaction * D(kelvin));

    public override LifeLaw With(ReadOnlySpan<double> values) =>
        new SimoniLaw(values[0], Stress0, Kelvin0, values[1], values[2], values[3]);

    public override LifeLaw WithReferenceTimes(double factor) => this with { Stress0 = Stress0 * factor };

    private double D(double kelvin) => (1 / Kelvin0) - (1 / kelvin);
}

/// <summary>exp(A1 + A2·E + (B1 + B2·E)/T) about a reference point: L = L0·exp(−(b − c·D)·(E − E0) − Ea/kB·D).</summary>
/// <param name="ActivationEnergy">In eV, at the reference stress.</param>
/// <param name="Interaction">c = −B2, in kelvin to the unit of stress.</param>
internal sealed record FallouLaw(
    double LogLife0, double Stress0, double Kelvin0, double Coefficient, double ActivationEnergy, double Interaction) : LifeLaw
{
    public override string Name => "fallou";

    public override (double? Stress, double? Kelvin) Reference => (Stress0, Kelvin0);

    public override bool UsesTemperature => true;

    public override ValueList<LawParameter> Parameters =>
    [
        new("life", LogLife0), new("coefficient", Coefficient, -1), new("activation_energy", ActivationEnergy),
        new("interaction", Interaction, -1),
    ];

    public override double LogLife(double stress, double kelvin) =>
        LogLife0 - (Slope(kelvin) * (stress - Stress0)) - (ActivationEnergy / Boltzmann * D(kelvin));

    public override double Exponent(double stress, double kelvin) => Slope(kelvin) * stress;

    public override LifeLaw With(ReadOnlySpan<double> values) =>
        new FallouLaw(values[0], Stress0, Kelvin0, values[1], values[2], values[3]);

    public override LifeLaw WithReferenceTimes(double factor) => this with { Stress0 = Stress0 * factor };

    private double Slope(double kelvin) => Coefficient - (Interaction * D(kelvin));

    private double D(double kelvin) => (1 / Kelvin0) - (1 / kelvin);
}

/// <summary>L = h/(2·kB·T)·exp(ΔG/(kB·T))/sinh(e·λ·E/(kB·T)), always in seconds.</summary>
/// <param name="ActivationEnergy">ΔG, in eV.</param>
/// <param name="Coefficient">e·λ in eV to the unit of stress: λ in metres for a field in V/m, λ over the thickness for volts.</param>
internal sealed record CrineLaw(double ActivationEnergy, double Coefficient) : LifeLaw
{
    /// <summary>In eV·s.</summary>
    public const double Planck = 4.135667696924e-15;

    public override string Name => "crine";

    public override bool UsesTemperature => true;

    public override ValueList<LawParameter> Parameters => [new("activation_energy", ActivationEnergy), new("coefficient", Coefficient, -1)];

    public override double LogLife(double stress, double kelvin)
    {
        double thermal = Boltzmann * kelvin, x = Coefficient * stress / thermal;
        double logSinh = x > 20 ? x - Math.Log(2) : Math.Log(Math.Sinh(Math.Max(0, x)));
        return Math.Log(Planck / (2 * thermal)) + (ActivationEnergy / thermal) - logSinh;
    }

    public override double Exponent(double stress, double kelvin) =>
        Coefficient * stress / (Boltzmann * kelvin) is var x and > 0 ? x / Math.Tanh(x) : 1;

    public override LifeLaw With(ReadOnlySpan<double> values) => new CrineLaw(values[0], values[1]);
}
