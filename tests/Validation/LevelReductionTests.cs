using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Validation;

public sealed class LevelReductionTests
{
    private const string Under = "stations.station.switching.lines";

    public static TheoryData<string> Files => [.. new DirectoryInfo(PathOf("")).GetFiles("*.yaml").Select(file => file.Name).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task Every_group_of_a_scenario_runs(string name)
    {
        // A station is dear to bind, and each of its events needs a circuit compiled, so one level and one event have to do.
        string[] sets = name.StartsWith("station", StringComparison.Ordinal) ? ["levels=null"] : [];
        var study = Planner.Plan(ScenarioFile.Load(PathOf(name), sets).Scenario);
        study = study with { Run = study.Run with { Events = 1 } };
        var result = await StudyRunner.RunAsync(study, new(2), TestContext.Current.CancellationToken);
        Assert.Equal(2, result.Groups.DistinctBy(group => group.Class).Count());
        Assert.All(result.Groups.Where(group => group.PerYear > 0), group =>
            Assert.InRange(group.Units.Max(unit => unit.Peak.Max), 1e3, 1e8));
    }

    /// <summary>Ten closings for each of three lines; and seven reclosures for each of them, half by its own breaker, 80 % wet.</summary>
    [Fact]
    public void A_bay_has_the_operations_of_all_that_it_stands_for()
    {
        var groups = Planner.Plan(ScenarioFile.Load(PathOf("station-400-220-wires.yaml"), ["levels=null"]).Scenario).Groups;
        EventGroup Group(string cause) => groups.Single(group => group.Name == $"station/h1/{cause}");
        Close.To(30, Group("closing").PerYear, 1e-12);
        Close.To(3 * 7 * 0.5 * 0.8, Group("single-pole/wet").PerYear, 1e-12);
        Close.To(3 * 0.5 * 0.8, Group("single-pole/wet").Operation!.Share, 1e-12);
    }

    [Theory]
    [InlineData("[h2, h3, h2]", "'h2' are counted already")]
    [InlineData("[h1, h2, h3]", "'h1' are counted already")]
    [InlineData("[h2, h3, h9]", "no feeder with a 'line' is named 'h9'")]
    [InlineData("[h2, h3, l4]", "'l4' has another line or bus than 'h1'")]
    public void A_bay_stands_only_for_its_like(string others, string words)
    {
        using var scratch = new ScratchFolder();
        string[] sets = ["levels=null", $"{Under}.l1.stands_for=[l2, l3]", $"{Under}.h1.stands_for={others}"];
        Assert.Contains(words, Assert.Single(Faults(scratch, PathOf("station-400-220-wires.yaml"), sets)));
    }

    [Theory]
    [InlineData("arresters.extra={ at: h2, type: metal-oxide }")]
    [InlineData("equipment.h2_cvt=null")]
    [InlineData("equipment.h2_cvt.strength=line_high")]
    [InlineData("gantries.h2_gantry.strings.h2.strength=line_high")]
    public void A_bay_with_other_fittings_is_not_its_like(string set)
    {
        using var scratch = new ScratchFolder();
        string[] faults = Faults(scratch, PathOf("station-400-220-wires.yaml"), "levels=null", $"stations.station.{set}");
        Assert.Contains("the bays 'h2' and 'h1' differ", Assert.Single(faults));
    }

    private static string PathOf(string name) => Repository.PathOf("scenarios", "level-reduction", name);
}
