using CoordSim.Engine.LifeData;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Diagnostics;

internal static class Correlations
{
    private const int MostColumns = 20;

    /// <param name="names">If there are none, every column of numbers that --where has not used.</param>
    public static CorrelatedPair[] Of(LifeTable table, IReadOnlyList<string> names)
    {
        var chosen = (names.Count > 0 ? names.Select(table.Column).Distinct() : table.Unused.Where(column => column.IsNumeric)).ToArray();
        if (chosen.Length is < 2 or > MostColumns)
            throw table.Refusal($"a correlation takes 2 to {MostColumns} columns of numbers, not {chosen.Length}; name each with --column");
        List<NumberColumn> columns = [];
        foreach (var column in chosen.Select(each => table.Numbers(each.Title, mayBeBlank: true)))
        {
            if (column.Values.Where(double.IsFinite).Distinct().Skip(1).Any())
                columns.Add(column);
            else
                table.Warn($"column {Wording.Quote(column.Name)} never changes, so it has no correlation");
        }

        List<CorrelatedPair> pairs = [];
        foreach (var (first, second) in columns.SelectMany((first, index) => columns.Skip(index + 1).Select(second => (first, second))))
        {
            if (Association.Of(first.Values, second.Values) is { } found)
                pairs.Add(new(first.Name, second.Name, found.Pairs, found.R, found.PValue));
            else
                table.Warn($"{Wording.List([first.Name, second.Name], "and")} share too few rows in which both vary, and are left out");
        }

        return pairs.Count > 0
            ? [.. pairs.OrderByDescending(pair => Math.Abs(pair.R.Value))]
            : throw table.Refusal($"no two columns vary over {Association.FewestPairs} shared rows; add rows, or name other columns");
    }
}
