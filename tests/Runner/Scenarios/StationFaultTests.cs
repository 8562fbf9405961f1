using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Runner.Faults;
using CoordSim.Tests.Support;
using CsCheck;
using static CoordSim.Tests.Runner.Scenarios.Examples;
using static CoordSim.Tests.Runner.Scenarios.StationExamples;

namespace CoordSim.Tests.Runner.Scenarios;

public class StationFaultTests
{
    private const string Drop = "      drop:";

    [Theory]
    [InlineData("at: entrance, type", "at: entrnce, type", 34, "'divider' is at the unknown node 'entrnce'")]
    [InlineData("one: { at: bushing", "one: { at: bushng", 42, "did you mean 'bushing'?")]
    [InlineData("points: {", "points: { spare: { x: 1 m, y: 0 m, height: 9 m },", 24, "unknown node 'spare'")]
    [InlineData(Drop, $"      stray: {{ from: p, to: q, length: 9 m }}\n{Drop}", 27, "nothing connects 'p' and 'q' to the rest")]
    [InlineData(Drop, $"      tie: {{ from: bus, to: cable, length: 9 m }}\n{Drop}", 27, "'cable', are joined by 'bay' and 'tie'")]
    [InlineData("245 kV\n    length", "123 kV\n    length", 31, "the feeder 'in' joins two voltages")]
    [InlineData("type: metal-oxide", "curve: [[0 A, 0 kV], [1 mA, 500 kV], [1 kA, 400 kV]]", 37, "'upper': the curve does not rise")]
    [InlineData("type: metal-oxide", "curve: [[0 A, 0 kV], [1 mA, 150 kV], [1 kA, 250 kV]]", 37, "'upper' conducts more than 1 A")]
    [InlineData("type: gapped", "type: gapped, sparkover: 100 kV", 38, "'lower' sparks at service voltage, whose crest is 100.4 kV")]
    [InlineData("123 kV", "145 kV", 38, "the catalogue has arresters only for")]
    [InlineData("type: gapped", "type: gaped", 38, "did you mean 'gapped'?")]
    [InlineData(", type: gapped", "", 38, "lacks the key 'curve'")]
    [InlineData("    phase_spacing: 4 m\n", "", 23, "'phase_spacing'")]
    [InlineData("height: 8 m", "height: -1 m", 24, "the phases at 'bus' are on or under the ground")]
    [InlineData(", length: 20 m", "", 27, "'drop' has no length")]
    [InlineData("line: north", "line: nort", 31, "did you mean 'north'?")]
    [InlineData("gantry: portal", "gantry: portl", 31, "did you mean 'portal'?")]
    [InlineData("to: east", "to: eats", 47, "unknown mast or gantry 'eats'; did you mean 'east'?")]
    [InlineData("to: east", "to: east, sag: 18 m", 47, "sags to or under the ground")]
    [InlineData("x: 50 m, y: 0 m", "x: 50 m", 46, "only one of 'x' and 'y'")]
    [InlineData("[one, two]", "[one, one]", 44, "both ends on one node")]
    [InlineData("meter:", "t1:", 40, "also used under 'equipment'")]
    [InlineData("  west:", "  north:", 19, "a line is named 'north' too")]
    [InlineData("towers: 1", "towers: 11", 31, "from 1 to 10")]
    [InlineData("towers: 1", "first_span: 50 m", 31, "twice the tower's height")]
    [InlineData("x: 6 m }", "x: 6 m, phase: A }", 31, "has no phase C")]
    [InlineData("duration: 6 us", "duration: 1.5 us", 49, "before the surges have come in")]
    [InlineData("length: 20 m", "length: 9000 km", 49, "samples of their waves")]
    [InlineData("to: bus }", "to: ground }", 26, "'ground' is no node")]
    public void A_fault_names_its_line_and_its_element(string old, string slip, int line, string words) =>
        Faults(TwoVoltages.With(old, slip)).IsOnly($"s.yaml:{line}", words);

