using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A table in text, in a workbook or in Parquet, whose first rows have been understood. It keeps no file open.</summary>
internal sealed class Table
{
    public const int ColumnLimit = 1000;
    private const int FaultsShown = 5;
    private const int PipeLimitInMegabytes = 50;
    private const int EncodingWithinBytes = 1 << 22;
    private const int SeparatorWithinBytes = 1 << 17;

    private readonly byte[]? piped;
    private readonly Func<Stream, RowReader> open;
    private readonly List<(string, string)> facts = [];
    private readonly long firstLine;
    private readonly int widest;

    /// <param name="isName">Tells the names that the caller expects, which finds the header where numbers would not.</param>
    /// <param name="head">The first rows of values.</param>
    /// <exception cref="InputException">The file cannot be read, or its form is in doubt.</exception>
    public Table(string path, ReadOptions options, Func<string, bool>? isName, out IReadOnlyList<HeadRow> head)
    {
        (Path, Options, Separator) = (path, options, '\t');
        using var given = TextFile.Open(path);
        piped = given.CanSeek ? null : TextFile.ReadBytes(path, given, PipeLimitInMegabytes);
        using var file = Bytes();
        if (file.Length == 0)
            throw Refusal(0, "the file is empty; save or export it again");
        byte[] start = new byte[Math.Min(file.Length, EncodingWithinBytes)];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;

        long? headerLine = options.HeaderRow == 0 ? -1 : options.HeaderRow;
        TableLayout? layout;
        if (start is [0x50, 0x4B, 3, 4, ..])
        {
            string sheet = SheetRows.Choose(path, file, options);
            (Format, open) = ("Excel workbook", stream => SheetRows.Open(path, stream, sheet));
            layout = Lay(open, false);
            facts.Add(("Sheet", sheet));
        }
        else if (start is [0x50, 0x41, 0x52, 0x31, < 0x20 and not (9 or 10 or 13), ..])
        {
            (Format, open, headerLine) = ("Parquet table", stream => new ParquetRows(path, stream), 0);
            layout = Lay(open, false);
        }
        else if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw Refusal(0, "this is a workbook in the old xls form, or one with a password; save it as xlsx without one, or as CSV");
        }
        else
        {
            var found = Encodings.Of(start, options, path);
            string text = found.Encoding.GetString(start.AsSpan(0, Math.Min(start.Length, SeparatorWithinBytes)));
            (Separator, layout) = TextForm.Find(path, text, options, mark => Lay(stream => Text(stream, mark), mark == ' '));
            (Format, open) = ("Text table", stream => Text(stream, Separator));
            facts.AddRange(found.Fact(options), ("Separator", TextForm.NameOf(Separator)));

            TextRows Text(Stream stream, char? mark) => new(path, new StreamReader(stream, found.Encoding, false, 1 << 16, true), mark);
        }

        layout = Checked(layout);
        (HeaderLine, firstLine, head) = (layout.Header?.Line ?? 0, layout.Body[0].Line, layout.Body);
        Columns = TableColumn.Of(layout) is [_, ..] columns ? columns : throw Refusal(0, "the table has no columns");
        widest = isName is null ? (layout.Header ?? layout.Body[0]).Cells.Length : Columns[^1].Index + 1;
        HasDecimalCommas = head.Any(row => row.Cells.Any(cell =>
            cell.Contains(',') && PlainNumber.TryParse(cell, ',', out _) && !CellText.Doubtful().IsMatch(cell)));
        if (headerLine != 0)
            facts.Add(("Header", HeaderLine == 0 ? "none; the columns are named by number" : $"row {HeaderLine}"));
        if (layout.IsNumbered)
            Warnings = [new(new(path, HeaderLine), $"this row is taken as the header; if it holds values, state {HeaderOption("0")}")];

