using CoordSim.Engine.Decisions;
using CoordSim.Engine.Replays;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Studies;
using CoordSim.Tests.Engine.Decisions;
using MathNet.Numerics.Distributions;
using static CoordSim.Tests.Engine.Decisions.Designs;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Engine.Studies;

/// <summary>A log-normal current into 10 ohm, whose gap flashes with the chance Φ(ln(300 kV/U50)/0.4).</summary>
public sealed class SharedWorkTests
{
    /// <summary>The compiler spares the idle resistors, but they make the circuit count as dear.</summary>
    private static readonly string Yaml = $$"""
        coordsim: 1
        strengths: { air: { lightning: { u50: 1000 kV, sigma: 0 kV }, switching: { u50: 800 kV } } }
        insulation: { gap: { strength: air } }
        events:
          stroke:
            class: lightning
            per_year: 1
            circuit:
              step: 10 ns
              duration: 5 us
              elements:
                stroke:
                  { type: current, into: top, wave: ramp, peak: { lognormal: { median: 30 kA, sigma_ln: 0.4 } }, front: 1 us, tail: 50 us }
                earth: { type: resistor, from: top, to: ground, value: 10 ohm }
                gap: { type: gap, from: top, to: ground, strength: air }
        {{string.Concat(Enumerable.Range(0, 620).Select(Idle))}}
            stress:
              gap: { across: [top, ground] }
        run: { precision: 5 % }

        """;

    private static readonly int[] U50s = [1200, 1000, 800, 400];

    [Fact]
    public void Near_levels_share_the_pilot_of_the_middle_one_and_a_far_one_has_its_own()
    {
        var simulations = new RunPlan(Studies()).Simulations;
        Assert.Equal([simulations[1], null, simulations[1], null], simulations.Select(each => each.Leader));
    }

    [Theory]
    [InlineData("run.each_group=true")]
    [InlineData("run.events=4096")]
    public void Where_a_group_is_wanted_for_itself_each_level_has_its_own_pilot(string set) =>
        Assert.All(new RunPlan(Studies(set)).Simulations, each => Assert.Null(each.Leader));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Each_level_is_solved_with_its_own_gap_and_its_events_can_be_replayed(int seed)
    {
        var studies = Studies($"run.seed={seed}");
        var results = await StudyRunner.RunAsync(studies, new(2), Cancel);
        Assert.All(U50s.Zip(results), each =>
            each.Second.Yearly.Flashovers.Holds(Normal.CDF(0, 1, Math.Log(300.0 / each.First) / 0.4), 0.05));

        var leading = results[0].Groups[0].Leading[0];
        var replayed = new Replay(studies, 0, 0).Run(leading.Event).Event;
        Assert.Equal((leading.Weight, leading.Chance), (replayed.Draws.Weights[0], replayed.Chances[0]));
    }

    [Fact]
    public async Task What_every_level_finds_in_its_own_transients_is_told_once()
    {
        var loaded = Load(
            Yaml.With("front: 1 us", "front: 6 us"), "levels={ high: {}, low: { strengths.air.lightning.u50: 400 kV } }", "run.events=256");
        var comparison = await LevelComparison.RunAsync(loaded.Levels, Options, Cancel);
        Assert.Distinct(comparison.Levels.Select(level => level.Result.Warnings.Single(text => text.Contains("rising"))));
        Assert.StartsWith("stroke: the peak on 'gap'", Assert.Single(comparison.Warnings(), text => text.Contains("rising")));
    }

    [Theory]
    [InlineData("switching", 1)]
    [InlineData("lightning", 2)]
    public void A_gap_is_solved_again_only_for_a_curve_that_it_meets(string curve, int simulations)
    {
        Study[] studies = [Planner.Plan(Load(Yaml).Scenario), Planner.Plan(Load(Yaml, $"strengths.air.{curve}.u50=700 kV").Scenario)];
        Assert.Equal(simulations, new RunPlan(studies).Simulations.Count);
    }

    [Fact]
    public async Task Events_that_a_run_has_solved_are_recalled_by_the_next_while_there_is_room()
    {
        SolvedEvents roomy = new(), full = new(mostBytes: 0);
        var alone = await RiskAsync(null, 400);
        foreach (var solved in new[] { roomy, full })
        {
            await RiskAsync(solved, 500);
            solved.ForgetUnused();
            Assert.Equal(alone, await RiskAsync(solved, 400));
        }

        Assert.Equal((32, 0), (roomy.Recalled, full.Recalled));

        // Another circuit recalls nothing, and after it the first is forgotten.
        roomy.ForgetUnused();
        Assert.NotEqual(alone, await RiskAsync(roomy, 400, ohms: 12));
        roomy.ForgetUnused();
        await RiskAsync(roomy, 400);
        Assert.Equal(32, roomy.Recalled);

        static async Task<double> RiskAsync(SolvedEvents? solved, int u50, int ohms = 10)
        {
            var loaded = Load(
                Yaml.With("gap: { type: gap, from: top, to: ground, strength: air }", "").With("10 ohm", $"{ohms} ohm"),
                "events.stroke.circuit.duration=3 ms",
                "run.events=32",
                $"strengths.air.lightning={{ u50: {u50} kV, sigma: 10 % }}");
            var result = await StudyRunner.RunAsync(Planner.Plan(loaded.Scenario), Options with { Solved = solved }, Cancel);
            return result.Yearly.Flashovers.Value;
        }
    }

    private static string Idle(int number) => $"        r{number}: {{ type: resistor, from: idle, to: ground, value: 1 ohm }}\n";

    private static Study[] Studies(params string[] sets) =>
        [.. U50s.Select(u50 => Planner.Plan(Load(Yaml, [$"strengths.air.lightning.u50={u50} kV", .. sets]).Scenario))];
}
