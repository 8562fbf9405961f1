using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using static CoordSim.Models.Ageing.LifeUnits;

namespace CoordSim.Runner.Life;

/// <summary>The units of a laboratory's columns, in which its results stay. An empty unit is one that nobody has stated.</summary>
internal static class ColumnUnits
{
    /// <summary>The unit that ends a column's name or is the whole of it, as in voltage_kV, field_kV_mm and hours.</summary>
    public static string OfName(string name)
    {
        string[] words = name.Replace("_per_", "_").Split('_', ' ');
        if (words is [_, .., var over, var under] && $"{Symbol(over)}/{Symbol(under)}" is var ratio && IsKnown(ratio))
            return ratio;
        string last = Symbol(words[^1]);
        if (last == "C" && name.Contains("temp", StringComparison.OrdinalIgnoreCase))
            return "°C";

        // A lone letter is a quantity's symbol, and a closing A or C names a phase or a group.
        return (words.Length > 1 || last != name || last == "kV") && last is not ("A" or "a" or "C") && IsKnown(last) ? last : "";
    }

    public static bool IsKnown(string unit) => unit is "d" or "K" or "cycles" || (unit != "" && UnitSymbols.DimensionOf(unit) is not null);

    /// <summary>One of the unit in SI units; null unless it measures that.</summary>
    public static double? Size(string unit, Dimension dimension) =>
        dimension == Dimension.Time ? Time(unit)?.Factor : new WrittenQuantity("1", 0, Symbol(unit)).In(dimension);

    /// <summary>Null unless both units measure the same.</summary>
    public static double? Convert(double value, string from, string to) => (Symbol(from), Symbol(to)) switch
    {
        var (first, second) when first == second => value,
        ("K", "°C") => value - LifeLaw.IcePoint,
        ("°C", "K") => value + LifeLaw.IcePoint,
        _ => Enum.GetValues<Dimension>().Select(each => value * Size(from, each) / Size(to, each)).FirstOrDefault(size => size is not null),
    };

    /// <summary>A value typed after a flag, in a column's unit. A bare number is in that unit already.</summary>
    /// <exception cref="InputException">It is no number, or its unit does not fit.</exception>
    public static double Read(string flag, string text, string unit)
    {
        if (WrittenQuantity.Parse(text) is not { } written || (written with { Symbol = "" }).In(Dimension.Number) is not { } value
            || !double.IsFinite(value))
        {
            throw new Fault(new(flag), $"{Wording.Quote(text)} is not a number; give one, with a unit or without").ToException();
        }

        string cure = unit == "" ? "the column has no unit; state it, or give a bare number" : $"give it in {unit}, or as a bare number";
        return written.Symbol == "" ? value : Convert(value, written.Symbol, unit)
            ?? throw new Fault(new(flag), $"the unit of {Wording.Quote(text)} does not fit: {cure}").ToException();
    }
}
