using System.Text.Json.Nodes;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class FitTests : IDisposable
{
    /// <summary>The quantiles of a normal distribution, in kV.</summary>
    private static readonly double[] Even =
        [.. Enumerable.Range(0, 100).Select(i => 700 + (70 * StandardNormal.Quantile((i + 0.5) / 100)))];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_few_shots_that_carry_the_risk_are_named_and_more_events_are_no_cure()
    {
        var (summary, warnings) =
            await RunAsync("run", Scenario([.. Even[..50], 1100, .. Even[50..], -1100], "", "u50: 1100 kV, sigma: 1 %"));
        Assert.Contains("in effect 2 of the 102, and the worst alone 50 % (the leading shots are 51, 102)", warnings);
        Assert.Contains("'fit'", warnings);
        Assert.DoesNotContain("max_events", warnings);
        Close.To(0.5, (double)summary["groups"]!["g"]!["sampling"]!["largest_share"]!, 1e-9);
    }

    [Fact]
    public async Task A_fit_gives_the_closed_form_and_its_report_is_drawn_from_the_folder_alone()
    {
        var (summary, warnings) = await RunAsync("run", Scenario(Even, "fit: normal", "u50: 1100 kV, sigma: 5 %"));
        var (risk, fit) = (summary["groups"]!["g"]!["risk"]!, summary["groups"]!["g"]!["units"]!["a"]!["fit"]!);
        double variance = Even.Average(x => (x - 700) * (x - 700)), expected = StandardNormal.Cdf(-400 / Math.Sqrt(variance + (55 * 55)));
        Close.To(expected, (double)risk["value"]!, 0.07);
        Assert.True((double)risk["high"]! > 5 * expected && (double)risk["low"]! < expected / 5);
        Close.To(Math.Sqrt(variance), (double)fit["parameters"]!["sigma_kv"]!["value"]!, 1e-8);
        Assert.Equal((false, "normal"), ((bool)fit["rejected"]!, (string?)fit["rivals"]![0]!["family"]));

        // From 100 shots the 2 % value has a standard error of 70 × √((1 + 2.05²/2)/100) = 12.3 kV.
        var twoPerCent = summary["groups"]!["g"]!["surges"]!["to_earth"]!["case_peak"]!["two_percent_kv"]!;
        Assert.InRange((double)twoPerCent["high"]! - (double)twoPerCent["low"]!, 3.5 * 12.3, 6 * 12.3);
        Assert.Contains("far beyond the largest of the 100 shots", warnings);
        Assert.DoesNotContain("max_events", warnings);

        File.Delete(folder.PathOf("peaks.csv"));
        Directory.Delete(folder.PathOf("out", "plots"), recursive: true);
        Assert.Equal(0, (await InProcess.RunAsync("report", folder.PathOf("out"))).Status);
        Assert.True(File.Exists(folder.PathOf("out", "plots", "fit1-g.png")));
        Assert.Contains("Rival families", File.ReadAllText(folder.PathOf("out", "report.html")));
    }

    [Fact]
    public async Task Two_populations_reject_every_family()
    {
        var (_, warnings) =
            await RunAsync("run", Scenario([.. Even, .. Even.Select(x => x + 500)], "fit: best", "u50: 1400 kV, sigma: 5 %"));
        Assert.Contains("the shots reject the", warnings);
    }

    [Fact]
    public async Task A_size_from_a_fit_carries_its_interval()
    {
        // One event in 1000 exceeds 700 + 3.09 × 70 kV. From 100 shots its standard error is 70 × √((1 + 3.09²/2)/100) = 16.8 kV.
        string scenario = Scenario(Even, "fit: normal", "u50: 1100 kV, sigma: 0.1 %");
        var (summary, _) = await RunAsync("size", scenario, "--strength", "s", "--class", "switching", "--max-flashovers", "0.001");
        var u50 = summary["u50_kv"]!;
        Close.To(916, (double)u50["value"]!, 0.005);
        Close.To(2 * 1.96 * 16.8, (double)u50["high"]! - (double)u50["low"]!, 0.15);
    }

    [Theory]
    [InlineData("fit: normal", 5, 1, "needs 10 shots or more, not 5")]
    [InlineData("fit: best", 20, 0, "are all alike")]
    [InlineData("fit: weibull", 20, 1, "shot 1 has a peak of zero")]
    [InlineData("fit: gauss", 20, 1, "unknown fit")]
    public async Task What_cannot_be_fitted_is_refused(string fit, int shots, double step, string message)
    {
        double[] peaks = [.. Enumerable.Range(0, shots).Select(i => i * step)];
        var exit = await InProcess.RunAsync("check", Scenario(peaks, fit, "u50: 9 kV, sigma: 5 %"));
        Assert.Equal(2, exit.Status);
        Assert.Contains(message, exit.Error);
    }

    private async Task<(JsonNode Summary, string Warnings)> RunAsync(params string[] arguments)
    {
        var exit = await InProcess.RunAsync([.. arguments, "--out", folder.PathOf("out"), "--json"]);
        Assert.True(exit.Status == 0, exit.Error);
        var summary = JsonNode.Parse(exit.Output)!;
        return (summary, string.Join('\n', summary["warnings"]!.AsArray().Select(text => (string?)text)));
    }

    private string Scenario(double[] peaks, string fit, string curve)
    {
        folder.Write("peaks.csv", "U\n" + string.Join('\n', peaks.Select(peak => FormattableString.Invariant($"{peak}"))));
        return folder.Write("fit.yaml", $$"""
            coordsim: 1
            name: fit
            strengths: { s: { switching: { {{curve}} } } }
            insulation: { a: { strength: s } }
            events:
              g:
                class: switching
                per_year: 1
                samples: peaks.csv
                stress: { a: { column: U, unit: kV } }
                {{fit}}
            """);
    }
}
