using CoordSim.Models.Lightning;

namespace CoordSim.Runner.Results;

/// <summary>Says in words by which models a line's strokes were counted and solved.</summary>
internal static class LineMethods
{
    public static string[] Of(OverheadLine line, LightningClimate? climate)
    {
        var model = line.Model;
        string[] span = line.ShieldWires.Count > 1 && Incidence.HasSpanStrokes(line) ? [Say(model.SpanStroke)] : [];
        return
        [
            .. IncidenceMethods.Of(line, climate),
            .. span,
            .. FlashoverMethods.Of(line),
            .. TowerMethods.Of(line),
            $"Direct strokes are solved on lossless coupled wires, with {Figures.Count(model.TowersEachSide, "more tower")} on each side, "
            + $"for {model.Duration * 1e6:G4} µs in steps of {model.Step * 1e9:G4} ns.",
            .. RouteMethods.Of(line),
        ];
    }

    private static string Say(SpanStroke choice) => choice switch
    {
        SpanStroke.OneWire => "A stroke to a span lands on one shield wire.",
        SpanStroke.AllWires => "The shield wires are bonded where a stroke lands in a span.",
        _ => throw new ArgumentOutOfRangeException(nameof(choice)),
    };
}
