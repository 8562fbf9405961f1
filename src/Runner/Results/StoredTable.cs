using CoordSim.Engine.Estimation;
using Parquet;
using Parquet.Schema;

namespace CoordSim.Runner.Results;

/// <summary>Reads back, column by column, a table that <see cref="Columns{TRow}"/> wrote.</summary>
internal sealed class StoredTable(ParquetReader reader) : IAsyncDisposable
{
    public static async Task<StoredTable> OpenAsync(string path) => new(await ReaderAsync(path));

    public static async Task<ParquetReader> ReaderAsync(string path)
    {
        try
        {
            return await ParquetReader.CreateAsync(path);
        }
        catch (IOException fault) when (fault is not FileNotFoundException)
        {
            throw new InvalidDataException($"{path} cannot be read as a table: {fault.Message}", fault);
        }
    }

    public Task<string?[]> TextAsync(string name) => ReadAsync<string?>(name, (rows, field, values) => rows.ReadAsync(field, values));

    public Task<long[]> WholeAsync(string name) => ReadAsync<long>(name, (rows, field, values) => rows.ReadAsync(field, values));

    /// <summary>A null stands for a figure without limit.</summary>
    public async Task<double[]> NumberAsync(string name)
    {
        double?[] numbers = await ReadAsync<double?>(name, (rows, field, values) => rows.ReadAsync(field, values));
        return Array.ConvertAll(numbers, number => number ?? double.PositiveInfinity);
    }

    public async Task<Estimate[]> EstimateAsync(string name)
    {
        var (values, lows, highs) = (await NumberAsync(name), await NumberAsync($"{name}_low"), await NumberAsync($"{name}_high"));
        return [.. values.Select((value, row) => new Estimate(value, lows[row], highs[row]))];
    }

    public ValueTask DisposeAsync() => reader.DisposeAsync();

    private async Task<T[]> ReadAsync<T>(string name, Func<ParquetRowGroupReader, DataField, Memory<T>, ValueTask> read)
    {
        var field = reader.Schema.FindDataField(name);
        var values = new T[reader.Metadata!.NumRows];
        for (int group = 0, first = 0; group < reader.RowGroupCount; group++)
        {
            using var rows = reader.OpenRowGroupReader(group);
            await read(rows, field, values.AsMemory(first, (int)rows.RowCount));
            first += (int)rows.RowCount;
        }

        return values;
    }
}
