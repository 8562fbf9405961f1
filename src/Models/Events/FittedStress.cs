using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;

namespace CoordSim.Models.Events;

internal enum PeakFamily
{
    Normal,
    Lognormal,
    Weibull,
    Gumbel,

    /// <summary>For each unit, the most likely of the others.</summary>
    Best,
}

/// <param name="Parameter">The index of its drawn magnitude.</param>
/// <param name="Recorded">The signed peaks that it was fitted to.</param>
/// <param name="Crests">The number of equal crests in a wave.</param>
internal sealed record FittedPeak(int Parameter, ValueList<double> Recorded, int Crests);

/// <summary>Peaks that are drawn from distributions fitted to records. The records stay, since they bound what the fits know.</summary>
/// <param name="Polarity">From zero to one: picks the shot whose sign a peak takes.</param>
internal sealed record FittedStress(ParameterSpace Space, PeakFamily Family, ValueList<FittedPeak> Peaks, EventValue Polarity)
    : StressSource(Space)
{
    public int Shots => Peaks[0].Recorded.Count;
}
