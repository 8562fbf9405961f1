using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Flashovers;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.LifeData;

/// <summary>Expected estimates and bounds come from golden-section search and bisection on the binomial likelihood, in Python.</summary>
public sealed class ProbitTests
{
    [Fact]
    public void Counts_by_level_give_the_estimates_and_bounds_of_a_direct_search()
    {
        TestLevel[] levels = [new(1000, 20, 1), new(1050, 20, 4), new(1100, 20, 9), new(1150, 20, 16), new(1200, 20, 19)];
        var fit = ProbitFit.Of(levels)!;
        Same(new(1102.3318, 1083.5003, 1121.3603), fit.LevelAt(0.5));
        Same(new(60.26884, 44.94281, 86.07016), fit.SigmaInterval());
        Same(new(1025.0942, 986.4980, 1050.8411), fit.LevelAt(0.1));
        Close.To(-41.791118, fit.LogLikelihood, 1e-7);
        var check = ProbitCheck.Of(levels, fit)!;
        Close.To(0.1432695, check.Deviance, 1e-5);

        // The chi-square law with three degrees of freedom gives 0.986.
        Assert.InRange(check.PValue, 0.96, 1);
    }

    [Fact]
    public void A_weak_rise_bounds_U50_from_below_only()
    {
        var fit = ProbitFit.Of([new(1000, 30, 1), new(1020, 30, 2), new(1040, 30, 3)])!;
        Close.To(1060.4653, fit.LevelAt(0.5).Low, 1e-6);
        Close.To(24.55408, fit.SigmaInterval().Low, 1e-5);
        Assert.All([fit.LevelAt(0.5).High, fit.SigmaInterval().High], bound => Assert.Equal(double.PositiveInfinity, bound));
        Assert.Equal(0, fit.LevelAt(0.1).Low);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void A_curve_with_a_dip_is_rejected(int times)
    {
        TestLevel[] levels = [.. ((int[])[1, 14, 4, 18]).Select((count, step) => new TestLevel(100 + step, 20 * times, count * times))];
        var check = ProbitCheck.Of(levels, ProbitFit.Of(levels)!)!;
        Assert.Equal((true, times == 1), (check.PValue < 0.01, check.Simulated));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(50)]
    public void Intervals_from_up_and_down_series_cover(int shots)
    {
        ProbitFit[] fits = [.. Enumerable.Range(0, 400).Select(seed => ProbitFit.Of(Series(shots, seed))).OfType<ProbitFit>()];
        double[] covered =
        [
            Share(fit => fit.LevelAt(0.5), 100), Share(fit => fit.SigmaInterval(), 3), Share(fit => fit.LevelAt(0.1), 100 - (3 * 1.28155)),
        ];
        double sigma = fits.Select(fit => fit.Sigma).Order().ElementAt(fits.Length / 2);
        TestContext.Current.TestOutputHelper!.WriteLine($"{fits.Length} fits cover {string.Join(' ', covered)}; median sigma {sigma / 3}");
        Assert.All(covered, share => Assert.InRange(share, 0.9, 1));

        double Share(Func<ProbitFit, Estimate> of, double truth) =>
            fits.Select(of).Average(one => one.Low <= truth && truth <= one.High ? 1 : 0);
    }

    private static TestLevel[] Series(int shots, int seed)
    {
        List<TestLevel> rows = [];
        for (double level = 99; rows.Count < shots; level += rows[^1].Flashovers > 0 ? -3 : 3)
            rows.Add(new(level, 1, RandomKey.Of(seed).With(rows.Count).Uniform < StandardNormal.Cdf((level - 100) / 3) ? 1 : 0));
        return TestLevel.Pooled(rows);
    }

    private static void Same(Estimate expected, Estimate actual)
    {
        Close.To(expected.Value, actual.Value, 1e-6);
        Close.To(expected.Low, actual.Low, 1e-6);
        Close.To(expected.High, actual.High, 1e-6);
    }
}
