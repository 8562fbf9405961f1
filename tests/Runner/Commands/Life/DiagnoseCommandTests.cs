using System.Text.Json.Nodes;
using CoordSim.Models.Diagnostics;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands.Life;

public sealed class DiagnoseCommandTests : IDisposable
{
    private const string Coils = "specimen,voltage [kV],loss factor [%]\n";

    private readonly ScratchFolder scratch = new();

    private static string Pressboard => Repository.PathOf("scenarios", "life", "pressboard_absorption.csv");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Krivans_first_specimen_has_his_indices_and_his_resistivity()
    {
        var all = await DiagnoseAsync(Pressboard, "polarisation --specimen oven_time_h --specimen oven_temperature_C --specimen specimen");
        var first = all[0]!;
        Assert.Equal((36, "48 / 60 / 1", false), (all.AsArray().Count, (string?)first["specimen"], (bool)first["critical"]!));
        Assert.Equal((4.51, "excellent"), Graded(first["one_minute"]!));
        Assert.Equal((3.74, "good"), Graded(first["ten_minute"]!));

        var late = await DiagnoseAsync(
            Pressboard, "resistivity --where time_s=900 --voltage 500V --electrode 50.8mm --ring 57.2mm --thickness 0.58mm");
        Assert.Equal(86.97, (double)late[0]!["resistivity_ohm_m"]! / 1e12, 2);

        static (double, string?) Graded(JsonNode index) => (Math.Round((double)index["value"]!, 2), (string?)index["grade"]);
    }

    [Fact]
    public async Task Resistances_are_interpolated_as_a_power_of_time_and_never_extrapolated()
    {
        string path = scratch.Write("t.csv", "time [min],resistance [Gohm]\n0.5,1\n4,2\n13.5,3\n");
        var specimen = (await DiagnoseAsync(path, "polarisation"))[0]!;
        Assert.Null(specimen["one_minute"]);
        Close.To(Math.Cbrt(10), (double)specimen["ten_minute"]!["value"]!, 1e-9);
        Assert.True((bool)specimen["ten_minute"]!["interpolated"]! && (bool)specimen["critical"]!);
    }

    [Theory]
    [InlineData(20, "1.0 1.3 1.6 2.2 2.3", "marginal", true)]
    [InlineData(19, "1.0 1.3 1.6 2.2 2.3", "marginal", false)]
    public async Task One_coil_in_twenty_may_be_marginal(int coils, string first, string verdict, bool accepted)
    {
        var rows = Enumerable.Range(0, coils).SelectMany(coil =>
            (coil == 0 ? first : "1 1.1 1.2 1.3 1.4").Split(' ').Select((loss, step) => $"c{coil},{2 * (step + 1)},{loss}\n"));
        var lot = await DiagnoseAsync(scratch.Write("t.csv", Coils + string.Concat(rows)), "loss-factor --rated 10kV");
        Assert.Equal((verdict, accepted), ((string?)lot["specimens"]![0]!["verdict"], (bool)lot["accepted"]!));
    }

    [Fact]
    public void A_coil_passes_at_its_limits_and_fails_its_lot_just_past_any_wider_one()
    {
        Assert.Equal(CoilVerdict.Passes, LossFactor.Of([0.030, 0.030, 0.035, 0.040, 0.045]).Verdict());
        double[][] failing = [[0.010, 0.013, 0.0162], [0.010, 0.011, 0.012, 0.0181], [0.0301, 0.031, 0.032]];
        Assert.All(failing, steps => Assert.Equal(CoilVerdict.Fails, LossFactor.Of(steps).Verdict()));
        Assert.False(LossFactor.Accepts([CoilVerdict.Fails, .. Enumerable.Repeat(CoilVerdict.Passes, 99)]));
    }

