using System.Diagnostics;
using System.Text.Json.Nodes;
using CoordSim.Runner.Results;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class RunCommandTests : IDisposable
{
    /// <summary>The margin of 200 kV is two standard deviations of √(60² + 80²), so the risk is Φ(−2).</summary>
    private const string Gap = """
        coordsim: 1
        name: One gap
        strengths:
          gap: { switching: { u50: 1000 kV, sigma: 60 kV } }
        insulation:
          tower: { strength: gap }
        events:
          closing:
            class: switching
            per_year: 10
            stress:
              tower: { normal: { mean: 800 kV, sigma: 80 kV } }
        """;

    private const double Risk = 0.0227501;

    private readonly ScratchFolder scratch = new();

    public RunCommandTests() => scratch.Write("gap.yaml", Gap);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_run_prints_the_answer_and_fills_a_folder_named_after_the_scenario()
    {
        var exit = Coordsim.Run(scratch.Root, "run", "gap.yaml");

        Assert.Equal((0, ""), (exit.Status, exit.Error));
        Assert.Matches(@"^One gap\s+per year.*\s+Flashovers +0\.2", exit.Output);
        Assert.EndsWith(Path.Combine("results", "gap"), exit.Output.TrimEnd());
        Assert.Equal(
            [
                "convergence.parquet", "leading_events.parquet", "plots/causes.png", "plots/convergence.png", "plots/stress-closing.png",
                "report.html", "risk.parquet", "scenario.yaml", "stress.parquet", "summary.json", "surge_distribution.parquet",
                "surges.parquet", "units.parquet",
            ],
            Files("results/gap").Keys.Where(name => !name.StartsWith('.')).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task The_files_agree_with_each_other_and_do_not_depend_on_the_threads()
    {
        string[] run = ["run", scratch.PathOf("gap.yaml"), "--json", "--events", "--seed", "5", "--set", "run.events=20000"];

        var one = await InProcess.RunAsync([.. run, "--out", scratch.PathOf("one"), "--threads", "1"]);
        Coordsim.Run(scratch.Root, [.. run, "--out", "three", "--threads", "3"]).Json();

        Assert.Equal(Files("one"), Files("three"));
        Assert.Equal(File.ReadAllText(scratch.PathOf("one", "summary.json")), one.Output);
        double risk = (double)one.Json()["groups"]!["closing"]!["risk"]!["value"]!;
        Close.To(Risk, risk, 0.1);
        using var events = new SecondReader(scratch.PathOf("one", "events.parquet"));
        Assert.Equal("5", events.Metadata["coordsim.seed"]);
        Assert.Equal(Enumerable.Range(1, 20_000).Select(number => (long)number), events.Read<long>("event"));
        var weighted = events.Read<double?>("weight").Zip(events.Read<double?>("chance"), (weight, chance) => weight * chance);
        Close.To(risk, weighted.Average()!.Value, 1e-9);
    }

    [Theory]
    [InlineData("fly", "fly")]
    [InlineData("run", "run --help")]
    [InlineData("run --jsno gap.yaml", "Unknown option '--jsno'")]
    [InlineData("run gap.yaml --threads 0", "--threads takes")]
    [InlineData("run gap.yaml --seed many", "many")]
    [InlineData("run absent.yaml", "absent.yaml")]
    [InlineData("run gap.yaml --out gap.yaml", "this is a file")]
    [InlineData("run gap.yaml --out gap.yaml/inside", "--out")]
    public void Bad_input_gets_a_message_and_status_2_and_writes_nothing(string arguments, string message)
    {
        var exit = Coordsim.Run(scratch.Root, arguments.Split(' '));

        Assert.Equal((2, ""), (exit.Status, exit.Output));
        Assert.Contains(message, exit.Error);
        Assert.DoesNotContain("   at ", exit.Error);
        Assert.Equal([scratch.PathOf("gap.yaml")], Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_circuit_that_cannot_be_solved_gets_a_message_and_status_1_and_leaves_no_result()
    {
        const string Floating = """
            coordsim: 1
            strengths: { gap: { lightning: { u50: 1000 kV } } }
            insulation: { tower: { strength: gap } }
            events:
              stroke:
                class: lightning
                per_year: 1
                circuit:
                  step: 10 ns
                  duration: 1 us
                  elements:
                    stroke: { type: current, into: top, wave: triangle, peak: 10 kA, steepness: 20 kA/us, tail: 75 us }
                    lead: { type: resistor, from: top, to: foot, value: 1e-6 ohm }
                    earth: { type: resistor, from: foot, to: ground, value: 1e9 ohm }
                stress: { tower: { across: [top, ground] } }
            """;

        var exit = Coordsim.Run(scratch.Root, "run", scratch.Write("floating.yaml", Floating), "--out", "out", "--json");

        Assert.True(exit is { Status: 1, Output: "" }, $"{exit}");
        Assert.Matches("error: .*node 'foot' cannot be found", exit.Error);
        Assert.DoesNotContain("   at ", exit.Error);
        Assert.Equal([".coordsim/lock"], Stage.FilesUnder(scratch.PathOf("out")));
    }

    [Fact]
    public void A_scenario_in_the_result_folder_is_never_overwritten()
    {
        string scenario = scratch.Write("scenario.yaml", Gap);

        var exit = Coordsim.Run(scratch.Root, "run", "scenario.yaml", "--out", ".");

        Assert.Equal(2, exit.Status);
        Assert.Equal(Gap, File.ReadAllText(scenario));
    }

    [Fact]
    public async Task A_run_that_falls_short_of_its_precision_warns_and_succeeds()
    {
        var exit = await InProcess.RunAsync(
            "run", scratch.PathOf("gap.yaml"), "--out", scratch.PathOf("out"), "--json", "--set=run.events=100", "--set=run.precision=0.1%");

        Assert.False((bool)exit.Json()["converged"]!);
        Assert.Contains($"warning: {exit.Json()["warnings"]![0]}", exit.Error);
    }

    [Fact]
    public async Task Ctrl_C_writes_what_there_is()
    {
        var exit = await InterruptAsync("INT");

        Assert.Equal(130, exit.Status);
        Assert.Equal(File.ReadAllText(scratch.PathOf("out", "summary.json")), exit.Output);
        var summary = JsonNode.Parse(exit.Output)!;
        Assert.Equal((false, false), ((bool)summary["finished"]!, (bool)summary["converged"]!));
        using var events = new SecondReader(scratch.PathOf("out", "events.parquet"));
        Assert.Equal("false", events.Metadata["coordsim.finished"]);
        Assert.InRange((long)summary["events"]!, 1, long.MaxValue);
        Assert.Equal((long)summary["events"]!, events.Read<long>("event").Length);
    }

    [Fact]
    public async Task A_terminated_run_leaves_an_earlier_result_whole()
    {
        (await InProcess.RunAsync("run", scratch.PathOf("gap.yaml"), "--out", scratch.PathOf("out"), "--json")).Json();
        var earlier = Files("out");
        earlier.Remove(".coordsim/manifest");

        var exit = await InterruptAsync("TERM");

        Assert.Equal(130, exit.Status);
        Assert.Contains("out/unfinished", exit.Error);
        Assert.Subset(Files("out").ToHashSet(), earlier.ToHashSet());
        Assert.Equal(File.ReadAllText(scratch.PathOf("out", "unfinished", "summary.json")), exit.Output);
    }

    private Dictionary<string, string> Files(string folder) =>
        Stage.FilesUnder(scratch.PathOf(folder)).ToDictionary(name => name, name => Manifest.HashOf(scratch.PathOf(folder, name)));

    /// <summary>Signals a run that would take minutes, once its first events are on the disk.</summary>
    private async Task<Exit> InterruptAsync(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The signal is sent with Linux's tools.");
        var start = Coordsim.StartInfo(
            scratch.Root, "run", "gap.yaml", "--out", "out", "--json", "--events", "--set", "run.events=1000000000");

        // Tests that run as a background job would pass on an ignored SIGINT.
        start.ArgumentList.Insert(0, start.FileName);
        start.ArgumentList.Insert(0, "--default-signal=INT");
        start.FileName = "env";

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var process = Process.Start(start)!;
        try
        {
            var output = process.StandardOutput.ReadToEndAsync(patience.Token);
            var error = process.StandardError.ReadToEndAsync(patience.Token);
            var folder = new DirectoryInfo(scratch.Root);
            while (!process.HasExited && !folder.GetFiles("events.parquet", SearchOption.AllDirectories).Any(file => file.Length > 1000))
                await Task.Delay(20, patience.Token);
            using var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]);
            await process.WaitForExitAsync(patience.Token);
            return new(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill();
        }
    }
}
