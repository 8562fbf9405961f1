using System.Text.RegularExpressions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Tables;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Turns a route's table into the maps that its towers would be in a scenario.</summary>
internal static partial class RouteTable
{
    /// <param name="keys">The columns that it may have. The first holds names, which are taken as they stand.</param>
    public static Mapping[] Rows(CellTable table, IReadOnlyList<string> keys, FaultList faults)
    {
        if (table.Header.Names.Length > keys.Count)
        {
            faults.Add(new(
                new(table.Path, table.Header.Line),
                $"the table has {table.Header.Names.Length} columns; keep only {Wording.List(keys, "and")}"));
            throw new AbandonedException();
        }

        List<Fault> found = [.. table.Faults];
        var columns = table.Header.Names.Select((_, index) => Column(table, index, keys, found)).ToArray();
        foreach (var (index, column) in columns.Index().Where(each => columns[..each.Index].Any(other => other.Key == each.Item.Key)))
            found.Add(new(new(table.Path, table.Header.Line, index + 1), $"two columns are named {Wording.Quote(column.Key)}; remove one"));
        found.ForEach(faults.Add);
        if (found.Count > 0)
            throw new AbandonedException();

        return [.. table.Rows.Select((row, number) => new Mapping(
            [
                .. from column in columns.Index()
                   let cell = column.Item.Cells[number]
                   where cell.Length > 0
                   let place = new Place(table.Path, row.Line, column.Index + 1)
                   select new Entry(column.Item.Key, new Scalar(cell, place, IsText: true), place),
            ],
            new(table.Path, row.Line)))];
    }

    private static (string Key, string[] Cells) Column(CellTable table, int index, IReadOnlyList<string> keys, List<Fault> found)
    {
        var place = new Place(table.Path, table.Header.Line, index + 1);
        var title = NameAndUnit().Match(table.Header.Names[index]);
        string key = title.Groups[1].Value.ToLowerInvariant().Replace(' ', '_');
        string unit = title.Groups[2].Value.Trim() is var symbol and not "-" ? symbol : "";
        if (!keys.Contains(key))
            found.Add(new(place, $"unknown column {Wording.Quote(title.Groups[1].Value)}; {Wording.Suggest(key, keys)}"));
        else if (unit.Length > 0 && UnitSymbols.DimensionOf(unit) is null)
            found.Add(new(place, $"unknown unit {Wording.Quote(unit)}; write the header as in footing [ohm] or flash_density [/km2/yr]"));
        if (key == keys[0] || !keys.Contains(key))
            return (key, [.. table.Rows.Select(row => row.Cells[index])]);

        var (cells, doubts) = table.Column(index, unit);
        found.AddRange(doubts);
        return (key, cells);
    }

    [GeneratedRegex(@"^(.*?)\s*(?:[\[(]([^\[\]()]*)[\])])?$", RegexOptions.Singleline)]
    private static partial Regex NameAndUnit();
}
