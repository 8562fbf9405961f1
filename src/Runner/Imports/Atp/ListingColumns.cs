using System.Text.RegularExpressions;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>Where the names and the peaks of a listing stand. They are cut by column, since neighbours may touch.</summary>
/// <param name="Margin">The columns ahead of the first field of a row.</param>
/// <param name="Width">Of a field: KOLWID in ATP's STARTUP file.</param>
internal sealed partial record ListingColumns(int Margin = 18, int Width = 11)
{
    private const int LongestName = 6;

    /// <summary>The usual columns, unless the first row of names shows others. A name fills the last six columns of its field.</summary>
    public static ListingColumns Of(ReadOnlySpan<char> names)
    {
        var usual = new ListingColumns();
        var words = Word().Matches(names.ToString());
        int[] pitches = [.. words.Zip(words.Skip(1), (left, right) => right.Index - left.Index).Distinct()];
        return pitches is [> LongestName and var width] && words[0].Index + LongestName >= width
            && words.Any(word => (word.Index + word.Length - usual.Margin) % usual.Width != 0) && width != usual.Width
            ? new(words[0].Index + LongestName - width, width)
            : usual;
    }

    public ReadOnlySpan<char> Field(ReadOnlySpan<char> line, int index) =>
        line[Math.Min(line.Length, Start(index))..Math.Min(line.Length, Start(index + 1))].Trim();

    /// <summary>From zero.</summary>
    public int Start(int index) => Margin + index * Width;

    public int FieldsIn(ReadOnlySpan<char> line) => (Math.Max(0, line.TrimEnd().Length - Margin) + Width - 1) / Width;

    /// <returns>Null for other text, such as the heading of a page.</returns>
    public string[]? NamesIn(ReadOnlySpan<char> line)
    {
        if (line[..Math.Min(line.Length, Margin)].Trim() is not ("" or "Reference angle"))
            return null;
        string[] names = new string[FieldsIn(line)];
        for (int index = 0; index < names.Length; index++)
            names[index] = Field(line, index).ToString();
        return names.All(name => name.Length <= LongestName) ? names : null;
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
