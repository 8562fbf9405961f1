using CoordSim.Models.Collections;

namespace CoordSim.Models.Ageing;

/// <summary>A constant of a law that a fit may estimate.</summary>
/// <param name="Name">Its key in a model file. The one named <c>life</c> is the logarithm of the life at the reference point.</param>
/// <param name="StressPower">The power of the stress's unit in its own unit.</param>
internal readonly record struct LawParameter(string Name, double Value, int StressPower = 0);

/// <summary>
/// Life against a stress (a voltage, a field or a mechanical stress) and an absolute temperature. Most laws are written about a
/// reference point, so that their constants keep a meaning in any units. A law ignores an argument that it does not depend on.
/// </summary>
internal abstract record LifeLaw
{
    /// <summary>Boltzmann's constant in eV/K.</summary>
    public const double Boltzmann = 8.617333262145e-5;

    /// <summary>0 °C in kelvin.</summary>
    public const double IcePoint = 273.15;

    public abstract string Name { get; }

    public virtual bool UsesStress => true;

    public virtual bool UsesTemperature => false;

    /// <summary>Where the parameter <c>life</c> holds.</summary>
    public virtual (double? Stress, double? Kelvin) Reference => (null, null);

    /// <summary>In the order of <see cref="With"/> and of a model's covariance.</summary>
    public abstract ValueList<LawParameter> Parameters { get; }

    /// <summary>The logarithm of the life; infinite where nothing ages.</summary>
    public abstract double LogLife(double stress, double kelvin);

    /// <summary>The local exponent, −d ln(life)/d ln(stress). Zero for a law of temperature alone.</summary>
    public abstract double Exponent(double stress, double kelvin);

    /// <summary>The same law about the same reference point, with other values of its parameters.</summary>
    public abstract LifeLaw With(ReadOnlySpan<double> values);

    public double Life(double stress, double kelvin) => Math.Exp(LogLife(stress, kelvin));

    /// <summary>The law in other units, in which times and stresses are these factors larger.</summary>
    public LifeLaw Scaled(double time, double stress) => WithReferenceTimes(stress).With(
        [.. Parameters.Select(one => one.Name == "life" ? one.Value + Math.Log(time) : one.Value * Math.Pow(stress, one.StressPower))]);

    public virtual LifeLaw WithReferenceTimes(double factor) => this;
}