        TableLayout? Lay(Func<Stream, RowReader> read, bool isSpaced)
        {
            file.Position = 0;
            using var rows = read(file);
            return TableLayout.Find(HeadRow.Read(rows, headerLine ?? 0, isSpaced), headerLine, isName);
        }
    }

    public string Path { get; }

    public ReadOptions Options { get; }

    public string Format { get; }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>Zero if no line names the columns.</summary>
    public long HeaderLine { get; }

    /// <summary>Null for one column. Text in the cells of a workbook counts as if tabs parted it.</summary>
    public char? Separator { get; }

    /// <summary>Whether a comma in the first rows can only be a decimal mark.</summary>
    public bool HasDecimalCommas { get; }

    public IReadOnlyList<(string Name, string Value)> Facts => facts;

    public IReadOnlyList<Fault> Warnings { get; } = [];

    /// <summary>The column with this name or title. Case and spaces count only where they tell two apart.</summary>
    /// <exception cref="InputException">There is none, or several.</exception>
    public TableColumn Column(string name) => Matching(name) switch
    {
        [var only] => only,
        [] => throw Refusal(
            HeaderLine, $"there is no column {Wording.Quote(name)}; {Wording.Suggest(name, [.. Columns.Select(each => each.Name)])}"),
        _ => throw Refusal(HeaderLine, $"two columns are named {Wording.Quote(name)}; rename one"),
    };

    public TableColumn[] Matching(string name)
    {
        TableColumn[] exact = [.. Columns.Where(column => column.Title == name || column.Name == name)];
        return exact.Length > 0 ? exact : [.. Columns.Where(column => IsAlike(column.Title) || IsAlike(column.Name))];

        bool IsAlike(string other) => other.Replace(" ", "").Equals(name.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>SHA-256 of the file's bytes.</summary>
    public string Hash()
    {
        using var file = Bytes();
        return Fingerprint.Of(file);
    }

    /// <summary>Walks the rows of values. Only blank rows are passed over; any other that cannot be read is a fault.</summary>
    /// <param name="take">Given each row that has a cell for every column. It returns what is wrong with it, or null.</param>
    public List<Fault> Walk(long rowLimit, Func<RowReader, string?> take, CancellationToken cancel)
    {
        List<Fault> faults = [];
        using var file = Bytes();
        using var row = open(file);
        for (long count = 0; faults.Count < FaultsShown && row.MoveNext();)
        {
            cancel.ThrowIfCancellationRequested();
            if (row.Line < firstLine || row.Filled is not (> 0 and var filled))
                continue;
            if (++count > rowLimit)
                return [.. faults, new(new(Path, row.Line), $"the file has more than the limit of {rowLimit} rows")];
            if ((row.Flaw ?? WidthFault(row, filled) ?? take(row)) is { } message)
                faults.Add(new(new(Path, row.Line), $"row {row.Line} {message}"));
        }

        return faults;
    }

    private Stream Bytes() => piped is null ? TextFile.Open(Path) : new MemoryStream(piped, writable: false);

    private TableLayout Checked(TableLayout? layout) => layout switch
    {
        null when Options.HeaderRow > 0 => throw Refusal(0, $"row {Options.HeaderRow} is empty or past the end; mend {HeaderOption("N")}"),
        null => throw Refusal(0, "no header names the columns, and there are no rows of numbers"),
        { Body: [] } => throw Refusal(layout.Header!.Line, "there are no rows under the header"),
        _ when (layout.Header ?? layout.Body[0]) is { Filled: > ColumnLimit } row =>
            throw Refusal(row.Line, $"there are more than the limit of {ColumnLimit} columns"),
        _ => layout,
    };

    private string? WidthFault(RowReader row, int filled)
    {
        int columns = Columns[^1].Index + 1;
        return filled > widest || row.Count < columns
            ? $"has {row.Count} cells, and the {(HeaderLine > 0 ? "header" : "first row")} {columns}; "
                + (Separator == ',' && filled > columns ? "use decimal points, or semicolons between the cells" : "make them agree")
            : null;
    }

    private string HeaderOption(string row) => Options.Spelling("header_row", row);

    private InputException Refusal(long line, string message) => new Fault(new(Path, line), message).ToException();
}
