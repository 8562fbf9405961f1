using System.Text.Json.Nodes;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Life;

public sealed class DamageAndPlanTests : IDisposable
{
    private const string Power = "life_model: 1\nlaw: power\nlife: 1000 h\nstress: 10 kV\n";
    private const string History = "duration [h],voltage [kV]\n10,10\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Damage_chance_and_intervals_follow_the_closed_forms()
    {
        string model = scratch.Write("m.yaml", Power + "exponent: 3\nshape: 2\ntested: {stress: [15 kV, 30 kV]}\n"
            + "uncertainty: {standard_errors: {ln_life: 0.2}}");
        string history = scratch.Write("h.csv", "period,duration [h],voltage [V],end_voltage [V]\nload,6,10000,\nramp,2,0,20000\n");
        var found = await JsonAsync("damage", history, "--model", model, "--service", "83", "--size", "4");

        // A pass does 6/1000 + 2·8/(4·1000); ten of them, and three hours of load.
        Near(0.103, found["damage"]!["value"]);
        Near(0.103 * Math.Exp(1.96 * 0.2), found["damage"]!["high"], 0.005);
        Near(0.103 / Math.Exp(1.96 * 0.2), found["damage"]!["low"], 0.005);
        Near(1 - Math.Exp(-4 * 0.103 * 0.103), found["chance_of_failure"]!["value"]);
        Near(400, found["time_to_failure"]!["value"]);
        Near(Math.Pow(1 - 0.206, 0.25), found["residual_strength"]!["simoni"]!["value"]);
        Near(0.063, found["leading"]![0]!["damage"]);
        Assert.Contains("10 kV is outside the tested 15 to 30 kV", (string?)found["warnings"]![0]);
        Assert.Equal(0, (await InProcess.RunAsync("report", scratch.PathOf("out"))).Status);
    }

    [Theory]
    [InlineData(8, 0.037, 0.0005)]
    [InlineData(20, 27, 0.5)]
    public async Task A_hundred_hours_at_line_voltage_use_the_published_share_of_25_years(int n, double share, double rounding)
    {
        string model = scratch.Write("m.yaml", Power + $"exponent: {n}");
        var found = await JsonAsync(
            "plan", model, "--test", "17.320508kV", "--test-time", "100", "--service", "25yr", "--rate", "1", "--rate", "240kV/min");
        Assert.Equal(share, (double)found["test"]!["share_of_service"]!["value"]!, rounding);

        var (ramps, first) = (found["ramps"]!, found["ramps"]!["rates"]![0]!);
        double breakdown = Math.Pow((n + 1) * 3.6e6 * Math.Pow(10, n), 1.0 / (n + 1));
        Near(breakdown, first["breakdown"]!["value"]);
        Near(breakdown / (n + 1), first["equal_hold_s"]!["value"]);
        Near(breakdown / Math.Pow(n + 1, 1.0 / n), first["equal_stress"]!["value"]);
        Near(breakdown * Math.Pow(0.01, 1.0 / (n + 1)), first["start"]!["value"]);
        Near(Math.Pow(breakdown / 10, n) / (n + 1), first["acceleration_over_service"]!["value"]);
        Near(Math.Pow(4, n / (n + 1.0)), ramps["rates"]![1]!["acceleration_over_first"]!["value"]);
        Near(10 * Math.Pow((n + 1) * 3.6e6 / 20, 1.0 / n) / 20, ramps["slowest_per_s"]!["value"]);

        double start = 0.4 * 10 * Math.Pow((n + 1) * 3.6e6 / 15, 1.0 / n), time = (double)ramps["steps"]!["time_s"]!["value"]!;
        Near(start, ramps["steps"]!["start"]);
        Near(start / 10, ramps["steps"]!["rise"]);
        var damages = Enumerable.Range(0, 50).Select(i => Math.Clamp(time - (20 * i), 0, 20) * Math.Pow(start * (1 + (0.1 * i)) / 10, n));
        Assert.Equal(1, damages.Sum() / 3.6e6, 1e-5);
    }

