using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Flashovers;

/// <summary>Why the shots of a test give no rising curve with a finite, positive sigma.</summary>
internal enum ProbitObstacle
{
    NoFlashover,
    NoWithstand,
    OneLevel,

    /// <summary>Every flashover lies above every withstand.</summary>
    Separated,

    /// <summary>Flashovers and withstands meet at one level, and nowhere cross.</summary>
    Touching,
    NotRising,
}

/// <summary>
/// The normal effect curve that makes the shots most likely. A flashover shows that the strength at that shot lay below the level, and
/// a withstand that it lay above, so this is a censored normal fit. The rule that chose the levels does not enter the likelihood.
/// </summary>
internal sealed class ProbitFit
{
    private readonly LikelihoodFit fit;

    private ProbitFit(LikelihoodFit fit) => (this.fit, U50) = (fit, fit.Location());

    public double U50 { get; }

    public double Sigma => fit.Scale;

    /// <summary>Of the single shots, without binomial coefficients.</summary>
    public double LogLikelihood => fit.LogLikelihood;

    /// <param name="levels">Pooled.</param>
    public static ProbitObstacle? ObstacleIn(IReadOnlyList<TestLevel> levels)
    {
        TestLevel[] flashed = [.. levels.Where(each => each.Flashovers > 0)], held = [.. levels.Where(each => each.Withstands > 0)];
        if (flashed.Length == 0 || held.Length == 0)
            return flashed.Length == 0 ? ProbitObstacle.NoFlashover : ProbitObstacle.NoWithstand;

        // The likelihood is concave, and at a flat curve its rise with the slope has the sign of this difference.
        double rise = Mean(flashed, each => each.Flashovers) - Mean(held, each => each.Withstands);
        return levels.Count == 1 ? ProbitObstacle.OneLevel
            : flashed[0].Level > held[^1].Level ? ProbitObstacle.Separated
            : flashed[0].Level == held[^1].Level ? ProbitObstacle.Touching
            : rise <= 1e-9 * (levels[^1].Level - levels[0].Level) ? ProbitObstacle.NotRising
            : null;

        static double Mean(TestLevel[] some, Func<TestLevel, int> count) => some.Sum(each => each.Level * count(each)) / some.Sum(count);
    }

    /// <summary>Null if there is an obstacle.</summary>
    /// <param name="levels">Pooled.</param>
    public static ProbitFit? Of(IReadOnlyList<TestLevel> levels)
    {
        var sample = levels.SelectMany(each =>
            new[] { Observation.Below(each.Level, each.Flashovers), Observation.Above(each.Level, each.Withstands) });
        return ObstacleIn(levels) is null && LikelihoodFit.Of(Family.Normal, sample) is { } fit ? new(fit) : null;
    }

    public double Chance(double level) => StandardNormal.Cdf((level - U50) / Sigma);

    /// <summary>The level that flashes with this chance. A level is a magnitude, so nothing lies below zero.</summary>
    public Estimate LevelAt(double chance)
    {
        var (value, low, high) = fit.QuantileInterval(chance);
        return new(Math.Max(0, value), Math.Max(0, low), Math.Max(0, high));
    }

    public Estimate SigmaInterval() => fit.ScaleInterval();
}
