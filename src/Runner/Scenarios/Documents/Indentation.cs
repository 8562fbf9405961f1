using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace CoordSim.Runner.Scenarios.Documents;

/// <summary>
/// Finds a wrongly indented line. The parser takes such a line at its word, and complains at the first that disagrees with it.
/// So a line is blamed only if moving it, and no other, makes the whole text well formed.
/// </summary>
internal static partial class Indentation
{
    /// <summary>Each trial parses the text again, which bounds its characters and the lines that are tried.</summary>
    private const int LongestText = 100_000, MostLines = 40;

    /// <summary>The first characters of the lines that may be at fault, in order. None if the fault may be of another kind.</summary>
    /// <param name="start">The first line of the parser's complaint, from one.</param>
    /// <param name="end">Its last.</param>
    public static Mark[] Suspects(string text, long start, long end)
    {
        if (text.Length > LongestText)
            return [];
        string[] lines = text.Split('\n');
        int[] filled = [.. Enumerable.Range(0, lines.Length).Where(line => lines[line].Trim() is not ([] or ['#', ..]))];

        // Beside a key that lacks its colon or its space, a move would only turn that key into text.
        int first = Math.Max(0, filled.Count(line => line + 1 < start) - 1), past = filled.Count(line => line < end) + 1;
        int[] around = [.. filled.Take(first..past)];
        if (around is [] || !around.All(line => Opening().IsMatch(lines[line])))
            return [];

        int[] keys = [.. filled.Where(line => Opening().IsMatch(lines[line]))];
        int[] depths = [.. keys.Select(line => lines[line].Length - lines[line].TrimStart(' ').Length)];
        int step = Rises(depths).CountBy(rise => rise).OrderByDescending(rise => rise.Value).Select(rise => rise.Key).FirstOrDefault(2);
        var moves =
            from key in Enumerable.Range(0, keys.Count(line => line <= around[^1])).TakeLast(MostLines)
            let above = key == 0 ? 0 : depths[key - 1]
            from depth in depths.Where(depth => depth <= above).Append(above + step).Append(depths.ElementAtOrDefault(key + 1)).Distinct()
            where depth != depths[key]
            group (Key: key, Depth: depth) by Rises([.. depths[..key], depth, .. depths[(key + 1)..]]).Count(rise => rise != step);

        // Of two lines that disagree, the one is right that keeps to the file's own step.
        return moves.OrderBy(alike => alike.Key)
            .Select(alike => alike.Where(move => IsWellFormed(Moved(lines, keys[move.Key], move.Depth)))
                .Select(move => new Mark(0, keys[move.Key] + 1, depths[move.Key] + 1)).Distinct().ToArray())
            .FirstOrDefault(marks => marks.Length > 0, []);
    }

    private static IEnumerable<int> Rises(int[] depths) => depths.Zip(depths.Skip(1), (above, own) => own - above).Where(rise => rise > 0);

    private static string Moved(string[] lines, int moved, int depth) =>
        string.Join('\n', lines.Select((line, index) => index == moved ? new string(' ', depth) + line.TrimStart(' ') : line));

    private static bool IsWellFormed(string text)
    {
        try
        {
            var parser = new Parser(new StringReader(text));
            while (parser.MoveNext())
                continue;
            return true;
        }
        catch (Exception error) when (SyntaxFault.IsParsers(error))
        {
            return false;
        }
    }

    /// <summary>A key with its colon, or the dash of a list's item.</summary>
    [GeneratedRegex(@"^ *(-|[^\s#:{\[][^#:]*:)(\s|$)")]
    private static partial Regex Opening();
}
