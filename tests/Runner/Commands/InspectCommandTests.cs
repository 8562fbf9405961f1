using System.Text.Json.Nodes;
using CoordSim.Runner.Plots;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class InspectCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_record_is_shown_as_recorded_and_drawn_again_without_its_file()
    {
        string path = new ComtradeWriter(
            new("Ia", "A", 1, 2, 3, 4),
            new("母线 Ua", "V", 10, -40, double.NaN, 30) { A = 2, B = 1, Ratio = "400000,100,S" }).Write(scratch.PathOf("a fault.cff"));
        var summary = JsonNode.Parse((await InspectAsync(path, "--json")).Output)!;
        var voltage = summary["channels"]![1]!;
        Assert.Equal((4, 0.003), ((int)summary["rows"]!, Math.Round((double)summary["time"]!["end_s"]!, 9)));
        Assert.Equal(("母线 Ua", "V"), ((string?)voltage["name"], (string?)voltage["unit"]));
        Assert.Equal([-79, 61, 4000, 1], ((string[])["min", "max", "ratio", "missing"]).Select(field => (double)voltage[field]!));

        File.Delete(path);
        Assert.Equal(0, (await InProcess.RunAsync("report", Out, "--out", scratch.PathOf("again"))).Status);
        string plot = PlotFolder.FileOf(ChannelPlots.NameOf(0));
        Assert.Equal(File.ReadAllBytes(Path.Combine(Out, plot)), File.ReadAllBytes(scratch.PathOf("again", plot)));
    }

    [Fact]
    public async Task Of_many_channels_a_part_is_shown_and_others_can_be_chosen()
    {
        var traces = Enumerable.Range(1, 60).Select(number => new ComtradeTrace($"X{2 * number}", number == 60 ? "kV" : "", 0, number));
        string path = new ComtradeWriter([.. traces]).Write(scratch.PathOf("many.cff"));
        string screen = (await InspectAsync(path)).Output;
        Assert.Contains("These are 12 of 60 channels", screen);
        Assert.Contains("#60 X120", screen);

        var chosen = JsonNode.Parse((await InspectAsync(path, "--channel", "x62", "--channel", "#12", "--json")).Output)!;
        Assert.Equal([12, 31], chosen["channels"]!.AsArray().Select(channel => (double)channel!["max"]!));

        var refused = await InProcess.RunAsync("inspect", path, "--channel", "#61", "--out", scratch.PathOf("refused"));
        Assert.Equal(2, refused.Status);
        Assert.Contains("#1 to #60", refused.Error);
        Assert.False(Directory.Exists(scratch.PathOf("refused")));
    }

    [Fact]
    public async Task A_table_is_shown_with_its_text_but_a_slip_is_refused()
    {
        string rows = string.Concat(Enumerable.Range(1, 20).Select(row => $"wet,{-100 * row},{(row % 5 == 0 ? "<0.01" : "0.25")}\n"));
        var exit = await InspectAsync(scratch.Write("peaks.csv", $"weather,U [kV],risk\n{rows}"));
        Assert.Contains("'weather'", exit.Output);
        Assert.Matches("#1 U +kV +-2000 +-100", exit.Output);
        Assert.Contains("column 'risk' is left out", exit.Error);

        var slip = await InProcess.RunAsync("inspect", scratch.Write("slip.csv", $"weather,U [kV],risk\n{rows}dry,7o0,1\n"), "--out", Out);
        Assert.Equal(2, slip.Status);
        Assert.Contains("'7o0'", slip.Error);
    }

    [Fact]
    public async Task The_scenario_lines_run_once_their_open_words_are_filled_in()
    {
        string path = scratch.Write("my wave.csv", "t;U: a [pu]\n0;0\n1;-2,5\n2;0\n");
        var summary = JsonNode.Parse((await InspectAsync(path, "--time", "t", "--time-unit", "ms", "--json")).Output)!;
        string scenario = """
            coordsim: 1
            name: Recorded
            strengths: { gap: { switching: { u50: 1100 kV, sigma: 8 % } } }
            insulation: { a: { strength: gap } }
            events:
              closing:
                class: switching
                per_year: 1
            """ + string.Concat(summary["scenario_lines"]!.AsArray().Select(line => $"\n    {(string?)line}"));
        Assert.Equal(2, (await InProcess.RunAsync("check", scratch.Write("open.yaml", scenario), "--out", scratch.PathOf("check"))).Status);

        string filled = scratch.Write("filled.yaml", scenario.Replace("BASE", "400 kV"));
        var run = await InProcess.RunAsync("run", filled, "--out", scratch.PathOf("run"), "--json");
        Assert.True(run.Status == 0, run.Error);
        Close.To(1000, (double)JsonNode.Parse(run.Output)!["groups"]!["closing"]!["units"]!["a"]!["peak_kv"]!["max"]!, 1e-6);
    }

    [Fact]
    public async Task Names_stay_text()
    {
        string path = new ComtradeWriter(new ComtradeTrace("<b>U\u001b[2J", "kV", 5, 5)).Write(scratch.PathOf("odd.cff"));
        string screen = (await InspectAsync(path)).Output;
        Assert.DoesNotContain('\u001b', screen);
        Assert.Contains("column: \"#1\"", screen);
        string page = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("&lt;b&gt;U", page);
        Assert.DoesNotContain("<b>", page);
    }

    [Fact]
    public void Letters_that_the_font_lacks_become_an_ellipsis()
    {
        using var sheet = new Sheet();
        Assert.Equal("220kV…_Ua фаза", sheet.Legible("220kV母线_Ua фаза"));
    }

    private async Task<Exit> InspectAsync(string path, params string[] options)
    {
        var exit = await InProcess.RunAsync(["inspect", path, "--out", Out, .. options]);
        Assert.True(exit.Status == 0, exit.Error);
        return exit;
    }
}