    [Fact]
    public async Task An_endurance_test_starts_where_a_twentieth_of_the_life_is_left()
    {
        string model = scratch.Write(
            "m.yaml", "life_model: 1\nlaw: montsinger\nlife: 160000 h\ntemperature: 98 degC\nhalving_interval: 8 K");
        var found = await JsonAsync("plan", model, "--test", "130");
        Near(16, found["test"]!["acceleration"]!["value"]);
        Near(122, found["thermal"]!["temperature_index_degc"]!["value"]);
        Assert.Equal(120, (int)found["thermal"]!["thermal_class"]!);
        Assert.Equal([132, 152, 172], found["endurance"]!.AsArray().Select(duty => (double)duty!["temperature_degc"]!));
    }

    [Theory]
    [InlineData("duration,voltage [kV]\n10,10\n", "", "column 'duration' has no unit")]
    [InlineData("duration [h],voltage [kV]\n10,10\n0,10\n", "", "row 3, column 'duration': a duration must be above zero")]
    [InlineData("duration [h],field [kV/mm]\n10,10\n", "", "the model's stresses are in kV")]
    [InlineData("duration [h],u [kV]\n10,10\n", "", "with --stress")]
    [InlineData(History, "--size 3", "give the model a 'shape'")]
    [InlineData(History, "--time-unit yr", "no value lacks a unit")]
    [InlineData(History, "--service 0", "must be above zero")]
    public async Task A_doubtful_history_is_refused(string history, string flags, string message)
    {
        var exit = await InProcess.RunAsync(
        [
            "life", "damage", scratch.Write("h.csv", history), "--model", scratch.Write("m.yaml", Power + "exponent: 9"),
            "--out", scratch.PathOf("out"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Equal(2, exit.Status);
        Assert.Contains(message, exit.Error);
    }

    [Fact]
    public async Task A_model_without_units_is_used_only_once_they_are_stated()
    {
        string model = scratch.Write("m.yaml", "life_model: 1\nlaw: power\nlife: 6000\nstress: 5 kV\nexponent: 2");
        string[] arguments = ["damage", scratch.Write("h.csv", History), "--model", model];
        Assert.Contains("give --time-unit", (await InProcess.RunAsync(["life", .. arguments, "--out", scratch.PathOf("out")])).Error);
        Near(0.4, (await JsonAsync([.. arguments, "--time-unit", "min"]))["damage"]!["value"]);
    }

    [Fact]
    public async Task A_threshold_that_may_lie_lower_leaves_a_finite_bound_on_an_endless_life()
    {
        string model = scratch.Write("m.yaml", "life_model: 1\nlaw: montanari\nlife: 1 h\nstress: 20 kV\nexponent: 3\nbend: 0\n"
            + "threshold: 11 kV\nuncertainty: {standard_errors: {threshold: 1 kV}}");
        var life = (await JsonAsync("damage", scratch.Write("h.csv", History), "--model", model))["time_to_failure"]!;
        Assert.Null(life["value"]);
        Near(8, life["low"]);
    }

    [Fact]
    public async Task A_model_whose_slopes_may_be_zero_leaves_its_plans_unbounded()
    {
        string model = scratch.Write("m.yaml", Power + "exponent: 4\ntemperature: 400 K\nactivation_energy: 1 eV\n"
            + "uncertainty: {standard_errors: {exponent: 4, activation_energy: 1 eV}}");
        var found = await JsonAsync("plan", model);
        Assert.Null(found["ramps"]!["fastest_per_s"]!["high"]);
        Assert.Null(found["thermal"]!["temperature_index_degc"]!["high"]);
    }

    private static void Near(double expected, JsonNode? actual, double share = 1e-6) =>
        Assert.Equal(expected, (double)actual!, share * expected);

    private async Task<JsonNode> JsonAsync(params string[] arguments)
    {
        var exit = await InProcess.RunAsync(["life", .. arguments, "--json", "--out", scratch.PathOf("out")]);
        Assert.True(exit.Status == 0, exit.Error);
        return JsonNode.Parse(exit.Output)!;
    }
}
