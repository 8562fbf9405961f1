using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Weibull = CoordSim.Models.Distributions.Weibull;

namespace CoordSim.Tests.Engine.LifeData;

public sealed class SampleFitTests
{
    [Theory]
    [InlineData(0.2, 0)]
    [InlineData(1, 0)]
    [InlineData(60, 0)]
    [InlineData(0.2, 0.95)]
    [InlineData(60, 0.95)]
    public void Likelihood_recovers_a_weibull_and_its_intervals_cover(double shape, double censored)
    {
        var truth = new Weibull(100, shape);
        var fits = Enumerable.Range(0, 150)
            .Select(seed => Fit(Drawn(truth, censored > 0 ? 600 : 40, censored, seed + (int)(1000 * shape)))).ToArray();
        Assert.InRange(fits.Average(fit => Math.Log(fit.Best.Scale * shape)), -0.08, 0.08);
        AssertCover(fits, truth);
    }

    [Theory]
    [InlineData(1, 0.2, 8, 0)]
    [InlineData(2, 60, 120, 0.95)]
    [InlineData(3, 0.2, 8, 0)]
    public void Simulated_intervals_cover_even_with_few_failures(int method, double shape, int size, double censored)
    {
        var truth = new Weibull(100, shape);
        var samples = Enumerable.Range(0, 100).Select(seed => Drawn(truth, size, censored, seed));
        var fits = samples.Select(sample => SampleFit.Of(SampleModel.Weibull, (FitMethod)method, new(sample)));
        AssertCover([.. fits.OfType<SampleFit>()], truth);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(5000)]
    public void Moments_of_a_normal_sample_have_the_intervals_of_student_and_chi_square(int size)
    {
        var fit = SampleFit.Of(SampleModel.Named("normal"), FitMethod.Moments, new(Drawn(new Weibull(9, 4), size, 0, 1)))!;
        var (mean, sigma) = (fit.Best.Location, fit.Best.Scale);
        double half = StudentT.InvCDF(0, 1, size - 1, 0.975) * sigma / Math.Sqrt(size);
        double Bound(double share) => sigma * Math.Sqrt((size - 1) / ChiSquared.InvCDF(size - 1, share));

        // The 2.5 % point of 999 draws errs by 4 to 7 % of its distance from the middle.
        Assert.Equal(mean - half, fit.Location.Low, 0.15 * half);
        Assert.Equal(mean + half, fit.Location.High, 0.15 * half);
        Assert.Equal(Bound(0.975), fit.Scale.Low, 0.15 * (sigma - Bound(0.975)));
        Assert.Equal(Bound(0.025), fit.Scale.High, 0.15 * (Bound(0.025) - sigma));
    }

