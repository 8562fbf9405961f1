using System.Globalization;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>A line of a .cfg as trimmed fields, without the empty ones at its end.</summary>
internal sealed class ConfigurationLine
{
    private const string Points = "Numbers need a decimal point, not a comma";

    private readonly string[] fields;

    public ConfigurationLine(Place place, string text)
    {
        (Place, Text) = (place, text.Trim());
        fields = text.Split(',', StringSplitOptions.TrimEntries);
        Count = Array.FindLastIndex(fields, field => field.Length > 0) + 1;
    }

    public Place Place { get; }

    public string Text { get; }

    public int Count { get; }

    public string this[int index] => index < Count ? fields[index] : "";

    public double? Number(int index) =>
        double.TryParse(this[index].Replace('D', 'E').Replace('d', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;

    public long? Whole(int index) => Number(index) is >= 0 and < 1e15 and var value && double.IsInteger(value) ? (long)value : null;

    public InputException Refusal(string expected, string cure) =>
        new Fault(Place, $"expected {expected}, not {Wording.Quote(Text)}. {cure}").ToException();

    /// <summary>Index, name, phase, circuit, unit, a, b, skew, least, greatest, and from 1999 primary, secondary and P or S.</summary>
    public Analogue AsAnalogue(int number, int year, Action<Fault> warn)
    {
        // A comma in a name moves the numbers on. A decimal comma does not, and leaves too many of them.
        int first = 5;
        while (first < Count && Number(5) is null && (Number(first) is null || Number(first + 1) is null))
            first++;
        string side = this[first + 7].ToUpperInvariant();
        bool fits = (Count - first) switch
        {
            <= 5 => first == 5 || Count - first == 5,
            7 => year != 1991 && first == 5 && fields.Length > 12,
            8 => side is "P" or "S" or "PRIMARY" or "SECONDARY",
            _ => false,
        };
        if (!fits || Number(first) is not { } a || Enumerable.Range(first + 1, 2).Any(at => this[at].Length > 0 && Number(at) is null))
        {
            throw Refusal(
                $"analogue channel {number} as 'n,name,phase,circuit,unit,a,b,skew,min,max' and, from 1999, 'primary,secondary,P or S'",
                $"{Points}, and the counts of channels must match their lines");
        }

        string name = string.Join(',', fields[1..(first - 3)]) is { Length: > 0 } given ? given : $"channel {number}";
        if (first > 5)
            warn(new(Place, $"this line has too many commas; the channel's name is taken to be {Wording.Quote(name)}"));
        double? ratio = side is ['P', ..] ? 1 : side is ['S', ..] ? Ratio(first + 5) : null;
        if (side is ['S', ..] && ratio is null)
            warn(new(Place, $"{Wording.Quote(name)} has secondary values but no usable ratio; state its 'ratio' where it is a stress"));

        var channel = new Channel(name, this[first - 1])
        {
            Phase = this[first - 3],
            Group = this[first - 2],
            ToPrimary = ratio,
            Skew = (Number(first + 2) ?? 0) / 1e6,
        };
        return new(channel, a, Number(first + 1) ?? 0, Number(first + 3) ?? double.NaN, Number(first + 4) ?? double.NaN);
    }

    public Stretch AsStretch() => Count <= 2 && (this[0].Length == 0 ? 0 : Number(0)) is (0 or (>= 1e-9 and <= 1e15)) and { } rate
        && (Count < 2 ? 0 : Whole(1)) is { } last
        ? new(rate, last)
        : throw Refusal("a sampling rate and its last sample, as in '4000,1200'", $"{Points}, and the number of rates must match");

    private double? Ratio(int at) => Number(at) / Number(at + 1) is > 0 and var ratio && double.IsFinite(ratio) ? ratio : null;
}
