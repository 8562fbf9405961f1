using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Tests.Engine.Replays;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Runner.Scenarios;

/// <summary>Flashover criteria, from the YAML to the risk.</summary>
public sealed class CriterionKeyTests
{
    private const string Model = "lines.north.model.flashover", Curve = "strengths.string.lightning";

    /// <summary>The volt-time curve is 526.3 kV/m at 10 µs and 510.1 at 12, where the impulse has fallen to 0.896 and 0.870.</summary>
    [Theory]
    [InlineData("peak", 560e3)]
    [InlineData("disruptive-effect", 560e3)]
    [InlineData("{ leader: epri }", 560e3)]
    [InlineData("{ leader: { k: 7.785e-7, e0: 535 kV/m } }", 560e3)]
    [InlineData("volt-time", 586e3)]
    [InlineData("{ volt_time: { base: 200 kV/m, rise: 355 kV/m } }", 293e3)]
    public void A_length_gives_the_U50_of_the_criterion(string criterion, double gradient)
    {
        Close.To(2 * gradient, Strings($"{Curve}={{ length: 2 m }}", $"{Model}={criterion}").U50, 0.005);
        Close.To(2 * gradient, Strings($"{Curve}={{ length: 2 m, criterion: {criterion} }}", $"{Model}=leader").U50, 0.005);
    }

    [Fact]
    public void A_length_is_stronger_under_the_negative_leader()
    {
        var curve = Strings($"{Curve}={{ length: 2 m }}", $"{Model}=leader");
        Assert.InRange(curve.U50, 2 * 520e3, 2 * 560e3);
        Assert.InRange(curve.Negative!.U50, 2 * 600e3, 2 * 640e3);
    }

    [Fact]
    public void Lengths_share_their_stresses()
    {
        StressSource[] Sources(string length) => [.. Planner.Plan(
            Load(FirLine, $"{Curve}={{ length: {length} }}", $"{Model}=leader").Scenario).Groups.Select(group => group.Source)];
        Assert.Equal(Sources("1 m"), Sources("1.3 m"));
    }

    [Fact]
    public void A_station_judges_its_strings_by_its_model_and_its_windings_by_their_own()
    {
        const string Station = "station-arrester-distance.yaml", Leader = "stations.west.model.flashover=leader";
        var group = Replayed.Example(Station, Leader).Groups.First(each => each.Gaps.Any());
        Assert.All(group.Gaps, gap => Assert.Equal(FlashoverCriterion.CapAndPinLeader, gap.Criterion));
        Assert.All(((CircuitStress)group.Source).Variants[0].Probes, probe => Assert.Null(probe.Criterion));
        var own = Replayed.Example(Station, Leader, "strengths.winding.lightning.criterion=disruptive-effect")
            .Groups.First(each => each.Gaps.Any());
        Assert.All(((CircuitStress)own.Source).Variants[0].Probes, one => Assert.Equal(FlashoverCriterion.DisruptiveEffect, one.Criterion));
    }

    [Fact]
    public async Task A_line_flashes_back_less_often_by_a_leader_at_the_same_peaks()
    {
        var (byPeak, byLeader) = (await Tower("peak"), await Tower("leader"));
        Assert.InRange(byLeader.Risk.Value, 1e-6, 0.8 * byPeak.Risk.Value);
        Assert.Equal(byPeak.Units.Select(unit => unit.Peak), byLeader.Units.Select(unit => unit.Peak));
        Assert.All(byPeak.Units.Zip(byLeader.Units), pair => Assert.True(pair.First.Equivalent is null && pair.Second.Equivalent is { }));

        static async Task<GroupResult> Tower(string criterion) => (await Planner.Plan(
            Load(FirLine, $"{Model}={criterion}", "lines.north.model.towers_each_side=1", "run={ events: 256, sampling: plain }").Scenario)
            .RunAsync()).Groups[0];
    }

    [Theory]
    [InlineData("keep only one", $"{Curve}={{ u50: 1 MV, crests: each, criterion: leader }}")]
    [InlineData("is internal", "strengths.string={ kind: internal, lightning: { length: 1 m } }")]
    [InlineData("'epri'", $"{Model}={{ leader: epry }}")]
    [InlineData("30 % to 95 %", $"{Model}={{ disruptive_effect: {{ onset: 100 % }} }}")]
    [InlineData("4000000 samples", $"{Model}=leader", "lines.north.model.duration=5 ms")]
    public void Bad_input_is_refused(string words, params string[] sets) => Assert.Contains(words, Assert.Single(Faults(FirLine, sets)));

    [Fact]
    public void A_short_run_draws_a_warning() =>
        Assert.Contains("longer 'duration'", Assert.Single(Load(FirLine, $"{Model}=leader", "lines.north.model.duration=6 us").Warnings));

    private static EffectCurve Strings(params string[] sets) => Load(FirLine, sets).Scenario.Lines[0].Insulators.Lightning!;
}
