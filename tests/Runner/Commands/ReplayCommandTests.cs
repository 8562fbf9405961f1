using System.Text.Json.Nodes;
using CoordSim.Engine.Decisions;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class ReplayCommandTests : IDisposable
{
    private static readonly string Tower = Repository.PathOf("scenarios", "tower-circuit.yaml");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task An_event_equals_its_row_of_the_run_bit_for_bit_and_leaves_the_run_alone()
    {
        string[] common = [Tower, "--seed", "7", "--set", "run.events=4096", "--json"];
        string run = scratch.PathOf("results", "tower-circuit");
        (await InProcess.RunAsync(["run", .. common, "--events", "--out", run])).Json();
        string[] replay = ["replay", .. common, "--group", "stroke", "--event", "3001", "--spice"];
        var summary = Coordsim.Run(scratch.Root, replay).Json();
        var refused = await InProcess.RunAsync([.. replay, "--out", run]);
        Assert.Equal(2, refused.Status);
        Assert.Contains("holds the results of 'run'", refused.Error);

        using var events = new SecondReader(scratch.PathOf("results", "tower-circuit", "events.parquet"));
        int row = Array.IndexOf(events.Read<long>("event"), 3001);
        double? Stored(string column) => events.Read<double?>(column)[row];
        Assert.NotEqual(1, Stored("weight"));
        Assert.Equal(Stored("weight"), (double)summary["weight"]!);
        Assert.Equal(Stored("chance"), (double)summary["chance"]!);
        Assert.Equal(Stored("peak_string_kv"), (double)summary["units"]!["string"]!["peak_kv"]!);
        Assert.Equal(
            events.Columns.Where(column => column.StartsWith("draw_", StringComparison.Ordinal)).Select(Stored),
            summary["parameters"]!.AsObject().Select(parameter => (double?)parameter.Value!["value"]));

        using var waveforms = new SecondReader(scratch.PathOf("results", "tower-circuit-replay", "waveforms.parquet"));
        Assert.Equal(["kind", "name", "time_us", "voltage_kv", "current_ka"], waveforms.Columns);
        Close.To(Stored("peak_string_kv")!.Value, waveforms.Numbers("voltage_kv").Max(kv => Math.Abs(kv ?? 0)), 1e-5);
        Assert.True(File.Exists(scratch.PathOf("results", "tower-circuit-replay", "event.cir")));
    }

    [Fact]
    public async Task An_event_of_a_level_is_that_of_levels_and_has_no_waveform_without_a_circuit()
    {
        string path = scratch.Write("levels.yaml", """
            coordsim: 1
            strengths: { air: { switching: { u50: 1000 kV } } }
            insulation: { gap: { strength: air } }
            events:
              closing: { class: switching, per_year: 1, stress: { gap: { normal: { mean: 700 kV, sigma: 90 kV } } } }
            levels: { high: {}, low: { strengths.air.switching.u50: 900 kV } }
            criteria: { flashover_interval: 10 yr }
            run: { events: 4096 }
            """);
        var cancel = TestContext.Current.CancellationToken;
        var levels = ScenarioFile.Load(path, []).Levels;
        var comparison = await LevelComparison.RunAsync(levels, new(1), cancel);
        var leading = comparison.Levels[1].Result.Groups[0].Leading[0];
        var exit = Coordsim.Run(scratch.Root, "replay", path, "--level=low", "--group=closing", $"--event={leading.Event}", "--spice");
        Assert.True(exit.Status == 0, exit.Error);
        Assert.Contains("there is no waveform", exit.Output);
        Assert.Contains("no netlist was written", exit.Error);

        var summary = JsonNode.Parse(await File.ReadAllTextAsync(scratch.PathOf("results", "levels-replay", "summary.json"), cancel))!;
        Assert.Equal((leading.Weight, leading.Chance), ((double)summary["weight"]!, (double)summary["chance"]!));
        Assert.Equal(900, (double)summary["units"]!["gap"]!["u50_kv"]!);
    }

    [Theory]
    [InlineData("strok", "1", "did you mean 'stroke'?")]
    [InlineData("stroke", "0", "from 1 to 100")]
    [InlineData("stroke", "101", "from 1 to 100")]
    public void An_event_that_cannot_be_is_refused(string group, string number, string message)
    {
        var exit = Coordsim.Run(scratch.Root, "replay", Tower, "--set", "run.events=100", "--group", group, "--event", number);
        Assert.Equal(2, exit.Status);
        Assert.Contains(message, exit.Error);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }
}
