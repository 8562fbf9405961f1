using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Rising;
using CoordSim.Engine.Sampling;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;
using MathNet.Numerics;

namespace CoordSim.Tests.Engine.LifeData;

public sealed class DamageSumFitTests
{
    /// <summary>Simulated specimens last 100·(U/20)^−9 times a Weibull variate of shape 1.5.</summary>
    private const double Exponent = 9, Shape = 1.5;

    private static readonly double MedianAtTen = 100 * Math.Pow(2, Exponent) * Math.Pow(Math.Log(2), 1 / Shape);

    [Fact]
    public void A_ramp_equals_its_last_stress_for_a_part_of_its_time_or_a_lower_stress_for_all_of_it()
    {
        Close.To(15.0 / 10, Math.Exp(new Ramp(2).LogExposure(15, new(true, 30, 9))), 1e-12);
        Close.To(15, Math.Exp(new Ramp(2).LogExposure(15, new(true, 30 / Math.Pow(10, 1.0 / 9), 9))), 1e-12);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_ramp_from_a_start_sums_its_damage(bool power) => Close.To(
        Integrate.OnClosedInterval(t => power ? Math.Pow((12 + (2 * t)) / 20, 6) : Math.Exp(0.3 * (12 + (2 * t) - 20)), 0, 5),
        Math.Exp(new Ramp(2, 12).LogExposure(5, new(power, 20, 6))), 1e-8);

    /// <summary>Under the power law, ln(breakdown stress) is linear in ln(rate) with the slope 1/(n + 1) and the shape (n + 1)·β.</summary>
    [Fact]
    public void Ramps_give_what_a_regression_of_their_breakdown_stresses_does()
    {
        var specimens = Ramps(1);
        var line = LikelihoodFit.Of(Family.Weibull, specimens.Select(one =>
            Observation.Exact(one.LastStress) with { Covariates = [Math.Log(((Ramp)one.Programme).Rate)] }))!;
        var (fit, slope) = (Fit(true, specimens)!, line.SlopeInterval(0));
        Close.To((1 / slope.Value) - 1, Coefficient(fit).Value, 1e-5);
        Close.To((1 / slope.High) - 1, Coefficient(fit).Low, 1e-5);
        Close.To((1 / slope.Low) - 1, Coefficient(fit).High, 1e-5);
        Close.To(line.Scale / slope.Value, fit.Scale, 1e-5);
    }

    /// <summary>From SciPy 1.18's simplex search, over the likelihood written out in full.</summary>
    [Theory]
    [InlineData(true, 8.3871846, 13.334959, 1.2648991, -26.1294792, 1085.115)]
    [InlineData(false, 0.4441707, 0.6578166, 1.3725187, -26.4321828, 304.590)]
    public void Steps_agree_with_another_solver(bool power, double value, double high, double shape, double logLikelihood,
        double leastMedian)
    {
        var (quick, slow) = (Steps.Even(10, 2, 1, 20), Steps.Even(10, 2, 20, 20));
        double[] quickTimes = [5.5, 6.2, 7.4, 7.9], slowTimes = [61, 75, 88, 104];
        var fit = Fit(power,
        [
            .. quickTimes.Select(time => new Specimen(quick, Observation.Exact(time))), new(quick, Observation.Above(8)),
            .. slowTimes.Select(time => new Specimen(slow, Observation.Exact(time))), new(slow, new(60, 80, 2)),
        ])!;
        Close.To(value, Coefficient(fit).Value, 1e-5);
        Close.To(high, Coefficient(fit).High, 1e-5);
        Close.To(shape, 1 / fit.Scale, 1e-5);
        Close.To(logLikelihood, fit.LogLikelihood, 1e-8);
        Close.To(leastMedian, fit.QuantileInterval(0.5, new(8, 300))!.Value.Low, 2e-3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_intervals_cover(bool ramps)
    {
        LawFit[] fits = [.. Enumerable.Range(0, 60).Select(seed => Fit(true, ramps ? Ramps(seed) : Stairs(seed))!)];
        Close.To(Exponent, fits.Average(fit => Coefficient(fit).Value), 0.04);
        Assert.InRange(fits.Count(fit => Holds(Coefficient(fit), Exponent)), 52, 60);
        Assert.InRange(fits.Count(fit => Holds(fit.ScaleInterval(), 1 / Shape)), 52, 60);
        Assert.InRange(fits.Count(fit => Holds(fit.QuantileInterval(0.5, new(10, 300))!.Value, MedianAtTen)), 52, 60);
    }

    [Fact]
    public void The_two_short_ways_cover()
    {
        Assert.InRange(Enumerable.Range(0, 200)
            .Count(seed => Holds(RampExponent.ByRegression(RampExponent.ByRate(Ramps(seed)))!.Value, Exponent)), 180, 198);
        Assert.InRange(Enumerable.Range(0, 200).Count(seed => Holds(RampExponent.ByShapes(
            LikelihoodFit.Of(Family.Weibull, Lives(seed, "stress", 25).Select(life => 20 * Math.Pow(life / 60, 1 / Exponent)))!,
            LikelihoodFit.Of(Family.Weibull, Lives(seed, "time", 25))!), Exponent)), 180, 198);
    }

    [Fact]
    public void One_rate_gives_no_exponent()
    {
        Specimen[] specimens = [.. Ramps(1).Where(one => one.Programme == new Ramp(0.1))];
        Assert.Null(Fit(true, specimens));
        Assert.Null(RampExponent.ByRegression(RampExponent.ByRate(specimens)));
        Close.To(1, RampExponent.ByShapes(
            LikelihoodFit.Of(Family.Weibull, specimens.Select(one => one.LastStress))!,
            LikelihoodFit.Of(Family.Weibull, specimens.Select(one => one.Time))!).Value, 1e-7);
    }

    private static LawFit? Fit(bool power, Specimen[] specimens) =>
        new DamageSum(specimens).Fit(new LawForms(new(15, 300), 15).Named(power ? "power" : "exponential"), Family.Weibull);

    private static Estimate Coefficient(LawFit fit) => fit.Of(fit.Form.Constants[0]).Estimate;

    private static bool Holds(Estimate interval, double truth) => interval.Low <= truth && truth <= interval.High;

    /// <summary>At a stress of 20.</summary>
    private static IEnumerable<double> Lives(int seed, string group, int count) =>
        Enumerable.Range(0, count).Select(i => new Weibull(100, Shape).Quantile(RandomKey.Of(seed).With(group).With(i).Uniform));

    private static Specimen[] Ramps(int seed) =>
    [
        .. from rate in (double[])[0.01, 0.1, 1]
           from life in Lives(seed, $"ramp {rate}", 12)
           select new Specimen(new Ramp(rate),
               Observation.Exact(20 / rate * Math.Pow(life * rate * (Exponent + 1) / 20, 1 / (Exponent + 1)))),
    ];

    /// <summary>Each failure is known only by its step.</summary>
    private static Specimen[] Stairs(int seed) =>
    [
        .. from hold in (double[])[1, 100]
           from life in Lives(seed, $"steps {hold}", 18)
           let step = Enumerable.Range(0, 30)
               .First(last => Enumerable.Range(0, last + 1).Sum(i => hold * Math.Pow((10 + (2.0 * i)) / 20, Exponent)) > life)
           select new Specimen(Steps.Even(10, 2, hold, 30), new(step * hold, (step + 1) * hold)),
    ];
}
