using System.Buffers;
using System.Globalization;
using System.Text;
using Parquet;
using Parquet.Schema;

namespace CoordSim.Runner.Results;

/// <summary>A result's Parquet tables again as CSV (RFC 4180), in which no text can act as a spreadsheet's formula.</summary>
internal static class CsvTables
{
    public const string Extension = ".csv", TableExtension = ".parquet";

    private const int ExcelRows = 1_048_576, ExcelColumns = 16_384;

    /// <summary>In many countries a spreadsheet splits at semicolons.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private delegate void CellWriter(TextWriter csv, int row);

    public static bool IsCsv(string name) => name.EndsWith(Extension, StringComparison.Ordinal);

    public static bool IsTable(string name) => name.EndsWith(TableExtension, StringComparison.Ordinal);

    /// <summary>The names of the copies of those files that are tables.</summary>
    public static string[] NamesFor(IEnumerable<string> files) =>
        [.. files.Where(IsTable).Select(name => Path.ChangeExtension(name, Extension))];

    /// <summary>Copies tables, given by their names, from one folder into another. Returns the warnings.</summary>
    public static async Task<List<string>> WriteAsync(IEnumerable<string> tables, string source, string target)
    {
        List<string> warnings = [];
        foreach (string table in tables.Order(StringComparer.Ordinal))
        {
            string name = Path.ChangeExtension(table, Extension);
            var (rows, columns) = await CopyAsync(Path.Combine(source, table), Path.Combine(target, name));
            if (rows + 1 > ExcelRows)
                warnings.Add($"{name} has {Figures.Count(rows, "row")}. Excel loads only the first {ExcelRows - 1}.");
            if (columns > ExcelColumns)
                warnings.Add($"{name} has {Figures.Count(columns, "column")}. Excel loads only the first {ExcelColumns}.");
        }

        return warnings;
    }

    /// <summary>An apostrophe keeps a spreadsheet from computing what follows, even if it first trims spaces.</summary>
    public static string Cell(string text)
    {
        if (text is ['\t' or '\r', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) || text.AsSpan().Trim().Length < text.Length
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
    }

    /// <summary>Only one row group is in memory at a time.</summary>
    private static async Task<(long Rows, int Columns)> CopyAsync(string table, string path)
    {
        await using var reader = await StoredTable.ReaderAsync(table);
        var fields = reader.Schema.GetDataFields();

        // Without the byte-order mark Excel reads the file in the system's code page.
        await using var csv = new StreamWriter(path, append: false, new UTF8Encoding(true), 1 << 16) { NewLine = "\r\n" };
        await csv.WriteLineAsync(string.Join(',', fields.Select(field => Cell(field.Name))));
        long count = 0;
        for (int group = 0; group < reader.RowGroupCount; group++)
        {
            using var rows = reader.OpenRowGroupReader(group);
            var columns = new CellWriter[fields.Length];
            for (int column = 0; column < fields.Length; column++)
                columns[column] = await ReadAsync(rows, fields[column]);
            WriteRows(csv, columns, (int)rows.RowCount);
            count += rows.RowCount;
        }

        return (count, fields.Length);
    }

    private static void WriteRows(TextWriter csv, CellWriter[] columns, int count)
    {
        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                if (column > 0)
                    csv.Write(',');
                columns[column](csv, row);
            }

            csv.WriteLine();
        }
    }

    private static Task<CellWriter> ReadAsync(ParquetRowGroupReader rows, DataField field) => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.Double => ReadAsync<double>(rows, field, WriteNumber),
        TypeCode.Single => ReadAsync<float>(rows, field, WriteNumber),
        TypeCode.Int64 => ReadAsync<long>(rows, field, WriteNumber),
        TypeCode.Int32 => ReadAsync<int>(rows, field, WriteNumber),
        TypeCode.Boolean => ReadAsync<bool>(rows, field, (csv, flag) => csv.Write(flag ? "true" : "false")),
        _ => ReadTextAsync(rows, field),
    };

    private static async Task<CellWriter> ReadAsync<T>(ParquetRowGroupReader rows, DataField field, Action<TextWriter, T> write)
        where T : struct
    {
        if (!field.IsNullable)
        {
            var all = new T[rows.RowCount];
            await rows.ReadAsync<T>(field, all.AsMemory());
            return (csv, row) => write(csv, all[row]);
        }

        var values = new T?[rows.RowCount];
        await rows.ReadAsync<T>(field, values.AsMemory());
        return (csv, row) =>
        {
            if (values[row] is { } value)
                write(csv, value);
        };
    }

    private static async Task<CellWriter> ReadTextAsync(ParquetRowGroupReader rows, DataField field)
    {
        string?[] values = new string?[rows.RowCount];
        await rows.ReadAsync(field, values.AsMemory());
        return (csv, row) => csv.Write(Cell(values[row] ?? ""));
    }

    /// <summary>In the fewest digits that read back as the same number.</summary>
    private static void WriteNumber<T>(TextWriter csv, T number)
        where T : ISpanFormattable
    {
        Span<char> text = stackalloc char[32];
        number.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        csv.Write(text[..length]);
    }
}
