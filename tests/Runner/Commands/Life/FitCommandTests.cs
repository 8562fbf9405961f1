using System.Text.Json.Nodes;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Life;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class FitCommandTests : IDisposable
{
    private static readonly string Pressboard = Repository.PathOf("scenarios", "life", "pressboard.csv");
    private static readonly string Thesis = Repository.PathOf("scenarios", "life", "thesis2014_times.csv");

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    // Křivan (2022), to the digits printed.
    [Theory]
    [InlineData("4", 3.1926, 38.497)]
    [InlineData("4.5", 2.1668, 28.212)]
    [InlineData("5", 1.3657, 5.382)]
    [InlineData("5.5", 0.7952, 1.681)]
    public void Rank_regression_gives_the_published_weibulls_of_pressboard(string kv, double shape, double scale)
    {
        var best = Fit(Pressboard, kv, "weibull", FitMethod.RankX);
        Assert.Equal(shape, 1 / best.Scale, 1e-4);
        Assert.Equal(scale, Math.Exp(best.Location), 1e-3);
    }

    [Theory]
    [InlineData("15", 1.3918)]
    [InlineData("17", 1.2172)]
    [InlineData("18", 0.8020)]
    public void Rank_regression_gives_the_shapes_of_the_2014_thesis(string kv, double shape) =>
        Assert.Equal(shape, 1 / Fit(Thesis, kv, "weibull", FitMethod.RankX).Scale, 1e-4);

    [Fact]
    public void The_methods_differ_on_pressboard()
    {
        Assert.Equal(2.484, 1 / Fit(Pressboard, "4", "weibull", FitMethod.RankY).Scale, 1e-3);
        Assert.Equal(2.363, 1 / Fit(Pressboard, "4", "weibull", FitMethod.Likelihood).Scale, 1e-3);
        double[] levels = [4, 4.5, 5, 5.5];
        var line = MathNet.Numerics.Fit.Line(
            levels, [.. levels.Select(kv => Fit(Pressboard, $"{kv}", "exponential", FitMethod.RankX).Location)]);
        Assert.Equal(12_438, Math.Exp(line.A + line.B), 0.5);
    }

    [Fact]
    public async Task Rivals_are_ranked_and_the_result_is_drawn_again_from_its_folder()
    {
        var summary = await FitAsync(Pressboard, "--time time --where voltage_kV=4.0 --distribution lognormal --method rank-x");
        Assert.Equal((3.485, 0.406), (Math.Round((double)summary["mu"]!["value"]!, 3), Math.Round((double)summary["sigma"]!["value"]!, 3)));
        Assert.Equal(
            [("lognormal", 0.874), ("weibull", 0.778)],
            summary["rivals"]!.AsArray().Take(2)
                .Select(each => ((string)each!["distribution"]!, Math.Round((double)each["r_squared"]!, 3))));

        Assert.Equal(0, (await InProcess.RunAsync("report", Out, "--out", scratch.PathOf("again"))).Status);
        foreach (string plot in (string[])["probability.png", "density.png", "hazard.png"])
            Assert.Equal(File.ReadAllBytes(Path.Combine(Out, "plots", plot)), File.ReadAllBytes(scratch.PathOf("again", "plots", plot)));
    }

    [Fact]
    public async Task Inspections_are_fitted_in_the_unit_of_the_header()
    {
        // Half of those left fail in each 10 h, so the hazard is ln 2 over 10 h, and the Weibull has a shape of 1.
        string path = scratch.Write("looks.csv", "sound,found [h],n\n0,10,40\n10,20,20\n20,30,10\n30,,10\n5,6,0\n");
        var summary = await FitAsync(path, "--time found --after sound --count n");
        string[] counts = ["failures", "survivors", "left_censored", "interval_censored"];
        Assert.Equal([70, 10, 40, 30], counts.Select(key => (int)summary[key]!));
        Assert.Equal("h", (string?)summary["unit"]);
        Assert.Equal(1, (double)summary["shape"]!["value"]!, 1e-6);
        Assert.Equal(10, (double)summary["life"]!["median"]!["value"]!, 1e-6);
        Assert.Equal(140 * Math.Log(0.5), (double)summary["log_likelihood"]!, 1e-6);
    }

    [Fact]
    public async Task Values_of_either_sign_are_fitted_and_a_status_used_as_a_filter_draws_a_warning()
    {
        string path = scratch.Write("peaks.csv", "peak_kV,state\n-5,a\n-3,a\n-1,a\n1,a\n9,b\n");
        var summary = await FitAsync(path, "--time peak_kV --where state=a --distribution normal");
        Assert.Equal(-2, (double)summary["mu"]!["value"]!, 1e-6);
        Assert.Equal(Math.Sqrt(5), (double)summary["sigma"]!["value"]!, 1e-6);
        Assert.Contains("use --failed instead", summary["warnings"]!.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Columns_that_look_important_and_have_no_flag_draw_warnings()
    {
        string path = scratch.Write("lab.csv", "time,status,field_kV,count,specimen\n5,1,10,1,1\n9,1,12,2,2\n14,0,12,1,3\n");
        string warnings = (await FitAsync(path, "--time time"))["warnings"]!.ToJsonString();
        foreach (string cure in (string[])["--failed status=", "--stress field_kV", "--count count"])
            Assert.Contains(cure, warnings, StringComparison.Ordinal);
        Assert.DoesNotContain("--count specimen", warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("5,1 9,0 12,0", "--failed s=1", "too few failures: there is 1")]
    [InlineData("5,1 9,0 12,0", "--failed s=1 --where t!=5", "too few failures: none")]
    [InlineData("5,0 9,0 12,1", "--failed s=1", "no finite maximum")]
    [InlineData("7,1 7,1 7,1", "", "no finite maximum")]
    [InlineData("9,1 12,2 15,3", "--after s", "no finite maximum")]
    [InlineData("5,1 0,1 12,1", "", "lab.csv:3:1: row 3, column 't': the time is not positive")]
    [InlineData("5,1 -1,1 12,1", "--distribution normal --time-unit h", "not positive")]
    [InlineData("5,1 ,1 12,1", "", "row 3, column 't': the value is missing")]
    [InlineData("5,1 9,0 12,1", "--failed s=yes", "matches no row: column 's' holds '1' and '0'")]
    [InlineData("5,1 9, 12,1", "--failed s=1", "row 3, column 's': the status is unclear")]
    [InlineData("5,1 9,2 12,3 13,4 15,5", "--failed s=1", "has 5 different values")]
    [InlineData("5,1 9,0 12,1", "--failed s=1 --method moments", "cannot allow for survivors")]
    [InlineData("5,1 9,6 12,10", "--after s --method rank-x", "found by inspection")]
    [InlineData("5,6 9,6 12,10", "--after s", "are the two columns swapped?")]
    [InlineData("5,1.5 9,1", "--count s", "a count is a whole number")]
    [InlineData("5,1 9,1", "--distribution normal --shape 2", "normal has no shape")]
    [InlineData("5,1 9,1", "--failed s", "coordsim life fit: --failed takes COLUMN=VALUE")]
    public async Task Bad_input_is_refused_with_its_cause(string rows, string flags, string cause)
    {
        var exit = await RunAsync(scratch.Write("lab.csv", $"t,s\n{rows.Replace(' ', '\n')}\n"), $"--time t {flags}");
        Assert.Equal(2, exit.Status);
        Assert.Contains(cause, exit.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("voltage_kV", "kV")]
    [InlineData("field_kV_per_mm", "kV/mm")]
    [InlineData("oven_temperature_C", "°C")]
    [InlineData("Hours", "h")]
    [InlineData("age_days", "d")]
    [InlineData("phase_A", "")]
    [InlineData("s", "")]
    [InlineData("time", "")]
    public void A_name_may_end_in_its_unit(string name, string unit) => Assert.Equal(unit, ColumnUnits.OfName(name));

    private static Member Fit(string path, string kv, string model, FitMethod method)
    {
        var specimens = Specimens.Read(new(path, new(), [new("voltage_kV", kv)]), new("time"));
        return SampleFit.Of(SampleModel.Named(model), method, new(specimens.Observations))!.Best;
    }

    private Task<Exit> RunAsync(string path, string flags) =>
        InProcess.RunAsync(["life", "fit", path, "--out", Out, "--json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    private async Task<JsonNode> FitAsync(string path, string flags) => (await RunAsync(path, flags)).Json();
}
