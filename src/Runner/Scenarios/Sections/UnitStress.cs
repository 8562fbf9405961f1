using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The stress on one unit of a group, in one of three forms; the others are null.</summary>
internal sealed record UnitStress(EventValue? Peak = null, Measure? Column = null, Probe? Probe = null)
{
    /// <summary>Goes with <see cref="Peak"/>.</summary>
    public EventValue? Steepness { get; init; }

    /// <summary>Goes with <see cref="Column"/>.</summary>
    public Measure? SteepnessColumn { get; init; }

    /// <summary>Whether <see cref="Column"/> is a channel of waveforms, and not a column of peaks.</summary>
    public bool IsWaveform { get; init; }

    /// <summary>The number of equal crests that a drawn or recorded peak stands for.</summary>
    public int Crests { get; init; } = 1;

    /// <summary>The same stress, with all that a curve needs to know of it.</summary>
    public UnitStress For(EffectCurve curve, Site site)
    {
        if (IsWaveform)
            return this with { Column = Column! with { Crests = curve.NeedsCrests, Criterion = curve.Criterion } };
        if (Probe is not null)
        {
            if (curve.Negative is not null && Probe.From == Circuit.Ground)
                site.Warn($"the polarity of {site.Label} is that of the first node of 'across'; put the live node before 'ground'");
            return this with { Probe = Probe.For(curve) };
        }

        bool hasSteepness = Steepness is not null || SteepnessColumn is not null;
        if (curve.NeedsSteepness && !hasSteepness)
        {
            throw site.Refuse($"the strength of {site.Label} goes by steepness, but this stress has none; " + (Column is null
                ? "write it as { peak: ..., steepness: 500 kV/us }"
                : "add steepness: { column: ..., unit: kV/us }"));
        }

        if (curve.Criterion is not null)
            site.Warn($"the 'criterion' for {site.Label} needs a wave, so this peak counts as that of a standard impulse; use a circuit");
        if (hasSteepness && !curve.NeedsSteepness)
            site.Warn($"the 'steepness' of {site.Label} has no effect; give its strength's curve 'by_steepness'");
        if (Crests > 1 && curve.Crests != CrestTrials.Each)
            site.Warn($"the 'crests' of {site.Label} count as one; give its strength's curve 'crests: each'");
        return this;
    }
}
