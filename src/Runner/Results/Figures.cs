using System.Globalization;
using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results;

/// <summary>Numbers as people read them, with no more digits than their intervals bear out.</summary>
internal static class Figures
{
    private const int FewestDigits = 2;
    private const int MostDigits = 4;

    /// <summary>The value; a zero that is not exact is shown by its upper bound, and its reciprocal by its lower one.</summary>
    public static string Value(Estimate estimate) => estimate switch
    {
        { Low: double.PositiveInfinity } => "none counted",
        { Value: double.PositiveInfinity, Low: 0 } or { Value: 0, High: double.PositiveInfinity } => "unknown",
        { Value: double.PositiveInfinity } => "> " + Rounded(estimate.Low, MidpointRounding.ToZero),
        { Value: 0, High: > 0 } => "< " + Rounded(estimate.High, MidpointRounding.ToPositiveInfinity),
        _ => Part(estimate.Value, estimate),
    };

    /// <summary>The bounds; empty where <see cref="Value"/> says it all.</summary>
    public static string Interval(Estimate estimate) => estimate switch
    {
        { Value: 0 or double.PositiveInfinity } => "",
        _ when estimate.Low == estimate.High => "",
        { High: double.PositiveInfinity } => $"{Part(estimate.Low, estimate)} or more",
        _ => $"{Part(estimate.Low, estimate)} to {Part(estimate.High, estimate)}",
    };

    public static string WithInterval(Estimate estimate) =>
        Interval(estimate) is [_, ..] interval ? $"{Value(estimate)} ({interval})" : Value(estimate);

    /// <summary>Plain from 0.0001 to under a million, and as 1.2e-9 beyond.</summary>
    public static string Significant(double value, int digits)
    {
        if (value == 0)
            return "0";
        string scientific = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture);
        int mark = scientific.IndexOf('e');
        int exponent = int.Parse(scientific.AsSpan(mark + 1), CultureInfo.InvariantCulture);
        if (exponent is < -4 or > 5)
            return $"{scientific[..mark]}e{exponent}";
        double rounded = double.Parse(scientific, CultureInfo.InvariantCulture);
        return rounded.ToString($"F{Math.Max(0, digits - 1 - exponent)}", CultureInfo.InvariantCulture);
    }

    /// <summary>A count with its thousands set apart, and its noun: "12 800 events".</summary>
    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture).Replace(',', ' ')} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(double share) => share switch
    {
        > 0 and < 0.005 => "< 1 %",
        >= 0.995 and < 1 - 1e-9 => "> 99 %",
        _ => $"{share * 100:F0} %",
    };

    /// <summary>Ends at the second digit of the interval's half-width.</summary>
    private static string Part(double part, Estimate estimate)
    {
        // Four digits and a three-digit exponent would not fit the terminal's columns.
        int most = Math.Abs(Decade(part)) < 99 ? MostDigits : MostDigits - 1;
        double digits = Decade(part) - Decade((estimate.High - estimate.Low) / 2) + 2;
        return part == 0 ? "0" : Significant(part, (int)Math.Clamp(digits, FewestDigits, most));
    }

    /// <summary>Rounds a bound outwards, so that it stays true.</summary>
    private static string Rounded(double bound, MidpointRounding direction)
    {
        double unit = Math.Max(Math.Pow(10, Decade(bound) - FewestDigits + 1), double.Epsilon);
        return Significant(Math.Round(Math.Round(bound / unit, 9), direction) * unit, FewestDigits);
    }

    private static double Decade(double value) => Math.Floor(Math.Log10(Math.Abs(value)));
}
