using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

/// <summary>Scenarios that extend one another, and 'coordsim levels' on several of them.</summary>
public sealed class SeveralLevelsTests : IDisposable
{
    // Against a step at U, a normal stress flashes with 1 − Φ((U − mean)/100 kV): 0.00135, 0.0228 and 0.159 at 3, 2 and 1 sigmas.
    private const string Base = """
        coordsim: 1
        name: Base
        strengths:
          air: { switching: { u50: 1000 kV, sigma: 0 % } }
        insulation:
          gap: { strength: air }
        events:
          a: { class: switching, per_year: 1, line: north, stress: { gap: { normal: { mean: 700 kV, sigma: 100 kV } } } }
          b: { class: switching, per_year: 1, line: south, stress: { gap: { normal: { mean: 600 kV, sigma: 100 kV } } } }
        criteria:
          objects:
            north: { flashover_interval: 20 yr }
            south: { flashover_interval: 20 yr }
        """;

    private const string Levels = """
        coordsim: 1
        extends: base.yaml
        levels:
          high: {}
          middle: { strengths.air.switching.u50: 900 kV }
          low: { strengths.air.switching.u50: 800 kV }
        """;

    private readonly ScratchFolder scratch = new();

    public SeveralLevelsTests() => scratch.Write("base.yaml", Base);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_folder_gives_each_object_its_own_lowest_level()
    {
        scratch.Write("few.yaml", Levels);
        scratch.Write("many.yaml", "coordsim: 1\nextends: few.yaml\nset: { events.a.per_year: 100, events.b.per_year: 10 }");
        string folder = scratch.PathOf("out");

        var summary = (await InProcess.RunAsync("levels", scratch.Root, "--out", folder, "--json", "--csv")).Json();

        var objects = summary["objects"]!.AsArray();
        Assert.Equal(
            ["few north middle", "few south low", "many north ", "many south middle"],
            objects.Select(each => $"{each!["scenario"]} {each["object"]} {each["lowest_acceptable"]}"));
        Assert.InRange((double)objects[0]!["levels"]!["middle"]!["years_between"]!["value"]! * 0.02275, 0.9, 1.1);
        Assert.Contains("base.yaml: this has no levels", summary["warnings"]!.ToJsonString());
        Assert.Equal(1 + (4 * 3), File.ReadAllLines(Path.Combine(folder, "objects.csv")).Length);

        var alone = await InProcess.RunAsync("levels", scratch.PathOf("many.yaml"), "--out", scratch.PathOf("alone"), "--json");
        Assert.Equal(alone.Json().ToJsonString(), System.Text.Json.Nodes.JsonNode
            .Parse(File.ReadAllText(Path.Combine(folder, "scenarios", "many", "summary.json")))!.ToJsonString());
        Assert.Contains("3 of 4 objects in 2 scenarios", (await InProcess.RunAsync("report", folder)).Output);

        // One scenario's folder belongs to the whole: it can be drawn again, and is refused once its figures are changed.
        string one = Path.Combine(folder, "scenarios", "few");
        File.Delete(Path.Combine(one, "report.html"));
        Assert.Equal(0, (await InProcess.RunAsync("report", one, "--csv")).Status);
        Assert.Contains("scenarios/few/report.html", File.ReadAllText(Path.Combine(folder, ".coordsim", "manifest")));
        File.AppendAllText(Path.Combine(one, "summary.json"), " ");
        Assert.Contains("changed or damaged", (await InProcess.RunAsync("report", one)).Error);
    }

    [Theory]
    [InlineData("base.yaml", "has no levels")]
    [InlineData("few.yaml", "would take the place")]
    [InlineData("absent.yaml", "no such file")]
    public async Task A_fault_in_any_scenario_stops_all_before_they_run(string second, string words)
    {
        var exit = await InProcess.RunAsync(
            "levels", scratch.Write("few.yaml", Levels), scratch.PathOf(second), "--out", scratch.PathOf("out"));

        Assert.Equal(2, exit.Status);
        Assert.Contains(words, exit.Error);
        Assert.False(Directory.Exists(scratch.PathOf("out")));
    }

    [Fact]
    public void An_extension_is_the_scenario_written_out_and_data_stay_beside_the_file_that_names_them()
    {
        scratch.Write("peaks.csv", "U\n700\n800\n");
        string recorded = Base.Replace(
            "stress: { gap: { normal: { mean: 700 kV, sigma: 100 kV } } }", "samples: peaks.csv, stress: { gap: { column: U, unit: kV } }");
        scratch.Write("base.yaml", recorded);
        Directory.CreateDirectory(scratch.PathOf("inner"));
        string inner = scratch.Write(
            "inner/s.yaml", "coordsim: 1\nextends: ../base.yaml\ncriteria: null\nset: { strengths.air.switching.u50: 750 kV }");

        string whole = recorded[..recorded.IndexOf("criteria", StringComparison.Ordinal)].Replace("1000 kV", "750 kV").Replace("Base", "s");
        Assert.Equal(ScenarioFile.Load(scratch.Write("whole.yaml", whole), []).Hash, ScenarioFile.Load(inner, []).Hash);
    }

    [Theory]
    [InlineData("extends: s.yaml", "s.yaml:2:1: 's.yaml' leads back")]
    [InlineData("extends: none.yaml", "s.yaml:2:1: there is no file")]
    [InlineData("extends: [base.yaml]", "needs the path of one scenario")]
    [InlineData("extends: base.yaml\nset: 3", "s.yaml:3:1: 'set' needs a map")]
    [InlineData("extends: base.yaml\nset: { events.a.per_yeer: 2 }", "did you mean 'per_year'")]
    [InlineData("set: { run.seed: 2 }", "write both at the top")]
    public void A_faulty_extension_is_refused(string yaml, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() => ScenarioFile.Load(scratch.Write("s.yaml", $"coordsim: 1\n{yaml}"), [])).Message);
}
