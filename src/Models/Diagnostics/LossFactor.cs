namespace CoordSim.Models.Diagnostics;

internal enum CoilVerdict
{
    Passes,

    /// <summary>Within the wider limits that one coil in twenty may use.</summary>
    Marginal,
    Fails,
}

/// <summary>The three figures by which a coil's tan δ is accepted.</summary>
/// <param name="Start">At 0.2 of the rated voltage.</param>
/// <param name="HalfRise">Half the rise from 0.2 to 0.6 of it.</param>
/// <param name="LargestStep">The largest rise over a step of 0.2.</param>
internal sealed record LossFactor(double Start, double HalfRise, double LargestStep)
{
    /// <summary>Between readings, as a share of the rated voltage.</summary>
    public const double Step = 0.2;

    public const double HighestRatedVoltage = 11e3;

    public static LossFactor Limits { get; } = new(30e-3, 2.5e-3, 5e-3);

    public static LossFactor WiderLimits { get; } = new(30e-3, 3e-3, 6e-3);

    /// <param name="steps">tan δ at 0.2, 0.4, 0.6 and so on of the rated voltage; three at least.</param>
    public static LossFactor Of(IReadOnlyList<double> steps) =>
        new(steps[0], (steps[2] - steps[0]) / 2, steps.Zip(steps.Skip(1), (lower, upper) => upper - lower).Max());

    /// <summary>tan δ from the balanced arm of a Schering bridge.</summary>
    public static double OfBridge(double frequency, double r4, double c4) => 2 * Math.PI * frequency * r4 * c4;

    public static int MarginalAllowed(int coils) => coils / 20;

    public static bool Accepts(IReadOnlyList<CoilVerdict> lot) =>
        !lot.Contains(CoilVerdict.Fails) && lot.Count(coil => coil == CoilVerdict.Marginal) <= MarginalAllowed(lot.Count);

    public CoilVerdict Verdict() =>
        IsWithin(Limits) ? CoilVerdict.Passes : IsWithin(WiderLimits) ? CoilVerdict.Marginal : CoilVerdict.Fails;

    // A figure exactly at its limit passes, however its difference was rounded.
    private bool IsWithin(LossFactor limits) =>
        Math.Max(Start - limits.Start, Math.Max(HalfRise - limits.HalfRise, LargestStep - limits.LargestStep)) < 1e-12;
}
