using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Distributions;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The three-parameter Weibull distribution, by the profile over its location from zero to the first failure. With measured values
/// the likelihood always grows without bound at the first failure, at shapes under one. The estimate is the peak before that last
/// rise, and the intervals leave it out too.
/// </summary>
internal sealed class ThresholdFit : BentFit
{
    /// <summary>The search ends e^−16 of the failures' range short of the first one.</summary>
    private const double Closest = 16;

    /// <summary>A smaller difference of log-likelihoods is rounding.</summary>
    private const double Level = 1e-6;

    private const int Points = 64, Arcs = 32;

    private readonly Slice best;
    private readonly Lazy<WeibullMixture[]> plausible;

    private ThresholdFit(Func<double, Slice?> slice, Slice best, Slice[] grid, double first)
    {
        this.best = best;
        int below = Array.FindIndex(grid, one => Left(one) >= 0), above = Array.FindLastIndex(grid, one => Left(one) >= 0);
        ReachesFirstFailure = above == grid.Length - 1;
        double low = below == 0 ? 0 : Crossing(below - 1), high = ReachesFirstFailure ? grid[^1].Nearness : Crossing(above);
        Location = new(best.Location, LocationAt(first, low), ReachesFirstFailure ? first : LocationAt(first, high));

        // The slices are spaced as cosines, because the region's edge is round.
        plausible = new(() =>
        [
            .. from arc in Enumerable.Range(0, Arcs + 1)
               let one = slice(low + ((high - low) * (1 - Math.Cos(Math.PI * arc / Arcs)) / 2))
               where one is not null && Left(one) > -1e-3
               from member in one.Region.Rim(out _, Math.Sqrt(Math.Max(1e-4, Left(one))))
               select one.Shifted(member),
        ]);

        double Left(Slice? one) => one is null ? 0 : Deviance - (2 * (best.LogLikelihood - one.LogLikelihood));

        double Crossing(int from) =>
            Brent.TryFindRoot(at => Left(slice(at)), grid[from].Nearness, grid[from + 1].Nearness, 1e-7, 100, out double root)
                ? root : grid[from < below ? from : from + 1].Nearness;
    }

    public override string Name => Threshold;

    public override int Parameters => 3;

    public override WeibullMixture Best => best.Shifted(best.Region.Best);

    public override double LogLikelihood => best.LogLikelihood;

    /// <summary>The likelihood falls from a location of zero on, so that the fit is the two-parameter one.</summary>
    public bool AtZero => best.Nearness == 0;

    /// <summary>Nothing but the first failure limits the location from above.</summary>
    public bool ReachesFirstFailure { get; }

    public Estimate Location { get; }

    public Estimate Shape => Over(one => one.First.Shape);

    /// <summary>Counted from the location.</summary>
    public Estimate Scale => Over(one => one.First.Scale);

    protected override IReadOnlyList<WeibullMixture> Plausible => plausible.Value;

    /// <summary>Null if the likelihood rises all the way to the first failure, or has no maximum even with two parameters.</summary>
    public static ThresholdFit? Of(SortedSample sample)
    {
        var rows = Condensed.Of(sample, Family.Weibull);
        double[] failures = [.. rows.Select(one => one.High).Where(double.IsFinite)];
        double first = failures.DefaultIfEmpty(0).Min();
        if (first <= 0 || first == failures.Max())
            return null;
        double top = Closest + Math.Max(0, Math.Log(first / (failures.Max() - first)));
        List<Slice> grid = [.. Enumerable.Range(0, Points + 1).Select(i => At(top * Math.Pow((double)i / Points, 1.5)))
            .TakeWhile(one => one is not null).OfType<Slice>()];
        while (grid.Count > 1 && grid[^1].LogLikelihood > grid[^2].LogLikelihood - Level)
            grid.RemoveAt(grid.Count - 1);
        if (grid.Count < 2)
            return null;

        var best = grid.MaxBy(one => one.LogLikelihood)!;
        double from = grid[Math.Max(0, grid.IndexOf(best) - 1)].Nearness, to = grid[grid.IndexOf(best) + 1].Nearness;
        GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(Fall), 0, 1, 1e-6, 100, maxExpansionSteps: 0);
        return new(At, best, [.. grid.Append(best).Distinct().OrderBy(one => one.Nearness)], first);

        // The search wants ends that are higher than the middle, so they are walls.
        double Fall(double share)
        {
            if (share is <= 0 or >= 1)
                return double.MaxValue;
            var one = At(from + (share * (to - from))) ?? grid[^1];
            best = one.LogLikelihood > best.LogLikelihood ? one : best;
            return -one.LogLikelihood;
        }

        // A specimen that was last seen sound before the location tells nothing.
        Slice? At(double nearness)
        {
            double gap = first * Math.Exp(-nearness);
            var shifted = rows.Select(one => new Observation(
                one.Low - first + gap is > 0 and var low ? low : double.NegativeInfinity, one.High - first + gap, one.Weight));
            return LikelihoodRegion.Of(SampleModel.Weibull, new(shifted.Where(one => one.Low > 0 || double.IsFinite(one.High))))
                is { } region
                ? new(nearness, LocationAt(first, nearness), region) : null;
        }
    }

    private static double LocationAt(double first, double nearness) => first - (first * Math.Exp(-nearness));

    /// <summary>The two-parameter fit at one location.</summary>
    /// <param name="Nearness">ln(first failure / what the location lacks of it).</param>
    private sealed record Slice(double Nearness, double Location, LikelihoodRegion Region)
    {
        public double LogLikelihood => Region.LogLikelihood;

        public WeibullMixture Shifted(Member member)
        {
            var population = new Weibull(Math.Exp(member.Location), 1 / member.Scale, Location);
            return new(1, population, population);
        }
    }
}
