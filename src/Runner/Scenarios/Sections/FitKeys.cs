using CoordSim.Engine.Records;
using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The key that puts fitted distributions in the place of a group's recorded peaks.</summary>
internal static class FitKeys
{
    public static Key<PeakFamily> Fit { get; } = Key.Optional(
        "fit", Words.Choice<PeakFamily>(), "A distribution to fit to each unit's peaks in 'samples', and to sample in their place.");

    /// <summary>The source as it is, unless the group asks for a fit.</summary>
    public static StressSource Applied(Fields group, StressSource source, IReadOnlyList<InsulationUnit> units, StressClass stressClass)
    {
        if (!group.Has(Fit))
            return source;
        var (site, family) = (group.At(Fit), group.Get(Fit));
        if (source is not RecordedStress recorded)
            throw site.Refuse("'fit' needs recorded peaks; give the group 'samples', or remove 'fit'");
        if (recorded.Rows < PeakFitting.FewestShots)
            throw site.Refuse($"a fit needs {PeakFitting.FewestShots} shots or more, not {recorded.Rows}; add shots, or remove 'fit'");

        foreach (var (unit, peaks) in units.Zip(recorded.Columns))
        {
            var (name, curve) = (Wording.Quote(unit.Name), unit.Strength.Nominal(stressClass));
            if (recorded.Waveforms.Count > 0 && (curve.NeedsWave || curve.Negative is not null))
                throw site.Refuse($"a fit keeps one peak of each waveform, but the strength of {name} goes by more of it; remove 'fit'");
            if (Obstacle(family, name, peaks, curve) is { } message)
                throw site.Refuse(message);
        }

        var columns = units.Select((unit, i) => (unit.Name, recorded.Columns[i], recorded.Waves.Count > 0 ? recorded.Waves[i].Crests : 1));
        return PeakFitting.Source(family, [.. columns]);
    }

    private static string? Obstacle(PeakFamily family, string unit, ValueList<double> peaks, EffectCurve curve)
    {
        if (curve.NeedsSteepness)
            return $"a fit gives peaks alone, but the strength of {unit} goes by steepness; remove 'fit', or 'by_steepness'";
        if (peaks.All(peak => Math.Abs(peak) == Math.Abs(peaks[0])))
            return $"the peaks on {unit} are all alike, so nothing can be fitted to them; check its column, or remove 'fit'";
        if (family is PeakFamily.Lognormal or PeakFamily.Weibull && peaks.IndexOf(0) is >= 0 and var row)
            return $"shot {row + 1} has a peak of zero on {unit}, which this distribution cannot have; use normal, gumbel or best";
        return PeakFitting.Fit(family, peaks) is null ? $"no distribution could be fitted to the peaks on {unit}; remove 'fit'" : null;
    }
}
