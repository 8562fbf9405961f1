using System.Globalization;
using CoordSim.Runner.Faults;
using Parquet;
using Parquet.Schema;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A Parquet file's flat columns. Their names are row zero. A column of a row group is unpacked when first asked for.</summary>
internal sealed class ParquetRows : RowReader
{
    private const long MostCellsInGroup = 100_000_000;

    private readonly string path;
    private readonly ParquetReader file;
    private readonly DataField[] fields;
    private readonly Array?[] columns;
    private int group = -1, row, rowsInGroup;

    public ParquetRows(string path, Stream stream)
    {
        this.path = path;
        file = Guarded(() => ParquetReader.CreateAsync(stream, leaveStreamOpen: true).GetAwaiter().GetResult());
        fields = Guarded(() => file.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray());
        (columns, Count, Line) = (new Array?[fields.Length], fields.Length, -1);
    }

    /// <summary>A row of nulls is a row of missing values, and not a gap in the layout.</summary>
    public override int Filled => Count;

    public override bool MoveNext()
    {
        if (++Line == 0)
            return true;
        for (row++; row >= rowsInGroup; row = 0)
        {
            if (++group >= file.RowGroupCount)
                return false;
            long rows = Guarded(() => file.Metadata!.RowGroups[group].NumRows);
            if (rows < 0 || (double)rows * Math.Max(Count, 5) > MostCellsInGroup)
                throw Refusal($"a row group is past the limit of {MostCellsInGroup} cells; write the file in smaller groups");
            rowsInGroup = (int)rows;
            Array.Clear(columns);
        }

        return true;
    }

    public override double? Stored(int index) =>
        Line > 0 && Column(index) is double[] numbers && !double.IsNaN(numbers[row]) ? numbers[row] : null;

    public override ReadOnlySpan<char> Text(int index) => Line == 0 ? fields[index].Name.Trim()
        : Column(index) is string?[] texts ? texts[row].AsSpan().Trim()
        : Stored(index)?.ToString(CultureInfo.InvariantCulture);

    public override void Dispose() => file.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private Array Column(int index) => columns[index] ??= Unpack(fields[index]);

    private Array Unpack(DataField field) => Guarded<Array>(() => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.Double => Values<double, double>(field, value => value, double.NaN),

        // The shortest digits that give a single back are the ones that were typed.
        TypeCode.Single => Values<float, double>(field, value => double.Parse(Written(value), CultureInfo.InvariantCulture), double.NaN),
        TypeCode.Decimal => Numbers<decimal>(field),
        TypeCode.Int64 => Numbers<long>(field),
        TypeCode.Int32 => Numbers<int>(field),
        TypeCode.Int16 => Numbers<short>(field),
        TypeCode.SByte => Numbers<sbyte>(field),
        TypeCode.UInt64 => Numbers<ulong>(field),
        TypeCode.UInt32 => Numbers<uint>(field),
        TypeCode.UInt16 => Numbers<ushort>(field),
        TypeCode.Byte => Numbers<byte>(field),
        TypeCode.Boolean => Values<bool, string>(field, flag => flag ? "TRUE" : "FALSE", ""),
        TypeCode.DateTime => Values<DateTime, string>(field, date => date.ToString("s", CultureInfo.InvariantCulture), ""),
        _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) =>
            Read<string?>((rows, values) => rows.ReadAsync(field, values)),
        _ => Enumerable.Repeat($"<{field.ClrType.Name}>", rowsInGroup).ToArray(),
    });

    private static string Written(float value) => value.ToString(CultureInfo.InvariantCulture);

    private double[] Numbers<T>(DataField field)
        where T : struct, System.Numerics.INumberBase<T> => Values<T, double>(field, double.CreateSaturating, double.NaN);

    private TCell[] Values<T, TCell>(DataField field, Converter<T, TCell> convert, TCell missing)
        where T : struct => field.IsNullable
        ? Array.ConvertAll(Read<T?>((rows, values) => rows.ReadAsync(field, values)), value => value is { } one ? convert(one) : missing)
        : Array.ConvertAll(Read<T>((rows, values) => rows.ReadAsync(field, values)), convert);

    private T[] Read<T>(Func<ParquetRowGroupReader, Memory<T>, ValueTask> read)
    {
        using var rows = file.OpenRowGroupReader(group);
        var values = new T[rowsInGroup];
        read(rows, values).AsTask().GetAwaiter().GetResult();
        return values;
    }

    /// <summary>The library tells of damage by exceptions of many kinds.</summary>
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Refusal($"the Parquet file is cut short, damaged or of a kind that is not read ({Wording.Shorten(error.Message)})");
        }
    }

    private InputException Refusal(string message) => new Fault(new(path), message).ToException();
}
