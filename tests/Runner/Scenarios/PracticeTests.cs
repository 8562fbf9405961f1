using CoordSim.Models.Lightning;
using CoordSim.Runner.Results;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class PracticeTests
{
    private const string Line = """
        coordsim: 1
        practice: cigre
        lightning: { flash_density: 4 /km2/yr }
        strengths: { string: { lightning: { length: 2 m } } }
        lines:
          north:
            highest_voltage: 245 kV
            length: 50 km
            span: 300 m
            tower: { height: 30 m, footing: 15 ohm }
            shield_wires: { top: { x: 0 m, height: 30 m, sag: 4 m, radius: 6 mm } }
            phases: { A: { x: 4 m, height: 24 m, sag: 6 m, radius: 14 mm } }
            insulators: string
        """;

    [Theory]
    [InlineData(
        "cigre", "wave: cigre", "brown-whitehead, flashover: leader, ionisation: true, duration: 50 us", "soil_resistivity=300 ohm m")]
    [InlineData("ieee", "wave: ramp, front: 2 us", "ieee-1243, flashover: volt-time, corona: true", "tower.velocity=255 m/us")]
    public void A_practice_is_its_keys_written_out(string guide, string wave, string model, string other)
    {
        var preset = Examples.Load(Line, $"practice={guide}").Scenario;
        var written = Examples.Load(
            Line.With("practice: cigre", ""),
            $"lightning={{ flash_density: 4 /km2/yr, statistics: {guide}, channel: none, {wave} }}",
            $"lines.north.model={{ attraction: eriksson, tower_share: 60 %, induced: none, striking_distance: {model} }}",
            "lines.north.tower.base_width=6 m",
            $"lines.north.{other}").Scenario;
        Assert.Equal(written, preset with { Practice = null });
        Close.To(30 * Math.Log(2 * 101), preset.Lines[0].Tower.Impedance, 1e-9);
    }

    [Fact]
    public void Stated_keys_win_and_are_named()
    {
        var scenario = Examples.Load(Line, "lines.north.model.attraction=six-heights", "lines.north.tower.impedance=200 ohm").Scenario;
        Assert.Equal((Attraction.SixHeights, 200), (scenario.Lines[0].Model.Attraction, scenario.Lines[0].Tower.Impedance));
        string[] methods = [.. PracticeMethods.Of(scenario.Practice!, "north")];
        Assert.Equal(
            "Overridden: model.attraction is six-heights, where the practice has eriksson.",
            Assert.Single(methods, line => line.StartsWith("Overridden", StringComparison.Ordinal)));
        Assert.Contains(methods, line => line.Contains("soil_resistivity is 300 ohm m (assumed", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("cigre")]
    [InlineData("ieee")]
    public void The_checked_scenario_shows_the_choices_and_means_the_same(string guide)
    {
        var loaded = Examples.Load(Line, $"practice={guide}");
        Assert.Contains("attraction: eriksson", loaded.ResolvedYaml, StringComparison.Ordinal);
        var again = Examples.Load(loaded.ResolvedYaml);
        Assert.Equal(loaded.Scenario, again.Scenario);
        Assert.Empty(again.Warnings);
    }

    [Fact]
    public void An_unshielded_line_counts_nearby_strokes() =>
        Assert.Equal(InducedVoltage.Rusck, Examples.Load(Line, "lines.north.shield_wires=null").Scenario.Lines[0].Model.Induced);

    [Fact]
    public void No_soil_is_assumed_for_rods() => Assert.Contains(
        "give 'north' a 'soil_resistivity'",
        Assert.Single(Examples.Faults(Line, "lines.north.tower.footing={ rods: { length: 3 m } }"), fault => fault.Contains("'rods'")),
        StringComparison.Ordinal);

    [Fact]
    public void A_station_takes_the_striking_distance_and_the_criterion()
    {
        string yaml = File.ReadAllText(Path.Combine(Repository.Root, "scenarios", "station-arrester-distance.yaml"));
        var model = Examples.Load(yaml, "practice=cigre").Scenario.Stations[0].Model;
        Assert.Equal(StrikingDistance.BrownWhitehead, model.StrikingDistance);
        Assert.NotNull(model.Flashover);
    }
}
