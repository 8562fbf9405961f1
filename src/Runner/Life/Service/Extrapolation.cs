using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Life.Service;

/// <summary>Says where a model is used beyond what was tested. Each sentence is null within it, or if the model does not tell.</summary>
internal static class Extrapolation
{
    private const double FarBeyond = 10;

    public static string? OfStress(LifeModel model, double stress, double kelvin)
    {
        if (!model.Law.UsesStress || model.TestedStress is not { } tested || tested.Contains(stress))
            return null;
        var (symbol, factor, _) = model.StressUnit!;
        string Shown(double value) => value / factor is var own and < 1e3 ? $"{own:G4}" : Figures.Significant(value / factor, 4);
        string outside = $"{Shown(stress)} {symbol} is outside the tested {Shown(tested.Low)} to {Shown(tested.High)} {symbol}";
        double ratio = tested.PowerOverExponential(model.Law, stress, kelvin);
        return double.IsFinite(ratio) && ratio > 1.1
            ? $"{outside}; a power law gives {Figures.Significant(ratio, 2)} times the life there of an exponential law that agrees "
                + "with it at both ends of that range"
            : outside;
    }

    public static string? OfTemperature(LifeModel model, double kelvin) =>
        model.Law.UsesTemperature && model.TestedKelvin is { } tested && !tested.Contains(kelvin)
            ? $"{Celsius(kelvin):G4} °C is outside the tested {Celsius(tested.Low):G4} to {Celsius(tested.High):G4} °C"
            : null;

    public static string? OfTime(LifeModel model, double time) => time / model.LongestTest is { } times and > FarBeyond
        ? $"the time in service is {Figures.Significant(times, 2)} times the longest test behind the model; a slower kind of ageing "
            + "would not have shown in it"
        : null;

    public static double Celsius(double kelvin) => Math.Round(kelvin - LifeLaw.IcePoint, 9);

    /// <summary>One warning for the stresses of a history and one for its temperatures, each about the worst period.</summary>
    /// <param name="damages">Of each period.</param>
    public static IEnumerable<string> Of(LifeModel model, ServiceHistory history, double[] damages, string[] labels)
    {
        // No law is in doubt about a period that is switched off, nor about the foot of a ramp.
        return new[]
        {
            Worst(period => Math.Max(period.Stress, period.EndStress) is var top and > 0 ? OfStress(model, top, period.Kelvin) : null),
            Worst(period => OfTemperature(model, Math.Max(period.Kelvin, period.EndKelvin))),
        }.OfType<string>();

        string? Worst(Func<Period, string?> outside)
        {
            int[] rows = [.. Enumerable.Range(0, damages.Length).Where(row => outside(history.Periods[row]) is not null)];
            if (rows.Length == 0)
                return null;
            int worst = rows.MaxBy(row => damages[row]);
            double total = damages.Sum(), share = total > 0 ? rows.Sum(row => damages[row]) / total : 0;
            return $"the law is extrapolated for {Figures.Count(rows.Length, "period")}, with {Figures.Percent(share)} of the damage. "
                + $"In {Wording.Quote(labels[worst])}, {outside(history.Periods[worst])}";
        }
    }
}
