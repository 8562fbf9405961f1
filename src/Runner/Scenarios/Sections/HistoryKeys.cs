using CoordSim.Models.Ageing;
using CoordSim.Models.Collections;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The stresses and temperatures that age a strength in service.</summary>
internal static class HistoryKeys
{
    /// <summary>Stands where a law takes no temperature.</summary>
    private const double AnyKelvin = 293.15;

    public static Key<ValueList<StatedPeriod>> History { get; } =
        Key.Optional("history", ListOf(Map(DescribePeriod)), "The periods of service in order, each at one stress and temperature.");

    public static Key<bool> Repeat { get; } =
        Key.Optional("repeat", Words.Flag, "Whether the history is a cycle, such as a day or a year, that starts again when it ends.");

    public static ServiceHistory Read(Fields map, LifeModel model, int years)
    {
        var (stated, site, repeats) = (map.Get(History), map.At(History), map.Get(Repeat, false));
        double life = years * LifeUnits.Year, elapsed = 0;
        List<Period> periods = [];
        foreach (var (index, period) in stated.Index())
        {
            double duration = period.Duration ?? (index == stated.Count - 1 && !repeats
                ? life
                : throw period.Site.Refuse(
                    "this period needs a 'duration'; only the last of a history that does not repeat may leave it out"));
            Period read = new(duration, Stress(period, model), Kelvin(period, model));
            if (elapsed < life)
                periods.Add(read);
            elapsed += duration;
        }

        if (!repeats && elapsed < life * (1 - 1e-9))
        {
            throw site.Refuse($"{site.Label} covers {elapsed / LifeUnits.Year:G4} of the {years} years in service; "
                + "leave out the last period's 'duration', or add 'repeat: true'");
        }

        if (!model.Law.UsesStress && stated.Any(period => period.Stress is not null))
            site.Warn($"the {model.Law.Name} law takes no 'stress', so that has no effect");
        if (!model.Law.UsesTemperature && stated.Any(period => period.Kelvin is not null))
            site.Warn($"the {model.Law.Name} law takes no 'temperature', so that has no effect");
        if (Extrapolations(model, periods, life).ToArray() is [_, ..] beyond)
            site.Warn($"the life model is extrapolated: {string.Join("; ", beyond)}");
        return new([.. periods], repeats);
    }

    private static IEnumerable<string> Extrapolations(LifeModel model, List<Period> periods, double life)
    {
        // A period without stress does next to no damage, whatever the law.
        if (model is { Law.UsesStress: true, TestedStress: { } stresses, StressUnit: { } unit }
            && Farthest(periods.Select(period => period.Stress).Where(stress => stress > 0), stresses) is { } stress)
        {
            double ratio = stresses.PowerOverExponential(model.Law, stress, periods.Find(period => period.Stress == stress).Kelvin);
            string rivals = ratio is > 1.1 and < 1e15
                ? $", and a power law gives {Math.Round(ratio, ratio < 10 ? 1 : 0)} times an exponential one's life there"
                : "";
            yield return $"{stress / unit.Factor:G4} {unit.Symbol} lies outside the tested "
                + $"{stresses.Low / unit.Factor:G4} to {stresses.High / unit.Factor:G4} {unit.Symbol}{rivals}";
        }

        if (model is { Law.UsesTemperature: true, TestedKelvin: { } kelvins }
            && Farthest(periods.Select(one => one.Kelvin), kelvins) is { } kelvin)
        {
            yield return $"{kelvin - LifeLaw.IcePoint:0.#} °C lies outside the tested "
                + $"{kelvins.Low - LifeLaw.IcePoint:0.#} to {kelvins.High - LifeLaw.IcePoint:0.#} °C";
        }

        if (life / model.LongestTest is > 10 and var times)
            yield return $"the service life is {times:0} times the longest test";

        static double? Farthest(IEnumerable<double> values, TestedRange range) => values.Where(value => !range.Contains(value))
            .OrderByDescending(value => Math.Max(range.Low / value, value / range.High)).Cast<double?>().FirstOrDefault();
    }

    private static double Kelvin(StatedPeriod period, LifeModel model) => period.Kelvin ?? (model.Law.UsesTemperature
        ? throw period.Site.Refuse($"the {model.Law.Name} law needs each period's 'temperature', as in 80 degC")
        : AnyKelvin);

    private static double Stress(StatedPeriod period, LifeModel model)
    {
        if (!model.Law.UsesStress)
            return 0;
        var own = model.StressUnit!;
        var given = period.Stress ?? throw period.Site.Refuse($"the {model.Law.Name} law needs each period's 'stress', in {own.Symbol}");
        return LifeUnits.Stress(given.Symbol) is { } unit && LifeUnits.DimensionOf(unit) == LifeUnits.DimensionOf(own) && given.Number >= 0
            ? given.Number * unit.Factor
            : throw given.Site.Refuse($"'stress' needs zero or more in {own.Symbol}, as the model has it, not {given.Site.Describe()}");
    }

    private static Func<Fields, StatedPeriod> DescribePeriod(KeySet keys)
    {
        var duration = keys.Optional(
            "duration",
            ModelValues.Shape.Then((given, site) => LifeUnits.Time(given.Symbol) is { } unit
                ? ModelValues.Positive(given.Number, given) * unit.Factor
                : throw site.Refuse($"{site.Label} needs a time in {LifeUnits.TimeExamples}, not {site.Describe()}")),
            "How long the period lasts. Without it, the last period lasts to the end of the service life.");
        var stress = keys.Optional("stress", ModelValues.Shape, "The voltage or field, as it would be on a specimen of the model's tests.");
        var temperature = keys.Optional(
            "temperature", ModelValues.Shape.Then((given, _) => ModelValues.Kelvin(given)), "That of the insulation, in degC or K.");
        return map => new(map.OrNull(duration), map.Has(stress) ? map.Get(stress) : null, map.OrNull(temperature), map.Site);
    }

    /// <param name="Duration">In seconds.</param>
    internal sealed record StatedPeriod(double? Duration, Written? Stress, double? Kelvin, Site Site);
}
