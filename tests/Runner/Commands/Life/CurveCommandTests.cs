using System.Text.Json.Nodes;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class CurveCommandTests : IDisposable
{
    private const string Head = "level [kV],shots,flashovers\n";

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("it's out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Both_printed_lines_give_a_scenario_the_normal_tail()
    {
        // Through 20 % and 80 % the curve passes exactly: U50 is 1000 kV, and sigma 50 kV over the 80 % score.
        string path = scratch.Write("t.csv", Head + "950,50,10\n1050,50,40\n");
        var exit = await InProcess.RunAsync("life", "curve", path, "--out", Out, "--csv");
        string[] lines = [.. exit.Output.Split('\n').Where(line => line.StartsWith("    {", StringComparison.Ordinal))];
        Assert.Equal((0, 2), (exit.Status, lines.Length));
        Assert.Equal(0, (await InProcess.RunAsync("report", Out)).Status);
        foreach (string line in lines)
        {
            string scenario = scratch.Write("s.yaml", $$"""
                coordsim: 1
                name: Tail
                strengths: { gap: { switching: {{line.Trim()}} } }
                insulation: { a: { strength: gap } }
                events: { closing: { class: switching, per_year: 1, stress: { a: 700 kV } } }
                """);
            var run = await InProcess.RunAsync("run", scenario, "--out", scratch.PathOf("run"), "--json");
            Assert.Equal((0, ""), (run.Status, run.Error));
            double risk = (double)JsonNode.Parse(run.Output)!["groups"]!["closing"]!["risk"]!["value"]!;
            Close.To(StandardNormal.Cdf(-6 * 0.8416212), risk, 0.003);
        }
    }

    [Fact]
    public async Task A_series_is_fitted_as_its_counts_and_without_a_unit_writes_no_curve()
    {
        string path = scratch.Write("t.csv", "U,result\n-10,held\n-12,flash\n-10,held\n-12,held\n-12,flash\n-10,flash\n");
        var exit = await InProcess.RunAsync("life", "curve", path, "--level", "U", "--failed", "result=flash", "--out", Out, "--json");
        var summary = JsonNode.Parse(exit.Output)!;
        Close.To(11, (double)summary["u50"]!["value"]!, 1e-8);
        Close.To(1 / 0.4307273, (double)summary["sigma"]!["value"]!, 1e-6);
        Assert.Null(summary["sigma"]!["high"]);
        Assert.All(["--level-unit", "'negative'", "no upper bound"], words => Assert.Contains(words, exit.Error));
        Assert.Equal((true, false), (File.Exists(Path.Combine(Out, "plots", "series.png")), File.Exists(Path.Combine(Out, "curve.csv"))));
    }

    [Theory]
    [InlineData("10,5,0\n11,5,0", "no shot flashed")]
    [InlineData("10,5,5\n11,5,5", "every shot flashed")]
    [InlineData("10,5,2\n10,5,3", "one level")]
    [InlineData("10,5,0\n11,5,5", ": complete separation")]
    [InlineData("10,5,0\n11,5,2\n12,5,5", "only 11 kV has both")]
    [InlineData("10,5,4\n11,5,1", "does not rise")]
    [InlineData("10,5,2\n11,5,2", "does not rise")]
    [InlineData("10,5,2\n11,5,6", "t.csv:3:3")]
    [InlineData("10,5,0.4\n11,5,3", "no count")]
    [InlineData("10,5,1\n-11,5,3", "polarity")]
    public async Task Shots_that_give_no_curve_are_refused_by_cause(string rows, string cause)
    {
        var exit = await InProcess.RunAsync("life", "curve", scratch.Write("t.csv", Head + rows), "--out", Out);
        Assert.Equal((2, false), (exit.Status, Directory.Exists(Out)));
        Assert.Contains(cause, exit.Error);
    }
}
