using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Ageing;

internal readonly record struct TestedRange(double Low, double High)
{
    /// <summary>With room for the rounding of a change of units.</summary>
    public bool Contains(double value) => value >= Low * (1 - 1e-9) && value <= High * (1 + 1e-9);

    public TestedRange Times(double factor) => new(Low * factor, High * factor);

    /// <summary>The ratio of the lives at a stress under the two usual laws, each through a law's lives at the ends of the range.</summary>
    public double PowerOverExponential(LifeLaw law, double stress, double kelvin) => Math.Exp(
        (law.LogLife(Low, kelvin) - law.LogLife(High, kelvin))
        * (((stress - Low) / (High - Low)) - (Math.Log(stress / Low) / Math.Log(High / Low))));
}

/// <summary>A life law with all that is known about it. Values are in SI units and kelvin, except those whose unit is not stated.</summary>
/// <param name="Scatter">Null if only one life is known: there is then no chance of failure, and no effect of size.</param>
internal sealed record LifeModel(LifeLaw Law, LifeScatter? Scatter = null)
{
    /// <summary>The unit in which times are shown. Null if not stated: times are then bare numbers, until <see cref="Stating"/>.</summary>
    public Unit? TimeUnit { get; init; }

    /// <summary>As <see cref="TimeUnit"/>, for stresses.</summary>
    public Unit? StressUnit { get; init; }

    public TestedRange? TestedStress { get; init; }

    public TestedRange? TestedKelvin { get; init; }

    /// <summary>The longest time for which any specimen was watched.</summary>
    public double? LongestTest { get; init; }

    /// <summary>Stands for the law's own exponent in the residual strength. A law of temperature alone has none of its own.</summary>
    public double? StrengthExponent { get; init; }

    /// <summary>
    /// Row by row, of the law's parameters and then, if there is a scatter, of the logarithm of its shape or sigma.
    /// A parameter that was not estimated has zeros. Null if unknown.
    /// </summary>
    public ValueList<double>? Covariance { get; init; }

    /// <summary>What the covariance is of.</summary>
    public ValueList<LawParameter> Parameters =>
        Scatter is null ? Law.Parameters : [.. Law.Parameters, new(Scatter.ParameterName, Math.Log(Scatter.Parameter))];

    public bool HasUnits => TimeUnit is not null && (StressUnit is not null || !Law.UsesStress);

    public bool HasStrength => Law.UsesStress || StrengthExponent is not null;

    /// <summary>The model with other values of its <see cref="Parameters"/>.</summary>
    public LifeModel With(ReadOnlySpan<double> values) => Scatter is null
        ? this with { Law = Law.With(values) }
        : this with { Law = Law.With(values[..^1]), Scatter = Scatter with { Parameter = Math.Exp(values[^1]) } };

    /// <summary>Reads bare times and stresses in these units, and so brings them to SI. A unit that is already stated stays.</summary>
    public LifeModel Stating(Unit? time, Unit? stress)
    {
        double ofTime = TimeUnit is null ? time?.Factor ?? 1 : 1, ofStress = StressUnit is null ? stress?.Factor ?? 1 : 1;
        double[] factors = [.. Parameters.Select(parameter => Math.Pow(ofStress, parameter.StressPower))];
        return this with
        {
            Law = Law.Scaled(ofTime, ofStress),
            TimeUnit = TimeUnit ?? time,
            StressUnit = StressUnit ?? stress,
            TestedStress = TestedStress?.Times(ofStress),
            LongestTest = LongestTest * ofTime,
            Covariance = Covariance is null
                ? null
                : [.. Covariance.Select((value, at) => value * factors[at / factors.Length] * factors[at % factors.Length])],
        };
    }

    /// <summary>
    /// The damage of one element at which the first of so many has reached the end of its life: that is, has failed with the chance
    /// that one has at a damage of 1.
    /// </summary>
    public double DamageLimit(double size) => size == 1 || Scatter is null ? 1 : Scatter.DamageAt(Scatter.ChanceAtLife, size);

    /// <summary>The share of the new strength that the weakest of so many like elements has left; 1 without an exponent.</summary>
    public double Residual(Damage damage, double time, StrengthRule rule = StrengthRule.Simoni, double size = 1) => HasStrength
        ? ResidualStrength.Of(rule, damage.At(time) / DamageLimit(size), StrengthExponent ?? damage.ExponentAt(time))
        : 1;
}
