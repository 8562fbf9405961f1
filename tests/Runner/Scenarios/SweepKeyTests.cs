using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;
using CsCheck;
using static CoordSim.Tests.Runner.Scenarios.Swept;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class SweepKeyTests : IDisposable
{
    private readonly Swept swept = new();

    public void Dispose() => swept.Dispose();

    [Fact]
    public void Each_point_of_a_grid_is_the_scenario_with_its_values_set_and_the_last_axis_is_fastest()
    {
        var points = swept.Points($"{U50}: [950 kV, 1.05 MV]\n{Count}: [1, 4]");
        Assert.Equal(["950 kV|1", "950 kV|4", "1.05 MV|1", "1.05 MV|4"], Rows(points));
        Assert.True(points.IsGrid);
        Assert.Empty(points.Warnings);
        Assert.Equal([(AxisKind.Number, "kV"), (AxisKind.Integer, null)], points.Axes.Select(axis => (axis.Kind, axis.Unit)));
        Assert.Equal([950, 1050], points.Axes[0].Values.Select(value => value.Number));
        Assert.Equal(ScenarioFile.Load(swept.Folder.PathOf("s.yaml"), [$"{U50}=1050 kV", $"{Count}=1"]).Scenario, points.At(2).Scenario);
    }

    [Theory]
    [InlineData("run.each_group: [true, FALSE]", "Boolean", "true false")]
    [InlineData("run.sampling: [auto, plain]", "Text", "auto plain")]
    [InlineData("run.seed: [9007199254740992, 9007199254740993]", "Integer", "9007199254740992 9007199254740993")]
    [InlineData("run.events: [null, 1e3]", "Integer", "null 1000")]
    [InlineData(PerYear + ": [1, 2]", "Number", "1 2")]
    [InlineData("events.closing.stress.towers: [1 MV, { uniform: { min: 1 V, max: 2 V } }]",
        "Text", "1 MV { uniform: { min: 1 V, max: 2 V } }")]
    [InlineData(PerYear + ": { from: 0.1, to: 0.4, step: 0.1 }", "Number", "0.1 0.2 0.3 0.4")]
    [InlineData(PerYear + ": { from: 1, to: 2, count: 3 }", "Number", "1 1.5 2")]
    [InlineData(PerYear + ": { from: 1, to: 100, count: 5, spacing: log }", "Number", "1 3.16228 10 31.6228 100")]
    [InlineData(Count + ": { from: 1, to: 100, count: 5, spacing: log }", "Integer", "1 3 10 32 100")]
    [InlineData(Count + ": { from: 5, to: 1, step: 2 }", "Integer", "5 3 1")]
    [InlineData(U50 + ": { from: 900 kV, to: 1.1 MV, step: 100000 V }", "Number", "900 kV 1000 kV 1100 kV")]
    public void An_axis_has_the_kind_of_its_key(string sweep, string kind, string values)
    {
        var points = swept.Points(sweep);
        Assert.Equal((kind, values), (points.Axes[0].Kind.ToString(), string.Join(' ', Rows(points))));
        Assert.Empty(points.Warnings);
    }

    [Fact]
    public void A_range_by_steps_has_both_ends_and_no_dust() => Gen.Select(Gen.Int[1, 999], Gen.Int[1, 99], Gen.Int[1, 9]).Holds(
        (start, step, steps) => Assert.Equal(
            Enumerable.Range(0, steps + 1).Select(index => (double?)((start + (index * step)) / 100.0)),
            swept.Points(FormattableString.Invariant(
                $"{PerYear}: {{ from: {start / 100m}, to: {(start + (steps * step)) / 100m}, step: {step / 100m} }}"))
                .Axes[0].Values.Select(value => value.Number)),
        count: 30);

    [Fact]
    public void Paths_move_together_and_are_crossed_with_the_rest() => Assert.Equal(
        ["1|10|1", "1|10|2", "2|30|1", "2|30|2"],
        swept.Rows($"together:\n  {Count}: [1, 2]\n  {PerYear}: {{ from: 10, to: 30, count: 2 }}\nrun.seed: [1, 2]"));

    [Theory]
    [InlineData($"cases:\n  old: {{}}\n  new: {{ {U50}: 1200.5 kV, {Count}: 3 }}", "")]
    [InlineData($"cases:\n  - {{ name: old }}\n  - {{ name: new, {U50}: 1200.5 kV, {Count}: 3 }}", "")]
    [InlineData("cases: c.csv", $"name,{U50} [kV],{Count}\nold,,\nnew,1200.5,3")]
    [InlineData("cases: c.csv", $"\n{U50};{Count} [-];Name;\r\n;;old;\r\n;;;\r\n1200,5 kV;3;new;\r\n")]
    public void A_case_keeps_the_values_that_it_does_not_give(string sweep, string table)
    {
        swept.Folder.Write("c.csv", table);
        var points = swept.Points($"{sweep}\nrun.seed: [1, 2]");
        Assert.Equal(["1122 kV|10|1", "1122 kV|10|2", "1200.5 kV|3|1", "1200.5 kV|3|2"], Rows(points));
        Assert.Equal(("old", "new", false), (points.NameAt(1), points.NameAt(2), points.IsGrid));
        Assert.Equal(3, points.At(3).Scenario.Groups[0].Units[0].Unit.Count);
    }

    [Fact]
    public void An_item_of_a_list_is_swept()
    {
        swept.Scenario = Examples.Gap.With("{ normal: { mean: 780 kV, sigma: 70 kV } }", "{ table: [[1 kV, 0], [2 kV, 1]] }");
        var points = swept.Points("events.closing.stress.towers.table[1][0]: [3 kV, 4 kV]");
        Assert.Equal("events.closing.stress.towers.table.1.0", points.Axes[0].Path);
        Assert.NotEqual(points.At(0).Scenario, points.At(1).Scenario);
    }

    [Fact]
    public void The_command_line_changes_adds_and_removes_axes()
    {
        const string Sweep = $"{Count}: {{ from: 1, to: 9, count: 9 }}\nrun.seed: [1, 2]";
        Assert.Equal(["1|5", "9|5"], swept.Rows(Sweep, $"sweep.{Count}.count=2", "sweep.run.seed=null", $"sweep.{PerYear}=[5]"));
        Assert.Contains("would not hold", Assert.Single(swept.Faults(Sweep, "run.seed=3")));
    }

    [Fact]
    public void The_sweep_may_supply_a_required_key_that_other_commands_then_miss()
    {
        swept.Scenario = Examples.Gap.With("    per_year: 10\n", "");
        Assert.Equal(4, swept.Points($"{PerYear}: [4, 5]").Base.Scenario.Groups[0].PerYear);
        var refusal = Assert.Throws<InputException>(() => ScenarioFile.Load(swept.Folder.PathOf("s.yaml"), []));
        Assert.Contains("'coordsim sweep'", refusal.Message);

        swept.Scenario += "\nlevels: { low: { run.seed: 1 } }";
        Assert.Contains("a level may not change", Assert.Single(swept.Faults($"{PerYear}: [4, 5]")));
    }

    [Fact]
    public void Other_commands_take_the_scenarios_own_values_and_say_so()
    {
        var loaded = ScenarioFile.Load(swept.Write($"{PerYear}: [4, 5]"), []);
        Assert.Equal(10, loaded.Scenario.Groups[0].PerYear);
        Assert.Contains("own values", Assert.Single(loaded.Warnings));
    }

    [Fact]
    public void The_identity_follows_the_data_and_not_the_folder()
    {
        swept.Scenario = Examples.Gap.With("{ normal: { mean: 780 kV, sigma: 70 kV } }", "{ column: u, unit: kV }");
        const string Sweep = "events.closing.samples: [a.csv, b.csv]";
        swept.Folder.Write("a.csv", "u\n700\n800");
        swept.Folder.Write("b.csv", "u\n700\n900");
        var points = swept.Points(Sweep);

        using var elsewhere = new ScratchFolder();
        Assert.Equal(points.Identity, new ScenarioFile(elsewhere.Write("other.yaml", points.Base.ResolvedYaml)).Sweep([]).Identity);
        Assert.NotEqual(points.Identity, swept.Points(Sweep, "run.seed=5").Identity);
        swept.Folder.Write("b.csv", "u\n700\n901");
        Assert.NotEqual(points.Identity, swept.Points(Sweep).Identity);

        swept.Scenario += "\nexisting_level: { events.closing.samples: old.csv }";
        swept.Folder.Write("old.csv", "u\n1\n2");
        string before = swept.Points(Sweep).Identity;
        swept.Folder.Write("old.csv", "u\n1\n3");
        Assert.NotEqual(before, swept.Points(Sweep).Identity);
    }

    [Fact]
    public void Check_counts_points_families_and_simulations()
    {
        string path = swept.Write($"{U50}: [950 kV, 1 MV, 1050 kV]\nevents.closing.stress.towers.normal.mean: [600 kV, 700 kV]");
        var sweep = Coordsim.Run(swept.Folder.Root, "check", path, "--json").Json()["sweep"]!;
        Assert.Equal((6, 2, 2), ((int)sweep["points"]!, (int)sweep["families"]!, (int)sweep["simulations"]!));
    }
}
