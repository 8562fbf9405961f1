using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Models.Switching;
using CoordSim.Runner.Results;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class TowerKeysTests
{
    private const string Twin = "phases.A={ x: 3 m, height: 20 m, sag: 4 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }";

    [Fact]
    public void Geometry_and_soil_give_the_tower_and_its_footing()
    {
        var line = Load(FirLine, OfLine(
            Twin,
            "phases.A.circuit=east",
            "phases.B.circuit=west",
            "phases.low.circuit=west",
            "soil_resistivity=100 ohm m",
            "tower={ height: 25 m, base_width: 10 m, velocity: 255 m/us, footing: { rods: { length: 3 m } } }",
            "model={ corona: true, ionisation: true }",
            "arresters={ type: gapped, circuit: east, every: 2 }")).Scenario.Lines[0];
        Close.To(30 * Math.Log(52), line.Tower.Impedance, 1e-12);
        Close.To(33.49, line.Tower.Footing.Median, 1e-3);
        Close.To(Math.Sqrt(0.0148 * 0.467), line.Phases[0].Wire.Radius, 1e-12);
        string methods = string.Join(' ', TowerMethods.Of(line));
        string[] named = ["cone of 119 ohm", "255 m/µs", "83.1 mm", "984 kV", "1 rod", "Footings ionise", "with a series gap", "of A on"];
        Assert.All(named, words => Assert.Contains(words, methods.Replace("'", "", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("model.ionisation=true", "give a 'soil_resistivity'")]
    [InlineData("tower.footing={ rods: { length: 3 m } }", "give 'north' a 'soil_resistivity'")]
    [InlineData("tower.footing={ rods: { length: 3 m, count: 2 } }", "'soil_resistivity'", "give a 'spacing'")]
    [InlineData("tower.base_width=8 m", "keep only one")]
    [InlineData("phases.A.bundle=2", "its 'spacing'")]
    [InlineData("model={ corona: true, corona_voltage: 90000 kV }", "corona reaches")]
    [InlineData("model.duty_duration=5 us", "shorter than 'duration'")]
    [InlineData("arresters={ residual_voltage: 120 kV }", "at service voltage")]
    [InlineData("arresters={ residual_voltage: 300 kV, phases: [D] }", "unknown phase")]
    [InlineData("arresters={ residual_voltage: 300 kV, circuit: east }", "its 'circuit'")]
    [InlineData("arresters={ type: gapped, turn_on: cigre }", "without a gap")]
    public void Bad_input_is_told_its_cure(string set, params string[] cures) =>
        Assert.Equal(cures.Order(), Faults(FirLine, OfLine(set)).Select(fault => cures.FirstOrDefault(fault.Contains, fault)).Order());

    [Theory]
    [InlineData("", 2)]
    [InlineData(", bundle: 1", 1)]
    [InlineData(", bundle: 3, spacing: 0.4 m", 3)]
    public void Switching_takes_a_wires_bundle_unless_it_states_its_own(string own, int count)
    {
        const string Wire = "radius: 15 mm, resistance: 0.06 ohm/km";
        var line = Load(
            FirLine.With("withstand: 550 kV }", "withstand: 550 kV }, switching: { withstand: 450 kV }"),
            OfLine(
                Twin,
                "switching.grid={ short_circuit_power: 2 GVA }",
                $"switching.conductors={{ phases: {{ {Wire}{own} }}, shield_wires: {{ {Wire} }} }}")).Scenario.SwitchedLines[0];
        Assert.Equal(count, ((GeometricModel)line.Constants!).CrossSection.Phases[0].Count);
    }

    [Fact]
    public void A_station_has_its_own_soil_and_its_feeders_have_their_lines_models()
    {
        string[] sets =
        [
            .. OfLine("soil_resistivity=900 ohm m", "model.ionisation=true", "arresters={ type: metal-oxide, phases: [B], every: 2 }"),
            "stations.west.soil_resistivity=100 ohm m", "stations.west.model.ionisation=true",
            "stations.west.masts.east.footing={ rods: { length: 3 m } }",
        ];
        var group = Planner.Plan(Load(StationExamples.TwoVoltages, sets).Scenario).Groups.Single(each => each.Name == "west/in/tower");
        var footings = ((CircuitStress)group.Source).Variants[0].Elements.OfType<Footing>().ToDictionary(footing => footing.Name);
        Assert.Equal(900, footings["in/tower1/footing"].Resistivity.At([]));
        Assert.Equal(100, footings["portal/footing"].Resistivity.At([]));
        Close.To(33.49, footings["east/footing"].Resistance.At([]), 1e-3);
        Assert.Contains("in/tower1/B/arrester", group.Arresters);
    }

    private static string[] OfLine(params string[] sets) => [.. sets.Select(set => $"lines.north.{set}")];
}
