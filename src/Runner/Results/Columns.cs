using CoordSim.Engine.Estimation;
using Parquet;
using Parquet.Schema;

namespace CoordSim.Runner.Results;

/// <summary>A column of a Parquet table: its name and type, and how its values are taken from the rows.</summary>
internal sealed record Column<TRow>(DataField Field, Func<ParquetRowGroupWriter, IReadOnlyList<TRow>, Task> WriteAsync);

/// <summary>The columns of a table, in order.</summary>
internal sealed class Columns<TRow>
{
    private readonly List<Column<TRow>> columns = [];

    public ParquetSchema Schema() => new(columns.Select(column => column.Field));

    public Columns<TRow> Text(string name, Func<TRow, string?> value)
    {
        var field = new DataField<string>(name, nullable: true);
        columns.Add(new(field, (writer, rows) => writer.WriteAsync(field, (string?[])[.. rows.Select(value)])));
        return this;
    }

    public Columns<TRow> Whole(string name, Func<TRow, long> value)
    {
        var field = new DataField<long>(name);
        columns.Add(new(field, (writer, rows) => writer.WriteAsync(field, new ReadOnlyMemory<long>([.. rows.Select(value)]))));
        return this;
    }

    public Columns<TRow> Flag(string name, Func<TRow, bool> value)
    {
        var field = new DataField<bool>(name);
        columns.Add(new(field, (writer, rows) => writer.WriteAsync(field, new ReadOnlyMemory<bool>([.. rows.Select(value)]))));
        return this;
    }

    public Columns<TRow> Number(string name, Func<TRow, double?> value) => Optional(name, value);

    public Columns<TRow> Optional<T>(string name, Func<TRow, T?> value)
        where T : struct
    {
        var field = new DataField<T?>(name);
        columns.Add(new(field, (writer, rows) => writer.WriteAsync(field, new ReadOnlyMemory<T?>([.. rows.Select(value)]))));
        return this;
    }

    /// <summary>The value and its two bounds; the upper one is null where the interval is open.</summary>
    public Columns<TRow> Estimate(string name, Func<TRow, Estimate?> value) => this
        .Number(name, row => value(row)?.Value)
        .Number($"{name}_low", row => value(row)?.Low)
        .Number($"{name}_high", row => value(row)?.High is { } high && double.IsFinite(high) ? high : null);

    /// <summary>Appends the rows as one row group.</summary>
    public async Task WriteAsync(ParquetWriter writer, IReadOnlyList<TRow> rows)
    {
        if (rows.Count == 0)
            return;
        using var rowGroup = writer.CreateRowGroup();
        foreach (var column in columns)
            await column.WriteAsync(rowGroup, rows);
    }

    /// <summary>Writes a whole table.</summary>
    public async Task WriteAsync(string path, IReadOnlyList<TRow> rows, Provenance provenance)
    {
        await using var file = File.Create(path);
        await using var writer = await ParquetWriter.CreateAsync(Schema(), file);
        writer.CustomMetadata = provenance.Metadata();
        await WriteAsync(writer, rows);
    }
}
