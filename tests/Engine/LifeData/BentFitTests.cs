using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Bent;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.LifeData;

/// <summary>Figures without a closed form are from SciPy 1.18's simplex search, over likelihoods written out in full.</summary>
public sealed class BentFitTests
{
    private static readonly WeibullMixture TwoModes = new(0.3, new(20, 1), new(300, 5));

    [Fact]
    public void A_threshold_and_its_profiles_agree_with_another_solver()
    {
        double[] times = [112, 119, 124, 128, 131, 135, 138, 141, 145, 148, 152, 156, 161, 166, 172, 179, 188];
        var fit = Threshold([.. times.Select(x => Observation.Exact(x)), Observation.Above(190, 3), new(120, 140, 2)])!;
        Close.To(1.3510397, fit.Shape.Value, 1e-5);
        Close.To(47.906033, fit.Scale.Value, 1e-5);
        Close.To(110.827679, fit.Location.Value, 1e-6);
        Close.To(-84.9665368, fit.LogLikelihood, 1e-8);
        Close.To(85.189442, fit.Location.Low, 1e-5);
        Assert.Equal(112, fit.Location.High);
        Close.To(2.704390, fit.Shape.High, 3e-3);
        Close.To(163.23545, fit.Quantile(0.5).High, 1e-3);
    }

    [Fact]
    public void Under_a_shape_of_one_the_likelihood_has_no_peak() => Assert.Null(Threshold(Draw(new Weibull(10, 0.6, 5), 40, 1)));

    [Fact]
    public void A_sample_that_bends_the_other_way_has_its_threshold_at_zero()
    {
        Observation[] sample =
            [.. Enumerable.Range(0, 40).Select(i => Observation.Exact(new SmallestGumbel(100, 15).Quantile((i + 0.5) / 40)))];
        var fit = Threshold(sample)!;
        Assert.True(fit.AtZero);
        Close.To(LikelihoodFit.Of(Family.Weibull, sample)!.LogLikelihood, fit.LogLikelihood, 1e-9);
    }

    [Fact]
    public void The_intervals_of_a_threshold_fit_cover()
    {
        var truth = new Weibull(50, 2.5, 100);
        ThresholdFit[] fits = [.. Enumerable.Range(0, 30).Select(seed => Threshold(Draw(truth, 60, seed, 165))!)];
        Assert.InRange(fits.Count(fit => Holds(fit.Location, 100)), 26, 30);
        Assert.InRange(fits.Count(fit => Holds(fit.Quantile(0.1), truth.Quantile(0.1))), 26, 30);
    }

    [Fact]
    public void A_mixture_and_its_profiles_agree_with_another_solver()
    {
        double[] times = [2, 5, 9, 14, 22, 31, 47, 80, 190, 230, 255, 270, 290, 305, 320, 335, 350, 370];
        var fit = Mixture([.. times.Select(x => Observation.Exact(x)), Observation.Above(380, 4), new(200, 300, 2),
            Observation.Below(10)])!;
        Close.To(-115.6477456, fit.LogLikelihood, 1e-8);
        Close.To(0.3571657, fit.Best.Share, 1e-5);
        Close.To(0.9504886, fit.Best.First.Shape, 1e-5);
        Close.To(348.546, fit.Best.Second.Scale, 1e-5);
        Close.To(0.187471, fit.ShareInterval().Low, 3e-3);
        Close.To(2.316440, fit.ShapeInterval(1).Low, 3e-3);
        Close.To(407.409, fit.Quantile(0.75).High, 3e-3);
        Close.To(0.75, fit.Probability(407.409).Low, 0.01);
    }

    [Fact]
    public void Two_populations_are_found_and_the_intervals_cover()
    {
        TwoPopulationFit[] fits = [.. Enumerable.Range(0, 20).Select(seed => Mixture(Draw(TwoModes, 60, seed, 340))!)];
        Assert.All(fits, fit => Assert.True(fit.Better));
        Assert.InRange(fits.Count(fit => Holds(fit.ShareInterval(), 0.3)), 17, 20);
        Assert.InRange(fits.Count(fit => Holds(fit.ShapeInterval(1), 5)), 17, 20);
    }

    [Fact]
    public void One_population_is_seldom_taken_for_two() =>
        Assert.InRange(Enumerable.Range(0, 20).Count(seed => Mixture(Draw(new Weibull(10, 2), 20, seed)) is { Better: true }), 0, 2);

    [Fact]
    public void No_population_closes_in_on_tied_values()
    {
        var fit = Mixture([.. Draw(TwoModes, 40, 3), Observation.Exact(150, 3)])!;
        Assert.InRange(fit.Best.Second.Shape, 2, 10);
        Assert.InRange(fit.Best.First.Shape, 0.4, 3);
    }

    [Fact]
    public void Large_samples_are_condensed_without_loss()
    {
        var sample = Draw(TwoModes, 20_000, 1, 340);
        var (whole, rows) = (LikelihoodFit.Of(Family.Weibull, sample)!, Condensed.Of(new(sample), Family.Weibull));
        Assert.InRange(rows.Length, 100, 1000);
        Assert.Equal(whole.LogLikelihood, LikelihoodFit.Of(Family.Weibull, rows)!.LogLikelihood, 0.01);
        Close.To(5, Mixture(sample)!.Best.Second.Shape, 0.03);
        Close.To(100, Threshold(Draw(new Weibull(50, 2.5, 100), 20_000, 1))!.Location.Value, 0.01);
    }

    private static ThresholdFit? Threshold(Observation[] sample) => ThresholdFit.Of(new(sample));

    private static TwoPopulationFit? Mixture(Observation[] sample) => TwoPopulationFit.Of(new(sample));

    private static bool Holds(Estimate interval, double truth) => interval.Low <= truth && truth <= interval.High;

    private static Observation[] Draw(Distribution truth, int size, int seed, double end = double.PositiveInfinity) =>
    [
        .. Enumerable.Range(0, size).Select(i => truth.Quantile(RandomKey.Of(seed).With("bent").With(i).Uniform))
            .Select(time => time < end ? Observation.Exact(time) : Observation.Above(end)),
    ];
}
