using CoordSim.Models.Collections;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// Finds the islands that carry the same voltages in every event, such as the towers on either side of a struck one, so that only one
/// of each kind is stepped. Islands of equal elements begin in one class, and a class splits until all its members have equal lines to
/// equal classes. By induction over the steps, its members then receive and send the same waves.
/// </summary>
internal sealed class Twins
{
    /// <summary>A difference spreads by one line a round. One that still spreads after so many would part nearly all twins.</summary>
    private const int MostRounds = 32;

    private readonly Dictionary<object, int> numbers = [];
    private readonly StandingVoltages standing;
    private readonly Dictionary<LineEnd, int> ends;
    private readonly Dictionary<Island, int> classes;

    private Twins(List<Island> islands, StandingVoltages standing)
    {
        this.standing = standing;
        ends = islands.SelectMany(island => island.Ends).ToDictionary(end => end, Kind);
        classes = islands.ToDictionary(island => island, Kind);
        Island[] alike = [.. islands];
        for (int round = 0; round < MostRounds; round++)
        {
            var groups = alike.GroupBy(Class).Where(group => group.Count() > 1).ToArray();
            alike = [.. groups.SelectMany(group => group)];
            int[] split = [.. alike.Select(island => Number(Sorted(island.Ends.Select(Class).Append(Class(island)))))];
            if (split.Distinct().Count() == groups.Length)
                return;
            foreach (var (island, number) in alike.Zip(split))
                classes[island] = number;
        }

        foreach (var island in alike)
            classes[island] = Number(island);
    }

    /// <summary>Gives each island its original, and each end of an original its sender. The wakes must be known.</summary>
    /// <returns>For each arrester that is not stepped, the one that stands for it.</returns>
    public static Dictionary<Arrester, Arrester> Merge(Network network, StandingVoltages standing)
    {
        var twins = new Twins(network.Islands, standing);
        Dictionary<Arrester, Arrester> arresters = new(ReferenceEqualityComparer.Instance);
        Dictionary<int, Island> originals = [];
        Dictionary<int, LineEnd> senders = [];
        foreach (var island in network.Islands)
        {
            if (originals.TryAdd(twins.Class(island), island))
            {
                foreach (var end in island.Ends)
                    end.Sends = senders.TryAdd(twins.Class(end), end);
                continue;
            }

            island.Original = originals[twins.Class(island)];
            foreach (var (twin, original) in twins.Arresters(island).Zip(twins.Arresters(island.Original)))
                arresters[twin] = original;
        }

        foreach (var end in originals.Values.SelectMany(island => island.Ends))
            end.Sender = senders[twins.Class(end.Far)];
        return arresters;
    }

    private static ValueList<int> Sorted(IEnumerable<int> numbers) => [.. numbers.Order()];

    private int Kind(LineEnd end) => Number(end.Line is Line line
        ? (new ValueList<int>(end.Nodes), end.Admittance, line.Impedance.Rows[0][0], line.Length, line.Velocity)
        : end);

    /// <summary>An island in which something starts or shuts, or nothing stirs, is one of a kind. The wake only saves rounds.</summary>
    private int Kind(Island island) => Number(island.Starts || island.Wake == Island.Never || island.Links.Any(link => link.IsContact)
        ? island
        : (island.Wake, island.Nodes.Count, Sorted(island.Links.Where(link => link.End is null).Select(Kind)
            .Concat(island.Bundles.Select(bundle => Number((new ValueList<int>(bundle.Nodes), bundle.Admittance))))
            .Concat(island.Ends.Select(end => ends[end])))));

    private int Kind(Link link) => Number(new LinkKind(link.Element.GetType(), link.From, link.To, link.Base, link.Element switch
    {
        Resistor resistor => resistor.Value,
        Inductor inductor => inductor.Value,
        Capacitor capacitor => capacitor.Value,
        MatchedLine matched => matched.Impedance,
        Footing footing => (footing.Resistance, footing.Resistivity, footing.Gradient),
        Arrester arrester => (arrester with { Name = "", From = "", To = "" }, standing.AtStart(arrester.From, arrester.To)),
        _ => new object(),
    }));

    private int Class(Island island) => classes[island];

    /// <summary>Far islands that no wave reaches in time all send the same: nothing.</summary>
    private int Class(LineEnd end) => Number(new EndClass(
        Class(end.Island), ends[end], end.Far.Island.Wake == Island.Never ? -1 : Class(end.Far.Island), ends[end.Far]));

    private IEnumerable<Arrester> Arresters(Island island) =>
        island.Links.Where(link => link.Element is Arrester).OrderBy(Kind).Select(link => (Arrester)link.Element);

    /// <summary>Equal things get the same number, and all others different ones.</summary>
    private int Number(object thing) => numbers.TryGetValue(thing, out int number) ? number : numbers[thing] = numbers.Count;

    private sealed record LinkKind(Type Type, int From, int To, double Base, object Values);

    private sealed record EndClass(int Island, int End, int FarIsland, int FarEnd);
}
