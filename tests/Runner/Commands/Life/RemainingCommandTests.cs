using System.Text.Json.Nodes;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class RemainingCommandTests : IDisposable
{
    private const string Columns = "--time time_h --stress voltage_kV --at 2";

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_example_holds_the_values_that_it_was_made_from()
    {
        var summary = await SummaryAsync(
            Repository.PathOf("scenarios", "life", "made_up_coil_ramps.csv"),
            "--time time_s --stress voltage_kV --ramp --at 6350V --size 48 --stress-limit 3%");
        foreach (var (field, truth) in new[] { ("exponent", 9), ("shape", 1.5), ("scale", 1500 * 31_557_600.0) })
            Assert.InRange(truth, (double)summary[field]!["low"]!, (double)summary[field]!["high"]!);
        Assert.Contains("exponential law", (string?)Assert.Single(summary["warnings"]!.AsArray()));

        Assert.Equal(0, (await InProcess.RunAsync("report", Out, "--out", scratch.PathOf("again"))).Status);
        Assert.Equal(File.ReadAllText(Path.Combine(Out, "report.html")), File.ReadAllText(scratch.PathOf("again", "report.html")));
    }

    [Fact]
    public async Task New_specimens_and_a_model_give_the_life_left_after_an_age()
    {
        var law = new LifeModel(new PowerLaw(0, 1, 6), LifeScatter.Weibull(2)) { Covariance = [1, 0, 0, 0, 0.04, 0, 0, 0, 0.01] };
        string model = scratch.Write("model.yaml", ModelFile.TextOf(law)!);
        var summary = await SummaryAsync(
            Table((4, 100)), $"{Columns} --size 5 --specimens new --age 50d --probability 5%", "--model", model);
        double shape = (double)summary["shape"]!["value"]!, scale = (double)summary["scale"]!["value"]!;
        Close.To(64 * (double)summary["levels"]![0]!["scale"]!, scale, 1e-8);
        double expected = (scale * Math.Pow(Math.Pow(1200 / scale, shape) - (Math.Log(0.95) / 5), 1 / shape)) - 1200;
        Close.To(expected, (double)summary["remaining"]!["value"]!, 1e-9);
        Close.To(0.2, (double)summary["uncertainty"]!["sources"]![0]!["standard_uncertainty"]!, 1e-5);
        Assert.Contains("asks for 50 or more", (string?)summary["warnings"]![0]);
    }

    [Theory]
    [InlineData("--exponent 9 --age 10", "age and size twice")]
    [InlineData("--exponent 9 --specimens aged --age 10", "age and size twice")]
    [InlineData("--exponent 9 --specimens new", "--age")]
    [InlineData("", "one voltage cannot give the exponent")]
    [InlineData("--exponent 9 --stress-limit 3", "with the sign")]
    [InlineData("--exponent 9 --model none.yaml", "leave one out")]
    public async Task What_cannot_be_answered_is_refused(string flags, string cause) =>
        Assert.Contains(cause, await RefusalAsync(Table((4, 100)), $"{Columns} {flags}"));

    [Fact]
    public async Task A_bend_forbids_the_conversion_and_one_rate_gives_no_exponent()
    {
        Assert.Contains("forbids the conversion", await RefusalAsync(Table((3, 1000), (4, 600), (5, 5)), Columns));
        string ramps = scratch.Write("ramps.csv", "voltage_kV,time_h\n30,15\n33,17\n28,14\n35,17\n31,16\n26,13\n");
        Assert.Contains("one ramp rate cannot give the exponent", await RefusalAsync(ramps, $"{Columns} --ramp"));
    }

    /// <summary>Twenty quantiles of a Weibull distribution of shape 2 at each voltage.</summary>
    private string Table(params (int Voltage, int Scale)[] levels) => scratch.Write("tests.csv", "voltage_kV,time_h\n" + string.Concat(
        from level in levels
        from i in Enumerable.Range(0, 20)
        select FormattableString.Invariant($"{level.Voltage},{level.Scale * Math.Sqrt(-Math.Log(((7 * i % 20) + 0.5) / 20)):0.00000}\n")));

    private string[] Arguments(string path, string flags) =>
        ["life", "remaining", path, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--out", Out];

    private async Task<JsonNode> SummaryAsync(string path, string flags, params string[] more)
    {
        var exit = await InProcess.RunAsync([.. Arguments(path, flags), .. more, "--json"]);
        Assert.True(exit.Status == 0, exit.Error);
        return JsonNode.Parse(exit.Output)!;
    }

    private async Task<string> RefusalAsync(string path, string flags)
    {
        var exit = await InProcess.RunAsync(Arguments(path, flags));
        Assert.Equal(2, exit.Status);
        Assert.False(Directory.Exists(Out));
        return exit.Error;
    }
}
