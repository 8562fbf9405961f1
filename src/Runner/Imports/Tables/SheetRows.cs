using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using ExcelDataReader;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>The rows of a workbook's sheet. A formula gives the value that was saved with it.</summary>
internal sealed partial class SheetRows : RowReader
{
    private const int UnpackedMegabytes = 500;

    /// <summary>Parts other than sheets, such as the shared texts, are held in memory.</summary>
    private const int HeldMegabytes = 100;

    private const int MostRows = 1 << 20;
    private const long MostCells = 200_000_000;

    private readonly string path;
    private readonly IExcelDataReader book;
    private SheetErrors? errors;

    private SheetRows(string path, Stream file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        (this.path, book) = (path, ExcelReaderFactory.CreateOpenXmlReader(file, new() { LeaveOpen = true }));
    }

    public static SheetRows Open(string path, Stream file, string sheet) => Guarded(path, () =>
    {
        var rows = new SheetRows(path, file);
        while (rows.book.Name != sheet)
        {
            if (!rows.book.NextResult())
                throw new InvalidDataException("its sheets have changed");
        }

        rows.errors = new(file, sheet);
        return rows;
    });

    /// <summary>The sheet that is stated, or else the only one in sight that has numbers, or anything at all.</summary>
    public static string Choose(string path, Stream file, ReadOptions options) => Guarded(path, () =>
    {
        CheckSize(path, file);
        using var rows = new SheetRows(path, file);
        List<(string Name, int Content)> sheets = [];
        do
            sheets.Add((rows.book.Name, options.Sheet is null && rows.book.VisibleState is null or "visible" ? rows.Content() : 0));
        while (rows.book.NextResult());

        string[] names = [.. sheets.Select(sheet => sheet.Name)];
        if (options.Sheet is { } stated)
        {
            return names.FirstOrDefault(name => name.Trim().Equals(stated.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw Refusal(path, $"there is no sheet {Wording.Quote(stated)}; {Wording.Suggest(stated, names)}");
        }

        int most = sheets.Max(sheet => sheet.Content);
        names = [.. sheets.Where(sheet => sheet.Content == most).Select(sheet => sheet.Name)];
        return names.Length == 1 || most == 0 ? names[0] : throw Refusal(
            path, $"the workbook has the sheets {Wording.List(names, "and")}; choose one, as in {options.Spelling("sheet", names[0])}");
    });

    public override bool MoveNext()
    {
        if (!Guarded(path, book.Read))
            return false;
        Count = book.FieldCount;
        return ++Line <= MostRows && Line * Count <= MostCells
            ? true
            : throw Refusal(path, $"the sheet is past the limit of {MostRows} rows or {MostCells} cells; copy the table to a new one");
    }

    public override double? Stored(int index) => Number(index) is { } value && !IsPerCent(index) ? value : null;

    /// <summary>A cell shown in per cent is read as it is shown, so that it means the same under a header with [%] as without.</summary>
    public override ReadOnlySpan<char> Text(int index) => book.GetValue(index) switch
    {
        null => Error(index),
        string text => TextFile.PlainSpaces(text).ReplaceLineEndings(" ").Trim(),
        bool flag => flag ? "TRUE" : "FALSE",
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),

        // With an exponent, 1.234 % cannot be taken for thousands.
        _ when Number(index) is { } share && IsPerCent(index) =>
            string.Create(CultureInfo.InvariantCulture, $"{share * 100:0.##############E0} %"),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    public override void Dispose()
    {
        errors?.Dispose();
        book.Dispose();
    }

    private static void CheckSize(string path, Stream file)
    {
        // The framework unpacks no more of a part than its stated length.
        using (var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!zip.Entries.Any(part => part.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
                throw Refusal(path, "this is an archive, and not a text file or an xlsx workbook; unpack it, or save it as xlsx or CSV");
            var parts = zip.Entries.Where(part => !part.FullName.StartsWith("xl/media/", StringComparison.Ordinal)).ToArray();
            double held = parts.Where(part => !part.FullName.Contains("worksheets/sheet")).Sum(part => part.Length / 1e6);
            if (parts.Sum(part => part.Length / 1e6) > UnpackedMegabytes || held > HeldMegabytes)
            {
                throw Refusal(path, $"the workbook unpacks to more than the limit of {UnpackedMegabytes} MB, "
                    + $"or {HeldMegabytes} MB outside its sheets; save the sheet as CSV");
            }
        }

        file.Position = 0;
    }

    /// <summary>The library tells of damage by exceptions of many kinds.</summary>
    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Refusal(path, $"this is not a text file, and as a workbook it is cut or damaged ({Wording.Shorten(error.Message)})");
        }
    }

    private static InputException Refusal(string path, string message) => new Fault(new(path), message).ToException();

    [GeneratedRegex(@"""[^""]*""|[\\_*].")]
    private static partial Regex Literals();

    /// <returns>2 with numbers in more than a row, 1 with anything else, 0 if empty.</returns>
    private int Content()
    {
        int filled = 0, numeric = 0;
        for (Line = 0; Line < TableLayout.HeadRows && numeric < 2 && MoveNext();)
            (filled, numeric) = (filled + Filled, numeric + (Enumerable.Range(0, Count).Any(index => Number(index) is not null) ? 1 : 0));
        return numeric > 1 ? 2 : Math.Min(filled, 1);
    }

    private string? Error(int index) => Guarded(path, () => errors?.At(Line, index));

    private double? Number(int index) => book.GetValue(index) switch { double value => value, int whole => whole, _ => null };

    private bool IsPerCent(int index) =>
        book.GetNumberFormatString(index) is { } format && format.Contains('%') && Literals().Replace(format, "").Contains('%');
}
