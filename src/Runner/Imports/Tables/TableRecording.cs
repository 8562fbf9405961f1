using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A table's columns of numbers: a waveform if it has a column of times, and otherwise a row for each event.</summary>
internal sealed class TableRecording : Recording
{
    /// <summary>Result tables have the unit in a column's name. A lone letter there may be a phase.</summary>
    private static readonly (string Ending, string Unit)[] Endings =
    [
        ("_kv_per_us", "kV/us"), ("_ka_per_us", "kA/us"), ("_kv", "kV"), ("_ka", "kA"), ("_kj", "kJ"),
        ("_ns", "ns"), ("_us", "us"), ("_ms", "ms"), ("time_s", "s"),
    ];

    private readonly Table table;
    private readonly TimeColumn? time;
    private readonly TableColumn[] columns;
    private readonly List<Fault> warnings;

    /// <exception cref="InputException">The file cannot be read, or its form is in doubt.</exception>
    public TableRecording(string path, ReadOptions options)
    {
        table = new(path, options, null, out var head);
        warnings = [.. table.Warnings];
        time = TimeColumn.Find(table, head, warnings);
        columns = [.. table.Columns.Where(column => column.IsNumeric && column != time?.Column)];
        if (columns.Length == 0)
        {
            string form = $"state {options.Spelling("separator", "...")} or {options.Spelling("header_row", "N")}";
            string cure = table.Columns.Count > 1
                ? $"write them without signs such as < or >, or if the columns are wrongly parted, {form}"
                : $"if it is a table, {form}";
            throw new Fault(new(path, head[0].Line), $"no column holds numbers; {cure}").ToException();
        }

        Channels = [.. columns.Select(column => new Channel(column.Name, UnitOf(column)) { Title = column.Title })];
        List<(string, string)> facts = [.. table.Facts];
        if (options.DecimalMark == DecimalMark.Comma || (options.DecimalMark is null && table.HasDecimalCommas))
            facts.Add(("Decimal mark", "comma"));
        if (time is not null)
            facts.Add(("Time", $"column {Wording.Quote(time.Column.Title)}"));
        if (table.Columns.Where(column => !column.IsNumeric).Select(column => column.Name).ToArray() is [_, ..] texts)
            facts.Add(("Columns of text", Wording.List(texts, "and")));
        Facts = facts;
    }

    public override string Format => table.Format;

    public override IReadOnlyList<string> Files => [table.Path];

    public override RowKind Rows => time is null ? RowKind.Event : RowKind.Sample;

    public override IReadOnlyList<Channel> Channels { get; }

    public override IReadOnlyList<(string Name, string Value)> Facts { get; }

    public static string UnitOf(TableColumn column) => column.Unit.Length > 0 ? column.Unit
        : column.CellUnit.Length > 0 ? column.CellUnit
        : Array.Find(Endings, each => column.Name.EndsWith(each.Ending, StringComparison.OrdinalIgnoreCase)).Unit ?? "";

    public override string Hash() => table.Hash();

    public override void Read(IReadOnlyList<int> channels, RowSink take, Action<Fault> warn, CancellationToken cancel)
    {
        warnings.ForEach(warn);
        ColumnNumbers[] readers = [.. channels.Select(channel => new ColumnNumbers(table, columns[channel]))];
        var clock = time is null ? null : new ColumnNumbers(table, time.Column);
        double[] values = new double[readers.Length];
        double last = clock is null ? 0 : double.NegativeInfinity;
        int first = table.Columns[0].Index;
        Fault? fall = null;
        var faults = table.Walk(long.MaxValue, Take, cancel);

        faults.AddRange(readers.Append(clock).SelectMany(reader => reader?.Faults() ?? []));
        var gaps = readers.Select(reader => reader.FirstGap).OfType<Fault>().ToList();
        faults.AddRange(new[] { clock?.FirstGap, fall }.OfType<Fault>().Concat(table.Options.NeedsEveryPeak && time is null ? gaps : []));
        if (faults.Count > 0)
            throw InputException.Of([.. faults.Take(FaultList.Limit)]);
        gaps.ForEach(warn);

        string? Take(RowReader row)
        {
            if (row.Stored(first) is null && row.Text(first) is [> '9', ..] label && CellText.Summary().IsMatch(label))
                return $"is a summary ({Wording.Quote(label.ToString())}) and not an event; delete it";
            double now = clock is null ? last + 1 : clock.Read(row) * time!.Seconds;
            for (int index = 0; index < readers.Length; index++)
                values[index] = readers[index].Read(row);
            if (now < last)
                fall ??= clock!.At(row.Line, "the time falls; sort the rows, or give each waveform a file of its own");
            else if (now >= last)
                take(last = now, values);
            return null;
        }
    }
}
