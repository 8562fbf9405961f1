using CoordSim.Engine.LifeData.Checks;
using MathNet.Numerics.Distributions;

namespace CoordSim.Engine.LifeData.Remaining;

/// <param name="AtLowest">The local exponent at the lowest voltage or rate.</param>
internal sealed record Bend(double PValue, double AtLowest, double AtHighest);

/// <summary>The Weibull fit of one voltage or rate by itself.</summary>
/// <param name="Setting">The geometric mean of the voltages or rates.</param>
internal sealed record LevelFit(double Setting, double Specimens, double Failures, LikelihoodFit Fit);

/// <summary>Whether the life lines of the quantiles are straight and parallel, as one mechanism of ageing makes them.</summary>
/// <param name="Bend">Null unless specimens failed at three voltages or rates.</param>
/// <param name="CommonShapePValue">Null unless two levels have fits of their own.</param>
internal sealed record LineChecks(Bend? Bend, IReadOnlyList<LevelFit> Levels, double? CommonShapePValue)
{
    private const int LeastFailures = 3, MostLevels = 24;

    /// <param name="straight">The regression of the tests, if they give one.</param>
    public static LineChecks Of(Endurance tests, LikelihoodFit? straight)
    {
        var fitted = tests.Levels.Count > MostLevels
            ? []
            : tests.Levels.Where(level => Failures(level) >= LeastFailures)
                .Select(level => (Level: level, Fit: LikelihoodFit.Of(Family.Weibull, level.Select(one => tests.Observed(one)))))
                .Where(each => each.Fit is not null).ToArray();
        LevelFit[] levels = [.. fitted.Select(each => new LevelFit(
            Math.Exp(each.Level.Average(tests.Setting)), each.Level.Sum(one => one.Count), Failures(each.Level), each.Fit!))];
        return new(straight is null ? null : BendOf(tests, straight), levels, CommonShape(tests, [.. fitted.Select(e => e.Level)], levels));
    }

    private static double Failures(IEnumerable<TestedSpecimen> specimens) => specimens.Where(one => one.Failed).Sum(one => one.Count);

    /// <summary>A parabola against the line. The ratio of their likelihoods is read as an F, which holds better in small samples.</summary>
    private static Bend? BendOf(Endurance tests, LikelihoodFit straight)
    {
        double failures = Failures(tests.Specimens), freedom = failures - 4;
        double[] settings = [.. tests.Specimens.Where(one => one.Failed).Select(one => tests.Setting(one) - tests.Centre)];
        bool three = tests.Levels.Count(level => Failures(level) > 0) >= 3 || (tests.Levels.Count == 1 && tests.CanGiveExponent);
        if (!three || freedom < 1 || tests.Regression(bent: true) is not { } bent)
            return null;
        double ratio = Math.Max(0, 2 * (bent.LogLikelihood - straight.LogLikelihood));
        double t = Math.Sqrt(Math.Min(1e12, (Math.Exp(ratio / failures) - 1) * freedom));
        double slope = bent.Location(1, 0) - bent.Location(0, 0), curve = bent.Location(0, 1) - bent.Location(0, 0);
        return new(2 * StudentT.CDF(0, 1, freedom, -t), Local(settings.Min()), Local(settings.Max()));

        double Local(double setting) => tests.ExponentOf(slope + (2 * curve * setting));
    }

    /// <summary>A shape for each level against one for all, each level keeping its own scale.</summary>
    private static double? CommonShape(Endurance tests, IReadOnlyList<TestedSpecimen>[] specimens, LevelFit[] levels)
    {
        if (levels.Length < 2)
            return null;
        var sample = specimens.SelectMany((level, index) =>
        {
            Models.Collections.ValueList<double> marks = [.. Enumerable.Range(1, levels.Length - 1).Select(i => i == index ? 1.0 : 0)];
            return level.Select(one => tests.Observed(one) with { Covariates = marks });
        });
        if (LikelihoodFit.Of(Family.Weibull, sample) is not { } common)
            return null;

        // The ratio runs high in small samples; this factor is of Bartlett's kind.
        double ratio = 2 * (levels.Sum(level => level.Fit.LogLikelihood) - common.LogLikelihood);
        return ChiSquareTest.Tail(ratio * levels.Average(level => 1 - (1.5 / level.Failures)), levels.Length - 1);
    }
}
