using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>Twice the gain in log-likelihood of a wider model, against the chi-square distribution.</summary>
internal sealed record RatioTest(double ChiSquare, int DegreesOfFreedom, double PValue)
{
    public static RatioTest? Of(double gain, int freedom) => freedom < 1
        ? null
        : new(2 * Math.Max(0, gain), freedom, gain <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(freedom / 2.0, gain));
}

/// <summary>Holds a law's two assumptions against fits in which each level has its own life, and its own scatter (Nelson, 1990).</summary>
internal sealed class LevelTests
{
    /// <summary>With more levels the stress is taken to vary freely, and nothing is tested.</summary>
    public const int MostLevels = 40;

    private readonly double? separate;
    private readonly int count;

    public LevelTests(Family family, IReadOnlyList<StressLevel> levels, double? scale)
    {
        if ((count = levels.Count) > MostLevels)
            return;
        Own = [.. levels.Select(level => level.Failures > 0 ? Fit([level]) : null)];

        // A level at which none failed, or all before the first look, is explained in full by a life without limit, or of zero.
        separate = Fit([.. levels.Where(level => level.Failures > 0 && level.Sample.Any(one => one.Low > 0))])?.Value;
        StressLevel[] scattered = [.. levels.Where((level, at) => Own[at] is not null && level.Failures >= 2)];
        if (scale is null && scattered.Length > 1 && (scattered.Length == count ? separate : Fit(scattered)?.Value) is { } common)
        {
            double apart = Own.Where((_, at) => levels[at].Failures >= 2).Sum(own => own?.Value ?? 0);
            CommonShape = RatioTest.Of(apart - common, scattered.Length - 1);
        }

        Expansion? Fit(StressLevel[] some)
        {
            int size = some.Length;
            if (size == 0)
                return null;
            double[] identity = Matrix<double>.Build.DenseIdentity(size).ToColumnMajorArray();
            var likelihood = new LevelLikelihood(family, some, point => new(point[..size], identity));
            var top = Ascent.Climb(
                likelihood.At, likelihood.Start(new double[size + 1], size), [.. some.Select(_ => Limits.None), LawFit.ScaleLimits(scale)]);
            return LawFit.IsFinite(likelihood, top, scale) ? top : null;
        }
    }

    /// <summary>Each level's own fit, at ln(life) and −ln(scale); null where it has none. Empty if there are too many levels.</summary>
    public IReadOnlyList<Expansion?> Own { get; } = [];

    /// <summary>Among the levels with two failures or more; null without two of those.</summary>
    public RatioTest? CommonShape { get; }

    /// <summary>A fit's log-likelihood of the levels' own times; null if it has none.</summary>
    public Func<LawFit, double?> Comparable { get; init; } = fit => fit.LogLikelihood;

    /// <summary>Null if the law has a parameter for each level.</summary>
    public RatioTest? LackOfFit(LawFit fit) =>
        separate - Comparable(fit) is { } gain ? RatioTest.Of(gain, count - fit.Form.Coordinates.Count) : null;
}
