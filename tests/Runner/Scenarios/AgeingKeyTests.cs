using CoordSim.Engine.Studies;
using CoordSim.Models.Insulation;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Tests.Runner.Commands;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class AgeingKeyTests : IDisposable
{
    /// <summary>100 years at 2 kV, and an exponent of 9.</summary>
    private const string Power = "law: power, life: 100 yr, stress: 2 kV, exponent: 9";

    private const string Steady = "history: [{ stress: 2 kV }]";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_table_starts_from_the_whole_strength_and_a_year_takes_its_mean()
    {
        var ageing = Read("table: [[10 yr, 90 %], [50 yr, 0.5]]");

        Assert.Equal(0.995, ageing.InYear(1), 12);
        Assert.Equal(0.605, ageing.InYear(40), 12);
        Assert.Null(ageing.WornOutIn);
        Assert.Equal(40, Read("rate: 2.5 %/yr").WornOutIn);
    }

    [Fact]
    public void A_model_leaves_the_residual_strength_of_either_rule()
    {
        double simoni = Math.Pow(1 - 0.4, 0.1), stepanchuk = Math.Pow(1 - Math.Pow(1 - simoni, 10), 0.1);

        Assert.Equal(simoni, Read($"model: {{ {Power} }}, {Steady}").Shares[40], 12);
        Assert.Equal(stepanchuk, Read($"model: {{ {Power} }}, {Steady}, residual_strength: stepanchuk").Shares[40], 14);
    }

    [Fact]
    public void Damage_adds_over_periods_and_cycles_until_the_strength_runs_out()
    {
        double faster = Math.Pow(1.25, 9);

        var stepped = Read($"model: {{ {Power} }}, history: [{{ duration: 10 yr, stress: 2 kV }}, {{ stress: 2500 V }}]");
        var cycled = Read($"model: {{ {Power} }}, repeat: true, "
            + "history: [{ duration: 23 h, stress: 2 kV }, { duration: 1 h, stress: 2.5 kV }]");

        Assert.Equal(Math.Pow(1 - 0.1 - (0.05 * faster), 0.1), stepped.Shares[15], 12);
        Assert.Equal((int)Math.Ceiling(10 + (90 / faster)), stepped.WornOutIn);
        Assert.Equal(Math.Pow(1 - (0.4 * (23 + faster) / 24), 0.1), cycled.Shares[40], 9);
    }

    [Fact]
    public void Heat_ages_by_a_thermal_law_with_an_exponent_for_the_strength()
    {
        var ageing = Read("model: { law: montsinger, life: 200 yr, temperature: 90 degC, halving_interval: 8 K, strength_exponent: 4 }, "
            + "history: [{ temperature: 106 degC }]");

        Assert.Equal(Math.Pow(1 - 0.8, 0.2), ageing.Shares[40], 9);
    }

    [Fact]
    public void The_scatter_of_lives_gives_a_quantile_and_a_chance_of_wearing_out()
    {
        string keys = $"model: {{ {Power}, shape: 4 }}, {Steady}, size: 2, quantile: 10 %";

        var ageing = Read(keys);

        Assert.Equal(Math.Pow(1 - (0.4 / Math.Pow(-Math.Log(0.9) / 2, 0.25)), 0.1), ageing.Shares[40], 12);
        Assert.Equal(1 - Math.Exp(-2 * Math.Pow(0.4, 4)), ageing.WearOutChance!.Value, 12);
        Assert.Contains("5 % of such units wear out", Assert.Single(Load(keys).Warnings));
    }

    [Fact]
    public void A_file_without_units_takes_those_stated_and_warns_of_extrapolation()
    {
        const string Keys = $"model: m.yaml, time_unit: h, stress_unit: kV, {Steady}";
        const string File = "life_model: 1\nlaw: power\nlife: 1712.109375\nstress: 4\nexponent: 9\ntested: { stress: [4, 5] }\n";
        scratch.Write("m.yaml", File);

        var loaded = Load(Keys);

        Assert.Equal(Math.Pow(1 - 0.4, 0.1), Read(Keys).Shares[40], 12);
        Assert.Contains("2 kV lies outside the tested 4 to 5 kV", Assert.Single(loaded.Warnings));
        scratch.Write("m.yaml", File.Replace("exponent: 9", "exponent: 10"));
        Assert.NotEqual(loaded.Hash, Load(Keys).Hash);
    }

    [Fact]
    public void The_uncertainty_of_a_model_gives_the_range_of_the_last_share()
    {
        var ageing = Read($"model: {{ {Power}, uncertainty: {{ standard_errors: {{ ln_life: 0.2 }} }} }}, {Steady}");

        var (low, high) = ageing.FinalRange!.Value;
        Close.To(Math.Pow(1 - (0.4 * Math.Exp(1.96 * 0.2)), 0.1), low, 1e-3);
        Close.To(Math.Pow(1 - (0.4 * Math.Exp(-1.96 * 0.2)), 0.1), high, 1e-3);
    }

    [Fact]
    public async Task The_example_rests_on_a_current_fit_of_the_pressboard_and_warns_of_it()
    {
        var fit = await InProcess.RunAsync(
            "life", "fit", Repository.PathOf("scenarios", "life", "pressboard.csv"), "--time", "time", "--stress", "voltage_kV",
            "--law", "power", "--out", scratch.Root);

        Assert.Equal(0, fit.Status);
        double[] fresh = Numbers(scratch.PathOf("model.yaml"));
        double[] shipped = Numbers(Repository.PathOf("scenarios", "life", "pressboard-model.yaml"));
        Assert.Equal(fresh.Length, shipped.Length);
        Assert.All(fresh.Zip(shipped), pair => Close.To(pair.First, pair.Second, 1e-4));
        Assert.Collection(
            ScenarioFile.Load(Repository.PathOf("scenarios", "transformer-ageing.yaml"), []).Warnings,
            warning => Assert.Contains("1.25 kV lies outside the tested 4 to 5.5 kV", warning),
            warning => Assert.Contains("4 % of such units wear out", warning));

        static double[] Numbers(string path)
        {
            var model = ModelFile.Read(path).Model;
            return [.. model.Parameters.Select(one => one.Value), .. model.Covariance!, model.LongestTest!.Value];
        }
    }

    [Theory]
    [InlineData("rate: 0.5 %", "%/yr")]
    [InlineData("rate: 1 %/yr, table: [[40 yr, 1]]", "keep only one")]
    [InlineData($"rate: 1 %/yr, {Steady}", "belongs to an ageing by 'model'")]
    [InlineData("table: [[30 yr, 0.9]]", "add a point at 40 yr")]
    [InlineData("table: [[30 yr, 0.8], [40 yr, 0.9]]", "never adds strength")]
    [InlineData("table: [[40 yr, 0.9], [30 yr, 0.8]]", "must rise")]
    [InlineData($"model: {{ {Power} }}", "needs a 'history'")]
    [InlineData($"model: none.yaml, {Steady}", "none.yaml")]
    [InlineData($"model: {{ {Power} }}, history: [{{ stress: 2 }}]", "in kV")]
    [InlineData($"model: {{ {Power} }}, history: [{{ stress: 2 kV/mm }}]", "in kV")]
    [InlineData($"model: {{ {Power} }}, history: [{{ duration: 30 yr, stress: 2 kV }}]", "covers 30 of the 40 years")]
    [InlineData($"model: {{ {Power} }}, {Steady}, repeat: true", "needs a 'duration'")]
    [InlineData($"model: {{ {Power} }}, {Steady}, time_unit: h", "in yr already")]
    [InlineData($"model: {{ {Power} }}, {Steady}, quantile: 5 %", "scatter of lives")]
    [InlineData($"model: {{ law: power, life: 100, stress: 2 kV, exponent: 9 }}, {Steady}", "add 'time_unit'")]
    public void Bad_ageing_is_refused_with_its_cure(string keys, string cure) =>
        Assert.Contains(cure, Assert.Throws<InputException>(() => Load(keys)).Message);

    [Theory]
    [InlineData("null", "add them at the top")]
    [InlineData("2.5 yr", "whole number")]
    [InlineData("500 yr", "100 yr")]
    public void A_bad_service_life_is_refused(string life, string cure) =>
        Assert.Contains(cure, Assert.Throws<InputException>(() => Load("rate: 1 %/yr", $"service_life={life}")).Message);

    [Theory]
    [InlineData("station-arrester-distance.yaml", "run.seed=1", "'west'")]
    [InlineData("station-arrester-distance.yaml", "lines.north.model.strings=gaps", "'north'")]
    public void A_gap_in_a_circuit_may_not_age(string name, string set, string owner)
    {
        var failure = Assert.Throws<InputException>(() => ScenarioFile.Load(
            Repository.PathOf("scenarios", name), ["service_life=40yr", "strengths.string.ageing.rate=0.5%/yr", set]));

        Assert.Contains($"'string' flashes as a gap in the circuit of {owner}", failure.Message);
    }

    private LoadedScenario Load(string keys, params string[] sets) =>
        ScenarioFile.Load(scratch.Write("s.yaml", AgeingTests.Winding.Replace("rate: 0.5 %/yr", keys)), sets);

    private Weakening Read(string keys) => Planner.Plan(Load(keys).Scenario).AgeingStrengths.Single().Ageing!;
}