    [Theory]
    [InlineData(Drop, $"      stub: {{ from: bus, to: end, length: 9 m }}\n{Drop}", "'stub' ends at the node 'end', which nothing else")]
    [InlineData("length: 20 m", "length: 5 m", "'drop': shorter than the step", "stations.west.model.step=20 ns")]
    [InlineData(", strength: low }", " }", "'meter' has no strength")]
    [InlineData("    areas: { shielding: 0.01 ha }\n", "", "strokes through the shielding to 'drop' are left out")]
    [InlineData("x: 50 m, y: 0 m, ", "", "strokes to 'east' are left out", "stations.west.shield_wires.over.length=50 m")]
    [InlineData(", strings: { entrance: {} }", "", "back-flashover onto the station's phases is left out")]
    [InlineData("strength: thin_oil", "strength: low", "the winding 'two' has external insulation")]
    [InlineData("withstand: 750 kV", "withstand: 750 V", "'one' would fail in service: the U50 of its strength 'oil' is under")]
    [InlineData("withstand: 550 kV", "withstand: 55 kV", "its strength 'low' is under the crest of 100.4 kV")]
    [InlineData("withstand: 950 kV", "withstand: 950 V", "s.yaml:17:17: a string of 'north' would fail in service")]
    [InlineData("entrance: {}", "entrance: { strength: weak }", "a string of 'portal' would fail in service: the U50 of its strength",
        "strengths.weak={ lightning: { withstand: 950 V } }")]
    public void What_is_doubtful_or_left_out_draws_a_warning(string old, string slip, string words, params string[] sets) =>
        Assert.Contains(words, Assert.Single(Load(TwoVoltages.With(old, slip), sets).Warnings));

    [Theory]
    [InlineData("lead: 2 km", "s.yaml:37:55: the 'lead' of the arrester 'upper' is 2000 m long")]
    [InlineData("earth_lead: 300 m", "s.yaml:37:61: the 'earth_lead' of the arrester 'upper' is 300 m long")]
    public void An_absurd_lead_draws_a_warning_at_its_place(string slip, string words)
    {
        string warning = Assert.Single(Load(TwoVoltages.With("lead: 2 m", slip)).Warnings);
        Assert.Contains(words, warning);
        Assert.Contains("check its value and unit", warning);
    }

    [Fact]
    public void The_leads_of_a_tall_arrester_draw_no_warning() =>
        Assert.Empty(Load(TwoVoltages.With("lead: 2 m", "lead: 20 m, earth_lead: 15 m")).Warnings);

    [Fact]
    public void A_short_connection_is_lumped_without_a_warning() =>
        Assert.Empty(Load(TwoVoltages.With("length: 20 m", "length: 1 m")).Warnings);

    [Fact]
    public void A_station_that_no_cause_reaches_is_refused() => Faults(
        TwoVoltages, "stations.west.feeders.in=null", "stations.west.areas={ earthed: 0 m2, shielding: 0 m2 }")
        .IsOnly("s.yaml:19", "no lightning can reach the station 'west'");

    [Fact]
    public void Whatever_passes_plans_to_sound_circuits()
    {
        string[] nodes = ["entrance", "bus", "switched", "bushing", "secondary", "cable", "spare"];
        string[] changes =
        [
            .. from path in (string[])["connections.drop.from", "breakers.main.to", "arresters.upper.at", "feeders.out.at", "feeders.in.at"]
               from node in nodes
               select $"{path}={node}",
            .. from path in (string[])["connections.drop.length", "masts.east.height", "shield_wires.over.length", "feeders.in.first_span"]
               from length in (string[])["1 um", "1 m", "61 m"]
               select $"{path}={length}",
            "breakers.main.open=100 %", "breakers.main.open=0 %", "model.step=50 ns", "transformers.t1.couplings=null",
            "transformers.t1.windings.two.capacitance=0 pF", "transformers.t1.gantry=portal", "feeders.out=null", "areas.earthed=1 ha",
            "transformers.t1.windings.two.at=cable", "gantries.portal.strings.secondary={}", "gantries.portal.rod.height=1 m",
        ];
        int passed = 0;
        Gen.Int[0, changes.Length - 1].Select(index => changes[index]).Array[1, 3].Holds(
            sets =>
            {
                foreach (var source in Planned([.. sets.Select(set => $"stations.west.{set}")]))
                {
                    Assert.Empty(CircuitCheck.Faults(source.Variants[0], source.Space));
                    Assert.Empty(CircuitCheck.Faults(source.Variants[^1], source.Space));
                    passed++;
                }
            },
            count: 60);
        Assert.InRange(passed, 100, 1000);

        static IEnumerable<CircuitStress> Planned(string[] sets)
        {
            try
            {
                var scenario = Load(TwoVoltages, sets).Scenario with { Lines = [] };
                return Planner.Plan(scenario).Groups.Select(group => group.Source).OfType<CircuitStress>();
            }
            catch (InputException)
            {
                return [];
            }
        }
    }
}
