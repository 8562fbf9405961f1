using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life.Diagnostics;

/// <summary>A table of measurements, read through flags. Each flag names a column, or gives one value for all rows.</summary>
/// <param name="given">The text after each flag that was typed.</param>
/// <param name="specimenColumns">Together they tell the specimens apart.</param>
internal sealed class Readings(LifeTable table, IReadOnlyDictionary<string, string> given, IReadOnlyList<string> specimenColumns)
{
    /// <summary>Far beyond any instrument, and near enough that no product of readings overflows.</summary>
    private const double Least = 1e-30, Most = 1e30;

    public LifeTable Table => table;

    /// <summary>Each row's specimen; null if no column names them.</summary>
    public string[]? Specimens { get; } = Names(table, specimenColumns is [] && table.Has("specimen") ? ["specimen"] : specimenColumns);

    public bool IsGiven(string flag) => given.ContainsKey(flag);

    public bool Has(string flag) => IsGiven(flag) || table.NamedAfter(flag) is not null;

    public string NameOf(int row) => Specimens?[row] ?? $"row {table.Lines[row]}";

    /// <summary>The rows of each specimen, in the order of the file.</summary>
    public IEnumerable<IGrouping<string, int>> BySpecimen() =>
        Enumerable.Range(0, table.Count).GroupBy(row => Specimens?[row] ?? "all rows");

    /// <summary>As written, in its own unit.</summary>
    public NumberColumn Read(string flag, bool mayBeBlank = false)
    {
        string text = given.GetValueOrDefault(flag) ?? table.NamedAfter(flag) ?? throw table.Refusal(
            $"{flag} is needed; give it a value, or one of the columns {Wording.List(table.Columns.Select(each => each.Name))}");
        string? unit = given.GetValueOrDefault($"{flag}-unit");
        if (table.Has(text) || WrittenQuantity.Parse(text) is not { } written)
            return table.Numbers(text, unit, mayBeBlank);
        unit = LifeUnits.Symbol(written.Symbol != "" ? written.Symbol : unit ?? "");
        return new("", unit, [.. Enumerable.Repeat(ColumnUnits.Read(flag, text, unit), table.Count)]);
    }

    /// <summary>In SI units.</summary>
    public NumberColumn Read(string flag, Dimension dimension)
    {
        var column = Read(flag);
        string what = column.Name == "" ? "the value" : $"column {Wording.Quote(column.Name)}";
        string where = column.Name == "" ? "after the number"
            : flag is "--time" or "--current" or "--voltage" ? $"with {flag}-unit"
            : "in brackets in the header";
        double size = ColumnUnits.Size(column.Unit, dimension) ?? throw new Fault(
            new(column.Name == "" ? flag : table.Path),
            $"{what} {(column.Unit == "" ? "has no unit" : $"is in {Wording.Quote(column.Unit)}")}, and must be "
            + $"{UnitSymbols.Noun(dimension)}; state a unit such as {UnitSymbols.Examples(dimension)} {where}").ToException();
        return column with { Unit = "", Values = Array.ConvertAll(column.Values, value => value * size) };
    }

    public double[] Positive(string flag, Dimension dimension) => Positive(flag, Read(flag, dimension));

    /// <summary>A blank that was let through stays NaN.</summary>
    public double[] Positive(string flag, NumberColumn column)
    {
        Require(flag, column, row => column.Values[row] is not (< Least or > Most), "the value must be above zero; mend it");
        return column.Values;
    }

    /// <summary>Of a current or a voltage, whose polarity does not matter.</summary>
    public double[] Magnitudes(string flag, NumberColumn column) =>
        Positive(flag, column with { Values = Array.ConvertAll(column.Values, Math.Abs) });

    public void Require(string flag, NumberColumn column, Func<int, bool> holds, string message)
    {
        if (column.Name != "")
            table.Require(column.Name, holds, message);
        else if (!Enumerable.Range(0, table.Count).All(holds))
            throw new Fault(new(flag), message).ToException();
    }

    public InputException Refusal(int row, string message) => new Fault(new(table.Path, table.Lines[row]), message).ToException();

    /// <summary>One warning for all the specimens that it concerns, if there are any.</summary>
    public void Warn(IEnumerable<string> specimens, string message)
    {
        if (specimens.Distinct().ToArray() is [_, ..] names)
            table.Warn($"{Wording.List(names.Take(3), "and")}{(names.Length > 3 ? $", and {names.Length - 3} more" : "")}: {message}");
    }

    private static string[]? Names(LifeTable table, IReadOnlyList<string> columns)
    {
        string[][] cells = [.. columns.Select(name => table.Text(name))];
        foreach (var (name, text) in columns.Zip(cells))
            table.Require(name, row => text[row] != "", "the specimen has no name; fill it in on every row");
        return cells is [] ? null : [.. cells[0].Select((_, row) => string.Join(" / ", cells.Select(text => text[row])))];
    }
}
