namespace CoordSim.Runner.Imports.Tables;

/// <summary>The line that names a table's columns.</summary>
/// <param name="Line">From one.</param>
/// <param name="Separator">Null if there is one column.</param>
internal sealed record TableHeader(int Line, char? Separator, string[] Names)
{
    private const int Longest = 100_000;

    /// <summary>The ways in which a line could be a header.</summary>
    /// <param name="index">Of the line, from zero.</param>
    public static IEnumerable<TableHeader> Readings(string line, int index)
    {
        // NumPy writes its header as a comment.
        line = line.StartsWith("# ", StringComparison.Ordinal) ? line[2..] : line;
        if (string.IsNullOrWhiteSpace(line) || line.Length > Longest)
            yield break;
        foreach (char separator in ",;\t|")
        {
            using var reader = TableRows.Open(line, separator);
            if (reader.MoveNext() && reader.Current[..].ToStringsArray() is var names)
                yield return new(index + 1, names.Length > 1 ? separator : null, [.. names.Select(name => name.Trim())]);
        }
    }
}
