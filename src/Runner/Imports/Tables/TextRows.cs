using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>The rows of a text, in memory that does not grow with their number.</summary>
/// <param name="separator">A space stands for runs of spaces and tabs. Null if a line is one cell.</param>
internal sealed class TextRows(string path, TextReader text, char? separator) : RowReader
{
    private const int LongestRow = 1 << 20;
    private const int MostLinesInCell = 20;
    private const string Unclosed = "has a quotation mark that is not closed on its line; close it, or remove the line break from the cell";

    private readonly List<(int Start, int Length, string? Quoted)> cells = [];
    private char[] buffer = new char[1 << 14];
    private int start, length, next, end;
    private long linesRead;
    private bool isAtEnd;

    /// <summary>The row as it stands in the file.</summary>
    public ReadOnlySpan<char> Whole => buffer.AsSpan(start, length);

    public override ReadOnlySpan<char> Text(int index) =>
        cells[index] is var cell && cell.Quoted is { } quoted ? quoted : buffer.AsSpan(start + cell.Start, cell.Length).Trim();

    public override bool MoveNext()
    {
        (start, Line, Flaw) = (next, linesRead + 1, null);
        if (!TakeLine())
            return false;
        var first = (length, Next: next - start);
        for (int lines = 1; !Split(); lines++)
        {
            if (lines < MostLinesInCell && TakeLine())
                continue;
            (length, next, linesRead, Flaw) = (first.length, start + first.Next, Line, Unclosed);
            Split();
            break;
        }

        Count = cells.Count;
        return true;
    }

    public override void Dispose() => text.Dispose();

    /// <summary>Lengthens the row by a line.</summary>
    private bool TakeLine()
    {
        int found;
        while (((found = buffer.AsSpan(next, end - next).IndexOfAny('\r', '\n')) < 0 || next + found + 1 == end) && !isAtEnd)
            Fill();
        if (next == end)
            return false;
        int stop = found < 0 ? end : next + found;
        next = Math.Min(end, stop + (stop + 1 < end && buffer[stop] == '\r' && buffer[stop + 1] == '\n' ? 2 : 1));
        length = stop - start;
        linesRead++;
        return true;
    }

    private void Fill()
    {
        if (end - start > LongestRow)
            throw new Fault(new(path, Line), $"the row is longer than the limit of {LongestRow} characters").ToException();
        Array.Copy(buffer, start, buffer, 0, end - start);
        (next, end, start) = (next - start, end - start, 0);
        if (end > buffer.Length / 2)
            Array.Resize(ref buffer, buffer.Length * 2);
        var fresh = buffer.AsSpan(end, text.Read(buffer.AsSpan(end)));
        (isAtEnd, end) = (fresh.IsEmpty, end + fresh.Length);
        if (fresh.Contains('\0'))
            throw new Fault(new(path), "this is not a text file, or it is damaged; save the table as CSV, xlsx or Parquet").ToException();

        // Files that were joined keep their byte-order marks, and old DOS programs end one with Ctrl-Z.
        fresh.Replace('\u001A', ' ');
        if (!Ascii.IsValid(fresh))
            TextFile.PlainSpaces(fresh.ToString()).Replace('\uFEFF', ' ').CopyTo(fresh);
    }

    /// <returns>Whether every quotation mark that opens a cell is closed.</returns>
    private bool Split()
    {
        cells.Clear();
        var row = Whole;
        for (int at = 0; at <= row.Length; at++)
        {
            while (at < row.Length && (row[at] == ' ' || (row[at] == '\t' && separator != '\t')))
                at++;
            if (separator == ' ' && at == row.Length)
                break;
            int from = at;
            bool isQuoted = at < row.Length && row[at] == '"';
            if (isQuoted && (at = Closing(row, at)) < 0)
            {
                cells.Add((from, row.Length - from, null));
                return false;
            }

            int closed = at;
            at = CellEnd(row, at);
            cells.Add((from, at - from, isQuoted ? Unquoted(row[(from + 1)..closed], row[(closed + 1)..at]) : null));
        }

        return true;
    }

    private int CellEnd(ReadOnlySpan<char> row, int at)
    {
        int found = separator switch { null => -1, ' ' => row[at..].IndexOfAny(' ', '\t'), { } mark => row[at..].IndexOf(mark) };
        return found < 0 ? row.Length : at + found;
    }

    private static int Closing(ReadOnlySpan<char> row, int at)
    {
        while (row[(at + 1)..].IndexOf('"') is var found and >= 0)
        {
            at += found + 1;
            if (at + 1 == row.Length || row[at + 1] != '"')
                return at;
            at++;
        }

        return -1;
    }

    private string Unquoted(ReadOnlySpan<char> inside, ReadOnlySpan<char> after)
    {
        // Two stray marks would swallow the rows between them.
        if (inside.IndexOfAny('\r', '\n') is var cut and >= 0 && (separator is not { } mark || inside[cut..].Contains(mark)))
            Flaw = Unclosed;
        return string.Concat(inside, after).Replace("\"\"", "\"").ReplaceLineEndings(" ").Trim();
    }
}
