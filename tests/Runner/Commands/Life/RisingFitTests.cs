using System.Text.Json.Nodes;
using CoordSim.Models.Distributions;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class RisingFitTests : IDisposable
{
    private const string Even = "--start 10 --rise 2 --hold hold";

    /// <summary>Hold, time since the start, step, its stress, and the time in it; the steps are 10, 12, 14 and so on.</summary>
    private const string Stepped = "name,hold,time,step,u,left\nq,1,5.5,6,20,0.5\nq,1,6.2,7,22,0.2\nq,1,7.4,8,24,0.4\nq,1,7.9,8,24,0.9\n"
        + "s,20,61,4,16,1\ns,20,75,4,16,15\ns,20,88,5,18,8\ns,20,104,6,20,4\n";

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// The same damage sums at each rate, under L = 100 s·(U/20 kV)^−9: a second conversion would be out by a factor of 10.
    /// </summary>
    [Fact]
    public async Task Ramps_are_converted_once_whatever_their_units()
    {
        var rows = from rate in (double[])[0.01, 0.1, 1]
                   from life in Spread(new Weibull(100, 1.5), 40)
                   select $"{rate * 60_000},{20 * Math.Pow(life * rate * 10 / 20, 0.1)}";
        var summary = await SummaryAsync(
            "rate [V/min],u [kV]\n" + string.Join('\n', rows), "--rate rate --stress u --time-unit s --at 10000V");
        Close.To(9, Value(summary["exponent"]), 1e-4);
        Close.To(9, Value(summary["rising"]!["exponent_by_regression"]), 1e-6);
        Close.To(1.5, Value(summary["shape"]), 0.03);
        Close.To(51_200, Value(summary["life"]!["p63"]), 0.01);
        Close.To(51_200, ModelFile.Read(Path.Combine(Out, "model.yaml")).Model.Law.Life(10_000, 0), 0.01);
        Assert.InRange((double)summary["lack_of_fit"]!["chi_square"]!, 0, 1e-4);
        Assert.Equal(["power", "exponential"], summary["laws"]!.AsArray().Select(law => (string)law!["law"]!));
    }

    [Fact]
    public async Task Steps_by_their_times_and_from_a_table_agree()
    {
        string steps = scratch.Write("steps.csv", "name,level,hold\n" + string.Concat(
            from programme in ((string Name, int Hold)[])[("q", 1), ("s", 20)]
            from step in Enumerable.Range(0, 9)
            select $"{programme.Name},{10 + (2 * step)},{programme.Hold}\n"));
        var byTime = await SummaryAsync(Stepped, $"{Even} --time time");
        var listed = await SummaryAsync(Stepped, "--programme name --step step --time-in-step left", "--steps", steps);
        Close.To((double)byTime["log_likelihood"]!, (double)listed["log_likelihood"]!, 1e-9);
        Close.To(Value(byTime["exponent"]), Value(listed["exponent"]), 1e-5);
    }

    [Fact]
    public async Task The_example_of_steps_holds_the_values_that_it_was_made_from()
    {
        string table = File.ReadAllText(Repository.PathOf("scenarios", "life", "made_up_steps.csv"));
        var summary = await SummaryAsync(table, "--start 10kV --rise 1kV --hold hold --stress breakdown --at 10");
        foreach (var (found, truth) in new[] { (summary["exponent"]!, 9), (summary["shape"]!, 1.5), (summary["life"]!["p63"]!, 51_200) })
            Assert.InRange(truth, (double)found["low"]!, (double)found["high"]!);
    }

    [Fact]
    public async Task The_ratio_of_the_shapes_is_the_exponent()
    {
        string stresses = scratch.Write("u.csv", "u\n" + string.Join('\n', Spread(new Weibull(20, 13.5), 20)));
        var summary = await SummaryAsync("t\n" + string.Join('\n', Spread(new Weibull(100, 1.5), 20)), "--breakdown u", "--breakdown-file",
            stresses);
        Close.To(9, Value(summary["exponent"]), 1e-6);
    }

    [Fact]
    public async Task A_mixture_is_ranked_and_tested_against_one_population()
    {
        var truth = new WeibullMixture(0.3, new(20, 1), new(300, 5));
        var summary = await SummaryAsync("t\n" + string.Join('\n', Spread(truth, 40)), "--distribution weibull-mixture");
        Close.To(0.3, Value(summary["populations"]![0]!["share"]), 0.03);
        Close.To(300, Value(summary["populations"]![1]!["scale"]), 0.01);
        Assert.True((bool)summary["mixture_test"]!["better"]!);
        Assert.Equal("weibull-mixture", (string?)summary["rivals"]![0]!["distribution"]);
    }

    [Theory]
    [InlineData("r,u\n2,30\n2,34\n2,36\n2.02,41\n", "--rate r --stress u", "always give 1")]
    [InlineData("t,u\n15,30\n17,34\n18,36\n20.5,41\n", "--time t --stress u", "always give 1")]
    [InlineData("t,u\n15,30\n17,34\n18,36\n20.5,41\n", "--time t --breakdown u", "always give 1")]
    [InlineData("r,u\n1,40\n1,44\n1,45\n10,30\n10,33\n10,35\n", "--rate r --stress u", "no finite maximum")]
    [InlineData("r,u,t\n1,30,30\n10,40,40\n", "--rate r --stress u --time t", "not the rate times the time")]
    [InlineData("r,u\n0,30\n10,40\n", "--rate r --stress u", "not positive")]
    [InlineData("r,u\n1,30\n10,40\n", "--rate r --stress u", "too few failures")]
    [InlineData("r,u\n1,30\n10,40\n", "--rate r --stress u --hold 1", "belongs to step tests")]
    [InlineData(Stepped, "--start 10 --hold hold --time time", "--rise")]
    [InlineData(Stepped, $"{Even} --time left --step step", "--time-in-step")]
    [InlineData(Stepped, "--start 11 --rise 2 --hold hold --stress u", "no step of its programme")]
    [InlineData(Stepped, $"{Even} --time time --law arrhenius", "'power' or 'exponential'")]
    [InlineData(Stepped, "--time time --stress u --distribution weibull3", "for one sample")]
    [InlineData("t\n1.01\n1.1\n1.5\n3\n9\n40\n", "--distribution weibull3", "unbounded")]
    [InlineData("t\n1\n2\n3\n4\n", "--distribution weibull-mixture", "too few failures")]
    public async Task Refusals_name_the_cause(string table, string flags, string cause)
    {
        var run = await InProcess.RunAsync(["life", "fit", scratch.Write("tests.csv", table), .. flags.Split(' '), "--out", Out]);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    private static double Value(JsonNode? estimate) => (double)estimate!["value"]!;

    private static IEnumerable<double> Spread(Distribution truth, int count) =>
        Enumerable.Range(0, count).Select(i => truth.Quantile((i + 0.5) / count));

    private async Task<JsonNode> SummaryAsync(string table, string flags, params string[] more)
    {
        var run = await InProcess.RunAsync(["life", "fit", scratch.Write("tests.csv", table), .. flags.Split(' '), .. more, "--out", Out,
            "--json"]);
        Assert.True(run.Status == 0, run.Error);
        return JsonNode.Parse(run.Output)!;
    }
}
