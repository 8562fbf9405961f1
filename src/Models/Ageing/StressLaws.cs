using CoordSim.Models.Collections;

namespace CoordSim.Models.Ageing;

/// <summary>The inverse power law, L = L0·(E/E0)^−n.</summary>
internal sealed record PowerLaw(double LogLife0, double Stress0, double N) : LifeLaw
{
    public override string Name => "power";

    public override (double? Stress, double? Kelvin) Reference => (Stress0, null);

    public override ValueList<LawParameter> Parameters => [new("life", LogLife0), new("exponent", N)];

    public override double LogLife(double stress, double kelvin) =>
        stress > 0 ? LogLife0 - (N * Math.Log(stress / Stress0)) : double.PositiveInfinity;

    public override double Exponent(double stress, double kelvin) => N;

    public override LifeLaw With(ReadOnlySpan<double> values) => new PowerLaw(values[0], Stress0, values[1]);

    public override LifeLaw WithReferenceTimes(double factor) => this with { Stress0 = Stress0 * factor };
}

/// <summary>L = L0·exp(−b·(E − E0)). Oding's law is the same in a mechanical stress.</summary>
internal sealed record ExponentialLaw(double LogLife0, double Stress0, double Coefficient) : LifeLaw
{
    public override string Name => "exponential";

    public override (double? Stress, double? Kelvin) Reference => (Stress0, null);

    public override ValueList<LawParameter> Parameters => [new("life", LogLife0), new("coefficient", Coefficient, -1)];

    public override double LogLife(double stress, double kelvin) => LogLife0 - (Coefficient * (stress - Stress0));

    public override double Exponent(double stress, double kelvin) => Coefficient * stress;

    public override LifeLaw With(ReadOnlySpan<double> values) => new ExponentialLaw(values[0], Stress0, values[1]);

    public override LifeLaw WithReferenceTimes(double factor) => this with { Stress0 = Stress0 * factor };
}

/// <summary>
/// L = ts·(E/Es)^−n with n = nc/(1 − (Es − E)/(Es − ET))^v. Nothing ages at or under the threshold ET. Above the short-time
/// strength Es the exponent stays nc, since the formula would in the end let life rise with stress.
/// </summary>
/// <param name="Bend">v.</param>
internal sealed record MontanariLaw(double LogLife0, double Stress0, double N, double Threshold, double Bend) : LifeLaw
{
    public override string Name => "montanari";

    public override (double? Stress, double? Kelvin) Reference => (Stress0, null);

    public override ValueList<LawParameter> Parameters =>
        [new("life", LogLife0), new("exponent", N), new("threshold", Threshold, 1), new("bend", Bend)];

    public override double LogLife(double stress, double kelvin) =>
        stress > Math.Max(0, Threshold) ? LogLife0 - (Secant(stress) * Math.Log(stress / Stress0)) : double.PositiveInfinity;

    public override double Exponent(double stress, double kelvin) =>
        stress <= Threshold ? double.PositiveInfinity
        : stress >= Stress0 ? N
        : Secant(stress) * (1 - (Bend * stress * Math.Log(stress / Stress0) / (stress - Threshold)));

    public override LifeLaw With(ReadOnlySpan<double> values) => new MontanariLaw(values[0], Stress0, values[1], values[2], values[3]);

    public override LifeLaw WithReferenceTimes(double factor) => this with { Stress0 = Stress0 * factor };

    private double Secant(double stress) => stress >= Stress0 ? N : N / Math.Pow((stress - Threshold) / (Stress0 - Threshold), Bend);
}
