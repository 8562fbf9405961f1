using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Tables;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A list of maps that may come from a table instead, with the keys as its columns.</summary>
internal static class TableKeys
{
    private const int FaultsShown = 10;

    /// <summary>Whether a map names a file, where it might also be the thing itself.</summary>
    public static bool NamesFile(Site site) => site.Node.At([FileKeys.File]) is Scalar { IsNull: false };

    /// <param name="keys">The columns that it may have. One called 'name' is taken as it stands.</param>
    public static Shape<ValueList<T>> Rows<T>(Shape<T> row, string[] keys, int least, int most) => FileKeys.Shape.Then((file, site) =>
    {
        var table = Open(file, site, most, title => keys.Contains(KeyOf(CellText.Parts(title).Stem)));
        var maps = Maps(table, keys, site.Binding.Faults);
        if (maps.Length < least)
            throw site.Refuse($"{table.Path} has too few rows; give at least {least}");
        List<T> rows = [];
        int faulty = 0;
        foreach (var map in maps.TakeWhile(_ => faulty < FaultsShown))
        {
            // A value may keep its site for later faults, so a sound row is bound again in the scenario's own binding.
            var trial = site.Binding.Afresh();
            if (row.TryRead(new(map, trial), out _) && trial.Faults.All.Count == 0)
                rows.Add(row.Read(new(map, site.Binding)));
            faulty += trial.Faults.All.Count;
            foreach (var fault in trial.Faults.All)
            {
                string message = fault.Message.Replace("the scenario lacks the key", "there is no");
                site.Binding.Faults.Add(fault with { Message = $"row {map.Place!.Line}: {message}" });
            }
        }

        return faulty == 0 ? (ValueList<T>)[.. rows] : throw new AbandonedException();
    });

    public static CellTable Open(NamedFile file, Site site, int rowLimit, Func<string, bool> isName) => FileKeys.Read(site, () =>
    {
        var cells = new CellTable(file.Path, file.Options, rowLimit, isName);
        FileKeys.Resolve(site, Scalar.OfFile(file.Path, cells.Table.Hash()));
        return cells;
    });

    private static string KeyOf(string name) => name.ToLowerInvariant().Replace(' ', '_');

    private static Mapping[] Maps(CellTable table, string[] keys, FaultList faults)
    {
        if (table.Columns.Count > keys.Length)
        {
            var header = new Place(table.Path, table.Table.HeaderLine);
            faults.Add(new(header, $"the table has {table.Columns.Count} columns; keep only {Wording.List(keys, "and")}"));
            throw new AbandonedException();
        }

        List<Fault> found = [.. table.Faults];
        var columns = table.Columns.Select(column => Column(table, column, keys, found)).ToArray();
        foreach (var column in columns.GroupBy(column => column.Key).SelectMany(alike => alike.Skip(1)))
            found.Add(new(column.Place, $"two columns are named {Wording.Quote(column.Key)}; remove one"));
        found.ForEach(faults.Add);
        if (found.Count > 0)
            throw new AbandonedException();

        return [.. table.Lines.Select((line, row) => new Mapping(
            [
                .. from column in columns
                   where column.Cells[row].Length > 0
                   let place = column.Place with { Line = line }
                   select new Entry(column.Key, new Scalar(column.Cells[row], place, IsText: true), place),
            ],
            new(table.Path, line)))];
    }

    private static (string Key, Place Place, string[] Cells) Column(CellTable table, TableColumn column, string[] keys, List<Fault> found)
    {
        var (place, key) = (table.PlaceOf(column), KeyOf(column.Name));
        if (!keys.Contains(key))
            found.Add(new(place, $"unknown column {Wording.Quote(column.Name)}; {Wording.Suggest(key, keys)}"));
        else if (column.Unit.Length > 0 && UnitSymbols.DimensionOf(column.Unit) is null)
            found.Add(new(place, $"unknown unit {Wording.Quote(column.Unit)}; write it as in [ohm], [kV] or [/km2/yr]"));
        if (key == "name" || !keys.Contains(key))
            return (key, place, table.Text(column));

        var (cells, doubts) = table.Quantities(column);
        found.AddRange(doubts);
        return (key, place, cells);
    }
}
