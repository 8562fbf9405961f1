using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Checks;

/// <summary>Why a check was not made.</summary>
internal enum Skip
{
    Censored,
    TooFew,

    /// <summary>The counts are not whole, or add up to more values than are spelt out.</summary>
    Counts,

    /// <summary>Rows with counts have no order in time.</summary>
    Grouped,
    Sorted,

    /// <summary>So many values are equal that their rounding alone would fail the test.</summary>
    Coarse,
}

/// <param name="Index">In the sample as given.</param>
/// <param name="Score">The normal score of its probability under the fit.</param>
internal readonly record struct Outlier(int Index, double Score);

/// <summary>Checks of a sample against its most likely fit. They flag, and never change the sample.</summary>
/// <param name="ChauvenetLimit">The score beyond which half a value is expected in a sample of this size.</param>
/// <param name="Outliers">The farthest first.</param>
/// <param name="Blocks">Empty if the test is skipped.</param>
internal sealed record SampleChecks(double ChauvenetLimit, IReadOnlyList<Outlier> Outliers, IReadOnlyList<BlockTest> Blocks)
{
    public const double Level = 0.05;
    private const int LeastForKolmogorov = 5, MostSpeltOut = 1_000_000, LargestSimulated = 100;

    public (double Statistic, double PValue)? Kolmogorov { get; private init; }

    public ChiSquareTest? ChiSquare { get; private init; }

    public Skip? KolmogorovSkipped { get; private init; }

    public Skip? ChiSquareSkipped { get; private init; }

    public Skip? BlocksSkipped { get; private init; }

    public static double LimitOf(double count) => -StandardNormal.Quantile(1 / (4 * count));

    public static SampleChecks Of(LikelihoodFit fit, IReadOnlyList<Observation> sample) =>
        Of(new(fit.Family, fit.Location(), fit.Scale), scaleGiven: false, sample);

    /// <param name="fit">The most likely member for this sample.</param>
    /// <param name="sample">In the order of the table.</param>
    public static SampleChecks Of(Member fit, bool scaleGiven, IReadOnlyList<Observation> sample)
    {
        double count = sample.Sum(one => one.Weight), limit = LimitOf(Math.Max(1, count));
        bool censored = sample.Any(one => one.Low != one.High && one.Weight > 0);
        double[] values = [.. sample.Select(one => one.Low)];
        Skip? order = censored ? Skip.Censored
            : sample.Any(one => one.Weight != 1) ? Skip.Grouped
            : count < 2 * RankTest.LeastInBlock ? Skip.TooFew
            : RankTest.LooksSorted(values) ? Skip.Sorted : null;
        var checks = new SampleChecks(limit, Beyond(limit, fit, sample, count), order is null ? RankTest.OfBlocks(values) : [])
        {
            BlocksSkipped = order,
        };
        Skip? shape = censored ? Skip.Censored
            : count > MostSpeltOut || !sample.All(one => double.IsInteger(one.Weight)) ? Skip.Counts
            : count < LeastForKolmogorov ? Skip.TooFew : null;
        if (shape is not null)
            return checks with { KolmogorovSkipped = shape, ChiSquareSkipped = shape };
        double[] sorted = count == values.Length && order != Skip.Grouped
            ? values
            : [.. sample.SelectMany(one => Enumerable.Repeat(one.Low, (int)one.Weight))];
        Array.Sort(sorted);
        return checks.WithGoodness(fit, scaleGiven, sorted);
    }

    /// <summary>
    /// Chauvenet's rule, on scores under the fit, since the long tail of lives is no fault. For a normal fit they are the usual
    /// (x − mean)/s. A censored value is flagged only if all that it may be lies beyond the limit.
    /// </summary>
    private static Outlier[] Beyond(double limit, Member fit, IReadOnlyList<Observation> sample, double count)
    {
        const double Farthest = 37;
        var (family, member, bessel) = (fit.Family, fit.Family.Member(fit.Location, fit.Scale), Math.Sqrt(1 - (1 / count)));
        var (least, most, found) = (member.FromNormal(-limit / bessel), member.FromNormal(limit / bessel), new List<Outlier>());
        for (int i = 0; i < sample.Count; i++)
        {
            var (low, high, weight) = sample[i];
            if (weight > 0 && (low > most || (high < least && double.IsFinite(family.ToAxis(high)))))
                found.Add(new(i, Math.Clamp(member.ToNormal(low > most ? low : high) * bessel, -Farthest, Farthest)));
        }

        return [.. found.OrderByDescending(one => Math.Abs(one.Score))];
    }

    private SampleChecks WithGoodness(Member fit, bool scaleGiven, double[] sorted)
    {
        var (family, location, scale) = fit;
        double[] chances = Array.ConvertAll(sorted, value => Math.Exp(family.Law.LogBelow(fit.Standard(value))));
        var distances = Distances.Of(family, location, scale, sorted);
        double pValue = new Bootstrap(family, sorted.Length, scaleGiven, LargestSimulated).PValues(distances).Kolmogorov;
        var chiSquare = sorted.Length < ChiSquareTest.LeastValues ? null : ChiSquareTest.Of(chances, scaleGiven ? 1 : 2);

        // Rounding makes a step in the sample's distribution, and half that step is a gap that no smooth fit can close.
        int tied = 1;
        for (int i = 1, run = 1; i < sorted.Length; i++)
            tied = Math.Max(tied, run = sorted[i] == sorted[i - 1] ? run + 1 : 1);
        double step = (tied - 1.0) / sorted.Length;
        bool coarse = pValue < Level && step > distances.Kolmogorov;

        // It also moves up to a step's values across each edge of a class, which adds about (tied)²/6 over the expected count.
        bool lumpy = chiSquare is { PValueAtMost: < Level, Classes: var classes }
            && (tied - 1.0) * step * classes * classes / 6 > (chiSquare.Statistic - classes) / 2;
        return this with
        {
            Kolmogorov = coarse ? null : (distances.Kolmogorov, pValue),
            KolmogorovSkipped = coarse ? Skip.Coarse : null,
            ChiSquare = lumpy ? null : chiSquare,
            ChiSquareSkipped = lumpy ? Skip.Coarse : chiSquare is null ? Skip.TooFew : null,
        };
    }
}
