namespace CoordSim.Models.Insulation;

/// <summary>Judges insulation by the whole course of its voltage, with a law for each polarity of the live side.</summary>
internal sealed record FlashoverCriterion(FlashoverLaw Positive, FlashoverLaw Negative)
{
    public FlashoverCriterion(FlashoverLaw both)
        : this(both, both)
    {
    }

    /// <summary>Darveniza, Popolansky and Whitehead (1975).</summary>
    public static FlashoverCriterion VoltTime { get; } = new(new VoltTimeLaw(400e3, 710e3, 0.75));

    /// <summary>Hileman (1999).</summary>
    public static FlashoverCriterion DisruptiveEffect { get; } = new(new DisruptiveEffectLaw(0.77, 1.36));

    /// <summary>CIGRE (1991), for strings of cap-and-pin insulators.</summary>
    public static FlashoverCriterion CapAndPinLeader { get; } = new(new LeaderLaw(1.2e-6, 520e3), new LeaderLaw(1.3e-6, 600e3));

    /// <summary>CIGRE (1991), for air gaps, posts and long rods.</summary>
    public static FlashoverCriterion AirGapLeader { get; } = new(new LeaderLaw(0.8e-6, 600e3), new LeaderLaw(1e-6, 670e3));

    public static FlashoverCriterion EpriLeader { get; } = new(new LeaderLaw(7.785e-7, 535e3));

    /// <param name="sign">One, or minus one.</param>
    public FlashoverLaw Law(int sign) => sign > 0 ? Positive : Negative;

    /// <summary>When the wave flashes insulation of this U50 in one polarity; null if it never does.</summary>
    public double? TimeToFlashover(SampledWave wave, int sign, double u50) =>
        sign * wave.Samples.Y[0] >= u50 ? wave.Samples.X[0] : Law(sign).TimeToFlashover(wave.Slices(sign), u50);

    /// <summary>
    /// The peak of the standard impulse that is as severe as the wave in one polarity: the greatest U50 that it flashes.
    /// What is no surge counts by its peak.
    /// </summary>
    public double Equivalent(SampledWave wave, int sign)
    {
        var (law, peak) = (Law(sign), wave.Peak(sign));

        // The slices of a long record are cut afresh for each trial, so that they never fill the memory.
        const int MostKept = 250_000;
        Slice[] kept = [.. wave.Slices(sign).Take(MostKept)];
        var slices = kept.Length < MostKept ? kept : wave.Slices(sign);
        double flashed = FlashoverLaw.Greatest(peak / law.Onset, u50 => law.TimeToFlashover(slices, u50) is not null);
        return Math.Max(flashed, Math.Min(peak, wave.Floor(sign)));
    }
}
