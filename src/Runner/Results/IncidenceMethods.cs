using CoordSim.Models.Lightning;

namespace CoordSim.Runner.Results;

/// <summary>Says in words how many flashes a line takes, which get through its shielding, and what those beside it induce.</summary>
internal static class IncidenceMethods
{
    public static IEnumerable<string> Of(OverheadLine line, LightningClimate? climate)
    {
        var (model, exposure) = (line.Model, Exposure.Of(line));
        yield return model.Attraction switch
        {
            Attraction.SixHeights => "The line takes the flashes of a strip 6h + b wide, h being its highest wires' mean height.",
            Attraction.Eriksson => "The line takes the flashes of a strip 28·H^0.6 + b wide (Eriksson), H being its highest wires' height.",
            _ => "The line takes the flashes that the electrogeometric model gives it, and so more of the greater currents.",
        };
        foreach (string sentence in Land(line.Terrain))
            yield return sentence;
        if (climate is not null)
        {
            double flashes = 100e3 * climate.Kinds().Sum(kind => kind.FlashDensity * Incidence.Of(line, kind.Peak).Collected);
            yield return $"That makes {flashes:0.0#} flashes per 100 km and year.";
        }

        if (line.ShieldWires.Count == 0)
        {
            yield return Incidence.HasTowerStrokes(line)
                ? "There is no shield wire: flashes end on the phases, but for those that the towers' tops take."
                : "There is no shield wire, and all those flashes are counted as strokes to the phases.";
        }
        else if (model.TowerShare is { } share)
        {
            yield return $"Of them, {100 * share:G3} % count as strokes to towers. The rest, and with them any span gap, are left out.";
        }

        yield return Striking(model.StrikingDistance, exposure.GroundRatio);
        if (line.ShieldWires.Count > 0)
            yield return Penetration(exposure.LargestPenetrating());
        yield return Induced(line);
    }

    public static string Striking(StrikingDistance rule, double groundRatio)
    {
        var (factor, power) = rule.Law();
        string toGround = groundRatio == 1 ? "" : $" to wires and {groundRatio * factor:G3}·I^{power} m to the ground";
        return $"Strokes to the phases follow the electrogeometric model, with a striking distance of {factor}·I^{power} m{toGround}.";
    }

    private static string Penetration(double current) => current switch
    {
        0 => $"No current of {Exposure.LeastCurrent / StoredResult.Kilo} kA or more gets through the shielding.",
        double.PositiveInfinity => $"Even {Exposure.GreatestCurrent / StoredResult.Kilo} kA gets through the shielding.",
        _ => $"The largest current that gets through the shielding is {current / StoredResult.Kilo:0.0} kA.",
    };

    private static IEnumerable<string> Land(Terrain terrain)
    {
        static string Slope(double angle) =>
            angle == 0 ? "is level" : $"{(angle > 0 ? "rises" : "falls")} at {double.RadiansToDegrees(Math.Abs(angle)):G3}°";
        if (terrain.LeftSlope != 0 || terrain.RightSlope != 0)
            yield return $"The ground {Slope(terrain.LeftSlope)} to the left and {Slope(terrain.RightSlope)} to the right.";
        foreach (var row in terrain.Obstacles)
        {
            string side = row.Side switch { LineSide.Left => "the left", LineSide.Right => "the right", _ => "either side" };
            yield return $"The row '{row.Name}', {row.Height:G4} m high and {row.Distance:G4} m to {side}, takes flashes too.";
        }
    }

    private static string Induced(OverheadLine line)
    {
        if (line.Model.Induced == InducedVoltage.None)
            return "Nearby strokes are left out.";
        if (line.Model.Induced == InducedVoltage.Simple)
            return "A nearby stroke induces 30 ohm·I·y/s on a phase at the height y and the distance s.";

        string soil = line.SoilResistivity is { } resistivity ? $"soil of {resistivity:0.#} ohm·m" : "perfectly conducting soil";
        return $"Induced voltages follow Rusck's formula, with a return stroke of {line.Model.ReturnStrokeVelocity / 1e6:G4} m/µs, "
            + $"over {soil}{(line.ShieldWires.Count > 0 ? ", screened by the shield wires" : "")}.";
    }
}
