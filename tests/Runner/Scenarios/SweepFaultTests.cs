using static CoordSim.Tests.Runner.Scenarios.Swept;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class SweepFaultTests : IDisposable
{
    private readonly Swept swept = new();

    public void Dispose() => swept.Dispose();

    [Theory]
    [InlineData("insulation.towers.cuont: [1, 2]\nrun.seed: [1, 2]", "14:3", "did you mean 'count'? (every point of the sweep)")]
    [InlineData("run.seed: [1, x]\n" + Count + ": [1, 2]", "14:17", "(points 2, 3, the first with seed = x, count = 1)")]
    [InlineData(U50 + ": [900, 1 MV]", "14:36", "lacks a unit")]
    [InlineData("run.seed: []", "14:3", "at least 1")]
    [InlineData("run.seed: 4", "14:13", "needs a list")]
    [InlineData("", "13:1", "has 0 paths")]
    [InlineData(U50 + ": [950 kV, 0.95 MV]", "14:44", "repeats the value at s.yaml:14:36")]
    [InlineData("run: [{}]\nrun.seed: [1]", "15:3", "overlaps 'run'")]
    [InlineData("run.seed: [1]\ncases: { a: { run.seed: 2 } }", "15:17", "overlaps")]
    [InlineData("name: [a, b]", "14:3", "may not change 'name'")]
    [InlineData("budget.max_flashovers: [1, 2]", "14:3", "no bearing")]
    [InlineData("case: c.csv", "14:9", "did you mean 'cases'?")]
    [InlineData("cases: c.csv", "14:10", "no such file")]
    [InlineData("run.seed: { from: 1, to: 1e15, step: 1 }", "13:1", "over the limit of 100000")]
    [InlineData("run.seed: { from: 1, to: 400, step: 1 }\n" + Count + ": { from: 1, to: 400, step: 1 }", "13:1", "400 x 400 = 160000")]
    [InlineData("run.seed: { from: 1, to: 4, step: 0 }", "14:37", "never leads")]
    [InlineData(U50 + ": { from: 1 kV, to: 4 kA, count: 2 }", "14:53", "does not measure the same")]
    [InlineData(PerYear + ": { from: 0, to: 4, count: 3, spacing: log }", "14:3", "touches zero")]
    [InlineData("together:\n  run.seed: [1, 2]\n  " + Count + ": [1]", "16:5", "equally many")]
    public void A_fault_is_told_once_at_its_place(string sweep, string place, string message)
    {
        string fault = Assert.Single(swept.Faults(sweep));
        Assert.StartsWith($"s.yaml:{place}: ", fault);
        Assert.Contains(message, fault);
    }

    [Theory]
    [InlineData($"{U50} [kV]\n900\nabc", "3:1", "point 1")]
    [InlineData($"name,{U50} [kW/x]\na,900", "1:2", "unknown unit")]
    [InlineData($"name;{U50} [kV]\na;980\nb;1.050", "3:2", "thousands mark")]
    [InlineData("name,run.sead\na,1\nb,2", "1:2", "did you mean 'seed'?")]
    [InlineData("name,run.seed\na,1\na,2", "3", "rename one")]
    [InlineData("name,run.seed\na,1\nb,2,3", "3", "has 3 cells")]
    [InlineData("run.seed,run.seed\n1,2", "1:2", "two columns")]
    [InlineData("name,run.seed,run.sead\na,1,", "1:3", "is empty")]
    [InlineData("name,run.seed", "1", "no rows")]
    public void A_fault_in_a_table_is_told_at_its_cell(string table, string place, string message)
    {
        swept.Folder.Write("c.csv", table);
        string fault = Assert.Single(swept.Faults("cases: c.csv"));
        Assert.StartsWith($"c.csv:{place}: ", fault);
        Assert.Contains(message, fault);
    }

    [Fact]
    public void A_clash_with_a_value_elsewhere_is_told_at_the_swept_value()
    {
        swept.Scenario = Examples.Gap.With("normal: { mean: 780 kV, sigma: 70 kV }", "uniform: { min: 1 kV, max: 5 kV }");
        string fault = Assert.Single(swept.Faults("run.seed: [1, 2]\nevents.closing.stress.towers.uniform.min: [2 kV, 6 kV]"));
        Assert.StartsWith("s.yaml:15:52: at s.yaml:12:", fault);
        Assert.Contains("points 1, 3", fault);
    }

    [Fact]
    public void A_fault_of_the_scenario_itself_names_no_points()
    {
        swept.Scenario = Examples.Gap.With("per_year", "per_yeer");
        Assert.Equal(["s.yaml:10:5: unknown key 'per_yeer'; did you mean 'per_year'?"], swept.Faults("run.seed: [1, 2]"));
    }

    [Fact]
    public void A_range_of_bad_values_takes_four_lines() =>
        Assert.Equal(4, swept.Faults($"{PerYear}: {{ from: -300, to: -1, step: 1 }}").Length);

    [Theory]
    [InlineData("strengths.spare.switching.u50: [1 MV, 2 MV]\nrun.seed: [1, 2]", "changes nothing")]
    [InlineData("run.seed: { from: 1, to: 6, step: 2 }", "ends at 5")]
    [InlineData("run.seed: { from: 1, to: 3, count: 9 }", "only 3 distinct")]
    [InlineData("cases: { a: { insulation: { towers: { strength: string } } } }", "drops 'count'")]
    [InlineData("cases: [{ run.seed: 1 }, { run.seed: 2 }, { run.seed: 1 }]", "same values")]
    public void What_is_doubtful_draws_one_warning(string sweep, string message)
    {
        swept.Scenario = Examples.Gap.With("strengths:\n", "strengths:\n  spare: { switching: { u50: 1 MV } }\n");
        Assert.Contains(message, Assert.Single(swept.Points(sweep).Warnings));
    }

    [Fact]
    public void A_sweep_leaves_the_levels_aside_but_for_the_existing_one()
    {
        swept.Scenario += $"\nlevels: {{ high: {{ {U50}: 2 MV }} }}\nexisting_level: high";
        var points = swept.Points($"{U50}: [900 kV, 1 MV]");
        Assert.Contains("'coordsim levels'", Assert.Single(points.Warnings));
        Assert.Equal("high", points.At(1).Scenario.Existing!.Name);
    }
}
