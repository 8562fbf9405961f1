using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.Sampling;

namespace CoordSim.Tests.Engine.LifeData;

public sealed class LawFitTests
{
    private const double Kb = 8.617333262e-5, T0 = 370;

    private static readonly double[] Stresses = [4, 4.5, 5.5, 7, 10], Kelvins = [T0, 390, 420];

    /// <summary>Each law as the literature writes it, with the constants that a fit must find.</summary>
    private static readonly Dictionary<string, Truth> Truths = new()
    {
        ["power"] = new((e, _) => 20 - (9 * Math.Log(e)), [("exponent", 9)]),
        ["exponential"] = new((e, _) => 12 - (1.3 * e), [("coefficient", 1.3)]),
        ["montanari"] = new(
            (e, _) => 1 - (6 / Math.Pow(1 - ((10 - e) / (10 - 3.2)), 0.4) * Math.Log(e / 10)),
            [("exponent", 6), ("threshold", 3.2), ("bend", 0.4)]),
        ["arrhenius"] = new((_, t) => -22 + (1.05 / (Kb * t)), [("activation_energy_ev", 1.05)]),
        ["montsinger"] = new((_, t) => 9 - (Math.Log(2) * (t - T0) / 8), [("halving_interval_k", 8)]),
        ["simoni"] = new(
            (e, t) => 9 - ((10 - (5000 * D(t))) * Math.Log(e / 4)) - (12000 * D(t)),
            [("exponent", 10), ("interaction", 5000), ("activation_energy_ev", 12000 * Kb)]),
        ["ramu"] = new(
            (e, t) => 22 - (15000 * D(t)) - ((9 - (4000 * D(t))) * Math.Log(e)),
            [("k1", 22), ("k2", 15000), ("exponent", 9), ("interaction", 4000)]),
        ["fallou"] = new((e, t) => -20 + (0.5 * e) + ((13000 - (600 * e)) / t), [("a1", -20), ("a2", 0.5), ("b1", 13000), ("b2", -600)]),
        ["crine"] = new(
            (e, t) => Math.Log(4.135667697e-15 / (2 * Kb * t) * Math.Exp(1.5 / (Kb * t)) / Math.Sinh(0.02 * e / (Kb * t)) / 3600),
            [("activation_energy_ev", 1.5), ("coefficient", 0.02)]),
        ["linear"] = new(
            (e, t) => 14 - (0.8 * e) - (0.03 * (t - 273.15)), [("intercept", 14), ("coefficient", 0.8), ("temperature_coefficient", 0.03)]),
        ["power-arrhenius"] = new((e, t) => (0.9 / (Kb * t)) - (7 * Math.Log(e)), [("exponent", 7), ("activation_energy_ev", 0.9)]),
    };

    public static TheoryData<string> Laws => [.. LawForms.Names];

    [Theory]
    [MemberData(nameof(Laws))]
    public void Each_law_gives_back_its_constants(string law)
    {
        var fit = Fit(law, Family.Weibull, Draw(law, Family.Weibull, 1 / 8.0, 60, 1, failing: 0.8));
        foreach (var (name, truth) in Truths[law].Constants)
        {
            var (estimate, identified) = fit.Of(fit.Form.Constants.Single(one => one.Name == name));
            Assert.True(identified, name);
            Near(truth, estimate, 0.25 * Math.Abs(truth));
        }

        Near(1 / 8.0, fit.ScaleInterval(), 0.04);
    }

    [Theory]
    [InlineData("weibull", 5, 1)]
    [InlineData("weibull", 1 / 60.0, 1)]
    [InlineData("weibull", 0.5, 0.05)]
    [InlineData("lognormal", 0.7, 0.5)]
    [InlineData("normal", 0.2, 0.7)]
    [InlineData("smallest-gumbel", 0.08, 0.7)]
    public void Every_distribution_is_recovered_at_any_shape_and_censoring(string name, double scale, double failing)
    {
        var family = new[] { Family.Weibull, Family.LogNormal, Family.Normal, Family.SmallestGumbel }.Single(one => one.Name == name);
        var fit = Fit("power", family, Draw("power", family, scale, 1000, 2, failing));
        Near(9, fit.Of(fit.Form.Constants[0]).Estimate, 0.5);
        Near(scale, fit.ScaleInterval(), 0.15 * scale);
        double truth = Life(family, Truths["power"].LogLife(5, 0), scale, 0.05);
        Near(truth, fit.QuantileInterval(0.05, new(5, 0))!.Value, truth);
    }

    [Fact]
    public void Failures_found_by_inspection_give_the_intervals_of_the_linear_fit()
    {
        var levels = StressLevel.Of(Draw("power", Family.Weibull, 0.7, 12, 3, 0.8).SelectMany(level => level.Sample.Select((one, i) =>
            (level.At, one.Low != one.High || i % 3 == 0 ? one
                : i % 3 == 1 ? new(one.Low / 2, one.Low * 1.5) : Observation.Below(2 * one.Low)))));
        var fit = Fit("power", Family.Weibull, levels);
        var other = LikelihoodFit.Of(
            Family.Weibull,
            levels.SelectMany(level => level.Sample.Select(one => one with { Covariates = [-Math.Log(level.At.Stress)] })))!;
        Assert.Equal(other.LogLikelihood, fit.LogLikelihood, 1e-7);
        Same(other.SlopeInterval(0), fit.Of(fit.Form.Constants[0]).Estimate);
        Same(other.ScaleInterval(), fit.ScaleInterval());
        Same(other.QuantileInterval(0.1, -Math.Log(2)), fit.QuantileInterval(0.1, new(2, 0))!.Value);

        static void Same(Estimate expected, Estimate found) => Assert.All(
            [found.Value / expected.Value, found.Low / expected.Low, found.High / expected.High], ratio => Assert.Equal(1, ratio, 5e-4));
    }

