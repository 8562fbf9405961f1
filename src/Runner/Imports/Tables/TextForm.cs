using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>Finds what parts the cells of a text, by trying each separator on its first rows.</summary>
internal static class TextForm
{
    /// <summary>In the order in which they win a tie. A comma may be a decimal mark, and a space part of a name.</summary>
    private static readonly (Separator Name, char Mark)[] Separators =
        [(Separator.Semicolon, ';'), (Separator.Tab, '\t'), (Separator.Bar, '|'), (Separator.Comma, ','), (Separator.Spaces, ' ')];

    public static string NameOf(char? mark) =>
        mark is null ? "none (one column)" : Separators.First(each => each.Mark == mark).Name.ToString().ToLowerInvariant();

    /// <param name="start">The start of the text.</param>
    /// <param name="lay">Finds the layout of the first rows with a separator.</param>
    public static (char? Separator, TableLayout? Layout) Find(string path, string start, ReadOptions options, Func<char?, TableLayout?> lay)
    {
        if (options.Separator is { } stated && Separators.First(each => each.Name == stated).Mark is var only)
            return (only, lay(only));

        char?[] marks = [.. Separators.Select(each => each.Mark).Where(start.Contains), null];
        var readings = marks.Select(mark => (Separator: mark, Layout: lay(mark)))
            .Where(each => each.Layout is { } layout && (each.Separator is null || Width(layout) > 1))
            .OrderByDescending(each => each.Layout!.Rank).ToArray();
        if (readings is not [{ Separator: ',' or ' ', Layout: { Header: null } best } first, ..]
            || Array.Find(readings, each => each.Separator is null).Layout is not { } single || single.Rank != best.Rank)
        {
            return readings.FirstOrDefault();
        }

        // Without a header, 1,5 and 1 050 are one number or two.
        if (options.DecimalMark is { } stands)
            return (first.Separator, stands) is (',', DecimalMark.Point) && !IsGrouped(single) ? first : (null, single);
        throw new Fault(
            new(path, best.Body[0].Line),
            $"{Wording.Quote(single.Body[0][0])} may be one number or several, and no header tells; state "
            + $"{options.Spelling("separator", NameOf(first.Separator))} for several, or "
            + $"{options.Spelling("decimal", single.Body[0][0].Contains('.') ? "point" : "comma")} for one").ToException();
    }

    private static bool IsGrouped(TableLayout layout) => layout.Body.All(row => CellText.Ungrouped(row[0], '.') is not null);

    private static int Width(TableLayout layout) => (layout.Header ?? layout.Body[0]).Cells.Length;
}
