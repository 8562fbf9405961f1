using System.Text.RegularExpressions;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>One of a file's first rows, from which its layout is found.</summary>
internal sealed partial class HeadRow(long line, string[] cells)
{
    private readonly CellKind?[] kinds = new CellKind?[cells.Length];

    public long Line => line;

    public string[] Cells => cells;

    /// <summary>The cells up to the last that is not blank.</summary>
    public int Filled { get; } = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    /// <summary>The line as it stands, if runs of spaces part its cells.</summary>
    public string? Spaced { get; private init; }

    /// <summary>Numbers cut at the wrong separator are text too, but no name.</summary>
    public bool HasName => cells.Where((cell, index) => Kind(index) == CellKind.Text && NameLike().IsMatch(cell)).Any();

    /// <summary>Empty past the row's end.</summary>
    public string this[int index] => index < cells.Length ? cells[index] : "";

    /// <summary>The first rows that are neither blank nor a ruled line.</summary>
    public static List<HeadRow> Read(RowReader rows, long lastHeader, bool isSpaced)
    {
        List<HeadRow> head = [];
        for (int below = 0; below < TableLayout.HeadRows && rows.MoveNext();)
        {
            string[] cells = new string[Math.Min(rows.Count, Table.ColumnLimit + 1)];
            for (int index = 0; index < cells.Length; index++)
                cells[index] = rows.Text(index).ToString();
            if (rows.Filled == 0)
                continue;
            below += rows.Line > lastHeader ? 1 : 0;
            if (!cells.Any(cell => cell.Length > 2) || cells.Any(cell => cell.AsSpan().ContainsAnyExcept("-=+_ ")))
                head.Add(new(rows.Line, cells) { Spaced = isSpaced ? ((TextRows)rows).Whole.ToString() : null });
        }

        return head;
    }

    public CellKind Kind(int index) => index < cells.Length ? kinds[index] ??= CellText.KindOf(cells[index]) : CellKind.Missing;

    public int CountOf(CellKind kind) => Enumerable.Range(0, Filled).Count(index => Kind(index) == kind);

    /// <summary>The row as a header. NumPy writes one as a comment; between spaces, a name may have spaces of its own.</summary>
    /// <param name="width">Of the rows below it.</param>
    public HeadRow AsHeader(int width)
    {
        if (Spaced is null)
            return this[0].StartsWith("# ", StringComparison.Ordinal) ? new(line, [cells[0][2..].Trim(), .. cells[1..]]) : this;
        string text = Spaced.Trim().TrimStart('#', '%').Trim();
        string[][] readings = [[.. Word().Matches(text).Select(word => word.Value.Trim('"'))], WideGap().Split(text)];
        return Array.Find(readings, names => names.Length == width) is { } fitting ? new(line, fitting) { Spaced = Spaced } : this;
    }

    [GeneratedRegex(@"""[^""]*""|[\[(]\S*|\S+(?:\s(?:\[[^\[\]]*\]|\([^()]*\)))?")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[^0-9]*$|(?<![0-9.,])\p{L}|[\p{L}-[eEdD]]")]
    private static partial Regex NameLike();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();
}
