using System.IO.Enumeration;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Samples;

/// <summary>A path in which * stands for any letters and ? for one, in the names of folders too.</summary>
internal static partial class FilePattern
{
    public const int MostFiles = 100_000;

    private static readonly char[] Wildcards = ['*', '?'];

    /// <summary>What a COMTRADE record keeps beside its .cfg.</summary>
    private static readonly string[] Companions = [".dat", ".hdr", ".inf"];

    /// <summary>In natural order, so that r2 comes before r10. A path that is no pattern stands for itself.</summary>
    /// <exception cref="InputException">No file matches, or too many do.</exception>
    public static string[] Matches(string pattern)
    {
        if (pattern.IndexOfAny(Wildcards) < 0 || File.Exists(pattern))
            return [pattern];
        string[] found;
        try
        {
            found = [.. Entries(pattern, folders: false).Take(MostFiles + 1)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal($"a folder cannot be read: {error.Message}");
        }

        if (found.Length > MostFiles)
            throw Refusal($"more than the limit of {MostFiles} files match; narrow the pattern");
        if (found.Length == 0)
            throw Refusal("no file matches; the path starts at the scenario's folder, * stands for any letters and ? for one");
        var all = found.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. found
            .Where(path => !Companions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
                || !all.Contains(Path.ChangeExtension(path, ".cfg")))
            .OrderBy(path => Digits().Replace(path, number => number.Value.PadLeft(20, '0')), StringComparer.OrdinalIgnoreCase)
            .ThenBy(path => path, StringComparer.Ordinal)];

        InputException Refusal(string message) => new Fault(new(pattern), message).ToException();
    }

    /// <summary>Case does not count, on any system. Hidden files and Excel's lock files are passed over.</summary>
    private static IEnumerable<string> Entries(string pattern, bool folders)
    {
        if (pattern.IndexOfAny(Wildcards) < 0 && folders)
            return pattern.Length == 0 || Directory.Exists(pattern) ? [pattern] : [];
        string name = Path.GetFileName(pattern), above = Path.GetDirectoryName(pattern) ?? "";
        return
            from folder in Directory.Exists(above) ? [above] : Entries(above, folders: true)
            let place = folder.Length == 0 ? "." : folder
            from entry in (folders ? Directory.EnumerateDirectories(place) : Directory.EnumerateFiles(place)).Select(Path.GetFileName)
            where entry is not (['.', ..] or ['~', '$', ..]) && FileSystemName.MatchesSimpleExpression(name, entry)
            select Path.Combine(folder, entry);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
