using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life.Service;

/// <summary>The columns of a history that flags name; null for each that is to be found by its usual name.</summary>
internal sealed record HistoryColumns(
    string? Duration, string? Stress, string? EndStress, string? Temperature, string? EndTemperature, string? Label);

/// <summary>A service history from a table with a row for each period.</summary>
/// <param name="Labels">Each period's name, or else its row.</param>
/// <param name="StressUnit">Null for a law of temperature alone.</param>
/// <param name="AssumesCelsius">Whether the temperatures have no unit.</param>
internal sealed record HistoryTable(ServiceHistory History, string[] Labels, Unit TimeUnit, Unit? StressUnit, bool AssumesCelsius)
{
    public const int MostPeriods = 200_000;

    private const double Largest = 1e18;
    private static readonly string[] Stresses = ["stress", "voltage", "field"], Temperatures = ["temperature", "temp"];

    /// <param name="time">The unit of a column that has none; null if no flag states it.</param>
    /// <exception cref="InputException">A column that the model needs is missing, or a row cannot be understood.</exception>
    public static HistoryTable Read(LifeTable table, HistoryColumns names, LifeModel model, Unit? time, Unit? stress)
    {
        if (table.Count > MostPeriods)
            throw table.Refusal($"a history may have {MostPeriods} periods; give one year, which --service repeats, or merge like rows");
        var durations = table.Numbers(names.Duration ?? Needed(table, "--duration", "how long each period lasts", ["duration", "hours"]));
        var timeUnit = UnitOf(table, durations, time, LifeUnits.Time, "--time-unit", LifeUnits.TimeExamples);
        table.Require(durations.Name, row => durations.Values[row] is > 1 / Largest and < Largest, "a duration must be above zero");

        double[] none = new double[table.Count];
        var (starts, ends, stressUnit) = model.Law.UsesStress ? ReadStresses(table, names, model, stress) : (none, none, null);
        var (firsts, lasts, assumed) = model.Law.UsesTemperature ? ReadKelvin(table, names, model) : (none, none, false);
        string[] labels = (names.Label ?? Find(table, "--label", ["period", "label", "name"])) is { } label ? table.Text(label) : [];
        if (table.Unused.Where(column => column.IsNumeric).Select(column => column.Title).ToArray() is [_, ..] unused)
        {
            string takes = !model.Law.UsesTemperature ? "stress alone"
                : model.Law.UsesStress ? "stress and temperature" : "temperature alone";
            table.Warn($"no use is made of {Wording.List(unused, "and")}; this model's life depends on {takes}");
        }

        var periods = durations.Values.Select(
            (span, row) => new Period(span * timeUnit.Factor, starts[row], firsts[row], ends[row], lasts[row]));
        return new(
            new([.. periods]),
            [.. table.Lines.Select((line, row) => labels.ElementAtOrDefault(row) is [_, ..] name ? name : $"row {line}")],
            timeUnit,
            stressUnit,
            assumed);
    }

    private static (double[] Starts, double[] Ends, Unit? Unit) ReadStresses(
        LifeTable table, HistoryColumns names, LifeModel model, Unit? stated)
    {
        var starts = table.Numbers(
            names.Stress ?? Needed(table, "--stress", $"the stress, which the {model.Law.Name} law needs", Stresses));
        var unit = Fitting(starts, stated);
        double[] first = InSi(starts, unit);
        if ((names.EndStress ?? Find(table, "--end-stress", EndsOf(Stresses))) is not { } name)
            return (first, first, unit);
        var ends = table.Numbers(name, mayBeBlank: true);
        return (first, OrElse(InSi(ends, Fitting(ends, unit)), first), unit);

        Unit Fitting(NumberColumn column, Unit? otherwise)
        {
            var own = UnitOf(table, column, otherwise, LifeUnits.Stress, "--stress-unit", LifeUnits.StressExamples);
            return LifeUnits.DimensionOf(own) == LifeUnits.DimensionOf(model.StressUnit!) ? own : throw table.Refusal(
                $"column {Wording.Quote(column.Name)} is in {own.Symbol}, but the model's stresses are in {model.StressUnit!.Symbol}; "
                + "give the history in the model's kind of stress");
        }

        double[] InSi(NumberColumn column, Unit own)
        {
            table.Require(column.Name, row => column.Values[row] is not (< 0 or > Largest), "a stress is a magnitude, zero or more");
            return [.. column.Values.Select(value => value * own.Factor)];
        }
    }

    private static (double[] Starts, double[] Ends, bool Assumed) ReadKelvin(LifeTable table, HistoryColumns names, LifeModel model)
    {
        var starts = table.Numbers(
            names.Temperature ?? Needed(table, "--temperature", $"the temperature, which this {model.Law.Name} law needs", Temperatures));
        string unit = starts.Unit == "" ? "°C" : starts.Unit;
        double[] first = InKelvin(starts);
        string? name = names.EndTemperature ?? Find(table, "--end-temperature", EndsOf(Temperatures));
        return (first, name is null ? first : OrElse(InKelvin(table.Numbers(name, mayBeBlank: true)), first), starts.Unit == "");

        double[] InKelvin(NumberColumn column)
        {
            double[] kelvin = [.. column.Values.Select(value => LifeUnits.Kelvin(value, column.Unit == "" ? unit : column.Unit)
                ?? throw table.Refusal($"column {Wording.Quote(column.Name)} is in {Wording.Quote(column.Unit)}; give °C or K"))];
            table.Require(column.Name, row => kelvin[row] is not (< 1 or > 5000), "the temperature must be from 1 to 5000 K");
            return kelvin;
        }
    }

    private static double[] OrElse(double[] ends, double[] starts) =>
        [.. ends.Zip(starts, (end, start) => double.IsNaN(end) ? start : end)];

    private static string[] EndsOf(string[] stems) => [.. stems.Select(stem => $"end_{stem}")];

    private static Unit UnitOf(
        LifeTable table, NumberColumn column, Unit? stated, Func<string, Unit?> find, string flag, string examples) =>
        (column.Unit == "" ? stated : find(column.Unit)) ?? throw table.Refusal(column.Unit == ""
            ? $"column {Wording.Quote(column.Name)} has no unit; put it in the header in square brackets, or give {flag}"
            : $"column {Wording.Quote(column.Name)} is in {Wording.Quote(column.Unit)}; give it in {examples}");

    private static string Needed(LifeTable table, string flag, string what, string[] stems) => Find(table, flag, stems)
        ?? throw table.Refusal($"no column named {Wording.List(stems)} gives {what}; add one, or name one of "
            + $"{Wording.List(table.Columns.Select(column => column.Name), "and")} with {flag}");

    /// <summary>The column with one of these names, which its unit may follow.</summary>
    private static string? Find(LifeTable table, string flag, string[] stems)
    {
        string[] found =
        [
            .. from column in table.Unused
               let name = column.Name.Replace(' ', '_') + "_"
               where stems.Any(stem => name.StartsWith($"{stem}_", StringComparison.OrdinalIgnoreCase))
               select column.Title,
        ];
        return found.Length > 1
            ? throw table.Refusal($"{Wording.List(found)} could be meant; name one with {flag}")
            : found.FirstOrDefault();
    }
}
