using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Surveys;

/// <summary>Which channels are looked at together. It is a guess from names, so it shapes plots and examples and never a figure.</summary>
internal static class ChannelSets
{
    private const int MostTogether = 4;

    private static readonly string[] PhaseLetters = ["ABC", "123", "RST", "UVW", "АВС"];

    /// <summary>Three phases, or a few others of one unit and group. Voltages come first, and within a kind, three phases.</summary>
    /// <param name="channels">All that the recording has.</param>
    /// <param name="chosen">Indices into them.</param>
    public static int[][] Of(IReadOnlyList<Channel> channels, IEnumerable<int> chosen)
    {
        List<(int[] Set, bool Phases)> sets = [];
        foreach (int[] alike in chosen.GroupBy(index => channels[index].Unit).Select(group => group.ToArray()))
        {
            List<int> others = [];
            for (int at = 0; at < alike.Length;)
            {
                int[] three = alike[at..Math.Min(at + 3, alike.Length)];
                bool phases = three.Length == 3 && ArePhases([.. three.Select(index => channels[index])]);
                if (phases)
                    sets.Add((three, true));
                else
                    others.Add(alike[at]);
                at += phases ? 3 : 1;
            }

            // Without a unit, nothing says that two channels can share an axis.
            int most = channels[alike[0]].Unit.Length > 0 ? MostTogether : 1;
            sets.AddRange(others.GroupBy(index => channels[index].Group).SelectMany(group => group.Chunk(most), (_, set) => (set, false)));
        }

        return [.. sets.OrderBy(each => (!IsVoltage(channels[each.Set[0]]), !each.Phases, each.Set[0])).Select(each => each.Set)];
    }

    private static bool IsVoltage(Channel channel) => channel.Unit.ToUpperInvariant() is "V" or "KV" or "MV" or "В" or "КВ";

    private static bool ArePhases(Channel[] three) =>
        DifferByPhase([.. three.Select(channel => channel.Phase)]) || DifferByPhase([.. three.Select(channel => channel.Name)]);

    private static bool DifferByPhase(string[] names)
    {
        if (names.Any(name => name.Length != names[0].Length))
            return false;
        string[] differences = [.. Enumerable.Range(0, names[0].Length)
            .Select(at => string.Concat(names.Select(name => char.ToUpperInvariant(name[at])).Distinct().Order()))
            .Where(letters => letters.Length > 1)];
        return differences.Length > 0 && differences.All(PhaseLetters.Contains);
    }
}
