using System.Globalization;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life.Laws;

/// <summary>The one or two columns that say how the specimens were aged, and the law that is fitted to them.</summary>
/// <param name="Second">The temperature; or for the linear law, any second stress.</param>
/// <param name="Thermal">Whether it is a temperature.</param>
/// <param name="SecondFirst">Whether it was named before the other, as bare values of --at then are.</param>
internal sealed record StressColumns(string Law, NumberColumn? Stress, NumberColumn? Second, bool Thermal, bool SecondFirst)
{
    private const double Hottest = 3000;

    /// <summary>Whether the temperature has no unit, and so is taken to be in °C.</summary>
    public bool AssumesCelsius => Thermal && Second?.Unit == "";

    public string SecondUnit => AssumesCelsius ? "°C" : Second?.Unit ?? "";

    /// <summary>Whether the temperature is one value for all rows, and no column.</summary>
    public bool IsFixed { get; private init; }

    /// <param name="temperature">A column, or for Crine's law the one temperature of the test.</param>
    /// <exception cref="InputException">The columns do not suit the law.</exception>
    public static StressColumns Read(LifeTable table, string? law, IReadOnlyList<string> names, string? temperature, string? stressUnit)
    {
        int count = names.Count + (temperature is null ? 0 : 1);
        if (count is 0 or > 2)
            throw Refusal("--stress", count == 0 ? "a life law needs the column of stresses; name it" : "a law takes two stresses at most");
        var columns = names.Select(name => table.Numbers(name)).ToList();
        bool isFixed = temperature is not null && !table.Has(temperature) && WrittenQuantity.Parse(temperature) is not null;
        if (isFixed && law != "crine")
            throw Refusal("--temperature", "only Crine's law takes one temperature for all rows; name a column, or leave the flag out");
        var second = temperature is null ? null
            : isFixed ? new("temperature", "°C", [.. Enumerable.Repeat(ColumnUnits.Read("--temperature", temperature, "°C"), table.Count)])
            : table.Numbers(temperature);

        law = law == "exponential" && count == 2 ? "linear" : law == "power" && count == 2 ? "power-arrhenius" : law
            ?? (count == 2 ? "power-arrhenius" : second is not null || IsTemperature(columns[0]) ? "arrhenius" : "power");
        bool both = LawForms.OfBoth.Contains(law), thermal = true;
        if (both != (count == 2) || (LawForms.OfStress.Contains(law) && second is not null))
        {
            throw Refusal("--law", both ? $"{law} needs a stress and a temperature; give both --stress and --temperature"
                : count == 2 ? $"{law} takes one stress; for two, choose {Wording.List(LawForms.OfBoth)}"
                : $"{law} is no law of temperature; choose {Wording.List(LawForms.OfTemperature)}");
        }

        int at = second is not null || LawForms.OfStress.Contains(law) ? -1 : !both ? 0 : columns.FindIndex(IsTemperature);
        if (columns.Count == 2 && columns.Count(IsTemperature) != 1)
        {
            (at, thermal) = law == "linear" ? (1, false)
                : throw Refusal("--stress", "it is unclear which of the two is the temperature; name that one with --temperature");
        }

        // A column that is known to hold a temperature must not pass for a voltage.
        if (second is not null && columns is [var lone] && LifeUnits.Kelvin(0, lone.Unit) is not null)
            throw Refusal("--stress", $"{Wording.Quote(lone.Name)} is a temperature too; name a voltage or a field");
        second ??= at < 0 ? null : columns[at];
        string? stress = names.Where((_, index) => index != at).FirstOrDefault();
        var first = stress is null ? null : stressUnit is null ? columns[at == 0 ? 1 : 0] : table.Numbers(stress, stressUnit);
        var read = new StressColumns(law, first, second, thermal, at == 0) { IsFixed = isFixed };
        if (stress is null && stressUnit is not null)
            read = read with { Second = table.Numbers(temperature ?? names[0], stressUnit) };
        read.Check(table, stress, temperature ?? names.ElementAtOrDefault(at));
        return read;
    }

    public Exposure Of(int row) => new(Stress?.Values[row] ?? 0, Second is null ? 0 : Absolute(Second.Values[row]));

    /// <summary>The second stress in its column's unit.</summary>
    public double Shown(double kelvin) => Math.Round((kelvin - Absolute(0)) / (Absolute(1) - Absolute(0)), 9);

