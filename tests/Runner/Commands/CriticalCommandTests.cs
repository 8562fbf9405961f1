using System.Globalization;
using System.Text.Json.Nodes;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Studies;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;
using MathNet.Numerics.Distributions;

namespace CoordSim.Tests.Runner.Commands;

public sealed class CriticalCommandTests : IDisposable
{
    private const string Wire = """
        coordsim: 1
        lightning:
          flash_density: 4 /km2/yr
          peak: { lognormal: { median: 3 kA, sigma_ln: 0.6 } }
          steepness: 10 kA/us
          channel: 1000 ohm
        strengths: { string: { lightning: { u50: 900 kV, sigma: 0 % } } }
        lines:
          bare:
            highest_voltage: 123 kV
            length: 10 km
            span: 900 m
            tower: { height: 12 m, impedance: 200 ohm, footing: 30 ohm }
            phases: { A: { x: 0 m, height: 12 m, sag: 3 m, radius: 10 mm } }
            insulators: string
            model: { induced: none, duration: 5 us, towers_each_side: 0 }
        """;

    private const string Footing = """
        coordsim: 1
        strengths: { string: { lightning: { u50: 1000 kV, sigma: 0 % } } }
        insulation: { string: { strength: string } }
        events:
          stroke:
            class: lightning
            per_year: 2
            circuit:
              step: 100 ns
              duration: 10 us
              elements:
                stroke: { type: current, into: top, peak: { lognormal: { median: 30 kA, sigma_ln: 0.5 } }, steepness: 100 kA/us, tail: 1 s }
                footing: { type: resistor, from: top, to: ground, value: { lognormal: { median: 10 ohm, sigma_ln: 0.4 } } }
            stress: { string: { across: [top, ground] } }
        run: { precision: 2 % }
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_stroke_to_a_phase_flashes_at_the_strength_over_half_the_impedance()
    {
        var row = (await RunAsync("critical", Wire))["groups"]![0]!["currents"]![0]!;
        double impedance = 1 / ((2 / (60 * Math.Log(2 * 10 / 0.01))) + (1 / 1000.0)), crest = 123 * Math.Sqrt(2.0 / 3);
        Close.To((900 - crest) / impedance, (double)row["current_ka"]!, 5e-3);
        Close.To((900 + crest) / impedance, (double)row["best_angle_current_ka"]!, 5e-3);
    }

    [Fact]
    public async Task The_risk_integrates_over_a_random_footing()
    {
        var group = (await RunAsync("critical", Footing))["groups"]![0]!;
        double risk = Normal.CDF(0, 1, Math.Log(300 / 1000.0) / Math.Sqrt((0.5 * 0.5) + (0.4 * 0.4)));
        Close.To(100, (double)group["currents"]![0]!["current_ka"]!, 2e-3);
        var yearly = group["yearly"]!["flashovers"]!;
        Assert.InRange(2 * risk, (double)yearly["low"]!, (double)yearly["high"]!);
        Assert.InRange((double)group["risk"]!["high"]! - (double)group["risk"]!["low"]!, 1e-3 * risk, 0.04 * risk);
    }

    /// <summary>The product of two log-normals. In the second case the risk lies in the footing's tail, which few nodes reach.</summary>
    [Theory]
    [InlineData(0.5, 0.4, 1000, 0.1)]
    [InlineData(0.2, 0.6, 1000, 0.2)]
    public void The_range_holds_the_risk_over_a_random_footing_for_95_seeds_in_100(double peak, double footing, int u50, double precision)
    {
        int seeds = int.Parse(Environment.GetEnvironmentVariable("COORDSIM_SEEDS") ?? "20", CultureInfo.InvariantCulture);
        var study = Planner.Plan(Examples.Load(
            Footing,
            FormattableString.Invariant($"events.stroke.circuit.elements.stroke.peak.lognormal.sigma_ln={peak}"),
            FormattableString.Invariant($"events.stroke.circuit.elements.footing.value.lognormal.sigma_ln={footing}"),
            $"strengths.string.lightning.u50={u50} kV",
            "events.stroke.circuit.duration=3 us").Scenario);
        var stroke = CriticalGroup.Of(study.Groups[0])!;
        double risk = Normal.CDF(0, 1, Math.Log(300.0 / u50) / Math.Sqrt((peak * peak) + (footing * footing)));
        var found = Enumerable.Range(1, seeds).Select(seed => new CriticalRisk(stroke, study.Conditions, 1e6).Integrate(
            new(stroke.Group.Source, 1, _ => { }, TestContext.Current.CancellationToken),
            study.Run with { Seed = seed, Precision = precision }).Chances.Flashovers).ToList();
        int held = found.Count(each => each.Low <= risk && risk <= each.High);
        TestContext.Current.TestOutputHelper!.WriteLine($"{held} of {seeds} ranges hold {risk:G3}");

        // An honest range holds it less often than this in one trial of 1000.
        Assert.True(Binomial.CDF(0.95, seeds, held) > 1e-3, $"{held} of {seeds}");
        Assert.All(found, each => Assert.InRange(each.RelativeHalfWidth, 1e-3, precision));
    }

    [Fact]
    public async Task A_fixed_negative_peak_is_varied_too()
    {
        var summary = await RunAsync("critical", Footing, "--set", "events.stroke.circuit.elements.stroke.peak=-20 kA");
        Close.To(100, (double)summary["groups"]![0]!["currents"]![0]!["current_ka"]!, 2e-3);
    }

    [Theory]
    [InlineData("tower", "statistics: cigre, wave: ramp")]
    [InlineData("shielding", "statistics: ieee, subsequent: { strokes_per_flash: [50 %, 50 %] }")]
    public async Task On_a_step_curve_the_counts_are_the_sampled_ones(string kind, string strokes)
    {
        string line = $$"""
            coordsim: 1
            lightning: { flash_density: 4 /km2/yr, {{strokes}} }
            strengths: { string: { lightning: { u50: 700 kV, sigma: 0 % } } }
            consequences: { reclose_success: 80 %, reclosing: single-pole }
            lines:
              line:
                highest_voltage: 123 kV
                length: 10 km
                span: 70 m
                tower: { height: 30 m, impedance: 180 ohm, footing: 20 ohm }
                shield_wires: { g: { x: 0 m, height: 30 m, sag: 1 m, radius: 5 mm } }
                phases:
                  A: { x: 5 m, height: 27 m, sag: 1 m, radius: 10 mm }
                  B: { x: -1 m, height: 20 m, sag: 1 m, radius: 10 mm }
                insulators: string
                model: { induced: none, tower_share: 60 %, step: 20 ns, duration: 6 us, towers_each_side: 0 }
            run: { precision: 2 %, each_group: true }
            """;
        var critical = (await RunAsync("critical", line, "--group", $"line/{kind}"))["yearly"]!;
        var sampled = (await RunAsync("run", line))["groups"]![$"line/{kind}"]!["yearly"]!;
        foreach (string count in (string[])["flashovers", "outages"])
            Close.To((double)sampled[count]!["value"]!, (double)critical[count]!["value"]!, 0.04, count);
    }

    [Fact]
    public async Task Where_nothing_flashes_it_says_so()
    {
        var exit = await InProcess.RunAsync(
            "critical", folder.Write("a.yaml", Wire), "--max-current", "2kA", "--out", folder.PathOf("out"));
        Assert.Equal(0, exit.Status);
        Assert.Contains("Nothing flashes up to 2 kA", exit.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--group", "bare/shieldin", "bare/shielding")]
    [InlineData("--max-current", "300", "with its unit")]
    public async Task A_bad_option_is_refused(string option, string value, string cure)
    {
        var exit = await InProcess.RunAsync("critical", folder.Write("a.yaml", Wire), option, value, "--out", folder.PathOf("out"));
        Assert.Equal(2, exit.Status);
        Assert.Contains(cure, exit.Error, StringComparison.Ordinal);
    }

    private async Task<JsonNode> RunAsync(string command, string yaml, params string[] options) =>
        (await InProcess.RunAsync([command, folder.Write("a.yaml", yaml), "--json", "--out", folder.PathOf(command), .. options])).Json();
}
