using System.Diagnostics;
using System.Globalization;
using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Runner.Netlists;
using CoordSim.Tests.Engine.Replays;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Netlists;

public sealed class NetlistTests
{
    private const string Line = "line-110kv-fir.yaml";

    [Theory]
    [InlineData(0)]
    [InlineData(-450e3)]
    public void Ngspice_finds_the_peaks_of_a_circuit_with_every_element(double standing)
    {
        var study = Replayed.StudyOf(Replayed.EveryElement);
        var source = (CircuitStress)study.Groups[0].Source;
        source = source with { Variants = [source.Variants[0] with { Standing = [new("a (b)", standing)] }] };
        Compare(study with { Groups = [study.Groups[0] with { Source = source }] }, 0);
    }

    [Theory]
    [InlineData("{ type: gap, from: top, to: \"a (b)\", strength: air }")]
    [InlineData("{ type: switch, from: top, to: \"a (b)\", closes: 1 us }")]
    [InlineData("{ type: arrester, from: top, to: \"a (b)\", curve: [[0 A, 400 kV], [3 kA, 460 kV]], sparkover: 700 kV }")]
    [InlineData("{ type: arrester, from: top, to: \"a (b)\", curve: [[0 A, 0 kV], [1 A, 400 kV], [9 kA, 500 kV]], turn_on: cigre }")]
    public void Ngspice_shuts_and_turns_on_by_itself_under_a_sine_and_a_table(string element)
    {
        string[] lines = [.. Replayed.EveryElement.Split('\n').SelectMany<string, string>(line => line.TrimStart().Split(':')[0] switch
        {
            "Foot" =>
            [
                $"        Foot: {element}",
                "        grid: { type: sine, at: emf, peak: 200 kV, frequency: 50 kHz, angle: 200 deg }",
                "        feeder: { type: resistor, from: emf, to: gnd, value: 300 ohm }",
                "        second: { type: current, into: gnd, wave: table, points: [[1 us, 0 A], [3 us, 2 kA], [6 us, -1 kA]] }",
            ],
            _ => [line],
        })];
        Compare(Replayed.StudyOf(string.Join('\n', lines).Replace("step: 10 ns", "step: 2 ns", StringComparison.Ordinal)), 0);
    }

    /// <summary>The gap flashes on the front, well over its U50, so the peak shows when.</summary>
    [Theory]
    [InlineData("volt-time")]
    [InlineData("disruptive-effect")]
    [InlineData("leader")]
    public void Ngspice_follows_the_criterion_of_a_gap(string criterion)
    {
        string[] lines = [.. Replayed.EveryElement.Split('\n').Select(line => line.TrimStart().Split(':')[0] switch
        {
            "Foot" => "        Foot: { type: gap, from: top, to: \"a (b)\", strength: air }",
            "air" => $"  air: {{ lightning: {{ u50: 400 kV, criterion: {criterion} }} }}",
            _ => line,
        })];
        Compare(Replayed.StudyOf(string.Join('\n', lines).Replace("step: 10 ns", "step: 2 ns", StringComparison.Ordinal)), 0);
    }

    [Theory]
    [InlineData("ramp, peak: 120 kA, front: 2 us")]
    [InlineData("heidler, peak: -120 kA, front: 1.5 us")]
    [InlineData("cigre, peak: 120 kA, front: 2 us, steepness: 100 kA/us")]
    [InlineData("cigre, peak: -120 kA, front: 2 us, steepness: 10 kA/us")]
    public void Ngspice_follows_every_wave(string wave) => Compare(
        Replayed.StudyOf(Replayed.EveryElement.Replace("triangle, peak: 120 kA, steepness: 60 kA/us", wave, StringComparison.Ordinal)), 0);

    [Fact]
    public void Ngspice_finds_the_peaks_of_a_stroke_to_a_tower() => Compare(Replayed.Example(Line, "run.sampling=plain"), 0);

    [Theory]
    [InlineData("{ rods: { count: 4, length: 3 m, spacing: 6 m } }", 0)]
    [InlineData("{ counterpoise: { count: 2, length: 30 m } }", 2)]
    public void Ngspice_finds_the_peaks_of_a_line_with_corona_electrodes_and_arresters(string footing, int group) => Compare(
        Replayed.Example(
            Line,
            "run.sampling=plain",
            "lines.fir.soil_resistivity=600 ohm m",
            $"lines.fir.tower={{ height: 25 m, base_width: 5 m, velocity: 255 m/us, footing: {footing} }}",
            "lines.fir.model={ corona: true, ionisation: true, towers_each_side: 1, step: 2 ns, duration: 4 us }",
            "lines.fir.arresters={ residual_voltage: 250 kV, every: 2 }"),
        group);

