using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>What a statistical listing says ahead of its first shot.</summary>
/// <param name="Shots">How many it declares (NENERG), if it does.</param>
/// <param name="InRow">How many channels stand in a full row.</param>
internal sealed partial record ListingHeader(IReadOnlyList<Channel> Channels, int? Shots, int InRow, ListingColumns Columns)
{
    public const string ShotMark = "Random switching times for";

    private const string NamesMark = "otherwise blank space.";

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

    private static ListingHeader WithNames(string path, LineReader lines, OutputClasses classes, int? shots)
    {
        List<(string Upper, string Lower)> names = [];
        string[] upper = [];
        int inRow = 0;
        var columns = new ListingColumns();
        while (lines.Next(out var raw))
        {
            var line = raw.TrimStart('\f');
            bool ends = line.Contains(ShotMark, StringComparison.Ordinal);
            columns = inRow == 0 ? ListingColumns.Of(line) : columns;
            if ((ends ? [] : columns.NamesIn(line)) is not { } row || (raw is ['\f', ..] && row.Length == 0 && !ends))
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
                ? new(classes.Channels(names, place), shots, inRow, columns)
                : throw Refusal(place, "no output variable is named above this shot; ask ATP for node voltages, and keep its 132 columns");
        }

        throw NoShot(path);
    }

    private static InputException NoShot(string path) =>
        Refusal(new(path), "the listing is cut short before its first statistical shot; copy it again, or see its end for ATP's error");

    private static InputException Refusal(Place place, string message) => new Fault(place, message).ToException();

    [GeneratedRegex("Alternative Transients Program|EMTP|BEGIN NEW DATA CASE|NENERG")]
    private static partial Regex Signature();

    [GeneratedRegex(@"NENERG *= *([0-9]{1,9})\b")]
    private static partial Regex Declaration();
}
