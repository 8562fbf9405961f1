using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Simulations;

/// <summary>The population of a simulation's stresses and arrester duties.</summary>
/// <param name="fine">For records, whose quantiles a user can work out exactly and compare.</param>
internal sealed class StressRecord(StressEvaluator evaluator, bool fine, IEnumerable<SurgePlace> places)
{
    private readonly Histogram[] peaks = Histograms(evaluator.Units, fine);
    private readonly Histogram?[] equivalents = new Histogram?[evaluator.Units];
    private readonly Histogram[] currents = Histograms(evaluator.Arresters.Count, fine);
    private readonly Histogram[] charges = Histograms(evaluator.Arresters.Count, fine);
    private readonly Histogram[] energies = Histograms(evaluator.Arresters.Count, fine);
    private readonly Dictionary<SurgePlace, SurgeRecord> surges =
        places.Distinct().ToDictionary(place => place, place => new SurgeRecord(place));

    private double weights;
    private double weightSquares;

    public double EffectiveEvents => weightSquares > 0 ? weights * weights / weightSquares : 0;

    public ValueList<ArresterResult> Arresters =>
        [.. evaluator.Arresters.Select((name, i) =>
            new ArresterResult(name, SpreadOf(currents[i]), SpreadOf(charges[i]), SpreadOf(energies[i])))];

    public static Spread SpreadOf(Histogram values) => new(values.Max, values.Exceeded(0.5), values.Exceeded(0.02));

    public Histogram Peaks(int unit) => peaks[unit];

    /// <summary>Null for a unit whose waves no criterion judges.</summary>
    public Histogram? Equivalents(int unit) => equivalents[unit];

    public SurgeRecord Surges(SurgePlace place) => surges[place];

    public void Add(DrawTable draws, StressTable table)
    {
        for (int row = 0; row < draws.Events; row++)
        {
            double weight = draws.Weights[row];
            (weights, weightSquares) = (weights + weight, weightSquares + (weight * weight));
            var stresses = table.Stresses(row);
            for (int unit = 0; unit < peaks.Length; unit++)
            {
                peaks[unit].Add(stresses[unit].Peak, weight);
                if (stresses[unit].Equivalent is not null)
                    (equivalents[unit] ??= Histograms(1, fine)[0]).Add(stresses[unit].Severity, weight);
            }

            foreach (var place in surges.Values)
                place.Add(stresses, weight);

            var duties = table.Duties(row);
            for (int arrester = 0; arrester < currents.Length; arrester++)
            {
                currents[arrester].Add(duties[arrester].Current, weight);
                charges[arrester].Add(duties[arrester].Charge, weight);
                energies[arrester].Add(duties[arrester].Energy, weight);
            }
        }
    }

    private static Histogram[] Histograms(int count, bool fine) =>
        [.. Enumerable.Range(0, count).Select(_ => new Histogram(fine ? 13 : 7))];
}
