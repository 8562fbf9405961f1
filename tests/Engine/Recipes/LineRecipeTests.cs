using CoordSim.Engine.Recipes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Recipes;

public sealed class LineRecipeTests
{
    [Fact]
    public void The_portal_has_the_published_yearly_counts()
    {
        // Vukelja (1998): 72 strokes a year; risks of 0.083 and 0.024 give 1.024 and 1.432 flashovers.
        var study = Planner.Plan(new Scenario("test") { Lightning = Lines.Climate, Lines = [Lines.Portal] });
        Assert.Equal([new StudyObject("portal", 100e3)], study.Objects);
        Assert.Equal(["portal/tower", "portal/span", "portal/shielding", "portal/nearby"], study.Groups.Select(group => group.Name));
        Close.To(1.024, 0.083 * study.Groups[0].PerYear, 1e-3);
        Close.To(1.432, 0.024 * study.Groups[1].PerYear, 1e-3);
        Close.To(0.4 * 2 * (300 - 84), study.Groups[3].PerYear, 1e-12);
        Assert.All(study.Groups.SelectMany(group => group.Units), unit => Assert.Equal(new("portal", new(0.9, 0.1)), unit.Account));
    }

    [Fact]
    public void Shielding_failures_are_counted_as_a_separate_program_counts_them() =>
        Close.To(0.006965854, Group(Lines.Fir, "shielding").PerYear, 0.01);

    [Fact]
    public void What_cannot_happen_has_a_count_of_zero()
    {
        Assert.Equal(0, Group(Lines.Fir with { Phases = [Lines.Phase("A", 0, 18)] }, "shielding").PerYear);
        var crossing = Lines.Fir with { Span = 900, Tower = new(120, 150, new Certain(5)), ShieldWires = [new("top", 0, 120, 9, 0.01)] };
        Assert.Equal(0, Group(crossing, "nearby").PerYear);
    }

    [Fact]
    public void Without_shield_wires_every_flash_ends_on_a_phase()
    {
        var groups = LineRecipe.Groups(Lines.Portal with { ShieldWires = [], Model = new(Induced: InducedVoltage.None) }, Lines.Climate);
        var group = Assert.Single(groups);
        Close.To(0.4 * ((6 * 16) + 20), group.PerYear, 1e-12);
        Assert.Equal(Lines.Climate.Peak, group.Source.Space.Parameters[0].Distribution);
    }

    [Fact]
    public void Sources_are_equal_when_only_strengths_differ()
    {
        var stronger = Lines.Portal with { Insulators = Lines.Strength(1500e3), SpanGap = Lines.Strength(6000e3) };
        Assert.Equal(Sources(Lines.Portal), Sources(stronger));
        Assert.Equal(4, Sources(Lines.Portal).Concat(Sources(stronger)).ToHashSet().Count);
        Assert.NotEqual(Sources(Lines.Portal)[0], Sources(Lines.Portal with { Span = 351 })[0]);

        static StressSource[] Sources(OverheadLine line) => [.. LineRecipe.Groups(line, Lines.Climate).Select(group => group.Source)];
    }

    [Theory]
    [InlineData(30, 0, 39.0625, 0)]
    [InlineData(170, 0.49, 165.9375, 0)]
    [InlineData(320, 0.51, 310.9375, 1)]
    public void A_span_stroke_is_solved_on_its_wire_near_its_position(double position, double wire, double solvedAt, int struck)
    {
        var source = (CircuitStress)Group(Lines.Portal, "span").Source;
        Assert.Equal(["peak", "steepness", "angle", "position", "wire"], source.Space.Parameters.Select(parameter => parameter.Name));
        var elements = source.Variants[(int)source.Variant.At([30e3, 24e9, 0, position, wire])].Elements;
        string strike = elements.OfType<CurrentSource>().Single().Into;
        var before = elements.OfType<Line>().Single(line => line.To.Contains(strike));
        Assert.Equal(solvedAt, before.Length.At([]), 1e-9);
        Assert.Equal(350 - solvedAt, elements.OfType<Line>().Single(line => line.From.Contains(strike)).Length.At([]), 1e-9);
        Assert.Equal([struck == 0, struck == 1], before.To.Take(2).Select(node => node == strike));
    }

    [Fact]
    public void A_nearby_stroke_adds_to_a_phase_at_its_positive_crest()
    {
        var source = (DistributedStress)Group(Lines.Portal, "nearby").Source;
        double crest = 420e3 * Math.Sqrt(2.0 / 3), induced = 30 * 50e3 * 16 / 100;
        Close.To(induced + crest, source.Peaks[1].At([50e3, Math.Tau / 3, 100]), 1e-12);
        Close.To(induced - (crest / 2), source.Peaks[2].At([50e3, Math.Tau / 3, 100]), 1e-12);
    }

    [Fact]
    public void Both_circuits_of_a_double_line_are_scored()
    {
        var line = Lines.Fir with { Phases = [.. Lines.Fir.Phases, Lines.Phase("C2", -2.5, 20.5)], Model = new(TowersEachSide: 0) };
        Assert.Equal(
            [("tower0/A", Phases.A), ("tower0/B", Phases.B), ("tower0/C", Phases.C), ("tower0/C2", Phases.C)],
            Group(line, "tower").Units.Select(unit => (unit.Unit.Name, unit.Unit.Phase)));
    }

    [Fact]
    public void A_line_that_passes_its_check_gives_circuits_that_pass_theirs() => Sound(line =>
    {
        foreach (var group in LineRecipe.Groups(line, Lines.Climate).Where(group => group.Source is CircuitStress))
        {
            var source = (CircuitStress)group.Source;
            Assert.Distinct(group.Units.Select(unit => unit.Unit.Name));
            Assert.All(source.Variants, circuit => Assert.Equal(group.Units.Count, circuit.Probes.Count));
            foreach (var circuit in new[] { source.Variants[0], source.Variants[^1] })
            {
                Assert.Empty(CircuitCheck.Faults(circuit, source.Space));
                Assert.Distinct(circuit.Elements.Select(element => element.Name));
            }
        }
    });

    [Fact]
    public void A_tower_keeps_its_inductance_and_capacitance_however_it_is_tapped() => Sound(line =>
    {
        var elements = new TowerCircuit("tower", line, line.Site(0), 10).Elements;
        double travel = elements.OfType<Line>().Sum(section => section.Length.At([])) / Physics.SpeedOfLight;
        double whole = 30 / Physics.SpeedOfLight;
        Close.To(60 * whole, (60 * travel) + elements.OfType<Inductor>().Sum(inductor => inductor.Value.At([])), 1e-12);
        Close.To(whole / 60, (travel / 60) + elements.OfType<Capacitor>().Sum(capacitor => capacitor.Value.At([])), 1e-12);
    });

    private static void Sound(Action<OverheadLine> check) =>
        Lines.Sound.Holds(check);

    private static EventGroup Group(OverheadLine line, string kind) =>
        LineRecipe.Groups(line, Lines.Climate).Single(group => group.Name == $"{line.Name}/{kind}");
}
