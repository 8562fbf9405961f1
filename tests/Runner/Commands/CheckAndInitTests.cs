using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class CheckAndInitTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Check_prints_a_scenario_with_its_defaults_and_the_plan()
    {
        string path = folder.Write("s.yaml", Examples.FirLine);
        var exit = Coordsim.Run(folder.Root, "check", "s.yaml");
        Assert.Equal((0, ""), (exit.Status, exit.Error));
        Assert.Contains("towers_each_side: 2", exit.Output);
        Assert.Contains("# north/tower: ", exit.Output);
        Assert.Equal(ScenarioFile.Load(path, []).Scenario, Examples.Load(exit.Output).Scenario);
    }

    [Fact]
    public void Check_prints_json_with_the_overrides()
    {
        folder.Write("s.yaml", Examples.Gap);
        var json = Coordsim.Run(folder.Root, "check", "s.yaml", "--json", "--set", "strengths.string.switching.u50=0.95 MV").Json();
        Assert.Equal(950, (double)json["groups"]!["closing"]!["units"]!["towers"]!["u50_kv"]!);
        Assert.Equal("5 %", (string)json["scenario"]!["run"]!["precision"]!);
    }

    [Fact]
    public void Check_refuses_with_status_2()
    {
        folder.Write("s.yaml", Examples.Gap.With("per_year", "per_yeer"));
        var exit = Coordsim.Run(folder.Root, "check", "s.yaml", "--json");
        Assert.Equal(
            (2, "", "s.yaml:10:5: unknown key 'per_yeer'; did you mean 'per_year'?"), (exit.Status, exit.Output, exit.Error.Trim()));
    }

    [Theory]
    [InlineData("line")]
    [InlineData("station")]
    [InlineData("circuit")]
    [InlineData("distribution")]
    [InlineData("recorded")]
    public void A_template_is_a_scenario_without_faults(string template)
    {
        Assert.Equal(0, Coordsim.Run(folder.Root, "init", template, "--out", "new").Status);
        Assert.Empty(ScenarioFile.Load(folder.PathOf("new", $"{template}.yaml"), []).Warnings);
    }

    [Fact]
    public async Task The_station_template_runs_without_a_warning()
    {
        await InProcess.RunAsync("init", "station", "--out", folder.Root);
        var exit = await InProcess.RunAsync("run", folder.PathOf("station.yaml"), "--out", folder.PathOf("out"), "--json");
        Assert.Empty(exit.Json()["warnings"]!.AsArray());
    }

    [Fact]
    public async Task The_lines_of_two_templates_differ_only_in_length_and_practice()
    {
        await InProcess.RunAsync("init", "line", "--out", folder.Root);
        await InProcess.RunAsync("init", "station", "--out", folder.Root);
        var alone = ScenarioFile.Load(folder.PathOf("line.yaml"), ["practice=null", "lines.north.length=40 km"]).Scenario;
        Assert.Equal(alone.Lines, ScenarioFile.Load(folder.PathOf("station.yaml"), []).Scenario.Lines);
    }

    [Fact]
    public void Init_writes_nothing_if_one_file_is_in_the_way()
    {
        string mine = folder.Write("recorded-peaks.csv", "mine");
        Assert.Equal(2, Coordsim.Run(folder.Root, "init", "recorded").Status);
        Assert.Equal([mine], Directory.GetFiles(folder.Root));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public void Init_lists_its_templates_and_suggests_one()
    {
        Assert.Contains("distribution", Coordsim.Run(folder.Root, "init").Output);
        Assert.Contains("did you mean 'line'?", Coordsim.Run(folder.Root, "init", "lines").Error);
    }
}
