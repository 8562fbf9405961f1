using System.Globalization;
using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Finds a record's files, and tells them from tables with the same extensions.</summary>
internal static class RecordFiles
{
    /// <summary>Whether a .cfg or a .dat is part of a record, even of one that lacks its other part.</summary>
    public static bool IsRecord(string path, ReadOptions options)
    {
        if (!File.Exists(path))
            return false;
        try
        {
            return Is(path, ".cfg")
                ? Beside(path, ".dat") is not null || FirstLines(path).Take(2).Any(ConfigurationReader.IsCounts)
                : Beside(path, ".cfg") is not null || (options.HeaderRow is null && AreRows(FirstLines(path)));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(path, fault);
        }
    }

    public static bool Is(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The file of the same name with another extension, in any case.</summary>
    public static string? Beside(string path, string extension)
    {
        // Listing the folder for each of a thousand records would take quadratic time.
        string[] usual = [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())];
        if ((char.IsUpper(path[^1]) ? Enumerable.Reverse(usual) : usual).FirstOrDefault(File.Exists) is { } found)
            return found;
        string folder = Path.GetDirectoryName(path) ?? "", name = Path.GetFileName(usual[0]);
        return Directory.EnumerateFiles(Path.Combine(folder, "."), "*", new EnumerationOptions())
            .Select(file => Path.GetFileName(file))
            .Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal)
            .Select(other => Path.Combine(folder, other))
            .FirstOrDefault();
    }

    public static FileStream Open(string path)
    {
        var file = TextFile.Open(path);
        if (file.CanSeek)
            return file;
        file.Dispose();
        throw new Fault(new(path), "a record cannot be read from a pipe; save it as a file").ToException();
    }

    public static InputException Unreadable(string path, Exception fault) =>
        new Fault(new(path), $"the file cannot be read: {fault.Message}").ToException();

    private static List<string> FirstLines(string path)
    {
        using var lines = new ByteLines(path);
        List<string> first = [];
        while (first.Count < 8 && lines.Next(out var line))
        {
            if (!line.Trim(TextRows.Blanks).IsEmpty)
                first.Add(Encoding.Latin1.GetString(line));
        }

        return first;
    }

    /// <summary>Binary, or without a header and with a running number and an evenly rising or empty stamp in each row.</summary>
    private static bool AreRows(List<string> lines)
    {
        if (lines.Any(line => line.TrimEnd('\0').Contains('\0')))
            return true;
        string[][] rows = [.. lines.Select(line => line.Split(',', 3, StringSplitOptions.TrimEntries))];
        if (rows.Length < 2 || !rows.All(row => row.Length == 3 && Whole(row[0]) is not null))
            return false;
        var pairs = rows.Zip(rows.Skip(1));
        double?[] steps = [.. pairs.Select(pair => Whole(pair.Second[1]) - Whole(pair.First[1]))];
        return pairs.All(pair => Whole(pair.Second[0]) - Whole(pair.First[0]) == 1)
            && (rows.All(row => row[1].Length == 0) || steps.All(step => step >= 0 && step <= (2 * steps[0]) + 1));

        static double? Whole(string text) => long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : null;
    }
}
