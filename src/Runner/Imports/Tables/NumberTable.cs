using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using nietras.SeparatedValues;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>The columns of numbers under a header, with a row for each event.</summary>
internal sealed partial class NumberTable
{
    public const int RowLimit = 1_000_000;
    public const int ColumnLimit = 1000;

    private readonly List<Fault> faults;
    private readonly NumberColumn[] columns;
    private readonly char separator;

    public NumberTable(string path, string text, TableHeader header)
    {
        separator = header.Separator ?? ',';
        columns = [.. header.Names.Select((name, index) => new NumberColumn(path, name, index + 1))];
        faults = TableRows.Read(path, text, header, RowLimit, Take);
    }

    /// <summary>The numbers of a column that the header names, and the faults that forbid using them.</summary>
    public (IReadOnlyList<double> Values, IReadOnlyList<Fault> Faults) Column(string name)
    {
        var column = columns.First(column => column.Name == name);
        return (column.Values, [.. faults, .. column.Faults(separator)]);
    }

    private string? Take(SepReader.Row row, int line)
    {
        if (Summary().IsMatch(row[0].Span))
            return $"is a summary ({Wording.Quote(row[0].ToString())}) and not an event; delete it";
        for (int index = 0; index < columns.Length; index++)
            columns[index].Add(row[index].Span.Trim(), line);
        return null;
    }

    [GeneratedRegex(@"^((grand |sub)?totals?|sum|mean|average|median|max(imum)?|min(imum)?):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
