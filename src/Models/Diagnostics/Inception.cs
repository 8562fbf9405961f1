namespace CoordSim.Models.Diagnostics;

/// <summary>The breakdown voltage of stator insulation over the voltage at which its partial discharges begin (Jokanović, 2023).</summary>
internal static class Inception
{
    /// <summary>His rule for sound insulation.</summary>
    public const double SoundRatio = 10;

    /// <summary>Of the 180 ratios that he tabulates for coils of 0 to 20 years under single stresses.</summary>
    public const double LeastRatio = 2.37, MedianRatio = 5.64, GreatestRatio = 7.43;
}
