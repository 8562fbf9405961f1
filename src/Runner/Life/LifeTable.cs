using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Tables;

namespace CoordSim.Runner.Life;

/// <summary>The rows of a laboratory's table that --where keeps. Every list that it gives has an item for each of them.</summary>
internal sealed class LifeTable
{
    private const int RowLimit = 1_000_000, FaultsShown = 5, MostStates = 12;

    private readonly CellTable cells;
    private readonly int[] rows;
    private readonly List<string> warnings;
    private readonly HashSet<TableColumn> used = [];
    private LifeTable? beside;

    /// <param name="where">A row must meet those of every column.</param>
    /// <exception cref="InputException">The file cannot be read, or no row is left.</exception>
    public LifeTable(string path, ReadOptions options, IReadOnlyList<CellCondition> where)
    {
        cells = new(path, options, RowLimit);
        if (cells.Faults.Count > 0)
            throw InputException.Of(cells.Faults);
        (Where, warnings) = (where, [.. cells.Table.Warnings.Select(each => each.ToString())]);
        rows = [.. Enumerable.Range(0, cells.Lines.Count)];
        foreach (var conditions in where.GroupBy(each => Column(each.Column)))
        {
            bool[] admitted = Admitted("--where", conditions.Key, [.. conditions]);
            rows = Array.FindAll(rows, row => admitted[row]);
        }

        if (rows.Length == 0)
            throw Refusal($"no row has {Wording.List(where.Select(each => each.ToString()), "and")}; leave out a --where");
        Lines = Array.ConvertAll(rows, row => cells.Lines[row]);
    }

    public string Path => cells.Path;

    public IReadOnlyList<CellCondition> Where { get; }

    public IReadOnlyList<TableColumn> Columns => cells.Columns;

    /// <summary>The columns that nothing has asked for so far.</summary>
    public IEnumerable<TableColumn> Unused => Columns.Where(column => !used.Contains(column));

    /// <summary>Each row's number in the file.</summary>
    public IReadOnlyList<long> Lines { get; }

    public int Count => rows.Length;

    public IReadOnlyList<string> Warnings => [.. warnings, .. beside?.Warnings ?? []];

    public string Hash() => beside is null ? cells.Table.Hash() : Fingerprint.Joined([cells.Table.Hash(), beside.Hash()]);

    /// <summary>Opens a second table of the same test, whose hash and warnings then count with this one's.</summary>
    public LifeTable Beside(string path) => beside = new(path, new(), []);

    public bool Has(string name) => cells.Table.Matching(name).Length > 0;

    /// <exception cref="InputException">There is none of that name.</exception>
    public TableColumn Column(string name)
    {
        var column = cells.Table.Column(name);
        used.Add(column);
        return column;
    }

    public string[] Text(string name) => Text(Column(name));

    public string[] Text(TableColumn column) => Kept(cells.Text(column));

    public IEnumerable<string> Distinct(TableColumn column) => cells.Distinct(column, rows);

    /// <param name="unit">As a flag states it; it must agree with the header's.</param>
    /// <param name="mayBeBlank">Whether a missing value is NaN, and not a fault.</param>
    /// <exception cref="InputException">A cell holds no number.</exception>
    public NumberColumn Numbers(string name, string? unit = null, bool mayBeBlank = false)
    {
        var column = Column(name);
        var (values, written, faults) = cells.Numbers(column);
        if (faults.Length > 0)
            throw InputException.Of(faults);
        string own = written != "" ? LifeUnits.Symbol(written) : ColumnUnits.OfName(column.Name);
        unit = unit is null ? own : LifeUnits.Symbol(unit);
        if (own != "" && own != unit)
        {
            throw new Fault(cells.PlaceOf(column), $"column {Wording.Quote(column.Title)} is in {own}, not {unit}; "
                + "leave out the flag that states its unit, or mend the header").ToException();
        }

        var numbers = new NumberColumn(column.Name, unit, Kept(values));
        Require(name, row => mayBeBlank || !double.IsNaN(numbers.Values[row]), "the value is missing; fill it in or delete the row");
        return numbers;
    }

    /// <summary>Whether each row is a failure. It is never guessed: without a condition, all are.</summary>
    /// <exception cref="InputException">The column does not clearly tell failures from survivors.</exception>
    public bool[] Failed(IReadOnlyList<CellCondition> failed)
    {
        if (failed.Count == 0)
            return [.. rows.Select(_ => true)];
        if (failed.Select(each => Column(each.Column)).Distinct().ToArray() is not [var column])
            throw new Fault(new("--failed"), "it names several columns; name the one that holds the status").ToException();
        string[] text = Text(column), states = [.. text.Distinct(StringComparer.OrdinalIgnoreCase)];
        if (states.Length > MostStates || (column.IsNumeric && states.Length > Math.Max(4, text.Length / 2)))
        {
            throw new Fault(cells.PlaceOf(column), $"the status is unclear: column {Wording.Quote(column.Name)} has {states.Length} "
                + "different values; give --failed the column that tells failures from survivors").ToException();
        }

        Require(failed[0].Column, row => text[row] != "", "the status is unclear, as the cell is empty; fill it in or delete the row");
        bool[] admitted = Kept(Admitted("--failed", column, [.. failed]));
        if (states.Where(state => !CellCondition.Admit(failed, state)).ToArray() is [_, _, ..] others)
            Warn($"rows with {Wording.List(others, "and")} all count as survivors; if some are failures, repeat --failed");
        return admitted;
    }

    /// <summary>Refuses the first few rows that do not hold.</summary>
    /// <param name="message">What is wrong, and the cure.</param>
    public void Require(string column, Func<int, bool> holds, string message)
    {
        if (Enumerable.Range(0, Count).Where(row => !holds(row)).Take(FaultsShown).ToArray() is [_, ..] faulty)
            throw InputException.Of([.. faulty.Select(row => At(row, column, message))]);
    }

    /// <param name="row">Among the rows in use, from zero.</param>
    public Fault At(int row, string column, string message) =>
        new(cells.PlaceOf(Column(column)) with { Line = Lines[row] }, $"row {Lines[row]}, column {Wording.Quote(column)}: {message}");

    /// <summary>For a fault of the table as a whole.</summary>
    public InputException Refusal(string message) => new Fault(new(Path), message).ToException();

    public void Warn(string message) => warnings.Add(new Fault(new(Path), message).ToString());

    private T[] Kept<T>(T[] all) => Array.ConvertAll(rows, row => all[row]);

    /// <summary>For every row of the file. A value that no row has is a slip.</summary>
    private bool[] Admitted(string flag, TableColumn column, CellCondition[] conditions)
    {
        string[] text = cells.Text(column), values = [.. text.Distinct()];
        if (Array.Find(conditions, each => !values.Any(value => CellCondition.Alike(each.Value, value))) is { } vain)
        {
            throw new Fault(cells.PlaceOf(column), $"{flag} {Wording.Shorten(vain.ToString())} matches no row: "
                + $"column {Wording.Quote(column.Name)} holds {Wording.List(values, "and")}").ToException();
        }

        var admitted = values.Where(value => CellCondition.Admit(conditions, value)).ToHashSet();
        return Array.ConvertAll(text, admitted.Contains);
    }
}
