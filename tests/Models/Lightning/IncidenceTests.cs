using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Models.Lightning;

public sealed class IncidenceTests
{
    private static readonly OverheadLine Bare = Lines.Portal with
    {
        Span = 100,
        Tower = new(10, 200, new Certain(20)),
        ShieldWires = [],
        Phases = [Lines.Phase("A", 0, 10)],
    };

    [Fact]
    public void The_largest_current_through_the_shielding_is_that_of_Hilemans_example()
    {
        Exposure section = new([new("top", 0, 30, 0, 0.01), new("A", 1.865, 26, 0, 0.01)], 1, StrikingDistance.BrownWhitehead);

        // The book's formula drops the square of half the wires' distance beside that of the striking distance, which adds 0.08 %.
        Close.To(16.63e3, section.LargestPenetrating(), 0.001);
    }

    [Fact]
    public void A_slope_adds_to_the_shielding_angle()
    {
        // Tilting wires and ground together changes no distance between them.
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(12));
        Wire Tilted(Wire wire) => wire with { X = (wire.X * cos) + (wire.Height * sin), Height = (wire.Height * cos) - (wire.X * sin) };
        Exposure flat = new([new("top", 0, 30, 0, 0.01), new("A", 3, 24, 0, 0.01)], 1, StrikingDistance.Love);
        var hillside = flat with { Wires = [.. flat.Wires.Select(Tilted)], Terrain = new(Math.Asin(sin), -Math.Asin(sin), []) };
        Close.To(flat.LargestPenetrating(), hillside.LargestPenetrating(), 1e-6);
    }

    [Fact]
    public void Eriksson_takes_the_height_at_the_tower_and_a_stated_share_leaves_the_spans_out()
    {
        // 28·30^0.6 is 215.49 m, and the shield wires are 12 m apart.
        var line = Lines.Portal with { Model = new(Attraction.Eriksson) };
        var (whole, shared) = (Of(line), Of(line with { Model = line.Model with { TowerShare = 0.6 } }));
        Close.To(227.49, whole.Towers + whole.Spans, 1e-4);
        Close.To(0.6 * 227.49, shared.Towers, 1e-4);
        Assert.Equal((0, whole.Phases), (shared.Spans, shared.Phases));
    }

    [Theory]
    [InlineData("Ieee1985", 56.07, 56.07)]
    [InlineData("Ieee1243", 70.09, 66.89)]
    [InlineData("BrownWhitehead", 67.15, 60.53)]
    [InlineData("ArmstrongWhitehead", 73.60, 65.91)]
    [InlineData("Love", 70.09, 70.09)]
    public void One_wire_takes_the_chord_of_its_arc_over_the_grounds_plane(string rule, double toWire, double toGround)
    {
        var line = Bare with { Model = new(Attraction.Electrogeometric, Enum.Parse<StrikingDistance>(rule)) };
        double chord = 2 * Math.Sqrt((toWire * toWire) - ((toGround - 10) * (toGround - 10)));
        Close.To(chord, Incidence.Of(line, new Certain(20e3)).Phases, 5e-4);
    }

    [Fact]
    public void Rows_as_high_as_the_wire_leave_it_the_strip_half_way_to_them()
    {
        var line = Bare with { Terrain = new(0, 0, [new("trees", LineSide.Both, 20, 10)]) };
        double Strip(Attraction attraction) =>
            Incidence.Of(line with { Model = new(attraction, StrikingDistance.Love) }, new Certain(20e3)).Collected;
        Close.To(20, Strip(Attraction.Electrogeometric), 1e-9);
        Close.To(28 * Math.Pow(10, 0.6) * 20 / (2 * Math.Sqrt(10 * ((2 * 70.09) - 10))), Strip(Attraction.Eriksson), 1e-4);
    }

    [Fact]
    public void The_electrogeometric_model_favours_the_greater_currents()
    {
        // A wire higher than the striking distance takes 2r, and weighting a log-normal by I^0.65 moves it by 0.65 sigma².
        var line = Bare with { Phases = [Lines.Phase("A", 0, 5000)], Model = new(Attraction.Electrogeometric) };
        Close.To(30e3 * Math.Exp(0.65 * 0.53 * 0.53), Of(line).PhasePeaks.Median, 1e-4);
    }

    [Fact]
    public void Towers_without_shield_wires_take_strokes_only_by_standing_above_the_phases()
    {
        var level = Bare with { Model = new(Attraction.Eriksson, StrikingDistance.Love) };
        var peaked = Incidence.Of(level with { Tower = level.Tower with { Height = 10.5 } }, new Certain(20e3));
        Assert.False(Incidence.HasTowerStrokes(level));
        Close.To(2 * Math.Sqrt(0.5 * ((2 * 70.09) - 0.5)) / 100, peaked.Towers / peaked.Collected, 1e-4);
        Close.To(peaked.Collected, peaked.Towers + peaked.Phases, 1e-12);
    }

    [Fact]
    public void A_shield_wire_screens_by_the_closed_form_for_one_wire()
    {
        // The phase has 1 − (hg/h)·Zm/(Zg + 2R) of its voltage, and the tower (hg/h)·2R/(Zg + 2R). IEEE 1410 prints 38.8 for 30·1.295.
        var line = Bare with { ShieldWires = [new("top", 0, 12, 0, 0.005)], Model = new(Induced: InducedVoltage.Rusck) };
        double own = 60 * Math.Log(24 / 0.005), mutual = 60 * Math.Log(22 / 2.0);
        Close.To(38.85 * 10 * (1 - (1.2 * (mutual + 40) / (own + 40))), 30 * Induction.Heights(line)[0], 2e-4);
    }

    private static Incidence Of(OverheadLine line) => Incidence.Of(line, Lines.Climate.Peak);
}
