using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>
/// Reads the numbers of one column in turn, and gathers what they tell of the decimal mark.
/// A lone mark is taken as decimal, so no value holds until <see cref="Faults"/> is empty after the last row.
/// </summary>
internal sealed class ColumnNumbers(Table table, TableColumn column)
{
    private const int FaultsShown = 5;
    private const double Largest = 1e18;

    private readonly List<Fault> faults = [];
    private readonly char? known = table.Options.DecimalMark is { } stated ? stated == DecimalMark.Point ? '.' : ',' : column.ProvenMark;
    private (long Row, string Text)? firstPoint, firstComma;
    private long badCells;
    private bool markIsDecimal, hasWholeNumbers;

    /// <summary>The unit of the values.</summary>
    public string Unit { get; } = column.Unit.Length > 0 ? column.Unit : column.CellUnit;

    /// <summary>Why the first missing value would be a fault, where none may be missing.</summary>
    public Fault? FirstGap { get; private set; }

    /// <summary>The decimal mark that was met, if any.</summary>
    public char? Mark => known ?? (firstComma is not null ? ',' : firstPoint is not null ? '.' : null);

    /// <returns>NaN for a missing value, and for a bad cell.</returns>
    public double Read(RowReader row) =>
        row.Stored(column.Index) is { } value && Math.Abs(value) < Largest ? value : Read(row.Text(column.Index), row.Line);

    /// <inheritdoc cref="Read(RowReader)"/>
    public double Read(ReadOnlySpan<char> cell, long row)
    {
        if (TryParse(cell, row, out double value) && Math.Abs(value) < Largest)
            return value;
        if (CellText.IsMissing(cell))
        {
            FirstGap ??= At(row, $"{(cell.IsEmpty ? "the cell is empty" : NoNumber(cell))}; fill it in or delete the row");
            return double.NaN;
        }

        var (digits, own) = CellText.Quantity(cell.ToString()) ?? ("", "");
        if (own.Length > 0 && (own == Unit || (own, Unit) is ("%", "")) && TryParse(digits, row, out value) && Math.Abs(value) < Largest)
            return own == Unit ? value : value / 100;
        Refuse(cell, row, own.Length > 0 && own != Unit ? "give the whole column one unit, in its header" : null);
        return double.NaN;
    }

    /// <summary>The digits of a number as a scenario has them: with a decimal point, and no thousands marks.</summary>
    public string Pointed(string digits, long row)
    {
        if (!TryParse(digits, row, out double value))
            Refuse(digits, row, null);
        char mark = known ?? CellText.ProvenMark(digits) ?? (digits.Contains(',') ? ',' : '.');
        string plain = (CellText.Ungrouped(digits, mark) ?? digits).Replace(',', '.').Replace('d', 'e').Replace('D', 'e');
        bool lacksLetter = plain.AsSpan().LastIndexOfAny('-', '+') is > 0 and var sign && char.ToUpperInvariant(plain[sign - 1]) != 'E';
        return lacksLetter ? value.ToString(System.Globalization.CultureInfo.InvariantCulture) : plain;
    }

    /// <summary>Why the numbers cannot be used; empty if they can.</summary>
    public IEnumerable<Fault> Faults()
    {
        foreach (var fault in faults)
            yield return fault;
        if (badCells > FaultsShown)
            yield return new(new(table.Path), $"column {Wording.Quote(column.Name)} has more bad cells than the {FaultsShown} shown");

        string cure = $"state {table.Options.Spelling("decimal", "point")} or {table.Options.Spelling("decimal", "comma")}";
        if ((firstPoint, firstComma) is ({ } point, { } comma))
        {
            var (first, later) = point.Row < comma.Row ? (point, comma) : (comma, point);
            yield return At(later.Row, $"{Wording.Quote(later.Text)} has another decimal mark than row {first.Row}; "
                + $"use one mark throughout, or if one parts thousands, {cure}");
        }
        else if ((firstPoint ?? firstComma) is { } only && IsInDoubt())
        {
            yield return At(only.Row, $"{Wording.Quote(only.Text)} may hold a decimal mark or a thousands mark; {cure}");
        }
    }

    public Fault At(long row, string message) =>
        new(new(table.Path, row, column.Index + 1), $"row {row}, column {Wording.Quote(column.Name)}: {message}");

    private static string NoNumber(ReadOnlySpan<char> cell) => $"{Wording.Quote(cell.ToString())} is not a number";

    private void Refuse(ReadOnlySpan<char> cell, long row, string? cure)
    {
        string with = known is { } mark && cell.ContainsAny('.', ',') ? $" with a decimal {(mark == '.' ? "point" : "comma")}" : "";
        if (++badCells <= FaultsShown)
            faults.Add(At(row, $"{NoNumber(cell)}{with}; {cure ?? "mend it or delete the row"}"));
    }

    private bool TryParse(ReadOnlySpan<char> cell, long row, out double value)
    {
        if (known is { } sure)
            return PlainNumber.TryParse(cell, sure, out value) || PlainNumber.TryParse(CellText.Ungrouped(cell, sure), sure, out value);
        int at = cell.IndexOfAny('.', ',');
        char mark = at < 0 ? '.' : cell[at];
        if (!PlainNumber.TryParse(cell, mark, out value))
        {
            mark = CellText.ProvenMark(cell) ?? mark;
            if (cell.IsEmpty || !PlainNumber.TryParse(CellText.Ungrouped(cell, mark), mark, out value))
                return false;
        }

        hasWholeNumbers |= at < 0;
        if (at < 0)
            return true;
        markIsDecimal = markIsDecimal || !CellText.Doubtful().IsMatch(cell);
        ref var first = ref mark == '.' ? ref firstPoint : ref firstComma;
        first ??= (row, cell.ToString());
        return true;
    }

    /// <summary>1,050 is a thousand in one country and one in another. The separator tells which, unless 980 stands beside it.</summary>
    private bool IsInDoubt() => !markIsDecimal && (Mark, table.Separator) switch
    {
        ('.', ',' or null) => false,
        ('.', '\t' or ' ') or (',', ';') => hasWholeNumbers,
        (',', '\t' or ' ' or '|') => hasWholeNumbers || !table.HasDecimalCommas,
        _ => true,
    };
}
