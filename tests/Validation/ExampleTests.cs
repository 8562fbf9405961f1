using CoordSim.Engine.Studies;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Validation;

public sealed class ExampleTests
{
    public static TheoryData<string> Examples =>
        [.. new DirectoryInfo(Repository.PathOf("scenarios")).GetFiles("*.yaml").Select(file => file.Name).Order()];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_says_what_it_shows_and_runs(string name)
    {
        string path = Repository.PathOf("scenarios", name);
        string[] lines = File.ReadAllLines(path);
        Assert.Equal("# yaml-language-server: $schema=../docs/scenario.schema.json", lines[0]);
        Assert.StartsWith("# ", lines[1]);

        if (name.StartsWith("worksheet", StringComparison.Ordinal))
        {
            using var scratch = new ScratchFolder();
            Assert.NotNull((await InProcess.RunAsync("worksheet", path, "--out", scratch.Root, "--json")).Json()["level"]);
            return;
        }

        // Each event of a large station needs a circuit of its own compiled, so a few have to do.
        var study = Planner.Plan(ScenarioFile.Load(path, []).Scenario);
        study = study with { Run = study.Run with { Events = study.Groups.Count > 10 ? 4 : 64 } };
        var result = await StudyRunner.RunAsync(study, new(2), TestContext.Current.CancellationToken);
        Assert.All(result.Groups.Where(group => group.PerYear > 0), group =>
            Assert.InRange(group.Units.Max(unit => unit.Peak.Max), 1e4, 1e8));
    }

    [Fact]
    public async Task The_345_kV_benchmark_lies_among_its_published_rates()
    {
        using var scratch = new ScratchFolder();
        string path = Repository.PathOf("scenarios", "line-345kv-benchmark.yaml");

        var run = await InProcess.RunAsync("run", path, "--set", "lines.benchmark.model.step=20ns", "--out", scratch.Root, "--json");

        // From the two-point method to OpenETran; see docs/validation/line-345kv.md. Shielding failures are 3 % of the total.
        Assert.InRange((double)run.Json()["yearly"]!["flashovers"]!["value"]!, 1.1, 2.1);
    }
}
