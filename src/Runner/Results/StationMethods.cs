using CoordSim.Models.Shielding;
using CoordSim.Models.Stations;
using static CoordSim.Runner.Results.SwitchingMethods;

namespace CoordSim.Runner.Results;

/// <summary>Says in words by which models a station's surges were found.</summary>
internal static class StationMethods
{
    public static IEnumerable<string> Of(Station station) =>
        [.. station.IsStruck ? Strokes(station) : [], .. station.Switching is { } switching ? Operations(switching) : []];

    private static IEnumerable<string> Strokes(Station station)
    {
        foreach (var feeder in station.Feeders.OfType<LineFeeder>())
            yield return $"Strokes to the feeder '{feeder.Name}' are counted out to its tower {feeder.Towers}.";
        if (station.Areas.Earthed is { } earthed)
            yield return $"The area of strokes to masts and gantries is stated as {earthed:0.##} m², with every current alike.";
        if (station.Areas.Shielding is { } shielding)
            yield return $"The area of strokes through the shielding is stated as {shielding:0.##} m², with every current alike.";
        else if (station.Points.Count > 0)
            yield return Shielding(station);

        foreach (string sentence in TowerMethods.Of(station))
            yield return sentence;

        var model = station.Model;
        string duty = station.HasArresters && model.DutyDuration > model.Duration
            ? $", prolonged to {model.DutyDuration * 1e6:G4} µs for the arresters' duty,"
            : "";
        yield return $"Each stroke is solved on the whole station, for {model.Duration * 1e6:G4} µs{duty} "
            + $"in steps of {model.Step * 1e9:G4} ns. Connections are lossless and uncoupled. Only the strings of gantries and "
            + "feeders flash in the circuit; all else is only scored.";
        foreach (string sentence in FlashoverMethods.Of(station))
            yield return sentence;
    }

    private static string Shielding(Station station) => IncidenceMethods.Striking(
        station.Model.StrikingDistance, Survey.GroundRatio(new StationPlan(station).Conductors, station.Model.StrikingDistance));

    private static IEnumerable<string> Operations(StationSwitching switching)
    {
        yield return "Under switching, all that connections and breakers join is one point. Each operation is followed for "
            + $"{switching.Model.Duration * 1e3:G4} ms after the last instant at which a contact can close. Restrikes are left out.";
        foreach (var bus in switching.Buses)
        {
            if (bus.Grid is { } grid)
                yield return $"The bus '{bus.Name}' is {Feeding(grid)}.";
        }

        foreach (var bay in switching.Bays)
        {
            yield return $"The poles of the bay '{bay.Name}' close {Closing(bay.Breaker)}.";
            yield return $"The far end of '{bay.Name}' is {Feeding(bay.RemoteGrid)}. Its poles close {Closing(bay.RemoteBreaker)}.";
            if (bay.StandsFor.Count > 0)
            {
                yield return $"The operations of {string.Join(", ", bay.StandsFor)} are counted as those of the bay '{bay.Name}', "
                    + "so its equipment is shown with the switching flashovers of them all.";
            }
        }

        foreach (var transformer in switching.Transformers.Where(each => each.PerYear > 0))
        {
            yield return $"The transformer '{transformer.Name}' is energised with a residual flux of up to "
                + $"{100 * transformer.ResidualFlux:G3} %. Its poles close {Closing(transformer.Breaker)}.";
        }
    }
}
