using System.Text.Json.Nodes;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;
using MathNet.Numerics.Distributions;

namespace CoordSim.Tests.Runner.Commands;

/// <summary>A normal stress on a normal curve, whose risk in each year is Φ((mean − U50)/√(s² + σ²)).</summary>
public sealed class AgeingTests : IDisposable
{
    internal const string Winding = """
        coordsim: 1
        service_life: 40 yr
        strengths:
          winding:
            kind: internal
            lightning: { u50: 1000 kV, sigma: 5 % }
            ageing: { rate: 0.5 %/yr }
        insulation:
          coil: { strength: winding }
        events:
          surges:
            class: lightning
            per_year: 2
            stress:
              coil: { normal: { mean: 600 kV, sigma: 70 kV } }
        criteria: { damage_interval: 800 yr }
        run: { precision: 3 % }
        """;

    private readonly ScratchFolder scratch = new();

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Each_year_the_survival_and_the_year_lost_agree_with_the_closed_form()
    {
        var json = (await InProcess.RunAsync("run", scratch.Write("s.yaml", Winding), "--out", scratch.PathOf("out"), "--json")).Json();

        var life = json["service_life"]!;
        for (int year = 1; year <= 40; year++)
            Close.To(Yearly(year), Value(life["total"]!["by_year"]![year - 1]!["yearly"]!["damages"]), 0.06, $"Year {year}");
        Close.To(Total(), -Math.Log(Value(life["total"]!["survival"]!["damages"])), 0.04);
        int lost = Enumerable.Range(1, 40).First(year => Yearly(year) > 1 / 800.0);
        Assert.InRange(lost, (int)life["lost_in_year"]!["low"]!, (int)life["lost_in_year"]!["high"]!);
        Assert.InRange((int)life["lost_in_year"]!["high"]! - (int)life["lost_in_year"]!["low"]!, 0, 1);
        Assert.Equal("fails", (string?)json["verdict"]);
        Assert.Equal(Value(life["total"]!["by_year"]![39]!["yearly"]!["damages"]), Value(json["yearly"]!["damages"]));

        await using var table = await StoredTable.OpenAsync(scratch.PathOf("out", "years.parquet"));
        Assert.Equal(Enumerable.Range(1, 40).Select(year => (long)year), await table.WholeAsync("year"));
        Assert.Equal(Value(life["total"]!["survival"]!["damages"]), (await table.NumberAsync("survival_damages"))[^1]);
        Assert.Contains($"lost in year {Value(life["lost_in_year"])}", File.ReadAllText(scratch.PathOf("out", "report.html")));

        // A picture with nothing on it takes 4 kB.
        foreach (string plot in new[] { "years.png", "survival.png", "ageing.png" })
            Assert.InRange(new FileInfo(scratch.PathOf("out", "plots", plot)).Length, 10_000, 1_000_000);
    }

    [Fact]
    public async Task The_interval_of_survival_covers_although_the_years_share_their_events()
    {
        // Plain draws against a slow loss tie the years' errors almost fully.
        var study = Plan("service_life=20yr", "strengths.winding.ageing.rate=0.1%/yr", "strengths.winding.lightning.u50=800kV",
            "events.surges.per_year=0.1", "run={ events: 512, sampling: plain }");
        double truth = Math.Exp(-Enumerable.Range(1, 20).Sum(year => 0.1 * Risk(800 * (1 - (0.001 * (year - 0.5))))));
        int covered = 0;
        for (int seed = 1; seed <= 100; seed++)
        {
            var result = await StudyRunner.RunAsync(study with { Run = study.Run with { Seed = seed } }, new(1), Cancel);
            covered += result.Life!.Total[^1].Survival.Damages is var chance && chance.Low <= truth && truth <= chance.High ? 1 : 0;
        }

        Assert.InRange(covered, 90, 100);
    }

    [Fact]
    public void Forty_years_of_two_levels_share_one_simulation()
    {
        var plan = new RunPlan([Plan(), Plan("strengths.winding.lightning.u50=1100kV")]);

        Assert.Equal(80, Assert.Single(plan.Simulations).Assessments.Count);
    }

    [Fact]
    public async Task A_level_that_is_lost_with_age_is_not_acceptable()
    {
        Assert.True(Yearly(1) < 1 / 800.0 && Yearly(40) > 1 / 800.0 && Yearly(40, 1150) < 1 / 800.0);
        string path = scratch.Write("s.yaml", Winding + "\nlevels: { high: { strengths.winding.lightning.u50: 1150 kV }, low: {} }");

        var run = await InProcess.RunAsync("levels", path, "--out", scratch.PathOf("out"));

        var json = JsonNode.Parse(File.ReadAllText(scratch.PathOf("out", "summary.json")))!;
        Assert.Contains("The lowest acceptable level for 40 years is 'high'.", run.Output);
        Assert.Equal("fails", (string?)json["levels"]!["low"]!["verdict"]);
        Assert.Null(json["levels"]!["high"]!["service_life"]!["lost_in_year"]!["low"]);
        Close.To(Total(1150), Value(json["levels"]!["high"]!["service_life"]!["total"]!["expected"]!["damages"]), 0.05);
    }

