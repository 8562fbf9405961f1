using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>Climbs a mixture's likelihood, which has several peaks, and a pole wherever a population closes in on one value.</summary>
internal static class MixtureSearch
{
    /// <summary>Limiting the ratio of the shapes removes the poles (Hathaway, 1985).</summary>
    public const double MostShapeRatio = 30;

    /// <summary>A population has two parameters, so two failures fit it whatever they are. This rounds to three.</summary>
    private const double FewestFailures = 2.5;

    private const int MostTrials = 120;

    /// <summary>The highest peak inside the limits, from the starts; null if every climb ends at a limit.</summary>
    public static Expansion? Best(MixtureLikelihood likelihood, IReadOnlyList<Observation> rows) => Starts(likelihood, rows)
        .Select(start => Climb(likelihood.At, start, 1e-8)).Where(end => end.Converged).Select(end => likelihood.At(end.Highest!.Point))
        .Where(peak => likelihood.FewestFailures(peak.Point) >= FewestFailures && Curvatures(peak.Hessian).Values.Maximum() < -1e-7)
        .MaxBy(peak => peak.Value);

    /// <summary>The highest point met, and whether it is a peak.</summary>
    public static (Expansion? Highest, bool Converged) Climb(Func<Vector<double>, Expansion> function, Vector<double> start, double lastStep)
    {
        Expansion? highest = null;
        int trials = 0;
        var peak = Newton.Maximise(Concave, start, lastStep: lastStep);
        return (peak ?? highest, peak is not null);

        // Newton's method climbs out of a saddle once the upward curvatures are turned over.
        Expansion Concave(Vector<double> point)
        {
            bool allowed = point[2] > 0 && point[4] > 0 && Math.Abs(Math.Log(point[2] / point[4])) < Math.Log(MostShapeRatio);
            if (!allowed || ++trials > MostTrials || function(point) is var here && !double.IsFinite(here.Value + here.Hessian.L1Norm()))
                return new(point, double.NaN, point, point.ToColumnMatrix());
            highest = highest?.Value >= here.Value ? highest : here;
            if (highest != here && here.Value < highest.Value - (1e-9 * (1 + Math.Abs(here.Value))))
                return here;
            var (values, axes) = Curvatures(here.Hessian);
            return here with { Hessian = axes * Matrix<double>.Build.DenseOfDiagonalVector(values.Map(x => -Math.Abs(x) - 1e-9)) * axes.Transpose() };
        }
    }

    private static (Vector<double> Values, Matrix<double> Axes) Curvatures(Matrix<double> hessian)
    {
        var parts = hessian.Evd(Symmetricity.Symmetric);
        return (parts.D.Diagonal(), parts.EigenVectors);
    }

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