    [Fact]
    public async Task A_bridge_of_1000_over_pi_ohms_reads_a_tenth_for_each_microfarad_at_50_hertz()
    {
        string path = scratch.Write("t.csv", "voltage [%],C4 [uF]\n20,0.1\n40,0.11\n60,0.14\n");
        var coil = (await DiagnoseAsync(path, "loss-factor --r4 318.31ohm --frequency 50Hz"))["specimens"]![0]!;
        string[] keys = ["start", "half_rise", "largest_step"];
        Assert.Equal([0.01, 0.002, 0.003], keys.Select(key => Math.Round((double)coil[key]!, 7)));
    }

    [Fact]
    public async Task Inception_gives_the_rule_the_published_range_and_a_measured_ratio()
    {
        string path = scratch.Write("t.csv", "inception [V],breakdown [kV]\n4000,26\n5000,\n");
        var found = (await DiagnoseAsync(path, "inception"))["specimens"]!;
        string[] keys = ["breakdown_if_sound", "breakdown_least", "breakdown_greatest", "measured_ratio"];
        Assert.Equal([40_000, 9480, 29_720, 6.5], keys.Select(key => Math.Round((double)found[0]![key]!, 6)));
        Assert.Null(found[1]!["measured_ratio"]);
    }

    [Fact]
    public async Task A_correlation_has_Fishers_interval_over_the_rows_that_both_columns_fill()
    {
        string path = scratch.Write("t.csv", "x,y,same\n1,1,7\n2,3,7\n3,2,7\n4,4,7\n5,,7\n");
        var pair = (await DiagnoseAsync(path, "correlation")).AsArray().Single()!;

        // For four pairs r is uniform under independence, and atanh 0.8 = ln 3.
        Close.To(0.8, (double)pair["r"]!["value"]!, 1e-12);
        Close.To(0.2, (double)pair["p_value"]!, 1e-9);
        Close.To(Math.Tanh(Math.Log(3) - 1.959964), (double)pair["r"]!["low"]!, 1e-6);
    }

    [Theory]
    [InlineData("time_s,current\n15,4\n60,2\n15,3", "polarisation", "--specimen")]
    [InlineData("time,current\n15,4\n60,2", "polarisation", "--time-unit")]
    [InlineData("time_s,current\n15,4\n60,-2", "polarisation", "changes its sign")]
    [InlineData("time_s,current\n20,4\n70,2", "polarisation", "span")]
    [InlineData("time_s,current\n15,4\n60,2", "polarisation --ring 5mm", "does not use it")]
    [InlineData("resistance [Gohm]\n15", "resistivity --electrode 50mm --ring 40mm --thickness 1mm", "must exceed")]
    [InlineData("resistance [Gohm]\n15", "resistivity --electrode 50mm --ring 60mm --thickness 1", "has no unit")]
    [InlineData(Coils + "a,2,1\na,6,1\na,8,1", "loss-factor --rated 10kV", "no reading at 0.4")]
    [InlineData(Coils + "a,3,1\na,6,1\na,9,1", "loss-factor --rated 15kV", "up to 11 kV")]
    [InlineData("inception\n4\n0", "inception", "above zero")]
    [InlineData("x,y\n1,2\n2,3\n3,5", "correlation", "4 shared rows")]
    public async Task Bad_readings_are_refused_with_their_cure(string table, string flags, string cure)
    {
        var exit = await RunAsync(scratch.Write("t.csv", table), flags);
        Assert.Equal(2, exit.Status);
        Assert.Contains(cure, exit.Error);
    }

    private Task<Exit> RunAsync(string path, string flags) =>
        InProcess.RunAsync(["life", "diagnose", path, "--out", scratch.PathOf("out"), "--json", "--measurement", .. flags.Split(' ')]);

    private async Task<JsonNode> DiagnoseAsync(string path, string flags)
    {
        var exit = await RunAsync(path, flags);
        Assert.True(exit.Status == 0, exit.Error);
        return JsonNode.Parse(exit.Output)![flags.Split(' ')[0].Replace('-', '_')]!;
    }
}
