using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A table held in memory, whose columns are taken as text, as numbers or as quantities.</summary>
internal sealed class CellTable
{
    private const int CellLimit = 10_000_000;

    private readonly List<long> lines = [];
    private readonly Dictionary<TableColumn, ColumnCells> cells;

    /// <param name="isName">Tells the names that the caller expects, which finds the header where numbers would not.</param>
    /// <exception cref="InputException">The file cannot be read, or its form is in doubt.</exception>
    public CellTable(string path, ReadOptions options, int rowLimit, Func<string, bool>? isName = null)
    {
        Table = new(path, options, isName, out _);
        var columns = Table.Columns.Select(column => (Column: column, Cells: new ColumnCells())).ToArray();
        cells = columns.ToDictionary();
        Faults = Table.Walk(Math.Min(rowLimit, CellLimit / columns.Length), Take, CancellationToken.None);

        string? Take(RowReader row)
        {
            lines.Add(row.Line);
            foreach (var (column, values) in columns)
                values.Add(row.Text(column.Index), row.Stored(column.Index));
            return null;
        }
    }

    public Table Table { get; }

    public string Path => Table.Path;

    public IReadOnlyList<TableColumn> Columns => Table.Columns;

    /// <summary>Each row's number in the file, for messages.</summary>
    public IReadOnlyList<long> Lines => lines;

    /// <summary>Of the rows that are left out.</summary>
    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>The place of a column's header.</summary>
    public Place PlaceOf(TableColumn column) => new(Path, Table.HeaderLine, column.Index + 1);

    /// <summary>The cells as they stand; a blank one is empty.</summary>
    public string[] Text(TableColumn column) => [.. cells[column].All().Select(cell => cell.Text)];

    /// <summary>The different cells of a column among some rows, found only as far as they are asked for.</summary>
    public IEnumerable<string> Distinct(TableColumn column, IEnumerable<int> rows) =>
        rows.Select(row => cells[column].Text(row).ToString()).Distinct();

    /// <summary>A column's numbers, with NaN for each that is missing, and the faults that forbid using them.</summary>
    public (double[] Values, string Unit, Fault[] Faults) Numbers(TableColumn column)
    {
        var numbers = new ColumnNumbers(Table, column);
        var (held, values) = (cells[column], new double[lines.Count]);
        for (int row = 0; row < values.Length; row++)
            values[row] = held.Stored(row) is { } stored && double.IsFinite(stored) ? stored : numbers.Read(held.Text(row), lines[row]);
        return (values, numbers.Unit, [.. numbers.Faults()]);
    }

    /// <summary>The cells as a scenario would have them: a number has a decimal point, and the column's unit if it has none.</summary>
    public (string[] Cells, Fault[] Faults) Quantities(TableColumn column)
    {
        var numbers = new ColumnNumbers(Table, column);
        string[] written = [.. cells[column].All().Select((cell, row) =>
            CellText.Quantity(cell.Text) is var (digits, own) && (own.Length == 0 || UnitSymbols.DimensionOf(own) is not null)
                ? $"{(cell.Stored is null ? numbers.Pointed(digits, lines[row]) : digits)} {(own.Length > 0 ? own : column.Unit)}".TrimEnd()
                : cell.Text)];
        return (written, [.. numbers.Faults()]);
    }
}