    // The default step rounds off this event's narrow crests at the furthest towers by 2.4 %, as docs/replay.md describes.
    [Fact]
    public void Ngspice_finds_the_peaks_of_a_stroke_to_a_span_at_a_fine_step() =>
        Compare(Replayed.Example(Line, "run.sampling=plain", "lines.fir.model.step=2 ns", "lines.fir.model.duration=6 us"), 1);

    [Fact]
    public void Ngspice_finds_the_peaks_of_a_back_flashover_that_enters_a_station()
    {
        using var scratch = new ScratchFolder();
        string scenario = Repository.PathOf("tests", "Validation", "Cases", "station-incoming", "scenario.yaml");
        string[] sets =
        [
            "lightning.peak=150 kA", "lightning.steepness=40 kA/us", "run.sampling=plain",
            "stations.west.model={ step: 2 ns, duration: 8 us }",
        ];
        string[] replay = ["replay", scenario, "--group", "west/north/tower", "--event", "1", "--spice", "--json", "--out", "event"];
        var units = Coordsim.Run(scratch.Root, [.. replay, .. sets.SelectMany(set => new[] { "--set", set })]).Json()["units"]!.AsObject();
        double[] peaks = [.. units.Select(unit => 1e3 * (double)unit.Value!["peak_kv"]!)];
        Assert.True(peaks.Max() > 500e3, "No surge has reached the arrester's level.");
        Compare(scratch.PathOf("event", "event.cir"), peaks);
    }

    [Theory]
    [InlineData("line-reclosing", "")]
    [InlineData("line-reclosing", "reactor: { type: inductor, from: far_a, to: ground, value: 9 H }")]
    [InlineData("overhead-one-pole", "")]
    public void Ngspice_finds_the_peaks_of_a_closing(string folder, string extra)
    {
        string scenario = File.ReadAllText(Repository.PathOf("tests", "Validation", "Cases", folder, "scenario.yaml"))
            .Replace("step: 2 us", "step: 5 us", StringComparison.Ordinal).Replace("200 km", "40 km", StringComparison.Ordinal)
            .Replace("duration: 20 ms", "duration: 3 ms", StringComparison.Ordinal)
            .Replace("    stress:", $"        {extra}\n    stress:", StringComparison.Ordinal);
        Compare(Replayed.StudyOf(scenario), 0);
    }

    [Fact]
    public void No_name_can_start_a_line_or_a_command()
    {
        string netlist = Netlist.Of("x\n.control\nshell `ls` $y; \\\\", Replayed.Event(Replayed.StudyOf(Replayed.EveryElement), 0, 1));
        Assert.Single(netlist.Split('\n'), line => line.StartsWith(".control", StringComparison.Ordinal));
        Assert.DoesNotContain(netlist, sign => "`$;\\\"'{}#".Contains(sign));
    }

    private static void Compare(Study study, int group)
    {
        var replayed = Replayed.Event(study, group, 1);
        using var scratch = new ScratchFolder();
        string path = scratch.Write("event.cir", Netlist.Of(study.Name, replayed));
        Compare(path, [.. replayed.Event.Stresses.Stresses(0).ToArray().Select(stress => stress.Peak)]);
    }

    private static void Compare(string path, double[] peaks)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, "ngspice"))), "ngspice is not installed.");

        var start = new ProcessStartInfo("ngspice", ["-b", path]) { RedirectStandardOutput = true, RedirectStandardError = true };
        var exit = Coordsim.Run(start);
        string[][] printed = [.. exit.Output.Split('\n').Where(line => line.StartsWith("peak_", StringComparison.Ordinal))
            .Select(line => line.Split('='))];
        Assert.True(exit.Status == 0 && printed.Length == peaks.Length, exit.Output + exit.Error);
        foreach (var (line, peak) in printed.Zip(peaks))
            Close.To(1e3 * double.Parse(line[1], CultureInfo.InvariantCulture), peak, 0.02, line[0]);
    }
}
