using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Simulations;

/// <summary>The population of the switching surges at one place.</summary>
internal sealed class SurgeRecord
{
    private const double TwoPerCent = 0.02, StatisticalWithstand = 0.1;
    private const int CurvePoints = 80;

    /// <summary>Surges crowd under their highest value, so the bins must be fine: 0.1 % at most.</summary>
    private const int Bits = 10;

    private readonly SurgePlace place;
    private readonly Quantiles phasePeak;
    private readonly Quantiles casePeak;

    public SurgeRecord(SurgePlace place)
    {
        (this.place, casePeak) = (place, new(Bits));
        phasePeak = place.UnitsByPhase.Count == 1 ? casePeak : new(Bits);
    }

    public void Add(ReadOnlySpan<Stress> stresses, double weight)
    {
        Span<double> peaks = stackalloc double[place.UnitsByPhase.Count];
        double highest = 0;
        for (int phase = 0; phase < peaks.Length; phase++)
        {
            var units = place.UnitsByPhase[phase];
            for (int i = 0; i < units.Count; i++)
                peaks[phase] = Math.Max(peaks[phase], stresses[units[i]].Peak);
            highest = Math.Max(highest, peaks[phase]);
        }

        casePeak.Add([highest], weight);
        if (phasePeak != casePeak)
            phasePeak.Add(peaks, weight);
    }

    /// <param name="exact">Whether nothing is random.</param>
    /// <param name="fits">If the peaks are drawn from fits to records, whose doubt then widens the 2 % values.</param>
    public SurgeResult Result(Assessment assessment, bool exact, FitEvaluator? fits = null)
    {
        var (strength, weakest) =
            place.UnitsByPhase.SelectMany(units => units).Min(index => (assessment.Scorer.VoltageAt(index, StatisticalWithstand), index));
        var unit = assessment.Group.Units[weakest].Unit;
        double least = 0.98 * phasePeak.Values.Exceeded(0.999), most = 1.02 * casePeak.Values.Exceeded(1e-4);
        ValueList<double> voltages =
            [.. Enumerable.Range(0, CurvePoints + 1).Select(i => double.Lerp(least, most, (double)i / CurvePoints))];
        return new(unit.Name, place.BetweenPhases, unit.Distance, unit.HighestVoltage, strength, voltages, Of(phasePeak), Of(casePeak));

        SurgeSpread Of(Quantiles peaks) => new(
            peaks.Values.Exceeded(0.5),
            exact ? Estimate.Exact(peaks.Values.Max) : Widened(peaks.Exceeded(TwoPerCent)),
            [.. peaks.Values.Exceedances(voltages)]);

        // By the widest band, as a share of its value, among the units of the place.
        Estimate Widened(Estimate drawn)
        {
            Estimate[] bands = fits is null ? [] : [.. place.UnitsByPhase.SelectMany(units => units)
                .Select(index => fits.Column(index).Exceeded(TwoPerCent)).Select(band => band.Times(1 / band.Value))];
            return bands.Length == 0
                ? drawn
                : new(drawn.Value, drawn.Low * bands.Min(band => band.Low), drawn.High * bands.Max(band => band.High));
        }
    }
}
