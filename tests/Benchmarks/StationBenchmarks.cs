using BenchmarkDotNet.Attributes;
using CoordSim.Engine.Simulations;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Studies;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Benchmarks;

/// <summary>Shows how the time of one stroke, from drawing to scoring, grows with a station's bays. Layout B has eleven.</summary>
[MemoryDiagnoser]
public class StationBenchmarks
{
    private const int Events = 32;

    private readonly Workbench bench = new(new(), CancellationToken.None);
    private Simulation simulation = null!;

    [Params(11, 110)]
    public int Bays { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, Scenario());
        var plan = new RunPlan([Planner.Plan(ScenarioFile.Load(path, []).Scenario)]);
        File.Delete(path);
        simulation = plan.Simulations.Single(each => each.Name == "yard/line/tower");
    }

    [Benchmark(OperationsPerInvoke = Events)]
    public int Stroke() => simulation.Run(0, Events, bench, keepChances: false).Scores.Length;

    private string Each(Func<int, string> entries) => string.Join(", ", Enumerable.Range(1, Bays).Select(entries));

    internal string Scenario() => $$"""
        coordsim: 1
        lightning: { flash_density: 4 /km2/yr }
        strengths: { air: { lightning: { withstand: 950 kV } } }
        lines:
          north:
            highest_voltage: 245 kV
            length: 40 km
            span: 300 m
            tower: { height: 33 m, impedance: 180 ohm, footing: 20 ohm }
            shield_wires: { top: { x: 0 m, height: 33 m, sag: 4 m, radius: 6 mm } }
            phases:
              A: { x: 3 m, height: 27 m, sag: 6 m, radius: 14 mm }
              B: { x: -4 m, height: 24 m, sag: 6 m, radius: 14 mm }
              C: { x: 4.5 m, height: 21 m, sag: 6 m, radius: 14 mm }
            insulators: air
        stations:
          yard:
            highest_voltage: 245 kV
            impedance: 400 ohm
            strength: air
            feeders: { line: { line: north, at: bus0, towers: 1, gantry: { height: 15 m, impedance: 85 ohm, footing: 1 ohm } } }
            connections: { {{Each(i =>
                $"bar{i}: {{ from: bus{i - 1}, to: bus{i}, length: 16 m }}, bay{i}: {{ from: bus{i}, to: switch{i}, length: 20 m }}, " +
                $"exit{i}: {{ from: switch{i}, to: end{i}, length: 20 m }}")}} }
            equipment: { {{Each(i =>
                $"selector{i}: {{ at: bus{i}, type: disconnector }}, ct{i}: {{ at: switch{i}, type: ct }}, " +
                $"cvt{i}: {{ at: end{i}, type: cvt }}")}} }
            arresters: { {{Each(i => $"arrester{i}: {{ at: end{i}, type: metal-oxide }}")}} }
            model: { towers_each_side: 1, duration: 20 us }
        """;
}
