using System.Text.Json.Nodes;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class LifeLawTests : IDisposable
{
    private const string Crossed =
        "U_kV,temp,hours\n4,100,900\n4,100,1200\n4,120,310\n4,120,390\n6,100,70\n6,100,110\n6,120,22\n6,120,35\n";

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Krivans_procedure_gives_his_mean_lives_and_warns_of_the_law_and_the_shape()
    {
        var summary = await FitAsync(
            Repository.PathOf("scenarios", "life", "pressboard.csv"),
            "--time time --stress voltage_kV --law exponential --method rank-x --at 1");
        foreach (var (name, mean) in new[] { ("weibull", 21_469), ("normal", 28_053), ("lognormal", 11_069), ("exponential", 12_438) })
        {
            Assert.Equal(mean, Mean(name, "exponential"), 0.5);
            Assert.InRange(Mean(name, "power") / mean, 650, 1750);
        }

        string warnings = summary["warnings"]!.ToString();
        Assert.Contains("no common shape", warnings);
        Assert.Matches(@"Extrapolating far .* power gives \d{4} times more", warnings);

        Assert.Equal(0, (await InProcess.RunAsync("report", Out, "--out", scratch.PathOf("again"))).Status);
        const string Plot = "plots/life_lines.png";
        Assert.Equal(File.ReadAllBytes(Path.Combine(Out, Plot)), File.ReadAllBytes(scratch.PathOf("again", Plot)));

        double Mean(string distribution, string law) => (double)summary["mean_life_lines"]!.AsArray()
            .Single(line => (string?)line!["distribution"] == distribution && (string?)line["law"] == law)!["mean"]!["value"]!;
    }

    [Fact]
    public async Task The_temperature_index_and_the_model_follow_from_lives_about_a_known_line()
    {
        // At 1 eV, with 20 000 h at 160 °C. Lives lie a factor e^0.2 to either side, and are written in days.
        const double Slope = 1 / 8.617333262e-5, Index = 433.15;
        var rows = from celsius in (int[])[180, 200, 220]
                   from side in (double[])[-0.2, 0.2]
                   select $"{celsius},{20_000.0 / 24 * Math.Exp(side + (Slope * ((1 / (celsius + 273.15)) - (1 / Index))))},5\n";
        var summary = await FitAsync(
            scratch.Write("oven.csv", "oven,days,n\n" + string.Concat(rows)),
            "--time days --count n --stress oven --law arrhenius --distribution lognormal --at 433.15K");
        var endurance = summary["thermal_endurance"]!;
        Assert.True((bool)summary["temperature"]!["unit_assumed"]!);
        Assert.Equal(20_000.0 / 24, Value(summary["life"]!["median"]), 1e-3);
        Assert.Equal(160, Value(endurance["temperature_index_degc"]), 1e-4);
        Assert.Equal((1 / ((1 / Index) - (Math.Log(2) / Slope))) - Index, Value(endurance["halving_interval_k"]), 1e-4);
        Assert.Equal(155, (int)endurance["thermal_class"]!);

        // Uncensored log-normal lives are a linear regression, whose profile and standard error have closed forms.
        double[] inverse = [1 / 453.15, 1 / 473.15, 1 / 493.15];
        double error = 0.2 / Math.Sqrt(10 * inverse.Sum(x => Math.Pow(Slope * (x - inverse.Average()), 2)));
        Assert.Equal(1 + (error * Math.Sqrt(30 * (Math.Exp(3.841459 / 30) - 1))), (double)summary["activation_energy_ev"]!["high"]!, 1e-4);
        var model = ModelFile.Read(Path.Combine(Out, ModelFile.Name)).Model;
        Assert.Equal(20_000 * 3600.0, model.Law.Life(0, Index), 100.0);
        Assert.Equal(error, Math.Sqrt(model.Covariance![4]), 1e-6);
        Assert.Equal(493.15, model.TestedKelvin!.Value.High, 1e-9);
    }

    [Theory]
    [InlineData("--stress temp --stress U_kV --law simoni --at 120 --at 6")]
    [InlineData("--stress U_kV --temperature temp --law fallou --at 120degC,6000V")]
    public async Task A_law_with_a_parameter_for_each_level_meets_their_medians(string flags)
    {
        var summary = await FitAsync(scratch.Write("two.csv", Crossed), $"--time hours --distribution lognormal {flags}");
        Assert.Equal(Math.Sqrt(22 * 35), Value(summary["life"]!["median"]), 1e-4);
        Assert.Equal(Math.Sqrt(22 * 35) * 3600, ModelFile.Read(Path.Combine(Out, ModelFile.Name)).Model.Law.Life(6000, 393.15), 0.1);
        Assert.Contains("cannot test its form", summary["warnings"]!.ToString());
    }

    [Theory]
    [InlineData(Crossed, "--stress U_kV --where U_kV=4", "only one stress level")]
    [InlineData(Crossed, "--stress U_kV --law simoni", "needs a stress and a temperature")]
    [InlineData(Crossed, "--stress U_kV --law arrhenius", "is in kV")]
    [InlineData(Crossed, "--stress U_kV --at 0", "above zero")]
    [InlineData(Crossed, "--stress U_kV --temperature temp --at 3", "give it twice")]
    [InlineData(Crossed, "--stress U_kV --law montanari", "needs 3 levels")]
    [InlineData(Crossed, "--law power", "needs the column of stresses")]
    [InlineData("U,hours\n4,9\n5,3\n", "--stress U", "too few failures")]
    [InlineData("U,hours\n4,9\n0,30\n5,3\n", "--stress U", "row 3")]
    [InlineData("U,hours\n4,9\n4,9\n5,3\n5,3\n", "--stress U", "no finite maximum")]
    [InlineData("U,hours,s\n4,9,0\n4,9,0\n5,3,1\n5,4,1\n5,2,1\n", "--stress U --failed s=1", "failed at only 1 level")]
    [InlineData("U,T,hours\n4,90,9\n4,90,8\n5,100,3\n5,100,4\n6,110,1\n", "--stress U --stress T", "cannot be told apart")]
    public async Task What_cannot_give_a_law_is_refused_by_its_cause(string table, string flags, string cause)
    {
        string path = scratch.Write("bad.csv", table);
        var exit = await InProcess.RunAsync(["life", "fit", path, "--time", "hours", .. flags.Split(' '), "--out", Out]);
        Assert.Equal(2, exit.Status);
        Assert.Contains(cause, exit.Error);
        Assert.False(Directory.Exists(Out));
    }

    private static double Value(JsonNode? estimate) => (double)estimate!["value"]!;

    private async Task<JsonNode> FitAsync(string path, string flags)
    {
        var exit = await InProcess.RunAsync(["life", "fit", path, .. flags.Split(' '), "--out", Out, "--json"]);
        Assert.True(exit.Status == 0, exit.Error);
        return JsonNode.Parse(exit.Output)!;
    }
}
