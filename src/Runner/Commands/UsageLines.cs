using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Results;
using CoordSim.Runner.Samples;

namespace CoordSim.Runner.Commands;

/// <summary>
/// The lines of a scenario that take a group's stresses from a file. What the file leaves open stands as a word in capitals,
/// which a scenario refuses: a likely value in its place would be copied, and give a wrong risk that looks right.
/// </summary>
internal static class UsageLines
{
    private const int SetsTried = 64;

    private static readonly string[] TimeSymbols = ["s", "ms", "us", "ns", "min", "h"];

    /// <param name="sets">Indices of channels that belong together, the likeliest stresses first.</param>
    public static string[] Of(string path, ReadOptions options, Recording recording, IEnumerable<int[]> sets)
    {
        if (sets.Take(SetsTried).FirstOrDefault(set => Open(recording, set[0]) is not null) is not { } stresses)
            return [];
        var open = Array.ConvertAll(stresses, index => Open(recording, index) ?? []);
        return
        [
            $"samples: {Samples(path, options)}",
            "stress:",
            .. stresses.Zip("abc", open).Select(each => $"  {each.Second}: {{ column: {Scalar(NameOf(recording.Channels, each.First))}"
                + $"{string.Concat(each.Third.Select(word => $", {word.Key}"))} }}"),
            .. open.SelectMany(words => words).Distinct().Select(word => $"# {word.Meaning}"),
        ];
    }

    /// <summary>What a scenario must state to take a channel as a voltage; null if it never would.</summary>
    private static (string Key, string Meaning)[]? Open(Recording recording, int index)
    {
        var plain = new ColumnChoice($"#{index + 1}", Dimension.Voltage);
        (string, string)[] ratio = recording.Channels[index].ToPrimary is null
            ? [("ratio: RATIO", "RATIO: primary over recorded, which the file does not give; 1 if equal.")]
            : [];
        return Accepts(plain) ? ratio
            : Accepts(plain with { Unit = 1 }) ? [("unit: UNIT", "UNIT: if these are voltages, state theirs, as V or kV."), .. ratio]
            : Accepts(plain with { Base = 1 }) ? [("base: BASE", "BASE: the crest voltage of 1 pu, as 343 kV.")]
            : null;

        bool Accepts(ColumnChoice choice)
        {
            try
            {
                choice.In(recording);
                return true;
            }
            catch (InputException)
            {
                return false;
            }
        }
    }

    private static string NameOf(IReadOnlyList<Channel> channels, int index)
    {
        var (name, group) = (channels[index].Name, channels[index].Group);
        Channel[] alike = [.. channels.Where(other => Same(other.Name, name))];
        return name.Length is 0 or > 80 || name.Any(Wording.IsHidden) ? $"#{index + 1}"
            : alike.Length == 1 ? name
            : group.Length > 0 && alike.Count(other => Same(other.Group, group)) == 1 ? $"{group}/{name}"
            : $"#{index + 1}";

        static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);
    }

    private static string Samples(string path, ReadOptions options)
    {
        (string Key, string? Value)[] keys =
        [
            ("file", path.Replace(Path.DirectorySeparatorChar, '/')),
            ("encoding", options.Encoding),
            ("decimal", options.DecimalMark?.Word()),
            ("separator", options.Separator?.Word()),
            ("sheet", options.Sheet),
            ("header_row", options.HeaderRow is { } row ? $"{row}" : null),
            ("time", options.Time),
            ("time_unit", options.TimeUnit is { } seconds ? Symbol(seconds) : null),
        ];
        string[] stated = [.. keys.Where(each => each.Value is not null).Select(each => $"{each.Key}: {Scalar(each.Value!)}")];
        return stated.Length == 1 ? Scalar(keys[0].Value!) : $"{{ {string.Join(", ", stated)} }}";
    }

    private static string Symbol(double seconds) =>
        TimeSymbols.FirstOrDefault(symbol => new WrittenQuantity("1", 0, symbol).In(Dimension.Time) == seconds, "UNIT");

    /// <summary>Text as YAML reads it back, also inside braces.</summary>
    private static string Scalar(string text) =>
        text is [not '-', ..] && text.All(letter => char.IsLetterOrDigit(letter) || "/._-".Contains(letter))
        && !text.Equals("null", StringComparison.OrdinalIgnoreCase)
            ? text
            : $"\"{Wording.Printable(text.Replace(@"\", @"\\").Replace("\"", "\\\""))}\"";
}
