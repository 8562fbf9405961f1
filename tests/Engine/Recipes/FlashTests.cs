using CoordSim.Engine.Recipes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Studies;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Engine.Transients;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.Recipes;

public sealed class FlashTests
{
    private static readonly double[] PerFlash = [.45, .14, .09, .08, .08, .04, .03, .03, .02, .04];

    /// <summary>A flash holds if its first stroke and every later one do. Weak first strokes are those of a shielding failure.</summary>
    [Theory]
    [InlineData(8, 15)]
    [InlineData(8, 90)]
    [InlineData(14, 20)]
    public async Task A_flash_is_counted_once_if_any_of_its_strokes_flashes(double firstMedian, double critical)
    {
        var draws = new ParameterSpaceBuilder();
        var flash = new FlashDraws(draws, Climate("subsequent: true") with { Peak = new LogNormal(firstMedian * 1e3, 0.5) });
        double first = StandardNormal.Cdf(Math.Log(critical / firstMedian) / 0.5);
        double later = StandardNormal.Cdf(Math.Log(critical / 12.3) / 0.52);
        await HasRisk(1 - (first * AllLater(later)), new DistributedStress(draws.Build(), [flash.Peak]), critical * 1e3);
    }

    /// <summary>Ranking the strokes by peak must leave each one's steepness with its own distribution.</summary>
    [Theory]
    [InlineData(100)]
    [InlineData(200)]
    public async Task Any_stroke_may_be_the_steepest(double critical)
    {
        var draws = new ParameterSpaceBuilder();
        var steepness = new Scaled(new FlashDraws(draws, Climate("subsequent: true, steepness: 1 kA/us")).DrawSteepness(), 1e-6);
        double later = StandardNormal.Cdf(Math.Log(critical / 39.9) / 0.85);
        await HasRisk(1 - AllLater(later), new DistributedStress(draws.Build(), [steepness]), critical * 1e3);
    }

    [Fact]
    public void An_arrester_takes_the_charge_of_all_strokes_and_a_unit_sees_the_worst()
    {
        var draws = new ParameterSpaceBuilder();
        var stroke = new Stroke(draws, Climate(
            "wave: ramp, channel: none, peak: 5 kA, front: 1 us, tail: 5 us, "
            + "subsequent: { strokes_per_flash: [0 %, 0 %, 100 %], peak: 10 kA, front: 1 us, tail: 3 us }"));
        var arrester = new Arrester("arrester", "top", Circuit.Ground, Circuits.MetalOxide);
        var source = new CircuitStress(draws.Build(), new(10e-9, 12e-6, [.. stroke.Into("top"), arrester], Circuits.ToGround("top")));
        var (values, table) = Typical(source);
        Close.To(-860e3, table.Stresses(0)[0].Lowest, 1e-3);
        Close.To((5e3 * 9e-6 / 2) + (2 * 10e3 * 5e-6 / 2), table.Duties(0)[0].Charge, 1e-3);
        Close.To(10e3, table.Duties(0)[0].Current, 1e-3);
        Assert.Equal(2, values[0][source.Space.Series!.Stroke]);
    }

    /// <summary>The bivariate log-normal: given I, the front has the median 3.83·(I/31.1)^(0.47·0.55/0.484).</summary>
    [Theory]
    [InlineData(-1.5, 0)]
    [InlineData(0, 1)]
    [InlineData(2, -2)]
    public void Weights_on_the_peak_leave_the_front_for_a_given_peak_as_it_was(double ofPeak, double ofFront)
    {
        var climate = Climate("statistics: cigre, wave: cigre, peak: { lognormal: { median: 31.1 kA, sigma_ln: 0.484 } }");
        var draws = new ParameterSpaceBuilder();
        _ = new Stroke(draws, climate with { Peak = Weighted.Of(climate.Peak, peak => Math.Max(0, 15e3 - peak)).Distribution });
        var scores = new DrawTable(1, 4);
        (scores[0][0], scores[0][1]) = (ofPeak, ofFront);
        var values = new ParameterMap(draws.Build()).Values(scores)[0];
        double score = Math.Log(values[0] / 31.1e3) / 0.484;
        Assert.InRange(values[0], 0, 15e3);
        Close.To(3.83e-6 * Math.Exp(0.55 * ((0.47 * score) + (Math.Sqrt(1 - (0.47 * 0.47)) * ofFront))), values[1], 1e-9);
        Close.To(24.3e9 * Math.Exp(0.6 * 0.38 * score), values[2], 1e-9);
    }

    [Fact]
    public void A_ramp_of_a_fixed_steepness_has_the_front_that_gives_it()
    {
        var climate = Climate("wave: ramp, subsequent: true");
        var draws = new ParameterSpaceBuilder();
        var source = new Stroke(draws, climate.Fixed(100e3, 20e9)).Into("top").OfType<CurrentSource>().Single();
        Assert.Equal(0, draws.Build().Count);
        Close.To(5e-6, Assert.IsType<RampWave>(source.Wave).Front.At([]), 1e-12);
    }

    [Theory]
    [InlineData("tower")]
    [InlineData("shielding")]
    [InlineData("nearby")]
    public void Positive_flashes_take_their_share_and_mirror_the_negative_ones(string cause)
    {
        const string Same = "peak: 9 kA, front: 2 us, tail: 70 us";
        var line = Lines.Fir with { HighestVoltage = 1e-3 };
        var climate = Climate($"wave: ramp, {Same}, positive: {{ share: 20 %, {Same} }}");
        var groups = Planner.Plan(new Scenario("test") { Lightning = climate, Lines = [line] }).Groups.ToDictionary(group => group.Name);
        var (negative, positive) = (groups[$"fir/{cause}"], groups[$"fir/{cause}/positive"]);
        Close.To(negative.PerYear / 4, positive.PerYear, 1e-12);
        var (one, other) = (Typical(negative.Source).Table.Stresses(0).ToArray(), Typical(positive.Source).Table.Stresses(0).ToArray());
        int worst = Array.IndexOf(one, one.MaxBy(stress => stress.Peak));
        Close.To(one[worst].Peak, other[worst].Peak, 1e-4);
        Assert.Equal(one[worst].Highest > -one[worst].Lowest, other[worst].Highest < -other[worst].Lowest);
    }

    private static LightningClimate Climate(string keys) =>
        Examples.Load(Examples.FirLine.With("thunder_days: 40", $"thunder_days: 40, {keys}")).Scenario.Lightning!;

    private static double AllLater(double holds) => PerFlash.Select((share, later) => share * Math.Pow(holds, later)).Sum();

    private static (DrawTable Values, StressTable Table) Typical(StressSource source)
    {
        var values = new ParameterMap(source.Space).Values(new(1, source.Space.Count));
        return (values, StressEvaluator.Of(source).Evaluate(0, values, new(new(), CancellationToken.None)));
    }

    private static async Task HasRisk(double expected, StressSource source, double u50)
    {
        var group = new EventGroup("flash", StressClass.Switching, 1, source, [Made.Unit("string", Made.Strength(u50, 0))]);
        var result = await Made.Study(new() { Precision = 0.03 }, group).RunAsync();
        Close.To(expected, result.Groups[0].Risk.Value, 0.04);
    }
}
