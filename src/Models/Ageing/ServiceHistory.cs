using CoordSim.Models.Collections;

namespace CoordSim.Models.Ageing;

/// <summary>A time at a stress and an absolute temperature. Either may ramp, in a straight line, to another value at the end.</summary>
/// <param name="Duration">In seconds, above zero.</param>
internal readonly record struct Period(double Duration, double Stress, double Kelvin, double EndStress, double EndKelvin)
{
    public Period(double duration, double stress, double kelvin)
        : this(duration, stress, kelvin, stress, kelvin)
    {
    }

    public bool IsSteady => Stress.Equals(EndStress) && Kelvin.Equals(EndKelvin);

    /// <param name="share">Of the duration.</param>
    public (double Stress, double Kelvin) At(double share) =>
        (Stress + (share * (EndStress - Stress)), Kelvin + (share * (EndKelvin - Kelvin)));
}

/// <summary>At least one period, in order.</summary>
/// <param name="Repeats">Whether the periods start again after the last, for ever. Otherwise nothing ages after it.</param>
internal sealed record ServiceHistory(ValueList<Period> Periods, bool Repeats = false)
{
    /// <summary>Of one pass through the periods, in seconds.</summary>
    public double Duration => Periods.Sum(period => period.Duration);
}
