using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Surveys;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

/// <summary>
/// The lines of a scenario that take a group's stresses from a file. What the file leaves open stands as a word in capitals,
/// which a scenario refuses: a likely value in its place would be copied, and give a wrong risk that looks right.
/// </summary>
internal static class UsageLines
{
    private static readonly string[] TimeSymbols = ["s", "ms", "us", "ns", "min", "h"];

    /// <param name="sets">Indices of channels that belong together, the likeliest stresses first.</param>
    public static string[] Of(string path, ReadOptions options, Recording recording, IEnumerable<int[]> sets)
    {
        var channels = recording.Channels;
        if (sets.FirstOrDefault(set => MayBeVoltage(channels[set[0]])) is not { } stresses)
            return [];
        var first = channels[stresses[0]];
        string[] open = [.. Open(first).Select(each => each.Meaning)];
        return
        [
            $"samples: {Samples(path, options)}",
            "stress:",
            .. stresses.Zip("abc", (index, unit) => $"  {unit}: {{ column: {Scalar(NameOf(channels, index))}"
                + $"{string.Concat(Open(channels[index]).Select(each => $", {each.Key}"))} }}"),
            .. open.Select(meaning => $"# {meaning}"),
        ];
    }

    private static bool MayBeVoltage(Channel channel) =>
        channel.Unit.Length == 0 || ChannelSets.IsVoltage(channel) || ChannelSets.IsPerUnit(channel);

    private static IEnumerable<(string Key, string Meaning)> Open(Channel channel)
    {
        if (channel.Unit.Length == 0)
            yield return ("unit: UNIT", "UNIT: the file gives none. If these are voltages, state it, as V or kV.");
        if (ChannelSets.IsPerUnit(channel))
            yield return ("base: BASE", "BASE: the crest voltage of 1 pu, as 343 kV.");
        else if (channel.ToPrimary is null)
            yield return ("ratio: RATIO", "RATIO: primary over recorded, which the file does not give; 1 if equal.");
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
