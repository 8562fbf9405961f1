using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>The best location and scale at one value of a further parameter, and the log-likelihood of the data as given.</summary>
internal sealed record Slice(double At, LikelihoodFit Fit, double LogLikelihood);

/// <summary>
/// A fit with one parameter more than a family has: one that transforms the sample, as a threshold does.
/// Its intervals are those of the profile likelihood at 95 %.
/// </summary>
internal sealed class ProfiledFit
{
    private const double Deviance = StandardNormal.Z95 * StandardNormal.Z95;

    /// <summary>A smaller difference of log-likelihoods is rounding.</summary>
    private const double Level = 1e-6;

    private const int Arcs = 12;

    private readonly Lazy<Slice[]> across;

    private ProfiledFit(Func<double, Slice?> slice, Slice best, Slice[] grid)
    {
        Best = best;
        int below = Array.FindIndex(grid, Inside), above = Array.FindLastIndex(grid, Inside);
        OpenAbove = above == grid.Length - 1;
        double low = below == 0 ? grid[0].At : Crossing(grid[below - 1], grid[below]);
        double high = OpenAbove ? grid[^1].At : Crossing(grid[above], grid[above + 1]);
        Parameter = new(best.At, low, high);

        // Spaced as cosines, because the region's edge is round: a bound is then smooth from one slice to the next.
        across = new(() => [.. Enumerable.Range(0, Arcs + 1)
            .Select(i => slice(low + ((high - low) * (1 - Math.Cos(Math.PI * i / Arcs)) / 2))).OfType<Slice>()]);

        bool Inside(Slice one) => Left(one) >= 0;

        double Crossing(Slice from, Slice to) =>
            Brent.TryFindRoot(at => slice(at) is { } one ? Left(one) : Deviance, from.At, to.At, 1e-7, 100, out double root) ? root
            : Inside(from) ? to.At : from.At;
    }

    public Slice Best { get; }

    /// <summary>A bound that the sample does not set is the end of the range searched.</summary>
    public Estimate Parameter { get; }

    public bool OpenAbove { get; }

    /// <summary>A last rise towards the top of the range is left out. Null if nothing else is left, or a slice has no finite maximum.</summary>
    /// <param name="values">Rising, and close enough to miss no peak. The first is a true limit, at which the maximum may lie.</param>
    public static ProfiledFit? Of(Func<double, Slice?> slice, IReadOnlyList<double> values)
    {
        var grid = values.Select(slice).TakeWhile(one => one is not null).OfType<Slice>().ToList();
        if (grid.Count < values.Count)
            return null;
        while (grid.Count > 1 && grid[^1].LogLikelihood > grid[^2].LogLikelihood - Level)
            grid.RemoveAt(grid.Count - 1);
        var best = grid.MaxBy(one => one.LogLikelihood)!;
        if (best.LogLikelihood < grid[^1].LogLikelihood + Level)
            return null;

        int peak = grid.IndexOf(best);
        double from = grid[Math.Max(0, peak - 1)].At, to = grid[peak + 1].At;
        bool bounded = true;
        GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(Fall), 0, 1, 1e-6, 100, maxExpansionSteps: 0);
        return bounded ? new(slice, best, [.. grid.Append(best).Distinct().OrderBy(one => one.At)]) : null;

        // The search wants ends that are higher than the middle, so they are walls.
        double Fall(double share)
        {
            if (share is <= 0 or >= 1)
                return double.MaxValue;
            var one = slice(from + (share * (to - from)));
            bounded &= one is not null;
            best = one?.LogLikelihood > best.LogLikelihood ? one : best;
            return -one?.LogLikelihood ?? 0;
        }
    }

    /// <summary>The profile interval of any quantity: the widest of its intervals in the slices, each with the deviance left to it.</summary>
    /// <param name="interval">From the parameter and the fit at it. It should be on a scale where it is nearly straight.</param>
    public Estimate Interval(Func<double, LikelihoodFit, Estimate> interval)
    {
        var own = interval(Best.At, Best.Fit);
        var all = Array.ConvertAll(across.Value, one => interval(one.At, one.Fit.Within(Math.Max(1e-6, Left(one)))));
        return new(own.Value, Math.Min(own.Low, -Peak([.. all.Select(one => -one.Low)])), Math.Max(own.High, Peak([.. all.Select(one => one.High)])));
    }

    /// <summary>The top of the parabola through the highest value and its neighbours.</summary>
    private static double Peak(double[] values)
    {
        int top = Array.IndexOf(values, values.Max());
        if (top == 0 || top == values.Length - 1)
            return values[top];
        double slope = (values[top + 1] - values[top - 1]) / 2, bend = (2 * values[top]) - values[top - 1] - values[top + 1];
        return values[top] + (bend > 0 && double.IsFinite(bend) ? slope * slope / (2 * bend) : 0);
    }

    private double Left(Slice one) => Deviance - (2 * (Best.LogLikelihood - one.LogLikelihood));
}
