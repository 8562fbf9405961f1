using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Networks;

/// <summary>Finds what keeps an arrester from standing on a live phase.</summary>
internal static class ArresterCheck
{
    /// <param name="device">With no random value.</param>
    /// <param name="label">How a message names it, after "the".</param>
    public static IEnumerable<(string Key, string Message)> Faults(Arrester device, string label, double highestVoltage)
    {
        var alone = new Circuit(1, 1, [device with { From = "phase", To = Circuit.Ground }], []);
        if (new ElementCheck(alone, ParameterSpace.Empty).Faults().ToArray() is [_, ..] faults)
            return faults.Select(fault => ($"{fault.Key}", $"{label}: {fault.Message}"));

        double crest = Physics.PhaseCrest(highestVoltage);
        string service = $"at service voltage, whose crest is {crest / 1e3:G4} kV";
        return device.Sparkover?.At([]) switch
        {
            { } sparkover when sparkover <= crest => [("sparkover", $"the {label} sparks {service}; give a higher 'sparkover'")],
            null when device.CurrentAt(crest) > Arrester.Conducting =>
            [
                ("curve", $"the {label} conducts more than {Arrester.Conducting} A {service}; choose "
                    + "a higher rated voltage, or give its curve a point at about 1 mA, since it is straight between points"),
            ],
            _ => [],
        };
    }
}
