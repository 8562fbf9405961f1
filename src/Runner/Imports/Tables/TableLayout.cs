namespace CoordSim.Runner.Imports.Tables;

/// <summary>Which of a file's first rows name the columns, give their units and hold the values.</summary>
/// <param name="Header">Null if no row names the columns.</param>
/// <param name="Rank">How well it fits: the names that the caller knows, the names above numbers, and what settles the rest.</param>
internal sealed record TableLayout(HeadRow? Header, HeadRow? Units, List<HeadRow> Body, (int Known, int Named, double Otherwise) Rank)
{
    /// <summary>A title and notes may stand above the header.</summary>
    public const int HeaderWithinRows = 50;

    public const int HeadRows = 250;

    /// <summary>Whether the header is 0, 1, 2 or 1, 2, 3, which could be values too.</summary>
    public bool IsNumbered { get; init; }

    /// <param name="headerLine">The stated line of the header; negative for none.</param>
    /// <param name="isName">Tells the names that the caller expects.</param>
    /// <returns>Null if there is no such row.</returns>
    public static TableLayout? Find(List<HeadRow> head, long? headerLine, Func<string, bool>? isName)
    {
        if (head.Count == 0)
            return null;
        if (headerLine < 0)
            return Headless(head, 0);
        if (headerLine is not null)
            return head.FindIndex(row => row.Line == headerLine) is var stated and >= 0 ? Under(head, stated, isName) : null;

        TableLayout? best = null;
        for (int at = 0; at < Math.Min(head.Count, HeaderWithinRows) && !(at > 1 && IsValues(head[at - 1]) && IsValues(head[at - 2])); at++)
        {
            // A header that comes again must not hide the rows above it.
            if (!head[at].HasName || head.Take(at).Any(row => row.Cells.SequenceEqual(head[at].Cells)))
                continue;
            var layout = Under(head, at, isName);
            if (layout.Fits() && (best is null || layout.Rank.CompareTo(best.Rank) > 0 || best.IsNoteAbove(layout)))
                best = layout;
        }

        int first = head.FindIndex(IsValues) is var values and >= 0 ? values : head.FindIndex(row => row.CountOf(CellKind.Number) > 0);
        if (best is { Rank: not (0, 0, _) } || first < 0)
            return best;

        // Whatever has as many cells as the first numbers, and a number among them, belongs to the table.
        first = head.FindIndex(row => row.Cells.Length == head[first].Cells.Length && row.CountOf(CellKind.Number) > 0);
        if (best is { Header: { Spaced: null } header } && header.Line < head[first].Line && header.CountOf(CellKind.Number) == 0
            && header.Filled > 1 && header.Filled == head[first].Filled)
        {
            return best with { Rank = (0, 0, 2) };
        }

        // A row without a name is no title.
        while (first > 0 && !head[first - 1].HasName)
            first--;
        return CountsUp(head[first]) ? Under(head, first, null) with { IsNumbered = true, Rank = (0, 0, 2) } : Headless(head, first);
    }

    private static bool IsValues(HeadRow row) => row.CountOf(CellKind.Text) == 0 && row.CountOf(CellKind.Number) > 0;

    private static bool CountsUp(HeadRow row) =>
        row.Cells.Take(row.Filled).Where((_, index) => index > 0 || row.Kind(0) == CellKind.Number).ToArray() is ["0" or "1", _, ..] cells
        && cells.Index().All(cell => cell.Item == $"{cell.Index + (cells[0][0] - '0')}");

    /// <summary>Ranks by the share of numbers among the cells, and by the share of rows as wide as the first.</summary>
    private static TableLayout Headless(List<HeadRow> head, int first)
    {
        var some = head.Skip(first).Take(HeaderWithinRows).ToArray();
        double numbers = some.Average(row => (double)row.CountOf(CellKind.Number) / Math.Max(1, row.Filled));
        return new(null, null, head[first..], (0, 0, numbers * some.Average(row => row.Cells.Length == some[0].Cells.Length ? 1 : 0)));
    }

    private static TableLayout Under(List<HeadRow> head, int at, Func<string, bool>? isName)
    {
        var body = head[(at + 1)..];
        int width = body.Take(2).LastOrDefault()?.Filled ?? 0;
        var header = head[at].AsHeader(width);
        var units = body.Count > 1 && body[0].AsHeader(width) is var row && IsUnits(row, header, body[1..]) ? row : null;
        body = units is null ? body : body[1..];
        int known = isName is null ? 0 : header.Cells.Count(isName);
        int named = Enumerable.Range(0, header.Filled).Count(index => header.Kind(index) == CellKind.Text && StartsWithNumber(body, index));

        // Where no numbers tell, the widest row is the header; but any numbers that another separator finds go first.
        return new(header, units, body, known > 0 ? (known, 0, 0) : (0, named, named > 0 ? 0 : -1.0 / (1 + header.Filled)));
    }

    private static bool StartsWithNumber(List<HeadRow> body, int index) =>
        body.Find(row => row.Kind(index) != CellKind.Missing)?.Kind(index) == CellKind.Number;

    private static bool IsUnits(HeadRow row, HeadRow header, List<HeadRow> below)
    {
        if (row.CountOf(CellKind.Number) > 0 || row.Filled > header.Filled)
            return false;
        if (row.Filled > 1 && row.Cells.Take(row.Filled).All(cell => cell == "-"))
            return true;
        string?[] units = [.. Enumerable.Range(0, row.Filled)
            .Where(index => StartsWithNumber(below, index) && !header[index].Equals("name", StringComparison.OrdinalIgnoreCase))
            .Select(index => CellText.AsUnit(row[index]))];
        return units.All(unit => unit is not null) && units.Any(unit => unit!.Length > 0 && !CellText.MayBePhase(unit));
    }

    /// <summary>A title has one cell above rows of several, or as many words as it likes.</summary>
    private bool Fits() => Header!.Spaced is not null
        ? Body.Count > 0 && Body[0].Filled == Header.Filled && Header.Filled > 1 && !Header.Cells.Any(cell => cell is ['[' or '(', ..])
        : Header.Cells.Count(cell => cell.Length > 0) > 1 || Body.Count == 0 || Body[0].Filled <= Header.Filled
            || (Rank.Known > 0 && Body[0].Filled <= Header.Cells.Length);

    /// <summary>Whether this is one row of settings under their names, with a table of other names after a gap.</summary>
    private bool IsNoteAbove(TableLayout table) => Rank.Known == 0 && table.Rank.Named > 0
        && Body is [var only, var next, ..] && next.Line == table.Header!.Line && next.Line > only.Line + 1
        && next.CountOf(CellKind.Number) == 0 && !next.Cells.Intersect(Header!.Cells).Any(name => name.Length > 0);
}
