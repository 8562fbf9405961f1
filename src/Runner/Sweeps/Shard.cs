using System.Globalization;

namespace CoordSim.Runner.Sweeps;

/// <summary>One of the parts into which a sweep is split among processes.</summary>
/// <param name="Number">From 1.</param>
internal sealed record Shard(int Number, int Count)
{
    public const int Most = 100_000;

    /// <summary>Null unless the text is i/n with i from 1 to n.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var number, var count] && (Whole(number), Whole(count)) is ( >= 1 and var i, <= Most and var n) && i <= n
            ? new(i, n)
            : null;

    public override string ToString() => $"{Number}/{Count}";

    private static int Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) ? whole : 0;
}
