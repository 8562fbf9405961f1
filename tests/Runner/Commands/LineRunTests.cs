using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

/// <summary>What the run of a line shows and warns of.</summary>
public sealed class LineRunTests : IDisposable
{
    private const string Twin = """
        coordsim: 1
        lightning: { flash_density: 4 /km2/yr }
        strengths: { string: { lightning: { u50: 600 kV } } }
        lines:
          twin:
            highest_voltage: 123 kV
            length: 1 km
            span: 200 m
            tower: { height: 25 m, impedance: 180 ohm, footing: 30 ohm }
            shield_wires: { top: { x: 0 m, height: 25 m, sag: 3 m, radius: 6 mm } }
            phases:
              east: { x: 3 m, height: 20 m, sag: 4 m, radius: 10 mm, phase: A, circuit: one }
              west: { x: -3 m, height: 20 m, sag: 4 m, radius: 10 mm, phase: A, circuit: two }
            insulators: string
            model: { towers_each_side: 1, step: 50 ns, duration: 4 us, tower_share: 60 % }
        run: { events: 256, sampling: plain }
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("name=Twin")]
    [InlineData("criteria={ outage_interval: 10 yr }")]
    public async Task Circuits_and_a_route_share_one_screen(string set)
    {
        string route = "lines.twin.route=[{ name: T1 }, { name: T2 }, { name: bad, footing: 200 ohm }, { name: T4 }, { name: T5 }]";
        string output = (await RunAsync(set, route)).Output;
        string[] lines = output.TrimEnd().Split('\n');
        Assert.InRange(lines.Length, 15, 22);
        Assert.Contains(lines, line => line.StartsWith("Worst towers (flashovers a year): bad (", StringComparison.Ordinal));
        Assert.Contains("both at once", output, StringComparison.Ordinal);
    }

    /// <summary>One front in twelve outlasts the run. By then it has flashed the weak string, and is only near the strong one.</summary>
    [Theory]
    [InlineData("100 kV", false)]
    [InlineData("600 kV", true)]
    public async Task A_rising_peak_draws_a_warning_unless_its_phase_has_flashed(string u50, bool warns)
    {
        var exit = await RunAsync(
            "lightning={ flash_density: 4 /km2/yr, peak: { uniform: { min: 39 kA, max: 41 kA } }, channel: none }",
            "lightning.steepness={ uniform: { min: 2 kA/us, max: 100 kA/us } }",
            $"strengths.string.lightning.u50={u50}");
        Assert.Equal(0, exit.Status);
        Assert.Equal(warns, exit.Error.Contains("still rising", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("gaps", "50 ns", 1)]
    [InlineData("gaps", "10 ns", 0)]
    [InlineData("scored", "50 ns", 0)]
    public void Gaps_draw_a_warning_at_a_long_step(string strings, string step, int warnings) => Assert.Equal(
        warnings,
        Examples.Load(Twin, $"lines.twin.model.strings={strings}", $"lines.twin.model.step={step}").Warnings
            .Count(warning => warning.Contains("too few flashovers", StringComparison.Ordinal)));

    private async Task<(int Status, string Output, string Error)> RunAsync(params string[] sets)
    {
        var exit = await InProcess.RunAsync(
            ["run", folder.Write("a.yaml", Twin), "--out", folder.PathOf("o"), .. sets.SelectMany(set => new[] { "--set", set })]);
        return (exit.Status, exit.Output, exit.Error);
    }
}
