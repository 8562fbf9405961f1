using CoordSim.Models.Quantities;

namespace CoordSim.Models.Insulation;

internal static class StrengthCheck
{
    /// <summary>One warning for each strength that could not stand the service voltage, as when V is written for kV.</summary>
    /// <param name="parts">Each with the path of its key, its name in a message, and the highest rms voltage between phases.</param>
    public static IEnumerable<(string Path, string Message)> TooWeak(
        IEnumerable<(string Path, string Name, Strength? Strength, double HighestVoltage)> parts) => parts
        .Select(part => (part.Path, part.Name, part.Strength, Crest: Physics.PhaseCrest(part.HighestVoltage)))
        .Where(part => Enum.GetValues<StressClass>().Any(stress => part.Strength?.CurveFor(stress)?.Weaker.U50 < part.Crest))
        .DistinctBy(part => part.Strength!.Name)
        .Select(part => (part.Path, $"{part.Name} would fail in service: the U50 of its strength '{part.Strength!.Name}' is under "
            + $"the crest of {part.Crest / 1e3:G4} kV; check that strength's value and unit"));
}
