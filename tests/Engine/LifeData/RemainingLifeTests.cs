using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Remaining;
using CoordSim.Engine.Sampling;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.LifeData;

/// <summary>The specimens have Weibull lives of shape 1.5, whose scale is 1e6 at a voltage of 1 and falls with its ninth power.</summary>
public sealed class RemainingLifeTests
{
    private const double Scale = 1e6, Shape = 1.5, Exponent = 9, Size = 20, Chance = 0.1;

    private static double Truth => Scale * Math.Pow(-Math.Log(1 - Chance) / Size, 1 / Shape);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_specimens_give_the_true_life(bool ramps)
    {
        var (life, doubt) = Fit(Simulated(ramps, 6000, seed: 0));
        Close.To(Exponent, doubt.Best.Exponent, 0.015);
        Close.To(Shape, life.Shape(doubt.Best), 0.03);
        Close.To(Truth, Math.Exp(life.LogLeft(doubt.Best, Chance)), 0.2);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Intervals_of_sixty_specimens_cover_and_a_straight_line_seldom_seems_bent(bool ramps)
    {
        const int Trials = 200;
        int covered = 0, bent = 0, uneven = 0;
        for (int seed = 1; seed <= Trials; seed++)
        {
            var tests = Simulated(ramps, 60, seed);
            var (life, doubt) = Fit(tests);
            var (_, low, high) = doubt.Interval(doubt.Simulate(1000), inputs => life.LogLeft(inputs, Chance));
            var lines = LineChecks.Of(tests, tests.Regression());
            covered += low < Truth && Truth < high ? 1 : 0;
            bent += lines.Bend!.PValue < 0.05 ? 1 : 0;
            uneven += lines.CommonShapePValue < 0.05 ? 1 : 0;
        }

        Assert.InRange(covered, 0.9 * Trials, 0.99 * Trials);
        Assert.InRange(bent, 0.01 * Trials, 0.1 * Trials);
        Assert.InRange(uneven, 0.01 * Trials, 0.1 * Trials);
    }

    [Fact]
    public void The_budget_has_the_sensitivities_of_the_power_law()
    {
        const int Count = 4000;
        var tests = Simulated(ramps: false, Count, seed: 0, levels: 1);
        var fit = LikelihoodFit.Of(Family.Weibull, tests.AtCentre(Exponent))!;
        var life = new RemainingLife(tests, 1, new(Size), 0);
        var doubt = new LifeUncertainty(life, fit, Exponent, new(Voltage: 0.03, Time: 0.02, Exponent: 0.5));
        var lines = doubt.Budget(Chance).ToDictionary(line => line.Source);
        Close.To(Exponent * 0.03 / Math.Sqrt(3), lines[Doubt.Voltage].Contribution, 1e-6);
        Close.To(0.02 / Math.Sqrt(3), lines[Doubt.Time].Contribution, 1e-6);
        Close.To(Math.Log(2), lines[Doubt.StatedExponent].Sensitivity, 1e-6);
        Close.To(fit.Scale / Math.Sqrt(Count), lines[Doubt.Scale].Contribution, 1e-6);

        // The large-sample variance of a Weibull quantile's logarithm, from the expected information.
        double w = Math.Log(-Math.Log(1 - Chance) / Size);
        double typeA = Math.Sqrt((1.10866 - (2 * 0.25702 * w) + (0.60793 * w * w)) / Count) / Shape;
        Close.To(typeA, double.Hypot(lines[Doubt.Scale].Contribution, lines[Doubt.Shape].Contribution), 0.04);

        double best = life.LogLeft(doubt.Best, Chance);
        double simulated = Math.Sqrt(doubt.Simulate().Average(draw => Math.Pow(life.LogLeft(draw, Chance) - best, 2)));
        Close.To(Math.Sqrt(lines.Values.Sum(line => line.Contribution * line.Contribution)), simulated, 0.02);
    }

    [Fact]
    public void Ramps_give_what_their_equivalent_constant_tests_give()
    {
        var ramps = Simulated(ramps: true, 30, seed: 5);
        Endurance held = new([.. ramps.Specimens.Select(one => one with { Time = one.Time / (Exponent + 1) })], ramps: false);
        Close.To(Left(held), Left(ramps), 1e-7);

        static double Left(Endurance tests)
        {
            var fit = LikelihoodFit.Of(Family.Weibull, tests.AtCentre(Exponent))!;
            return Math.Exp(new RemainingLife(tests, 1.1, new(Size), 500).LogLeft(new(fit.Location(), fit.Scale, Exponent), Chance));
        }
    }

    private static (RemainingLife Life, LifeUncertainty Doubt) Fit(Endurance tests)
    {
        var (life, fit) = (new RemainingLife(tests, 1, new(Size), 0), tests.Regression()!);
        return (life, new(life, fit, tests.ExponentOf(fit.Location(1) - fit.Location(0)), default));
    }

    private static Endurance Simulated(bool ramps, int count, int seed, int levels = 3) => new(
        [.. Enumerable.Range(0, count).Select(i =>
        {
            double life = Scale * Math.Pow(-Math.Log(RandomKey.Of(seed).With(ramps ? 1 : 0).With(i).Uniform), 1 / Shape);
            double rate = Math.Pow(0.1, i % levels);

            // A ramp has done the damage of the whole life when U^(n+1)/((n + 1)·rate) reaches it.
            double voltage = ramps ? Math.Pow((Exponent + 1) * rate * life, 1 / (Exponent + 1)) : 2 + (0.6 * (i % levels));
            return new TestedSpecimen(voltage, ramps ? voltage / rate : life * Math.Pow(voltage, -Exponent), true);
        })],
        ramps);
}
