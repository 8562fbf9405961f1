using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>What the screens of levels, size, budget and sweep have in common.</summary>
internal static class DecisionScreen
{
    public const int Width = 79;

    public static string Title(Header header) => PlainText.Shortened($"{(header.Finished ? "" : "UNFINISHED: ")}{header.Name}", Width);

    public static IEnumerable<string> Table(IReadOnlyList<string[]> rows) => TextTable.Lines(rows, Width);

    public static string Foot(Header header, bool converged) => Foot(header, converged ? "Precision reached" : "Precision NOT reached");

    public static string Foot(Header header, string standing) => $"{standing}{(header.Seed is { } seed ? $", seed {seed}" : "")}."
        + (header.Warnings.Count > 0 ? $" See {Figures.Count(header.Warnings.Count, "warning")}." : "");
}
