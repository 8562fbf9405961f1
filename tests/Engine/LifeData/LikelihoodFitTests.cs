using CoordSim.Engine.LifeData;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Tests.Engine.LifeData;

/// <summary>Figures without a closed form are from SciPy 1.18: its own fits and tests, or its densities under a simplex search.</summary>
public sealed class LikelihoodFitTests
{
    private static readonly double[] Peaks = [612, 655, 671, 688, 702, 713, 729, 741, 760, 778, 801, 829, 868, 931, 1040];

    private static readonly Observation[] Lives =
    [
        .. At(4, Observation.Exact(30), Observation.Exact(55, 2), Observation.Above(80, 3), new(20, 40, 2)),
        .. At(5, Observation.Below(10, 2), Observation.Exact(12), Observation.Exact(25), new(15, 30, 3), Observation.Above(40)),
        .. At(6, Observation.Below(2), Observation.Exact(5, 2), new(6, 12, 2)),
    ];

    private static readonly Family[] Families = [Family.Normal, Family.LogNormal, Family.Weibull, Family.Gumbel, Family.SmallestGumbel];

    [Fact]
    public void A_normal_fit_and_its_profiles_have_closed_forms()
    {
        var fit = LikelihoodFit.Of(Family.Normal, Peaks)!;
        double mean = Peaks.Average(), sigma = Math.Sqrt(Peaks.Average(x => (x - mean) * (x - mean)));
        double cut = StandardNormal.Z95 * StandardNormal.Z95 / Peaks.Length;
        Close.To(mean, fit.Location(), 1e-9);
        Close.To(sigma, fit.Scale, 1e-8);
        Close.To(mean + (sigma * Math.Sqrt(Math.Exp(cut) - 1)), fit.LocationInterval().High, 1e-6);
        Close.To(sigma * Brent.FindRoot(r => (2 * Math.Log(r)) + (1 / (r * r)) - 1 - cut, 1, 3), fit.ScaleInterval().High, 1e-5);
    }

    [Theory]
    [InlineData("weibull", 817.16697, 1 / 6.7558429, -93.1195514, 0.1545827, 0.6334069)]
    [InlineData("gumbel", 718.82115, 82.388517, -90.1011233, 0.0675300, 0.0916237)]
    [InlineData("smallest-gumbel", 826.85493, 126.007456, -94.5671129, 0.1761958, 0.8837197)]
    public void Complete_samples(string name, double place, double scale, double logLikelihood, double kolmogorov, double andersonDarling)
    {
        var fit = LikelihoodFit.Of(Families.Single(family => family.Name == name), Peaks)!;
        Close.To(place, fit.Family.FromAxis(fit.Location()), 1e-5);
        Close.To(scale, fit.Scale, 1e-5);
        Close.To(logLikelihood, fit.LogLikelihood, 1e-8);
        Close.To(kolmogorov, Distances.Of(fit, Peaks).Kolmogorov, 1e-4);
        Close.To(andersonDarling, Distances.Of(fit, Peaks).AndersonDarling, 1e-4);
    }

    [Theory]
    [InlineData("weibull", 3.0994352, -1.2683925, 0.5808578, -44.3368290)]
    [InlineData("lognormal", 2.8251766, -1.2652006, 0.6703376, -44.3033970)]
    [InlineData("gumbel", 18.985773, -22.716696, 16.762610, -50.8141108)]
    public void Regression_under_every_kind_of_censoring(string name, double location, double slope, double scale, double logLikelihood)
    {
        var fit = LikelihoodFit.Of(Families.Single(family => family.Name == name), Lives)!;
        Close.To(location, fit.Location(5), 1e-5);
        Close.To(slope, fit.SlopeInterval(0).Value, 1e-5);
        Close.To(scale, fit.Scale, 1e-5);
        Close.To(logLikelihood, fit.LogLikelihood, 1e-8);
    }

    [Fact]
    public void Profiles_of_a_slope_and_of_an_extrapolated_quantile()
    {
        var fit = LikelihoodFit.Of(Family.Weibull, Lives)!;
        var (slope, tenth) = (fit.SlopeInterval(0), fit.QuantileInterval(0.1, 3));
        double[] found = [slope.Low, slope.High, tenth.Low, tenth.High, fit.Distribution(3).Quantile(0.1)];
        Assert.All(found.Zip([-1.7159956, -0.8750973, 24.145081, 184.03925, 75.874208]), pair => Close.To(pair.Second, pair.First, 1e-4));
    }

    [Theory]
    [InlineData(0.2, 1e-6)]
    [InlineData(60, 1e9)]
    public void Extreme_shapes_are_recovered_under_heavy_censoring(double shape, double scale)
    {
        var truth = new Weibull(scale, shape);
        var failed = Enumerable.Range(0, 500).Select(i => Observation.Exact(truth.Quantile((i + 0.5) / 10_000)));
        var fit = LikelihoodFit.Of(Family.Weibull, [.. failed, Observation.Above(truth.Quantile(0.05), 9500)])!;
        Close.To(shape, ((Weibull)fit.Distribution()).Shape, 0.005);
    }

    [Fact]
    public void Without_a_finite_maximum_there_is_no_fit() => Assert.All(Families, family =>
    {
        Assert.Null(LikelihoodFit.Of(family, [Observation.Above(1), Observation.Above(2), Observation.Exact(3)]));
        Assert.Null(LikelihoodFit.Of(family, [Observation.Above(1), Observation.Above(2)]));
        Assert.Null(LikelihoodFit.Of(family, [Observation.Above(1), Observation.Below(2)]));
        Assert.Null(LikelihoodFit.Of(family, [5.0, 5, 5]));
        Assert.Null(LikelihoodFit.Of(family, At(4, Observation.Exact(1), Observation.Exact(2), Observation.Exact(4))));
    });

    [Fact]
    public void The_bootstrap_gives_known_p_values_and_students_interval()
    {
        var bootstrap = new Bootstrap(Family.Normal, Peaks.Length);

        // The mean lies within t × s/√n, with t = 2.145 and s/√n the fitted scale over √(n − 1).
        Close.To(2.145 / Math.Sqrt(14), bootstrap.QuantileBounds(0).High, 0.12);
        var distances = Distances.Of(LikelihoodFit.Of(Family.SmallestGumbel, Peaks)!, Peaks);
        var (kolmogorov, andersonDarling) = new Bootstrap(Family.SmallestGumbel, Peaks.Length).PValues(distances);
        Assert.Equal(0.230, kolmogorov, 0.04);
        Assert.Equal(0.018, andersonDarling, 0.013);
    }

    private static Observation[] At(double stress, params Observation[] sample) =>
        Array.ConvertAll(sample, one => one with { Covariates = [stress] });
}
