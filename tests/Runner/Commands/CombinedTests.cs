using System.Text.Json.Nodes;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

/// <summary>Lightning and reclosures in written groups, from the scenario's keys to the stored result.</summary>
public sealed class CombinedTests : IDisposable
{
    // The strokes flash with Φ(0) = 0.5 as written, and with Φ(−2) = 0.02275 at the high level.
    private const string Scenario = """
        coordsim: 1
        strengths:
          string:
            lightning: { u50: 1200 kV, sigma: 100 kV }
            switching: { u50: 1100 kV, sigma: 80 kV }
        conditions: { dry: { share: 20 % }, wet: { share: 80 %, u50_factor: 0.9 } }
        consequences: { reclose_success: 90 % }
        insulation:
          a: { strength: string, phase: A, distance: 100 km, highest_voltage: 420 kV }
          near: { strength: string, phase: A, distance: 10 km, highest_voltage: 420 kV }
        events:
          strokes: { class: lightning, per_year: 10, line: north, stress: { a: 1200 kV } }
          wet:
            class: switching
            per_year: 4
            line: north
            operation: single-pole-reclosure
            condition: wet
            stress: { a: { normal: { mean: 700 kV, sigma: 60 kV } }, near: 500 kV }
          dry: { class: switching, per_year: 1, line: north, operation: single-pole-reclosure, condition: dry, stress: { a: 600 kV } }
        criteria: { objects: { north: { outage_interval: 1 yr } } }
        levels:
          high: { strengths.string.lightning.u50: 1400 kV }
          low: {}
        run: { sampling: plain, events: 4096 }
        worksheet:
          highest_voltage: 420 kV
          earth_fault_factor: 1.4
          load_rejection_factor: 1.3
          arrester: { lightning_level: 830 kV }
          slow_front: { groups: [wet, dry], between_phases: 2.9 }
          fast_front: { conductors: twin, span: 400 m, outages_per_100_km: 0.5, failure_interval: 800 yr }
          equipment: { entrance: { medium: outdoor-air, separation: 20 m } }
        """;

    private const double Added = 10 * (0.5 - 0.0227501), TwoPerCent = 700 + (2.0537 * 60);

    private readonly ScratchFolder folder = new();

    private string File => folder.Write("north.yaml", Scenario);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_run_adds_reclosures_over_its_existing_level_and_gives_a_worksheet_its_surges()
    {
        var run = await RunAsync("run", "--set", "existing_level=high");
        Close.To(Added, (double)run["reclosures"]![0]!["added_per_year"]!["value"]!, 1e-5);
        Close.To(4 + (0.8 * Added), (double)run["groups"]!["wet"]!["per_year"]!, 1e-5);
        Close.To(5, (double)run["objects"]!["north"]!["yearly_by_class"]!["lightning"]!["flashovers"]!["value"]!, 1e-9);
        var peaks = run["groups"]!["wet"]!["surges"]!["to_earth"]!["phase_peak"]!;
        Close.To(TwoPerCent / 342.93, (double)peaks["two_percent_pu"]!["value"]!, 0.01);
        Close.To(((0.9 * 1100) - (1.28155 * 80)) / TwoPerCent, (double)peaks["strength_ratio"]!, 0.01);
        Assert.True(Path.Exists(folder.PathOf("run", "plots", "profile-wet.png")));
        Assert.True(Path.Exists(folder.PathOf("run", "plots", "surges-wet.png")));

        var sheet = await RunAsync("worksheet", "--from", folder.PathOf("run"));
        var surge = sheet["equipment"]!["entrance"]!["requirements"]!["slow_front_to_earth"]!;
        Close.To((1.25 * (double)peaks["two_percent_kv"]!["value"]!) - (0.25 * 342.93), (double)surge["representative_kv"]!, 1e-5);
    }

    [Fact]
    public async Task A_worksheet_runs_the_groups_that_it_names()
    {
        var taken = Assert.Single((await RunAsync("worksheet"))["surges"]!.AsArray())!;
        Assert.Equal("wet", (string)taken["group"]!);
        Close.To(TwoPerCent, (double)taken["two_percent_kv"]!["value"]!, 0.015);
    }

    [Fact]
    public void Levels_start_from_the_first_unless_another_is_stated()
    {
        var loaded = ScenarioFile.Load(File, []);
        Assert.Null(loaded.Scenario.Existing);
        Assert.All(loaded.Levels, level => Assert.Equal("high", level.Scenario.Existing!.Name));

        var stated = ScenarioFile.Load(File, ["existing_level={ strengths.string.lightning.u50: 1500 kV }"]);
        Assert.All(
            stated.Levels.Select(level => level.Scenario).Append(stated.Scenario),
            each => Assert.Equal(1500e3, each.Existing!.Scenario.Groups[0].Units[0].Unit.Strength.Lightning!.U50));
    }

    [Theory]
    [InlineData("existing_level=hihg", "unknown level 'hihg'")]
    [InlineData("events.wet.condition=damp", "unknown condition 'damp'")]
    [InlineData("events.wet.line=null", "needs the key 'line'")]
    [InlineData("events.strokes.operation=closing", "write 'class: switching'")]
    [InlineData("events.strokes.share=50 %", "a part of a line's reclosures")]
    [InlineData("worksheet.slow_front.groups=null", "lacks the key 'to_earth'")]
    public void A_slip_is_named(string set, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ScenarioFile.Load(File, [set])).Message, StringComparison.Ordinal);

    private async Task<JsonNode> RunAsync(string command, params string[] options) =>
        (await InProcess.RunAsync([command, File, "--out", folder.PathOf(command), "--json", .. options])).Json();
}
