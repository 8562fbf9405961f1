using CoordSim.Engine.Outcomes;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using Parquet;

namespace CoordSim.Runner.Results;

/// <summary>
/// events.parquet, written as the blocks come, so that only one row group is ever in memory.
/// Its columns are those of all groups together; a row is null in those that its group lacks.
/// </summary>
internal sealed class EventTable : IAsyncDisposable
{
    private const int MostRows = 1 << 16;
    private const int MostValues = 1 << 21;

    private readonly Dictionary<string, Layout> layouts;
    private readonly Columns<Row> columns;
    private readonly FileStream file;
    private readonly ParquetWriter writer;
    private readonly List<Row> rows = [];
    private int values;

    private EventTable(Dictionary<string, Layout> layouts, Columns<Row> columns, FileStream file, ParquetWriter writer) =>
        (this.layouts, this.columns, this.file, this.writer) = (layouts, columns, file, writer);

    private delegate double Reading(EventBlock block, int row);

    public static async Task<EventTable> CreateAsync(string path, IReadOnlyList<EventGroup> groups)
    {
        var readings = groups.Select(Readings).ToList();
        string[] names = [.. readings.SelectMany(reading => reading.Keys).Distinct()];
        var layouts = groups
            .Zip(readings, (group, reading) => new Layout(group.Name, [.. reading.Values], [.. names.Select(reading.IndexOf)])
            {
                Recorded = group.Source as RecordedStress,
            })
            .ToDictionary(layout => layout.Group);

        var columns = new Columns<Row>().Text("group", row => row.Layout.Group).Whole("event", row => row.Event);
        foreach (var (column, name) in names.Index())
            columns.Number(name, row => row.Layout.Places[column] is >= 0 and var place ? row.Values[place] : null);

        if (layouts.Values.Any(layout => layout.Recorded?.Origins.Count > 1))
            columns.Text("record", row => row.Layout.Recorded?.Origin((int)row.Event - 1));

        var file = File.Create(path);
        return new(layouts, columns, file, await ParquetWriter.CreateAsync(columns.Schema(), file));
    }

    public async Task AddAsync(EventBlock block)
    {
        var layout = layouts[block.Group.Name];
        var finite = new Finite($"group '{layout.Group}'");
        for (int row = 0; row < block.Draws.Events; row++)
        {
            double[] read = new double[layout.Readings.Length];
            for (int place = 0; place < read.Length; place++)
                read[place] = finite.Number(layout.Readings[place](block, row));
            rows.Add(new(layout, block.FirstEvent + row, read));
            values += read.Length;
            if (rows.Count >= MostRows || values >= MostValues)
                await FlushAsync();
        }
    }

    /// <summary>Writes the last rows. The file is whole once the table is disposed.</summary>
    public Task CompleteAsync(Provenance provenance)
    {
        writer.CustomMetadata = provenance.Metadata();
        return FlushAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await using (file)
            await writer.DisposeAsync();
    }

    private static OrderedDictionary<string, Reading> Readings(EventGroup group)
    {
        var readings = new OrderedDictionary<string, Reading>();
        Add("weight", (block, row) => block.Draws.Weights[row]);
        Add("chance", (block, row) => block.Chances[row]);
        foreach (var (index, parameter) in group.Source.Space.Parameters.Index())
        {
            var unit = Units.Customary(parameter.Dimension);
            string name = unit.Suffix.Length > 0 ? $"draw_{parameter.Name}_{unit.Suffix}" : $"draw_{parameter.Name}";
            Add(name, (block, row) => block.Draws[row][index] / unit.Factor);
        }

        foreach (var (index, (unit, _)) in group.Units.Index())
        {
            Add($"peak_{unit.Name}_kv", (block, row) => block.Stresses.Stresses(row)[index].Peak / StoredResult.Kilo);
            if (IsJudged(group.Source, index))
                Add($"equivalent_{unit.Name}_kv", (block, row) => block.Stresses.Stresses(row)[index].Severity / StoredResult.Kilo);
            Add($"chance_{unit.Name}", (block, row) => block.UnitChances[(row * group.Units.Count) + index]);
        }

        var arresters = group.Source is CircuitStress source ? source.Variants[0].Elements.OfType<Arrester>() : [];
        foreach (var (index, arrester) in arresters.Index())
        {
            Add($"current_{arrester.Name}_ka", (block, row) => block.Stresses.Duties(row)[index].Current / StoredResult.Kilo);
            Add($"energy_{arrester.Name}_kj", (block, row) => block.Stresses.Duties(row)[index].Energy / StoredResult.Kilo);
            Add($"charge_{arrester.Name}_c", (block, row) => block.Stresses.Duties(row)[index].Charge);
        }

        return readings;

        void Add(string name, Reading reading)
        {
            // Many readers take a full stop for a step into a nested column.
            string plain = name.Replace('.', '_');
            string unique = plain;
            for (int copy = 2; !readings.TryAdd(unique, reading); copy++)
                unique = $"{plain}_{copy}";
        }
    }

    private static bool IsJudged(StressSource source, int unit) => source switch
    {
        CircuitStress solved => solved.Variants[0].Probes[unit].Criterion is not null,
        RecordedStress { Waveforms.Count: > 0 } recorded => recorded.Waveforms[unit][0].Equivalent is not null,
        _ => false,
    };

    private async Task FlushAsync()
    {
        await columns.WriteAsync(writer, rows);
        rows.Clear();
        values = 0;
    }

    /// <param name="Places">For each column of the table, its place among the group's readings, or −1.</param>
    private sealed record Layout(string Group, Reading[] Readings, int[] Places)
    {
        public RecordedStress? Recorded { get; init; }
    }

    private sealed record Row(Layout Layout, long Event, double[] Values);
}
