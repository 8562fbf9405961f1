using System.Text.Json.Nodes;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class ChecksAndSizeTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_flagged_row_is_named_and_kept_and_size_shifts_a_gumbel_fit()
    {
        var values = Enumerable.Range(0, 30).Select(i => i == 11 ? 200 : 500 + (7 * i % 30));
        string path = scratch.Write("peaks.csv", $"voltage_kV\n{string.Join('\n', values)}\n");
        var summary = await FitAsync(path, "--distribution", "gumbel", "--size", "50");
        Assert.Equal((30, 13), ((int)summary["failures"]!, (int)summary["checks"]!["chauvenet"]!["flagged"]![0]!["row"]!));
        Assert.Contains(summary["warnings"]!.AsArray(), warning => ((string)warning!).Contains("flags row 13"));
        Assert.Contains("FLAGGED: row 13", File.ReadAllText(scratch.PathOf("out", "report.html")));

        double fall = Value(summary["scale"]) * Math.Log(50);
        Close.To(Value(summary["location"]) - fall, Value(summary["sized"]!["p63"]), 1e-9);
        Close.To(Value(summary["life"]!["mean"]) - fall, (double)summary["sized"]!["moments"]!["mean"]!, 1e-9);
    }

    [Fact]
    public async Task Size_shrinks_weibull_lives_alone_and_under_a_law()
    {
        string path = Repository.PathOf("scenarios", "life", "pressboard.csv");
        var alone = await FitAsync(path, "--time", "time", "--where", "voltage_kV=4", "--shape", "2", "--size", "16");
        Close.To(Value(alone["life"]!["p10"]) / 4, Value(alone["sized"]!["p10"]), 1e-9);
        Close.To(Value(alone["scale"]) * Math.Sqrt(1 - (Math.PI / 4)) / 4, (double)alone["sized"]!["moments"]!["sigma"]!, 1e-9);
        Assert.Contains("sorted by value", (string?)alone["checks"]!["skipped"]!["blocks"]);

        var law = await FitAsync(path, "--time", "time", "--stress", "voltage_kV", "--at", "3", "--size", "16");
        Close.To(Value(law["life"]!["median"]) * Math.Pow(16, -1 / Value(law["shape"])), Value(law["sized"]!["median"]), 1e-6);
    }

    private static double Value(JsonNode? estimate) => (double)estimate!["value"]!;

    private async Task<JsonNode> FitAsync(params string[] arguments)
    {
        var exit = await InProcess.RunAsync(["life", "fit", .. arguments, "--out", scratch.PathOf("out"), "--json"]);
        Assert.True(exit.Status == 0, exit.Error);
        return JsonNode.Parse(exit.Output)!;
    }
}
