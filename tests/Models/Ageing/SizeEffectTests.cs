using CoordSim.Models.Ageing;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;
using MathNet.Numerics;

namespace CoordSim.Tests.Models.Ageing;

public sealed class SizeEffectTests
{
    [Fact]
    public void Fifty_coils_lose_what_Jokanovic_prints() => Assert.Equal(2.654, new SizeEffect(50).MeanLoss(0.111), 0.0005);

    [Theory]
    [InlineData(0.25)]
    [InlineData(7)]
    [InlineData(3000)]
    public void A_unit_fails_as_its_weakest_element(double size)
    {
        var (unit, weibull, gumbel) = (new SizeEffect(size), new Weibull(40, 2.5, 3), new SmallestGumbel(20, 1.5));
        double expected = 1 - Math.Pow(1 - weibull.Cdf(5), size);
        Close.To(expected, unit.Of(weibull).Cdf(5), 1e-9);
        Close.To(weibull.Cdf(5), unit.ElementChance(expected), 1e-9);
        Close.To(1 - Math.Pow(1 - gumbel.Cdf(8), size), unit.Of(gumbel).Cdf(8), 1e-9);
    }

    [Fact]
    public void The_moments_are_those_of_the_scaled_distribution()
    {
        const double K = 0.4;
        double mean = SpecialFunctions.Gamma(1 + K), sigma = Math.Sqrt(SpecialFunctions.Gamma(1 + (2 * K)) - (mean * mean));
        var unit = new SizeEffect(32);
        var found = unit.Moments(5 + mean, sigma, K);
        Close.To(5 + (mean / 4), found.Mean, 1e-12);
        Close.To(sigma / 4, found.Sigma, 1e-12);

        // A Gumbel distribution of scale one has a standard deviation of π/√6, and is the limit of a great shape.
        foreach (double k in new[] { 0, 1e-7, 2e-4 })
            Close.To(10 - Math.Log(32), unit.Moments(10, Math.PI / Math.Sqrt(6), k).Mean, 1e-3 * (k > 1e-4 ? 1 : 1e-3));
    }

    [Fact]
    public void The_life_left_is_that_of_the_conditional_chance()
    {
        var unit = new SizeEffect(12);
        double left = Math.Exp(unit.LogLifeLeft(Math.Log(100), 3, 20, 0.1));
        Close.To(0.9, Math.Exp(-12 * (Math.Pow((20 + left) / 100, 3) - Math.Pow(0.2, 3))), 1e-12);

        // Without wear, age does not matter, however great it is.
        foreach (double age in new[] { 0, 1e-30, 5, 1e30 })
            Close.To(-100 * Math.Log(0.9) / 12, Math.Exp(unit.LogLifeLeft(Math.Log(100), 1, age, 0.1)), 1e-10);
    }
}
