using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life.Rising;

/// <summary>The flags of a ramp or step test, as typed. A setting of the programme is a column, or one value for all rows.</summary>
internal sealed record RisingColumns
{
    public string? Rate { get; init; }

    public string? Start { get; init; }

    public string? Rise { get; init; }

    public string? Hold { get; init; }

    /// <summary>A table with a row for each step.</summary>
    public LifeTable? Steps { get; init; }

    public string? Programme { get; init; }

    public string? Time { get; init; }

    public string? TimeUnit { get; init; }

    /// <summary>At breakdown, or at the end of a survivor's test.</summary>
    public string? Stress { get; init; }

    public string? StressUnit { get; init; }

    public string? Step { get; init; }

    public string? TimeInStep { get; init; }

    public static InputException Refusal(string flag, string message) => new Fault(new(flag), message).ToException();

    /// <summary>A setting for every row. A typed value keeps its own unit.</summary>
    public static NumberColumn Setting(LifeTable table, string flag, string text, bool mayBeZero = false)
    {
        string fault = mayBeZero ? "is negative" : "is not positive";
        if (table.Has(text) || WrittenQuantity.Parse(text) is not { } written)
        {
            var column = table.Numbers(text);
            table.Require(text, row => Allowed(column.Values[row]), $"the value {fault}; mend it or delete the row");
            return column;
        }

        double value = ColumnUnits.Read(flag, text, written.Symbol);
        return Allowed(value)
            ? new(flag, LifeUnits.Symbol(written.Symbol), [.. Enumerable.Repeat(value, table.Count)])
            : throw Refusal(flag, $"{Wording.Quote(text)} {fault}; give a column, or a value above zero");

        bool Allowed(double value) => value > 0 || (mayBeZero && value == 0);
    }

    /// <summary>The first unit that is stated. Values without one are taken to be in it.</summary>
    public static string Common(params string?[] units) => LifeUnits.Symbol(Array.Find(units, unit => !string.IsNullOrEmpty(unit)) ?? "");

    public static double[] In(LifeTable table, NumberColumn column, string unit)
    {
        double factor = Factor(table, column, column.Unit, unit);
        return Array.ConvertAll(column.Values, value => value * factor);
    }

    public static double Factor(LifeTable table, NumberColumn column, string from, string to) => from == "" ? 1
        : ColumnUnits.Convert(1, from, to) ?? throw table.Refusal(
            $"{Wording.Quote(column.Name)} is in {column.Unit}, which does not fit {Wording.Quote(to)}; is it the right column?");
}
