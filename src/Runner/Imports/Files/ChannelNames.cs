using System.Globalization;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>The ways in which a user may name a channel: by name, as GROUP/NAME, as #12, or by its whole header.</summary>
internal static class ChannelNames
{
    /// <summary>The indices of the channels that a name means. Case counts only where it tells two names apart.</summary>
    public static int[] Find(IReadOnlyList<Channel> channels, string name)
    {
        Func<Channel, int, bool>[] tests =
        [
            (channel, _) => channel.Name == name,
            (channel, _) => channel.Name.Equals(name, StringComparison.OrdinalIgnoreCase),
            (channel, _) => $"{channel.Group}/{channel.Name}".Equals(name, StringComparison.OrdinalIgnoreCase),
            (_, index) => name == string.Create(CultureInfo.InvariantCulture, $"#{index + 1}"),
            (channel, _) => IsWholeHeader(channel, name),
        ];
        return tests.Select(test => Enumerable.Range(0, channels.Count).Where(index => test(channels[index], index)).ToArray())
            .FirstOrDefault(indices => indices.Length > 0, []);
    }

    /// <summary>Whether a name is a header with its unit, such as Ua [kV].</summary>
    public static bool IsWholeHeader(Channel channel, string name) =>
        channel.Title != channel.Name && channel.Title.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>What to write for a name that means no channel.</summary>
    public static string Cure(IReadOnlyList<Channel> channels, string name) => channels.Count == 0 ? "it has none with numbers"
        : name.StartsWith('#') ? $"the numbers run from #1 to #{channels.Count}"
        : Wording.Suggest(name, [.. channels.Select(channel => channel.Name).Distinct()]);
}
