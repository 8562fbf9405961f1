using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Tables;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A sweep's table of cases: a map of named ones, a list, or a table's file.</summary>
internal static partial class SweepCases
{
    private const string NameKey = "name";

    private static readonly Shape<Variant> Case = new(ReadCase, _ => new() { ["type"] = new JsonArray("object", "null") });

    public static Shape<Factor> Shape { get; } = FirstOf(
        (site => site.Node is Mapping && !TableKeys.NamesFile(site),
            NamesOf(Case, least: 1, most: SweepDesign.PointLimit, ofObjects: true).Then((cases, site) => Table(cases.All(), site))),
        (site => site.Node is Sequence, ListOf(Case, most: SweepDesign.PointLimit).Then((cases, site) => Table(cases, site))),
        (_ => true, FileKeys.Shape.Then(ReadFile)));

    private static Variant ReadCase(Site site)
    {
        var map = site.AsMapping("a map of paths and values, such as { insulation.towers.count: 100 }").Flattened();
        site.Resolved = map;
        bool isItem = site.Parent.Node is Sequence;
        string? name = !isItem ? site.Name : map.Find(NameKey) is { } entry ? Words.Text.Read(site.Child(entry)) : null;
        var values = (isItem ? map.Without(NameKey) : map).Entries.Select(each => site.Child(each));
        return new([.. values.Select(each => SweptValues.PathOf(each).To(SweptValues.Given(each)))], site.Place, name);
    }

    private static Factor Table(IReadOnlyList<Variant> cases, Site site, IEnumerable<SweptPath>? columns = null)
    {
        var named = cases.Where(each => each.Name is not null).ToArray();
        foreach (var each in named.Where(each => each.Name!.Length > Words.NameLimit || each.Name.Any(Wording.IsHidden)))
            site.Binding.Faults.Add(new(each.Place, $"a case's name has at most {Words.NameLimit} characters, all of them visible"));
        foreach (var alike in named.GroupBy(each => each.Name!).Where(alike => alike.Count() > 1))
        {
            site.Binding.Faults.Add(
                new(alike.ElementAt(1).Place, $"the case at {alike.First().Place} is named {Wording.Quote(alike.Key)} too; rename one"));
        }

        columns ??= cases.SelectMany(each => each.Changes).Select(change => new SweptPath(change.Path, change.Place));
        return columns.DistinctBy(path => path.Text).ToArray() is [_, ..] paths
            ? new(paths, cases, site.Place, IsTable: true)
            : throw site.Refuse("no case changes anything; give paths and values, such as insulation.towers.count: 100");
    }

    private static Factor ReadFile(NamedFile file, Site site)
    {
        var table = TableKeys.Open(file, site, SweepDesign.PointLimit, title => IsName(title) || LikePath().IsMatch(title));
        var (faults, named) = (site.Binding.Faults, table.Columns.FirstOrDefault(column => IsName(column.Name)));
        int before = faults.All.Count;
        if (table.Columns.Count > SweepDesign.PathLimit + 1)
            throw site.Refuse($"{table.Path} has {table.Columns.Count} columns; give at most {SweepDesign.PathLimit} paths");
        foreach (var fault in table.Faults)
            faults.Add(fault);
        var columns = table.Columns.Where(column => column != named).Select(column => ReadColumn(table, column, faults)).ToArray();
        foreach (var path in columns.Select(column => column.Path).GroupBy(path => path.Text).SelectMany(alike => alike.Skip(1)))
            faults.Add(new(path.Place, $"two columns set {Wording.Quote(path.Text)}; remove one"));
        if (faults.All.Count > before)
            throw new AbandonedException();

        string[]? names = named is null ? null : table.Text(named);
        var cases = table.Lines.Select((line, index) => new Variant(
            [.. columns.Where(column => column.Values[index] is not null).Select(column => column.Path.To(column.Values[index]!))],
            new(table.Path, line),
            names?[index] is { Length: > 0 } name ? name : null));
        return Table([.. cases], site, columns.Select(column => column.Path));

        static bool IsName(string title) => title.Equals(NameKey, StringComparison.OrdinalIgnoreCase);
    }

    /// <returns>With null for each empty cell.</returns>
    private static (SweptPath Path, Node?[] Values) ReadColumn(CellTable table, TableColumn column, FaultList faults)
    {
        var (place, unit) = (table.PlaceOf(column), column.Unit);
        var path = SweptValues.PathOf(column.Name, place, faults);
        if (unit.Length > 0 && UnitSymbols.DimensionOf(unit) is null)
            faults.Add(new(place, $"unknown unit {Wording.Quote(unit)}; write the header as in strengths.string.lightning.u50 [kV]"));
        var (cells, doubts) = table.Quantities(column);
        foreach (var doubt in doubts)
            faults.Add(doubt);
        if (cells.Length > 0 && cells.All(cell => cell.Length == 0))
            faults.Add(new(place, $"the column {Wording.Quote(path.Text)} is empty; fill it in or remove it"));
        return (path, [.. cells.Select((cell, row) =>
            cell.Length == 0 ? null : Override.ParseValue(cell, place with { Line = table.Lines[row] }, faults))]);
    }

    [GeneratedRegex(@"^[a-z_]+\.[^\s,;|][^,;|\t]*$")]
    private static partial Regex LikePath();
}
