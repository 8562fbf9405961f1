using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Checks;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.LifeData;

public sealed class SampleChecksTests
{
    [Fact]
    public void Chauvenet_flags_by_the_usual_score()
    {
        Assert.Equal(2.5758, SampleChecks.LimitOf(50), 0.00005);

        // The mean is 16.67 and s is 16.34.
        var flagged = Assert.Single(Check(Family.Normal, [9, 10, 10, 50, 10, 11]).Outliers);
        Assert.Equal(3, flagged.Index);
        Close.To((50 - (100 / 6.0)) / Math.Sqrt((3002 - (10_000 / 6.0)) / 5), flagged.Score, 1e-6);
    }

    [Fact]
    public void The_rank_test_matches_counted_arrangements()
    {
        // Of the 252 ways to choose five ranks of ten, one gives U = 25, and four give 23 or more.
        Assert.Equal((25, 2 / 252.0), RankTest.Of([1, 2, 3, 4, 5], [6, 7, 8, 9, 10]));
        Assert.Equal((23, 8 / 252.0), RankTest.Of([1, 2, 3, 4, 7], [5, 6, 8, 9, 10]));
        Assert.Equal((3, 1), RankTest.Of([1, 2], [2, 2]));

        // U = 600 of 900 pairs, with a variance of 900·61/12.
        var (u, p) = RankTest.Of(
            [.. Enumerable.Range(1, 30).Select(i => (double)i)], [.. Enumerable.Range(1, 30).Select(i => 20 + (i / 99.0))]);
        Assert.Equal(600, u);
        Close.To(2 * StandardNormal.Cdf(-149.5 / Math.Sqrt(4575)), p, 1e-12);
        Assert.Equal([0.03, 0.06, 0.06, 0.02], RankTest.Holm([0.01, 0.04, 0.03, 0.005]).Select(one => Math.Round(one, 12)));
    }

    [Fact]
    public void Chi_square_counts_equally_likely_classes()
    {
        int[] counts = [8, 2, 5, 5, 5];
        var test = ChiSquareTest.Of([.. counts.SelectMany((count, at) => Enumerable.Repeat((at + 0.5) / 5, count))], 2);
        Assert.Equal((3.6, 5, 2), (test.Statistic, test.Classes, test.DegreesOfFreedom));
        Close.To(Math.Exp(-1.8), test.PValue, 1e-12);
        Close.To(2.8 * Math.Exp(-1.8), test.PValueAtMost, 1e-12);
    }

    [Fact]
    public void A_drift_is_found_in_its_block_and_a_sorted_table_is_no_drift()
    {
        double[] values = [.. Drawn(new Weibull(10, 8), 50).Select((value, i) => i < 40 ? value : 0.6 * value)];
        Assert.Equal(40, Assert.Single(Check(Family.Weibull, values).Blocks, block => block.HolmPValue < 0.05).Start);
        Assert.Equal(Skip.Sorted, Check(Family.Weibull, [.. values.OrderDescending()]).BlocksSkipped);
        Assert.True(RankTest.LooksSorted([.. values.Chunk(17).SelectMany(batch => batch.Order())]));
    }

    [Fact]
    public void Sound_samples_seldom_seem_to_drift()
    {
        int alarms = Enumerable.Range(0, 400)
            .Count(seed => RankTest.OfBlocks(Drawn(new Weibull(1, 1), 30, seed)).Any(block => block.HolmPValue < 0.05));
        Assert.InRange(alarms, 3, 30);
    }

    [Fact]
    public void The_wrong_family_is_rejected_and_the_right_one_is_not()
    {
        double[] values = Drawn(new LogNormal(10, 1.2), 100);
        var (wrong, right) = (Check(Family.Normal, values), Check(Family.LogNormal, values));
        Assert.True(wrong is { Kolmogorov.PValue: < 0.01, ChiSquare.PValueAtMost: < 0.01 });
        Assert.True(right is { Kolmogorov.PValue: > 0.05, ChiSquare.PValueAtMost: > 0.05 });
    }

    [Fact]
    public void The_bootstrap_meets_published_critical_values()
    {
        // Stephens (1974), at 5 %, with the mean of an exponential distribution fitted, and with both parameters of a normal one.
        double exponential = (1.094 / (Math.Sqrt(30) + 0.26 + (0.5 / Math.Sqrt(30)))) + (0.2 / 30), normal = 0.895 / Math.Sqrt(90_000);
        Assert.InRange(new Bootstrap(Family.Weibull, 30, scaleGiven: true).PValues(new(exponential, 0)).Kolmogorov, 0.03, 0.075);
        Assert.InRange(new Bootstrap(Family.Normal, 90_000, largest: 100).PValues(new(normal, 0)).Kolmogorov, 0.03, 0.075);
    }

    [Fact]
    public void Rounding_and_censoring_skip_what_they_would_mislead()
    {
        var rounded = Check(Family.Normal, [.. Drawn(new Normal(20, 1), 100).Select(value => Math.Round(value))]);
        Assert.Equal((Skip.Coarse, Skip.Coarse), (rounded.KolmogorovSkipped, rounded.ChiSquareSkipped));

        Observation[] sample =
        [
            .. Drawn(new Weibull(10, 6), 40).Select(x => x > 11 ? Observation.Above(11) : Observation.Exact(x)),
            Observation.Above(0.1), Observation.Exact(2),
        ];
        var checks = SampleChecks.Of(LikelihoodFit.Of(Family.Weibull, sample)!, sample);
        Assert.True(checks is { KolmogorovSkipped: Skip.Censored, ChiSquareSkipped: Skip.Censored, BlocksSkipped: Skip.Censored });
        Assert.Equal(41, Assert.Single(checks.Outliers).Index);
    }

    private static double[] Drawn(Distribution from, int count, int seed = 0) =>
        [.. Enumerable.Range(0, count).Select(i => from.Quantile(RandomKey.Of(seed).With(i).Uniform))];

    private static SampleChecks Check(Family family, double[] values) =>
        SampleChecks.Of(LikelihoodFit.Of(family, values)!, [.. values.Select(value => Observation.Exact(value))]);
}
