using CoordSim.Runner.Commands;
using CoordSim.Runner.Faults;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class StationPicturesTests : IDisposable
{
    private const string Yard = """
        coordsim: 1
        name: A bus beside a mast
        lightning:
          flash_density: 4 /km2/yr
          peak: { lognormal: { median: 30 kA, sigma_ln: 0.53 } }
          steepness: 24 kA/us
          tail: 75 us
        strengths:
          apparatus:
            lightning: { withstand: 850 kV }
        stations:
          yard:
            highest_voltage: 245 kV
            impedance: 400 ohm
            phase_spacing: 4 m
            points:
              west: { x: 0 m, y: 0 m, height: 12 m }
              east: { x: 30 m, y: 0 m, height: 12 m }
            connections:
              bus: { from: west, to: east }
            feeders:
              out: { at: east, impedance: 400 ohm }
            equipment:
              posts: { at: west, strength: apparatus }
            masts:
              one: { x: 0 m, y: 18 m, height: 22 m, impedance: 170 ohm, footing: 2 ohm }
            model: { duration: 4 us }
        run: { seed: 1, precision: 20 % }
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_run_stores_all_that_its_pictures_need_and_a_report_demands_it()
    {
        string run = folder.PathOf("run");

        var summary = (await InProcess.RunAsync("run", folder.Write("s.yaml", Yard), "--json", "--out", run)).Json();
        (await InProcess.RunAsync("report", run, "--json", "--out", folder.PathOf("copy"))).Json();

        // The station's only piece fails whenever the station does.
        double years = (double)summary["objects"]!["yard"]!["years_between"]!["flashovers"]!["value"]!;
        Close.To(years, (double)summary["equipment"]!["yard/posts"]!["years_between"]!["value"]!, 1e-9);
        Assert.Equal("yard/shielding", summary["equipment"]!["yard/posts"]!["causes"]!.AsObject().First().Key);
        Assert.Matches("Models of yard(?s:.*)solved on the whole station", File.ReadAllText(folder.PathOf("run", "report.html")));
        Assert.True(File.Exists(Path.Combine(folder.Root, "run", "equipment.parquet")));
        Assert.All(
            (string[])["plots/diagram-yard.png", "plots/plan-yard.png", "plots/peaks-yard.png", "report.html"],
            name => Assert.Equal(Bytes("run", name), Bytes("copy", name)));

        async Task<string> RefusalAsync() => (await Assert.ThrowsAsync<InputException>(() => ReportCommand.RedrawAsync(run, null))).Message;
        File.Delete(folder.PathOf("run", "stations.json"));
        Assert.Matches("damaged.*stations.json", await RefusalAsync());

        // Without the manifest, only the summary can show that a station is missing.
        Directory.Delete(folder.PathOf("run", ".coordsim"), recursive: true);
        folder.Write("run/stations.json", """{ "stations": [] }""");
        Assert.Contains("stations.json lacks a station", await RefusalAsync());
        Assert.Equal(Bytes("copy", "report.html"), Bytes("run", "report.html"));
    }

    [Fact]
    public void Check_replaces_its_own_pictures_and_nothing_else()
    {
        string[] Draw(string yaml) => CheckPictures.Draw(Examples.Load(yaml).Scenario, "s.yaml", folder.Root);
        string[] drawn = Draw(Yard);
        Assert.Equal(["diagram-yard.png", "plan-yard.png"], drawn.Select(Path.GetFileName));
        byte[] first = File.ReadAllBytes(drawn[1]);

        Draw(Yard.Replace("22 m", "40 m"));
        Assert.NotEqual(first, File.ReadAllBytes(drawn[1]));

        File.WriteAllText(drawn[1], "mine");
        Assert.Contains("will not be overwritten", Assert.Throws<InputException>(() => Draw(Yard)).Message);
        Assert.Equal("mine", File.ReadAllText(drawn[1]));

        folder.Write("summary.json", "{}");
        Assert.Contains("holds a result", Assert.Throws<InputException>(() => Draw(Yard)).Message);
    }

    private byte[] Bytes(string result, string name) => File.ReadAllBytes(Path.Combine(folder.Root, result, name));
}