    [Fact]
    public async Task Strength_that_runs_out_is_a_certain_failure_however_seldom_surges_come()
    {
        var scenario = ScenarioFile.Load(
            scratch.Write("s.yaml", Winding),
            ["strengths.winding.ageing={ table: [[9 yr, 100 %], [9.5 yr, 0 %]] }", "strengths.winding.lightning.sigma=50kV",
                "events.surges.per_year=1e-4"]).Scenario;

        var result = await StudyRunner.RunAsync(Planner.Plan(scenario), new(1), Cancel);

        var years = result.Life!.Total;
        Assert.InRange(years[8].Survival.Damages.Low, 0.9999, 1);
        Assert.Equal(Estimate.Exact(0), years[9].Survival.Damages);
        Close.To(1e-4, years[9].Yearly.Damages.Value, 0.05);
        Assert.Equal(Estimate.Exact(10), result.Life.YearLost(null, Count.Damages, 1 / 800.0));
        Assert.Equal(Verdict.Fails, Judge.Of(scenario, result)!.Verdict);
        Assert.Contains(result.Warnings, warning => warning.Contains("zero in year 10"));
    }

    [Fact]
    public async Task An_object_that_does_not_age_keeps_its_rate_beside_one_that_does()
    {
        var study = Plan(
            "strengths.sound={ kind: internal, lightning: { u50: 900 kV, sigma: 5 % } }",
            "insulation.other={ strength: sound }",
            "events.surges.line=old",
            "events.more={ class: lightning, line: new, per_year: 1, stress: { other: { normal: { mean: 600 kV, sigma: 70 kV } } } }");

        var life = (await StudyRunner.RunAsync(study, new(1), Cancel)).Life!;

        Close.To(Total(), life.Of("old")[^1].Expected.Damages.Value, 0.05);
        Close.To(40 * Risk(900), life.Of("new")[^1].Expected.Damages.Value, 0.05);
        Close.To(Total() + (40 * Risk(900)), life.Total[^1].Expected.Damages.Value, 0.05);
    }

    [Fact]
    public async Task Reclosures_grow_with_the_flashovers_that_age_adds()
    {
        const string Stress = "line: old, stress: { coil: { normal: { mean: 600 kV, sigma: 70 kV } } }";
        var study = Plan(
            "service_life=5yr", "criteria=null", "strengths.winding.ageing.rate=6%/yr", "strengths.winding.kind=external",
            "strengths.winding.switching={ u50: 1000 kV, sigma: 5 % }", "events.surges.line=old",
            $"events.again={{ class: switching, operation: three-pole-reclosure, per_year: 1, {Stress} }}");

        var result = await StudyRunner.RunAsync(study, new(1), Cancel);

        Close.To(2 * (Risk(730) - Risk(970)), Assert.Single(result.Reclosures).Added.Value, 0.06);
    }

    [Fact]
    public async Task Size_and_sweep_take_the_last_year_and_say_so()
    {
        string path = scratch.Write("s.yaml", Winding);

        var size = await InProcess.RunAsync(
            "size", path, "--strength", "winding", "--class", "lightning", "--max-flashovers", $"{Yearly(40, 1100):G6}",
            "--out", scratch.PathOf("size"), "--json");
        var sweep = await InProcess.RunAsync(
            "sweep", path, "--set", "sweep={ service_life: [10 yr, 30 yr] }", "--out", scratch.PathOf("sweep"), "--json");

        Close.To(1100, Value(size.Json()["u50_kv"]), 0.003);
        Close.To(Yearly(10), Value(sweep.Json()["points"]![0]!["yearly"]!["damages"]), 0.06);
        Close.To(Yearly(30), Value(sweep.Json()["points"]![1]!["yearly"]!["damages"]), 0.06);
        Assert.All([size, sweep], run => Assert.Contains("last year of the service life", run.Error));
    }

    [Fact]
    public async Task Without_a_service_life_nothing_is_added_to_a_result()
    {
        var run = await InProcess.RunAsync(
            "run", scratch.Write("s.yaml", Winding), "--set", "service_life=null", "--set", "strengths.winding.ageing=null",
            "--out", scratch.PathOf("out"), "--json");

        Close.To(2 * Risk(1000), Value(run.Json()["yearly"]!["damages"]), 0.06);
        Assert.DoesNotContain("service_life", run.Output);
        Assert.False(File.Exists(scratch.PathOf("out", "years.parquet")));
    }

    private static double Risk(double u50) => Normal.CDF(0, 1, (600 - u50) / Math.Sqrt((70 * 70) + Math.Pow(0.05 * u50, 2)));

    private static double Yearly(int year, double u50 = 1000) => 2 * Risk(u50 * (1 - (0.005 * (year - 0.5))));

    private static double Total(double u50 = 1000) => Enumerable.Range(1, 40).Sum(year => Yearly(year, u50));

    private static double Value(JsonNode? estimate) => (double)estimate!["value"]!;

    private Study Plan(params string[] sets) => Planner.Plan(ScenarioFile.Load(scratch.Write("s.yaml", Winding), sets).Scenario);
}
