namespace CoordSim.Models.Diagnostics;

internal enum PolarisationGrade
{
    Bad,
    Dangerous,
    Good,
    Excellent,
}

/// <summary>The charging current at one time over that at a later one.</summary>
/// <param name="Interpolated">Whether either time lies between two readings.</param>
internal sealed record PolarisationIndex(double Value, PolarisationGrade Grade, bool Interpolated);

/// <summary>What the current under a direct voltage says of insulation.</summary>
internal static class Polarisation
{
    /// <summary>Jokanović (2023) treats a ten-minute index under this as critical.</summary>
    public const double Critical = 2.5;

    /// <param name="readings">Positive, in rising time.</param>
    public static PolarisationIndex? OneMinute(IReadOnlyList<(double Time, double Current)> readings) => Index(readings, 15, 60);

    /// <param name="readings">Positive, in rising time.</param>
    public static PolarisationIndex? TenMinute(IReadOnlyList<(double Time, double Current)> readings) => Index(readings, 60, 600);

    /// <summary>Between guarded electrodes. The measuring one counts out to the middle of its gap to the ring.</summary>
    /// <param name="electrode">The measuring electrode's diameter.</param>
    /// <param name="ring">The guard ring's inner diameter.</param>
    public static double VolumeResistivity(double resistance, double electrode, double ring, double thickness) =>
        resistance * Math.PI * Math.Pow((electrode + ring) / 2, 2) / (4 * thickness);

    /// <summary>Null unless the readings span both times.</summary>
    private static PolarisationIndex? Index(IReadOnlyList<(double Time, double Current)> readings, double early, double late)
    {
        if (At(readings, early) is not { } first || At(readings, late) is not { } second)
            return null;

        // So that 0.3/0.15 is graded as 2, whatever its last bit.
        double index = Math.Round(first.Current / second.Current, 12);
        var grade = index switch
        {
            < 1 => PolarisationGrade.Bad,
            < 2 => PolarisationGrade.Dangerous,
            < 4 => PolarisationGrade.Good,
            _ => PolarisationGrade.Excellent,
        };
        return new(index, grade, first.Between || second.Between);
    }

    /// <summary>Between readings the current is a power of time, as in the law of Curie and von Schweidler.</summary>
    private static (double Current, bool Between)? At(IReadOnlyList<(double Time, double Current)> readings, double time)
    {
        int next = readings.TakeWhile(each => each.Time < time * (1 - 1e-9)).Count();
        if (next < readings.Count && readings[next].Time <= time * (1 + 1e-9))
            return (readings[next].Current, false);
        if (next == 0 || next == readings.Count)
            return null;
        var (before, after) = (readings[next - 1], readings[next]);
        double share = Math.Log(time / before.Time) / Math.Log(after.Time / before.Time);
        return (before.Current * Math.Pow(after.Current / before.Current, share), true);
    }
}
