using CoordSim.Models.Lightning;

namespace CoordSim.Runner.Results;

/// <summary>Says in words by which models a line's strokes were counted and solved.</summary>
internal static class LineMethods
{
    public static string[] Of(OverheadLine line)
    {
        var model = line.Model;
        string[] span = line.ShieldWires.Count > 1 ? [Say(model.SpanStroke)] : [];
        return
        [
            Say(model.Attraction),
            Say(model.StrikingDistance),
            Say(model.Induced),
            .. span,
            .. TowerMethods.Of(line),
            $"Direct strokes are solved on lossless coupled wires, with {Figures.Count(model.TowersEachSide, "more tower")} on each side, "
            + $"for {model.Duration * 1e6:G4} µs in steps of {model.Step * 1e9:G4} ns. Nothing "
            + "flashes in the circuit.",
        ];
    }

    public static string Say(Enum choice) => choice switch
    {
        Attraction.SixHeights => "The line takes the flashes of a strip 6h + b wide, h being its highest wires' mean height.",
        StrikingDistance.Ieee1985 => "Strokes to the phases follow the electrogeometric model, with a striking distance of 8·I^0.65 m.",
        InducedVoltage.None => "Nearby strokes are left out.",
        InducedVoltage.Simple => "A nearby stroke induces 30 ohm·I·y/s on a phase at the height y and the distance s.",
        SpanStroke.OneWire => "A stroke to a span lands on one shield wire.",
        SpanStroke.AllWires => "The shield wires are bonded where a stroke lands in a span.",
        _ => throw new ArgumentOutOfRangeException(nameof(choice)),
    };
}
