namespace CoordSim.Models.Insulation;

/// <summary>
/// How a flashover of one polarity comes about in time. Each law scales with the length of the insulation, so it takes voltages
/// in per unit of U50, and is set so that a standard impulse of one per unit just flashes.
/// </summary>
internal abstract record FlashoverLaw
{
    /// <summary>Volts a metre: the U50 of a string where no law gives one (EPRI, 1982).</summary>
    public const double UsualGradient = 560e3;

    /// <summary>The peak of the standard impulse by which the laws are set.</summary>
    protected const double Megavolt = 1e6;

    private static readonly Slice[] StandardSlices = [.. SampledWave.StandardImpulse(Megavolt).Slices(1)];

    /// <summary>U50 for each metre of length.</summary>
    public abstract double Gradient { get; }

    /// <summary>The share of U50 below which no flashover begins, however long it lasts.</summary>
    public abstract double Onset { get; }

    protected static IEnumerable<Slice> Standard => StandardSlices;

    /// <summary>The progress after a slice. It runs from zero, and insulation flashes when it reaches one.</summary>
    public abstract double Advance(double progress, Slice slice, double u50);

    /// <summary>Null if insulation of this U50 withstands the slices.</summary>
    public double? TimeToFlashover(IEnumerable<Slice> slices, double u50) =>
        Completion(slices, (progress, slice) => Advance(progress, slice, u50));

    /// <summary>The greatest size under a bound that still flashes, by bisection.</summary>
    public static double Greatest(double bound, Func<double, bool> flashes)
    {
        const int Halvings = 24;
        double low = 0, high = bound;
        for (int i = 0; i < Halvings; i++)
            (low, high) = flashes((low + high) / 2) ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return low;
    }

    protected static double? Completion(IEnumerable<Slice> slices, Func<double, Slice, double> advance)
    {
        double progress = 0;
        foreach (var slice in slices)
        {
            if ((progress = advance(progress, slice)) >= 1)
                return slice.Time;
        }

        return null;
    }
}

/// <summary>A string w long flashes when its voltage reaches (Base + Rise/t^Exponent)·w, t being the surge's age in µs.</summary>
/// <param name="Base">Volts a metre.</param>
/// <param name="Rise">Volts a metre.</param>
internal sealed record VoltTimeLaw(double Base, double Rise, double Exponent) : FlashoverLaw
{
    /// <summary>Seconds. The curve of Darveniza, Popolansky and Whitehead (1975) was fitted up to here, and is then level.</summary>
    public const double Longest = 16e-6;

    public const double Microsecond = 1e-6;

    public override double Gradient { get; } = Megavolt / Standard.Max(slice => slice.Voltage / Curve(Base, Rise, Exponent, slice.Age));

    public override double Onset => Curve(Base, Rise, Exponent, Longest) / Gradient;

    public override double Advance(double progress, Slice slice, double u50) =>
        Math.Max(progress, slice.Voltage / u50 * Gradient / Curve(Base, Rise, Exponent, slice.Age));

    private static double Curve(double level, double rise, double exponent, double age) =>
        level + (rise / Math.Pow(Math.Min(age, Longest) / Microsecond, exponent));
}

/// <summary>Insulation flashes when ∫(u/U50 − Threshold)^Exponent dt reaches what a standard impulse of U50 gives.</summary>
internal sealed record DisruptiveEffectLaw(double Threshold, double Exponent) : FlashoverLaw
{
    /// <summary>Seconds.</summary>
    public double Limit { get; } = Standard.Sum(slice => Effect(slice, Megavolt, Threshold, Exponent));

    public override double Gradient => UsualGradient;

    public override double Onset => Threshold;

    public override double Advance(double progress, Slice slice, double u50) =>
        progress + (Effect(slice, u50, Threshold, Exponent) / Limit);

    private static double Effect(Slice slice, double u50, double threshold, double exponent) =>
        slice.Voltage > threshold * u50 ? slice.Length * Math.Pow((slice.Voltage / u50) - threshold, exponent) : 0;
}

/// <summary>
/// A leader crosses a gap d at dl/dt = K·u·(u/(d − l) − E0), and never goes back (CIGRE, 1991). Its progress is 1 − (1 − l/d)²,
/// whose rate stays finite as the gap closes.
/// </summary>
/// <param name="K">m²/(V²·s).</param>
/// <param name="E0">Volts a metre.</param>
internal sealed record LeaderLaw(double K, double E0) : FlashoverLaw
{
    public override double Gradient { get; } = Megavolt / Greatest(
        Megavolt / E0, length => Completion(Standard, (progress, slice) => Grown(progress, slice, length, K, E0)) is not null);

    public override double Onset => E0 / Gradient;

    public override double Advance(double progress, Slice slice, double u50) => Grown(progress, slice, u50 / Gradient, K, E0);

    /// <summary>By the midpoint rule.</summary>
    private static double Grown(double progress, Slice slice, double length, double k, double e0)
    {
        double field = slice.Voltage / length;
        return progress + Growth(progress + (Growth(progress) / 2));

        double Growth(double at) => 2 * k * slice.Length * field * Math.Max(0, field - (e0 * Math.Sqrt(Math.Max(0, 1 - at))));
    }
}
