using CoordSim.Engine.Studies;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Runner.Commands;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class IncidenceRunTests
{
    private const string Feeder = """
        coordsim: 1
        name: One wire on poles
        lightning:
          flash_density: 1 /km2/yr
          peak: { lognormal: { median: 30 kA, sigma_ln: 0.6 } }
          steepness: 24 kA/us
          tail: 75 us
        strengths:
          pin: { lightning: { u50: 150 kV, sigma: 1 % } }
        lines:
          rural:
            highest_voltage: 0 kV
            length: 100 km
            span: 80 m
            tower: { height: 11 m, impedance: 250 ohm, footing: 30 ohm }
            phases:
              A: { x: 0 m, height: 10 m, sag: 0 m, radius: 6 mm }
            insulators: pin
            model: { attraction: eriksson, striking_distance: love, induced: rusck, duration: 3 us, towers_each_side: 1 }
        run: { seed: 1, precision: 1 % }
        """;

    private const string Trees = "lines.rural.obstacles={ trees: { side: both, distance: 30 m, height: 10 m } }";

    [Theory]
    [InlineData(150, 0, false)]
    [InlineData(300, 0, false)]
    [InlineData(100, 1000, false)]
    [InlineData(300, 0, true)]
    public async Task Induced_flashovers_are_those_of_the_strip_in_which_Ruscks_voltage_is_enough(double u50, double soil, bool trees)
    {
        string[] ofSoil = soil > 0 ? [$"lines.rural.soil_resistivity={soil} ohm m"] : [], ofTrees = trees ? [Trees] : [];
        var study = Planner.Plan(Examples.Load(Feeder, [$"strengths.pin.lightning.u50={u50} kV", .. ofSoil, .. ofTrees]).Scenario);
        var result = await (study with { Groups = [study.Groups[^1]] }).RunAsync();

        // In kA, kV and m. Leaders from 15 m out to the edge of the trees' strip end on them, 30 m from the wire.
        double Strip(double peak)
        {
            double edge = Math.Sqrt(10 * ((20 * Math.Pow(peak, 0.65)) - 10)), far = 38.85 * peak * (10 + (0.25 * Math.Sqrt(soil))) / u50;
            return trees ? (far > 30 ? 15 + edge : 0) + Math.Max(0, far - 30 - edge) : Math.Max(0, far - edge);
        }

        const int Parts = 20_000;
        double mean = Enumerable.Range(0, Parts).Average(i => Strip(new LogNormal(30, 0.6).Quantile((i + 0.5) / Parts)));
        Close.To(2 * mean / 10, result.Yearly.Flashovers.Value, 0.02);
    }

    [Fact]
    public void A_positive_flash_induces_the_opposite_voltage()
    {
        var nearby = Planner.Plan(Examples.Load(Feeder, "lightning.positive=10 %").Scenario).Groups
            .Select(group => group.Source).OfType<DistributedStress>();
        static double[] Medians(ParameterSpace space) => [.. space.Parameters.Select(each => each.Distribution.Median)];
        Assert.Equal([1, -1], nearby.Select(stress => Math.Sign(stress.Peaks[0].At(Medians(stress.Space)))));
    }

    [Theory]
    [InlineData("six-heights", "simple", "shielding nearby")]
    [InlineData("eriksson", "rusck", "tower shielding nearby")]
    [InlineData("electrogeometric", "simple", "tower shielding nearby")]
    public async Task Every_direct_stroke_to_a_weak_line_without_shield_wires_flashes(string attraction, string induced, string kinds)
    {
        string[] sets = [$"lines.rural.model.attraction={attraction}", $"lines.rural.model.induced={induced}", "run.precision=10 %"];
        var result = await Planner.Plan(Examples.Load(Feeder, [.. sets, "lines.rural.model.tower_share=60 %"]).Scenario).RunAsync();
        Assert.Equal(kinds.Split(' ').Select(kind => $"rural/{kind}"), result.Groups.Select(group => group.Name));
        Assert.All(result.Groups.SkipLast(1), group => Assert.InRange(group.Risk.Value, 0.99, 1));
    }

    [Theory]
    [InlineData("ground_slope=70 deg", "60 deg")]
    [InlineData("ground_slope={ right: 50 deg }", "the ground rises to the wire 'A'")]
    [InlineData("obstacles={ shed: { side: right, distance: 5 m, height: 4 m } }", "stands among the wires")]
    [InlineData("model.tower_share=most", "by-height")]
    [InlineData("model.return_stroke_velocity=400 m/us", "return_stroke_velocity")]
    public void Land_and_models_that_cannot_be_are_refused(string set, string words) =>
        Assert.Contains(words, Assert.Single(Examples.Faults(Feeder.With("x: 0 m", "x: 9 m"), $"lines.rural.{set}")));

    [Fact]
    public async Task The_tower_is_drawn_alike_by_check_run_and_report()
    {
        using var folder = new ScratchFolder();
        string yaml = Feeder.With("precision: 1 %", "precision: 20 %").With("x: 0 m, height: 10 m", "x: 1 m, height: 9 m")
            .With("    phases:", "    shield_wires: { top: { x: 0 m, height: 11 m, sag: 0 m, radius: 5 mm } }\n    phases:");
        (await InProcess.RunAsync("run", folder.Write("s.yaml", yaml), "--json", "--out", folder.PathOf("run"))).Json();
        (await InProcess.RunAsync("report", folder.PathOf("run"), "--json", "--out", folder.PathOf("copy"))).Json();
        CheckPictures.Draw(Examples.Load(yaml).Scenario, "s.yaml", folder.PathOf("check"));

        byte[] Picture(string result) => File.ReadAllBytes(folder.PathOf(result, "plots", "tower-rural.png"));
        Assert.Equal(Picture("run"), Picture("copy"));
        Assert.Equal(Picture("run"), Picture("check"));
        Assert.Contains("\"degrees\": 26.565", File.ReadAllText(folder.PathOf("run", "towers.json")));

        // 28·11^0.6 is 118.0 m. The arcs close at r = 10 + √0.2·√(r² − 1.25), which is 18.06 m, or 2.5 kA.
        Assert.Matches("11.8 flashes per 100 km(?s:.*)the shielding is 2.5 kA", File.ReadAllText(folder.PathOf("run", "report.html")));
    }
}
