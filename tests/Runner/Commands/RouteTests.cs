using System.Text.Json.Nodes;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

/// <summary>A route and two circuits, from their keys and table to the stored result.</summary>
public sealed class RouteTests : IDisposable
{
    private const string Scenario = """
        coordsim: 1
        lightning: { flash_density: 4 /km2/yr }
        strengths: { string: { lightning: { u50: 750 kV } } }
        lines:
          north:
            highest_voltage: 123 kV
            span: 230 m
            route: towers.csv
            tower: { height: 25 m, impedance: 150 ohm, footing: 10 ohm }
            shield_wires: { top: { x: 0 m, height: 25 m, sag: 3 m, radius: 5 mm } }
            phases:
              A: { x: 3 m, height: 19 m, sag: 5 m, radius: 10 mm, circuit: east }
              B: { x: -3 m, height: 19 m, sag: 5 m, radius: 10 mm, circuit: west }
            insulators: string
            model: { towers_each_side: 1, step: 50 ns, duration: 5 us }
        run: { precision: 15 % }
        """;

    private const string Table = "Name;Footing [ohm];span (m);height\n1,5;;200;\n<b>rock;120,5;0,25 km;28 m\n;8;;\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_and_a_list_give_the_same_route_and_its_length()
    {
        var line = ScenarioFile.Load(Write(Table), []).Scenario.Lines[0];
        Assert.Equal([new("1,5", 200, 25), new("<b>rock", 250, 28) { Footing = 120.5 }, new("3", 230, 25) { Footing = 8 }], line.Route);
        Assert.Equal(680, line.Length);
        const string List = "[{ name: '1,5', span: 200 m }, { name: <b>rock, footing: 120.5 ohm, span: 250 m, height: 28 m }, "
            + "{ footing: 8 ohm, arresters: no }]";
        Assert.Equal(line, Examples.Load(Scenario.With("towers.csv", List)).Scenario.Lines[0]);
    }

    [Theory]
    [InlineData("name,footng [ohm]\na,5", "towers.csv:1:2", "footing")]
    [InlineData("name,footing\na,5 ohm\nb,5", "towers.csv:3:2", "row 3")]
    [InlineData("footing [ohm],footing [kohm]\n5,5", "towers.csv:1:2", "remove one")]
    [InlineData("name,footing [ohm]\na,-5", "towers.csv:2:2", "above zero")]
    [InlineData("name\na\na", "towers.csv:3", "rename one")]
    [InlineData("span [m]\n230\n40\n230", "towers.csv:3", "too short")]
    [InlineData("height [m]\n25\n9", "towers.csv:3", "ground")]
    [InlineData("arresters\nno\nyes", "towers.csv:3", "no 'arresters'")]
    public void A_fault_names_its_row_and_cure(string table, string place, string words)
    {
        string fault = Assert.Single(Examples.Faults(folder, Write(table)));
        Assert.Contains($"{place}: ", fault, StringComparison.Ordinal);
        Assert.Contains(words, fault, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("lines.north.length=5 km", "add up to 0.68 km")]
    [InlineData("lines.north.phases.B.circuit=null", "names no 'circuit'")]
    public void What_contradicts_the_rest_is_refused(string set, string words) =>
        Assert.Contains(words, Assert.Single(Examples.Faults(folder, Write(Table), set)), StringComparison.Ordinal);

    [Fact]
    public async Task A_run_ranks_the_towers_and_its_events_can_be_replayed()
    {
        string result = folder.PathOf("run");
        var run = await InProcess.RunAsync("run", Write(Table), "--out", result);
        Assert.Contains("Worst towers (flashovers a year): <b>rock (", run.Output, StringComparison.Ordinal);
        Assert.Contains("both at once", run.Output, StringComparison.Ordinal);
        var summary = JsonNode.Parse(File.ReadAllText(Path.Combine(result, "summary.json")))!;
        var line = summary["objects"]!["north"]!;
        Close.To(Flashovers(line["yearly"]), line["towers"]!.AsArray().Sum(tower => Flashovers(tower!["yearly"])), 1e-9);
        double circuits = Flashovers(line["circuits"]!["east"]) + Flashovers(line["circuits"]!["west"]);
        Close.To(Flashovers(line["yearly"]), circuits - Flashovers(line["multi_circuit"]), 1e-9);
        Assert.True(File.Exists(Path.Combine(result, "towers.parquet")) && File.Exists(Path.Combine(result, "plots", "route-north.png")));
        Assert.DoesNotContain("<b>rock", File.ReadAllText(Path.Combine(result, "report.html")), StringComparison.Ordinal);

        var leading = summary["groups"]!["north/span"]!["leading_events"]![0]!;
        var replay = await InProcess.RunAsync(
            "replay", Write(Table), "--group", "north/span", "--event", $"{leading["event"]}",
            "--out", folder.PathOf("replay"), "--json");
        Close.To((double)leading["chance"]!, (double)JsonNode.Parse(replay.Output)!["chance"]!, 1e-9);

        static double Flashovers(JsonNode? yearly) => (double)yearly!["flashovers"]!["value"]!;
    }

    [Theory]
    [InlineData("levels", "{ low: {}, high: { strengths.string.lightning.u50: 950 kV } }")]
    [InlineData("sweep", "{ lines.north.tower.footing: [5 ohm, 30 ohm] }")]
    public async Task Variants_of_a_route_are_compared(string command, string variants)
    {
        string file = Write(Table, $"\n{command}: {variants}");
        var exit = await InProcess.RunAsync(command, file, "--out", folder.PathOf(command), "--json");
        Assert.True(exit.Status == 0, exit.Error);
        Assert.True((bool)JsonNode.Parse(exit.Output)!["converged"]!);
    }

    private string Write(string table, string more = "")
    {
        folder.Write("towers.csv", table);
        return folder.Write("north.yaml", Scenario + more);
    }
}
