namespace CoordSim.Models.Distributions;

/// <summary>A distribution once a value that it is correlated with is known: its scores are normal with this mean and spread.</summary>
internal sealed record Conditional(Distribution Whole, double Mean, double Spread) : Distribution
{
    /// <summary>The score that stands for a known value at the very end of its range.</summary>
    private const double FarScore = 8;

    /// <param name="known">The other value's normal score.</param>
    public static Distribution Of(Distribution whole, double correlation, double known) => correlation == 0 || whole is Certain
        ? whole
        : new Conditional(whole, correlation * Math.Clamp(known, -FarScore, FarScore), Math.Sqrt(1 - (correlation * correlation)));

    public override double FromNormal(double score) => Whole.FromNormal(Mean + (Spread * score));

    public override double ToNormal(double value) => (Whole.ToNormal(value) - Mean) / Spread;
}
