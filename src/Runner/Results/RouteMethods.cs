using CoordSim.Models.Lightning;

namespace CoordSim.Runner.Results;

/// <summary>Says in words how a line's circuits and its route were treated.</summary>
internal static class RouteMethods
{
    public static IEnumerable<string> Of(OverheadLine line)
    {
        yield return line.Model.Strings == LineStrings.Gaps
            ? "Strings flash in the circuit and stay shut, so a first flashover relieves the other phases."
            : "Nothing flashes in the circuit.";
        if (line.Phases.Select(phase => phase.Circuit).Distinct().Skip(1).Any())
        {
            yield return "The arcs of one stroke are taken to clear, or to persist, on all circuits together."
                + (line.Model.Strings == LineStrings.Gaps
                    ? ""
                    : " No flashover relieves another circuit, so the counts of each circuit and of several at once are upper estimates.");
        }

        if (line.Route.Count > 0)
        {
            yield return $"Each event draws one of the route's {Figures.Count(line.Route.Count, "tower")}, by its share of the strokes. "
                + "Every tower of its circuit has its own footing and arresters; all have the height and span of the struck place, "
                + "interpolated between a few that are solved. A flashover counts for the tower whose strings flash.";
        }
    }
}
