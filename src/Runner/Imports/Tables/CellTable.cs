using System.Text.RegularExpressions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A CSV file whose cells are words, or numbers with or without units. Its first line that is not blank is the header.</summary>
/// <param name="Rows">Each with its line, and one cell for each column.</param>
/// <param name="Faults">Of the rows that are left out.</param>
internal sealed partial record CellTable(
    string Path, string Hash, TableHeader Header, IReadOnlyList<(int Line, string[] Cells)> Rows, IReadOnlyList<Fault> Faults)
{
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static CellTable Read(string path, int rowLimit)
    {
        var (text, hash, _) = TextFile.Read(path, SampleFile.LimitInMegabytes);
        var header = text.Split('\n', SampleFile.HeaderWithinLines + 1).Take(SampleFile.HeaderWithinLines)
            .Select((line, index) => TableHeader.Readings(line, index).MaxBy(reading => reading.Names.Length))
            .FirstOrDefault(reading => reading is not null && reading.Names.Any(name => name.Length > 0))
            ?? throw new Fault(new(path), "no header names the columns").ToException();

        // A spreadsheet ends its lines with a separator for each column that was ever in use.
        header = header with { Names = header.Names[..(Array.FindLastIndex(header.Names, name => name.Length > 0) + 1)] };
        List<(int, string[])> rows = [];
        var faults = TableRows.Read(path, text, header, rowLimit, (row, line) =>
        {
            rows.Add((line, Array.ConvertAll(row[..header.Names.Length].ToStringsArray(), cell => cell.Trim())));
            return null;
        });
        return new(path, hash, header, rows, faults);
    }

    /// <summary>A column's cells with decimal points in their numbers, and the faults if a mark is in doubt.</summary>
    /// <param name="unit">Written after each number that has none; may be empty.</param>
    public (string[] Cells, IEnumerable<Fault> Faults) Column(int index, string unit)
    {
        var numbers = new NumberColumn(Path, Header.Names[index], index + 1);
        string[] cells = [.. Rows.Select(row => Pointed(row.Cells[index], row.Line))];
        return (cells, numbers.Faults(Header.Separator ?? ','));

        string Pointed(string cell, int line)
        {
            var match = NumberAndRest().Match(cell);
            string number = match.Groups[1].Value, own = match.Groups[2].Value;
            if (!match.Success || (own.Length > 0 && UnitSymbols.DimensionOf(own) is null))
                return cell;
            if (number.AsSpan().ContainsAny('.', ',') || number.Length < 18)
                numbers.Add(number, line);
            return $"{number.Replace(',', '.')} {(own.Length > 0 ? own : unit)}".TrimEnd();
        }
    }

    [GeneratedRegex(@"^([-+−]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,4})?)\s*(.*)$")]
    private static partial Regex NumberAndRest();
}
