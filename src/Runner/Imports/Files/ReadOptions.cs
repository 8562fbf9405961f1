namespace CoordSim.Runner.Imports.Files;

internal enum DecimalMark
{
    Point,
    Comma,
}

internal enum Separator
{
    Comma,
    Semicolon,
    Tab,
    Bar,
    Spaces,
}

/// <summary>What a user states of a file where its form is in doubt. Whatever is null is found from the file.</summary>
internal sealed record ReadOptions
{
    public const int LastHeaderRow = 10_000;

    /// <summary>The name of a code page or of a Unicode encoding.</summary>
    public string? Encoding { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public Separator? Separator { get; init; }

    /// <summary>The name of a workbook's sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row that names the columns, from one; zero where none does.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>The column of times, which makes a table a waveform.</summary>
    public string? Time { get; init; }

    /// <summary>Seconds in a unit of that column.</summary>
    public double? TimeUnit { get; init; }

    /// <summary>Whether a missing value in a table of events is a fault, and not a warning.</summary>
    public bool NeedsEveryPeak { get; init; }

    /// <summary>Whether the options are flags of a command, and not keys of a scenario.</summary>
    public bool AreFlags { get; init; }

    /// <summary>How this user would state an option, for a message: <c>'header_row: 3'</c> or <c>--header-row 3</c>.</summary>
    public string Spelling(string key, string value) => AreFlags ? $"--{key.Replace('_', '-')} {value}" : $"'{key}: {value}'";
}
