using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Results;

/// <summary>Says in words how towers, wires, footings and line arresters were modelled.</summary>
internal static class TowerMethods
{
    public static IEnumerable<string> Of(OverheadLine line)
    {
        var tower = line.Tower;
        if (tower.Shape is { } shape)
            yield return $"A tower is a {(shape == TowerShape.Cone ? "cone" : "cylinder")} of {tower.Impedance:0} ohm.";
        if (tower.Velocity != Physics.SpeedOfLight)
            yield return $"Waves run in towers at {tower.Velocity / 1e6:0} m/µs.";
        foreach (var alike in line.Wires.Where(wire => wire.Bundle is not null).GroupBy(wire => wire.Radius, wire => wire.Name))
            yield return $"A bundle is one wire with its equivalent radius: {alike.Key * 1e3:0.#} mm for {Wording.List(alike, "and")}.";
        yield return line.Model.Corona && line.ShieldWires.Count > 0
            ? $"Struck shield wires have the corona envelope of {Corona.Voltage(line) / 1e3:0} kV, whatever the stroke."
            : "There is no corona.";
        yield return Footing(line);
        if (line.Arresters is { } arresters)
            yield return Arresters(arresters);
        if (line.Duration > line.Model.Duration)
            yield return $"Direct strokes are prolonged to {line.Duration * 1e6:G4} µs for the arresters' duty.";
    }

    public static IEnumerable<string> Of(Station station)
    {
        if (station is { Model.Ionisation: true, SoilResistivity: { } soil })
            yield return $"The footings of masts and gantries ionise at 400 kV/m in soil of {soil:0.#} ohm·m.";
        if (station.Feeders.OfType<LineFeeder>().Any())
            yield return "A struck feeder has the towers, footings, corona and arresters of its line.";
    }

    private static string Footing(OverheadLine line)
    {
        string soil = $"soil of {line.SoilResistivity:0.#} ohm·m", resistance = $"{line.Tower.Footing.Median:0.#} ohm";
        string ionising = line.Model.Ionisation ? $"Footings ionise at 400 kV/m in {soil}." : "The soil does not ionise.";
        return line.Tower.Electrode switch
        {
            Counterpoise wires => $"A footing is {Figures.Count(wires.Count, "buried wire")} in {soil}, solved as a ladder of inductance "
                + $"and leakage that settles at {resistance}. It does not ionise.",
            Rods rods => $"A footing is {Figures.Count(rods.Count, "rod")} in {soil}, {resistance} at low current. {ionising}",
            _ => ionising,
        };
    }

    private static string Arresters(LineArresters arresters) =>
        $"Arresters {(arresters.Device.Sparkover is null ? "without" : "with")} a series gap stand across the strings of "
        + $"{Wording.List(arresters.Wires, "and")} on {(arresters.Every == 1 ? "every tower" : $"one tower in {arresters.Every}")}. "
        + "Their duty goes by their place from the stroke, and its yearly counts are those of the whole line.";
}
