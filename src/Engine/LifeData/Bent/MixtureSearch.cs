using CoordSim.Engine.LifeData.Laws;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>Climbs a mixture's likelihood, which has several peaks, and a pole wherever a population closes in on one value.</summary>
internal static class MixtureSearch
{
    /// <summary>A population has two parameters, so two failures fit it whatever they are. This rounds to three.</summary>
    private const double FewestFailures = 2.5;

    /// <summary>The highest peak inside the limits, from the starts; null if every climb ends at a limit.</summary>
    public static Expansion? Best(MixtureLikelihood likelihood, IReadOnlyList<Observation> rows) => Starts(likelihood, rows)
        .Select(start => Ascent.Climb(likelihood.At, start, MixtureLikelihood.Limits))
        .Where(top => double.IsFinite(top.Value) && likelihood.FewestFailures(top.Point) >= FewestFailures && IsPeak(top))
        .MaxBy(top => top.Value);

    private static bool IsPeak(Expansion top) =>
        Ascent.Inverse(top.Hessian, _ => true, 0) is { } covariance && (covariance * top.Gradient).InfinityNorm() < 0.01;

    /// <summary>Each start gives a stretch of the ranked failures to one population: the early ones, or some in the middle.</summary>
    private static IEnumerable<Vector<double>> Starts(MixtureLikelihood likelihood, IReadOnlyList<Observation> rows)
    {
        Observation[] failures = [.. rows.Where(one => double.IsFinite(one.High)).OrderBy(one => one.High)];
        Observation[] survivors = [.. rows.Where(one => !double.IsFinite(one.High))];
        double failed = failures.Sum(one => one.Weight), all = rows.Sum(one => one.Weight), few = Math.Min(0.5, 3 / failed);
        (double From, double To)[] stretches =
        [
            (0, few), (0, 0.05), (0, 0.1), (0, 0.2), (0, 0.35), (0, 0.5), (0, 0.65), (0, 0.8), (0, 0.9), (0, 1 - few),
            (0.1, 0.5), (0.3, 0.7), (0.5, 0.9), (0.1, 0.9),
        ];
        foreach (var (from, to) in stretches)
        {
            var (inside, outside, before) = (new List<Observation>(), new List<Observation>(survivors), 0.0);
            foreach (var one in failures)
            {
                double part = Math.Max(0, Math.Min(before + one.Weight, to * failed) - Math.Max(before, from * failed));
                inside.Add(one with { Weight = part });
                outside.Add(one with { Weight = one.Weight - part });
                before += one.Weight;
            }

            if (Fit(inside) is { } first && Fit(outside) is { } second)
                yield return likelihood.Point((to - from) * failed / all, first, second);
        }

        // A trace of the whole sample gives scatter to a stretch of tied or grouped values.
        LikelihoodFit? Fit(List<Observation> part) => LikelihoodFit.Of(Family.Weibull, part)
            ?? LikelihoodFit.Of(Family.Weibull, part.Concat(rows.Select(one => one with { Weight = 0.01 * one.Weight })));
    }
}