    /// <summary>A point typed after a flag: a value for each column, in the order in which those were named unless units tell.</summary>
    /// <exception cref="InputException">It is no such point.</exception>
    public Exposure Point(string flag, IReadOnlyList<string> given)
    {
        bool both = Stress is not null && Second is not null;
        var texts = (both && !IsFixed && given is [var only] ? only.Split(',', StringSplitOptions.TrimEntries) : given).ToList();
        bool lone = IsFixed && texts.Count == 1;
        if (texts.Count != (both ? 2 : 1) && !lone)
        {
            string[] names = [.. new[] { Stress?.Name, Second?.Name }.OfType<string>().Select(Wording.Quote)];
            throw Refusal(flag, both
                ? $"give it twice, for {string.Join(" and then ", SecondFirst ? names.Reverse() : names)}"
                : $"give it once, with a value of {names[0]}");
        }

        int at = texts.FindIndex(text => Thermal && WrittenQuantity.Parse(text) is { } one && LifeUnits.Kelvin(0, one.Symbol) is not null);
        int other = texts.FindIndex(text => Thermal && WrittenQuantity.Parse(text) is { Symbol: not "" });
        at = Second is null || lone ? -1 : !both ? 0 : at >= 0 ? at : other >= 0 ? 1 - other : SecondFirst ? 0 : 1;
        double stress = Stress is null ? 0 : ColumnUnits.Read(flag, texts[at == 0 ? 1 : 0], Stress.Unit);
        double kelvin = lone ? Of(0).Kelvin : at < 0 ? 0 : Kelvin(flag, texts[at]);
        if (Stress is not null && stress <= 0 && NeedsPositive)
            throw Refusal(flag, $"the stress must be above zero under the law {Law}");
        if (Second is not null && Thermal && kelvin is <= 0 or > Hottest)
            throw Refusal(flag, "the temperature must lie between absolute zero and 3000 K");
        return new(stress, kelvin);
    }

    /// <summary>As in "4.5 kV and 130 °C".</summary>
    public string Name(Exposure at) => string.Join(" and ", new[]
    {
        Stress is null ? null : Written(at.Stress, Stress.Unit, Stress.Name),
        Second is null ? null : Written(Shown(at.Kelvin), SecondUnit, Second.Name),
    }.OfType<string>());

    private bool NeedsPositive => Law is not ("exponential" or "linear" or "fallou");

    private static string Written(double value, string unit, string name) =>
        string.Create(CultureInfo.InvariantCulture, $"{(unit == "" ? $"{name} " : "")}{value:G6} {unit}").TrimEnd();

    private static bool IsTemperature(NumberColumn column) => LifeUnits.Kelvin(0, column.Unit) is not null
        || (column.Unit == "" && (column.Name.Contains("temp", StringComparison.OrdinalIgnoreCase) || column.Name is "T" or "°C"));

    private static InputException Refusal(string flag, string message) => new Fault(new(flag), message).ToException();

    private double Absolute(double value) => Thermal ? LifeUnits.Kelvin(value, SecondUnit)!.Value : value + LifeLaw.IcePoint;

    private double Kelvin(string flag, string text) =>
        Thermal && WrittenQuantity.Parse(text) is { } written && LifeUnits.Kelvin(0, written.Symbol) is not null
        && (written with { Symbol = "" }).In(Dimension.Number) is { } number
            ? LifeUnits.Kelvin(number, written.Symbol)!.Value
            : Absolute(ColumnUnits.Read(flag, text, SecondUnit));

    private void Check(LifeTable table, string? stress, string? second)
    {
        if (Stress is not null && Second is not null && !IsFixed && table.Column(stress!) == table.Column(second!))
            throw Refusal("--stress", $"{Wording.Quote(Stress.Name)} is named twice; name two different columns");
        if (Stress is not null && NeedsPositive)
            table.Require(stress!, row => Stress.Values[row] > 0, $"the law {Law} needs a stress above zero; mend it or delete the row");
        if (Second is null || !Thermal)
            return;
        if (LifeUnits.Kelvin(0, SecondUnit) is null)
            throw table.Refusal($"the law {Law} needs a temperature, but {Wording.Quote(Second.Name)} is in {Second.Unit}; name another");
        const string Range = "the temperature must lie between absolute zero and 3000 K";
        if (IsFixed && Of(0).Kelvin is <= 0 or > Hottest)
            throw Refusal("--temperature", Range);
        table.Require(second!, row => Of(row).Kelvin is > 0 and <= Hottest, $"{Range}; mend it or delete the row");
    }
}
