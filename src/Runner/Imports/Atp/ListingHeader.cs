using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>What a statistical listing says ahead of its first shot.</summary>
/// <param name="Shots">How many it declares (NENERG), if it does.</param>
/// <param name="InRow">How many channels stand in a full row.</param>
internal sealed partial record ListingHeader(IReadOnlyList<Channel> Channels, int? Shots, int InRow)
{
    /// <summary>The columns ahead of the first field of a row, and those of a field.</summary>
    public const int Margin = 18, Field = 11;

    public const string ShotMark = "Random switching times for";

    private const string NamesMark = "otherwise blank space.";
    private const int LongestName = 6;

    /// <returns>Null if nothing shows that ATP wrote the file.</returns>
    /// <exception cref="InputException">It is a listing, but without shots or without their names.</exception>
    public static ListingHeader? Read(string path, LineReader lines)
    {
        var classes = new OutputClasses();
        bool isListing = false;
        int? shots = null;
        while (lines.Next(out var line))
        {
            // The echo of the user's cards, comments included, stands behind a bar.
            isListing = isListing || Signature().IsMatch(line);
            if (line.Length > 50 && line[50] == '|')
                continue;
            if (line.Contains(NamesMark, StringComparison.Ordinal))
                return WithNames(path, lines, classes, shots);
            if (line.Contains(ShotMark, StringComparison.Ordinal))
                throw Refusal(new(path, lines.Number), $"no names follow the words '{NamesMark}' above this shot; give the whole listing");
            if (Declaration().IsMatch(line))
                shots = int.Parse(Declaration().Match(line.ToString()).Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            classes.Note(line);
        }

        return !isListing ? null : throw (shots > 0 ? NoShot(path) : Refusal(new(path), "this ATP listing has no statistical shots; "
            + "name the case's .pl4 file for its waveforms, or run it with STATISTICS switches and NENERG above zero"));
    }

    public static ReadOnlySpan<char> FieldOf(ReadOnlySpan<char> line, int index) =>
        line[Math.Min(line.Length, Margin + index * Field)..Math.Min(line.Length, Margin + (index + 1) * Field)].Trim();

    public static int FieldsIn(ReadOnlySpan<char> line) => (Math.Max(0, line.TrimEnd().Length - Margin) + Field - 1) / Field;

    private static ListingHeader WithNames(string path, LineReader lines, OutputClasses classes, int? shots)
    {
        List<(string Upper, string Lower)> names = [];
        string[] upper = [];
        int inRow = 0;
        while (lines.Next(out var raw))
        {
            var line = raw.TrimStart('\f');
            bool ends = line.Contains(ShotMark, StringComparison.Ordinal);
            if ((ends ? [] : NamesIn(line)) is not { } row || (raw is ['\f', ..] && row.Length == 0 && !ends))
                continue;
            var place = new Place(path, lines.Number);
            if (upper.Length > 0 && (row.Length > upper.Length || names.Count % inRow != 0 || upper.Length > inRow || upper.Contains("")))
                throw Refusal(place, "the two rows of names do not line up; give the listing as ATP wrote it");
            names.AddRange(upper.Select((name, index) => (name, index < row.Length ? row[index] : "")));
            upper = upper.Length == 0 ? row : [];
            inRow = inRow == 0 ? upper.Length : inRow;
            if (names.Count > Outputs.Most)
                throw Refusal(place, $"the listing has more than the limit of {Outputs.Most} output variables");
            if (!ends)
                continue;
            return names.Count > 0
                ? new(classes.Channels(names, place), shots, inRow)
                : throw Refusal(place, "no output variable is named above this shot; ask ATP for node voltages, and keep its 132 columns");
        }

        throw NoShot(path);
    }

    /// <returns>Null for other text, such as the heading of a page.</returns>
    private static string[]? NamesIn(ReadOnlySpan<char> line)
    {
        if (line[..Math.Min(line.Length, Margin)].Trim() is not ("" or "Reference angle"))
            return null;
        string[] names = new string[FieldsIn(line)];
        for (int index = 0; index < names.Length; index++)
            names[index] = FieldOf(line, index).ToString();
        return names.All(name => name.Length <= LongestName) ? names : null;
    }

    private static InputException NoShot(string path) =>
        Refusal(new(path), "the listing is cut short before its first statistical shot; copy it again, or see its end for ATP's error");

    private static InputException Refusal(Place place, string message) => new Fault(place, message).ToException();

    [GeneratedRegex("Alternative Transients Program|EMTP|BEGIN NEW DATA CASE|NENERG")]
    private static partial Regex Signature();

    [GeneratedRegex(@"NENERG *= *([0-9]{1,9})\b")]
    private static partial Regex Declaration();
}