    [Theory]
    [InlineData("power", 10, 400)]
    [InlineData("arrhenius", 20, 400)]
    [InlineData("simoni", 5, 200)]
    [InlineData("crine", 5, 100)]
    [InlineData("montanari", 10, 40)]
    public void Intervals_cover(string law, int specimens, int samples)
    {
        var (name, truth) = Truths[law].Constants[0];
        double median = Life(Family.Weibull, Truths[law].LogLife(3.6, 350), 0.5, 0.5);
        int[] covered = new int[3];
        for (int seed = 0; seed < samples; seed++)
        {
            var fit = Fit(law, Family.Weibull, Draw(law, Family.Weibull, 0.5, specimens, 100 + seed, 0.8));
            covered[0] += Holds(fit.Of(fit.Form.Constants.Single(one => one.Name == name)).Estimate, truth);
            covered[1] += Holds(fit.ScaleInterval(), 0.5);
            covered[2] += Holds(fit.QuantileInterval(0.5, new(3.6, 350))!.Value, median);
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{law}: {string.Join(", ", covered)} of {samples}");

        // Three standard errors of the count, and two points for the smallness of the samples.
        double room = 3 * Math.Sqrt(0.95 * 0.05 / samples);
        Assert.All(covered, count => Assert.InRange((double)count / samples, 0.93 - room, 0.95 + room));

        static int Holds(Estimate estimate, double value) => estimate.Low <= value && value <= estimate.High ? 1 : 0;
    }

    [Fact]
    public void The_tests_of_shape_and_fit_seldom_reject_a_true_law_and_reject_a_false_one()
    {
        int shapes = 0, fits = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var levels = Draw("power", Family.Weibull, 0.5, 20, 700 + seed);
            var tests = new LevelTests(Family.Weibull, levels, null);
            shapes += tests.CommonShape!.PValue < 0.05 ? 1 : 0;
            fits += tests.LackOfFit(Fit("power", Family.Weibull, levels))!.PValue < 0.05 ? 1 : 0;
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"rejected: {shapes}, {fits} of 200");
        Assert.All([shapes, fits], count => Assert.InRange(count, 2, 22));
        var bent = Draw("montanari", Family.Weibull, 0.5, 20, 4);
        Assert.True(new LevelTests(Family.Weibull, bent, null).LackOfFit(Fit("power", Family.Weibull, bent))!.PValue < 1e-6);
    }

    [Fact]
    public void A_threshold_is_not_identified_by_lives_that_follow_the_power_law()
    {
        var fit = Fit("montanari", Family.Weibull, Draw("power", Family.Weibull, 0.5, 10, 5));
        Assert.False(fit.Of(fit.Form.Constants.Single(one => one.Name == "threshold")).Identified);
        Assert.Equal(double.PositiveInfinity, fit.QuantileInterval(0.5, new(2, 0))!.Value.High);
    }

    private static double D(double kelvin) => (1 / T0) - (1 / kelvin);

    private static LawFit Fit(string law, Family family, StressLevel[] levels) =>
        LawFit.Of(LawForms.For(law, levels, 3600), family, levels)!;

    /// <summary>Within twice the interval, which is itself no wider on either side than a limit.</summary>
    private static void Near(double truth, Estimate found, double widest)
    {
        Assert.InRange(truth, (2 * found.Low) - found.Value, (2 * found.High) - found.Value);
        Assert.InRange(found.High - found.Low, 0, 4 * widest);
    }

    private static double Life(Family family, double logLife, double scale, double probability) =>
        scale * family.Law.Distribution.Quantile(probability) is var offset && family.Logarithmic
            ? Math.Exp(logLife + offset)
            : Math.Exp(logLife) * (1 + offset);

    /// <param name="failing">Each level's test ends when this share is expected to have failed.</param>
    private static StressLevel[] Draw(
        string law, Family family, double scale, int specimens, int seed, double failing = 1) => StressLevel.Of(
        from stress in LawForms.OfTemperature.Contains(law) ? [0.0] : Stresses
        from kelvin in LawForms.OfStress.Contains(law) ? [0.0] : Kelvins
        from specimen in Enumerable.Range(0, specimens)
        let chance = RandomKey.Of(seed).With((int)((1000 * kelvin) + (10 * stress))).With(specimen).Uniform
        let time = Life(family, Truths[law].LogLife(stress, kelvin), scale, Math.Min(chance, failing))
        select (new Exposure(stress, kelvin), chance < failing ? Observation.Exact(time) : Observation.Above(time)));

    private sealed record Truth(Func<double, double, double> LogLife, (string Name, double Value)[] Constants);
}
