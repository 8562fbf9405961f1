using CoordSim.Models.Networks;

namespace CoordSim.Models.Lightning;

/// <summary>Finds what keeps a line's footings, corona and arresters from being modelled.</summary>
internal static class TowerCheck
{
    public static IEnumerable<LineFault> Faults(OverheadLine line) =>
        [.. ModelFaults(line.Model, line.SoilResistivity), .. CoronaFaults(line), .. ArresterFaults(line)];

    /// <summary>Those that lines and stations have in common.</summary>
    public static IEnumerable<LineFault> ModelFaults(LightningModel model, double? soilResistivity)
    {
        if (model.DutyDuration < model.Duration)
            yield return new("model.duty_duration", "'duty_duration' is shorter than 'duration'; lengthen it, or remove it");
        if (model.Ionisation && soilResistivity is null)
        {
            yield return new(
                "model.ionisation",
                "the current at which a footing ionises depends on the soil; give a 'soil_resistivity' such as 300 ohm m beside 'model', "
                + "or write 'ionisation: false'");
        }
    }

    private static IEnumerable<LineFault> CoronaFaults(OverheadLine line)
    {
        if (!line.Model.Corona || line.ShieldWires.Count == 0 || LineCheck.PlaceFaults(line.ShieldWires, line.Phases).Any())
            yield break;
        double voltage = Corona.Voltage(line);
        if (line is { HighestVoltage: 0, Model.CoronaVoltage: null })
        {
            yield return new(
                "model.corona",
                "without a highest voltage nothing gives the corona's size; give a 'corona_voltage' of about twice the strings' U50");
        }
        else if (LineCheck.PlaceFaults([.. line.ShieldWires.Select(Enveloped)], line.Phases).Any())
        {
            yield return new(
                "model.corona_voltage",
                $"at {voltage / 1e3:G4} kV a shield wire's corona reaches another wire or the ground; give a lower 'corona_voltage'");
        }

        Wire Enveloped(Wire wire) => wire with { Radius = Corona.Envelope(wire, voltage) };
    }

    private static IEnumerable<LineFault> ArresterFaults(OverheadLine line) => line.Arresters is { } arresters
        ? ArresterCheck.Faults(arresters.Device, "line arrester", line.HighestVoltage)
            .Select(fault => new LineFault($"arresters.{fault.Key}", fault.Message))
        : [];
}
