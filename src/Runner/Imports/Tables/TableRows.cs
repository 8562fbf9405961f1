using CoordSim.Runner.Faults;
using nietras.SeparatedValues;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>Walks the rows under a header. Only blank rows are passed over; any other that cannot be read is a fault.</summary>
internal static class TableRows
{
    private const int FaultsShown = 5;

    public static SepReader Open(string text, char separator) => Sep.New(separator)
        .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true, Trim = SepTrim.All })
        .FromText(text);

    /// <param name="take">Given each row that has a cell for every column, and its line. It returns what is wrong with it, or null.</param>
    public static List<Fault> Read(string path, string text, TableHeader header, int rowLimit, Func<SepReader.Row, int, string?> take)
    {
        List<Fault> faults = [];
        int start = 0, rows = 0;
        for (int line = 0; line < header.Line; line++)
            start = text.IndexOf('\n', start) is var end and >= 0 ? end + 1 : text.Length;
        try
        {
            // In a single column a comma is a decimal mark, so the rows must not be cut there.
            using var reader = Open(text[start..], header.Separator ?? ';');

            // Lines are counted here, because the reader misnumbers the first row of a table without a header.
            int next = header.Line + 1;
            foreach (var row in reader)
            {
                int line = next, filled = row.ColCount;
                next += 1 + row.Span.Count('\n');
                while (filled > 0 && row[filled - 1].Span.IsWhiteSpace())
                    filled--;
                if (filled == 0)
                    continue;
                if (++rows > rowLimit)
                    return [.. faults, new(new(path, line), $"the file has more than the limit of {rowLimit} rows")];
                if ((RowFault(row, filled, header) ?? take(row, line)) is { } message && faults.Count < FaultsShown)
                    faults.Add(new(new(path, line), $"row {line} {message}"));
            }
        }
        catch (Exception error) when (error is NotSupportedException or InvalidDataException)
        {
            return [.. faults, new(new(path), "a row never ends; look for a quotation mark that is not closed")];
        }

        return rows > 0 ? faults : [new(new(path, header.Line), "there are no rows under the header")];
    }

    private static string? RowFault(SepReader.Row row, int filled, TableHeader header)
    {
        // A stray quotation mark would swallow the rows after it.
        if (row.Span.Contains('\n'))
            return "has a quotation mark that is not closed on its line; close it, or remove the line break from the cell";
        int columns = header.Names.Length;
        bool isCutAtCommas = header.Separator is ',' or null && filled > columns;
        return filled > columns || row.ColCount < columns
            ? $"has {row.ColCount} cells, and the header {columns}; "
                + (isCutAtCommas ? "use decimal points, or semicolons between the cells" : "make them agree")
            : null;
    }
}