    [Theory]
    [InlineData("weibull", 2, false)]
    [InlineData("lognormal", 12, false)]
    [InlineData("gumbel", 12, true)]
    [InlineData("weibull", 3000, false)]
    [InlineData("weibull", 8000, true)]
    public void The_rim_of_a_condensed_sample_gives_the_profile_of_the_whole_one(string name, int size, bool inspected)
    {
        var model = SampleModel.Named(name);
        var sample = Drawn(new Weibull(100, 2), size, size > 2 ? 0.2 : 0, 5);
        if (inspected)
            sample = [.. sample.Select((one, i) => one with { Low = one.Low * (0.8 + (0.19 * RandomKey.Of(i).Uniform)) })];
        var (fit, whole) = (SampleFit.Of(model, FitMethod.Likelihood, new(sample))!, LikelihoodFit.Of(model.Family, sample)!);
        Assert.Equal(whole.LogLikelihood, fit.LogLikelihood, 1e-4);
        foreach (var (expected, found) in new[] { (whole.ScaleInterval(), fit.Scale), (whole.LocationInterval(), fit.Location) })
        {
            double room = 0.002 * (expected.High - expected.Low);
            Assert.Equal(expected.Value, found.Value, room);
            Assert.Equal(expected.Low, found.Low, room);
            Assert.Equal(expected.High, found.High, room);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    public void A_given_shape_has_the_closed_form_and_its_deviance_at_the_bounds(double shape)
    {
        Observation[] sample = [Observation.Exact(3), Observation.Exact(5, 2), Observation.Above(11, 4), Observation.Above(0.01)];
        var fit = SampleFit.Of(SampleModel.Weibull with { GivenScale = 1 / shape }, FitMethod.Likelihood, new(sample))!;
        double exposure = sample.Sum(one => one.Weight * Math.Pow(one.Low, shape));
        Assert.Equal(Math.Log(exposure / 3) / shape, fit.Location.Value, 1e-7);
        foreach (double bound in new[] { fit.Location.Low, fit.Location.High })
        {
            double ratio = Math.Exp(shape * (fit.Location.Value - bound));
            Assert.Equal(StandardNormal.Z95 * StandardNormal.Z95, 6 * (ratio - 1 - Math.Log(ratio)), 1e-4);
        }
    }

    [Fact]
    public void A_survivor_raises_the_ranks_after_it()
    {
        // Failure, survivor, failure, survivor, failure: the ranks rise by 6/6, 5/4 and 3.75/2.
        var sample = new SortedSample(
            [Observation.Above(1), Observation.Exact(1), Observation.Exact(3), Observation.Above(4), Observation.Exact(5)]);
        Assert.Equal([1, 2.25, 4.125], Ranks.Failures(sample).Select(each => Math.Round((each.Position * 5.4) + 0.3, 9)));
        Assert.Equal([0.2, 0.466667, 1], Ranks.Points(sample).Select(each => Math.Round(each.Share, 6)));
    }

    [Fact]
    public void Single_inspections_plot_as_their_pooled_shares()
    {
        // Without a distribution, the estimate is the isotonic regression of 2/10, 6/10 and 4/10.
        var sample = new SortedSample(new[] { (1, 2), (2, 6), (3, 4) }
            .SelectMany(look => new[] { Observation.Below(look.Item1, look.Item2), Observation.Above(look.Item1, 10 - look.Item2) }));
        Assert.Equal([(1, 0.2), (2, 0.5)], Ranks.Points(sample).Select(point => (point.Value, Math.Round(point.Share, 4))));
    }

    [Fact]
    public void Every_method_takes_a_count_as_repeated_rows_and_keeps_probabilities_in_range()
    {
        double[] times = [12, 20, 20, 20, 31, 55];
        var merged = times.CountBy(time => time).Select(each => Observation.Exact(each.Key, each.Value));
        foreach (var (model, method) in SampleModel.All.SelectMany(model => Enum.GetValues<FitMethod>().Select(method => (model, method))))
        {
            var rows = SampleFit.Of(model, method, new(times.Select(time => Observation.Exact(time))))!;
            var counted = SampleFit.Of(model, method, new(merged))!;
            Assert.Equal(rows.Best.Quantile(0.1), counted.Best.Quantile(0.1), 1e-6);
            if (method == FitMethod.Moments && model.Name != "lognormal")
                Assert.Equal(times.Average(), rows.Best.Mean, 1e-6);
            foreach (var (value, low, high) in new[] { 1e-9, 20, 1e9 }.Select(rows.Probability))
                Assert.True(low >= 0 && low <= value && value <= high && high <= 1, $"{model.Name} by {method}: {low}, {value}, {high}");
        }
    }

    private static SampleFit Fit(Observation[] sample) => SampleFit.Of(SampleModel.Weibull, FitMethod.Likelihood, new(sample))!;

    /// <summary>A test that is stopped when a share of the population would be left.</summary>
    private static Observation[] Drawn(Weibull truth, int size, double censored, int seed)
    {
        double end = truth.Quantile(1 - censored);
        return [.. Enumerable.Range(0, size).Select(i => truth.Quantile(RandomKey.Of(seed).With(i).Uniform))
            .Select(life => life <= end ? Observation.Exact(life) : Observation.Above(end))];
    }

    /// <summary>Within three binomial standard errors of 95 %.</summary>
    private static void AssertCover(SampleFit[] fits, Weibull truth)
    {
        (Func<SampleFit, Estimate> Figure, double Value)[] figures =
        [
            (fit => fit.Scale, 1 / truth.Shape),
            (fit => fit.Quantile(0.01), truth.Quantile(0.01)),
            (fit => fit.Quantile(0.5), truth.Median),
            (fit => fit.Mean, truth.Scale * SpecialFunctions.Gamma(1 + (1 / truth.Shape))),
            (fit => fit.Hazard(truth.Scale), truth.Shape / truth.Scale),
        ];
        foreach (var (figure, value) in figures)
        {
            double covered = fits.Select(figure).Average(found => found.Low <= value && value <= found.High ? 1 : 0);
            Assert.Equal(0.95, covered, 3 * Math.Sqrt(0.95 * 0.05 / fits.Length));
        }
    }
}
