using CoordSim.Models.Networks;

namespace CoordSim.Models.Stations;

// The one-line diagram: its nodes, and how they hang together.
internal sealed partial class StationCheck
{
    /// <summary>Seconds of travel. A longer lumped stretch blunts the front that a flashover sends.</summary>
    private const double LongestLump = 10e-9;

    /// <summary>Metres. The tallest arresters need less than half of it, and one inductance no longer stands for such a wire.</summary>
    private const double LongestLead = 50;

    /// <summary>Everything that names a node without making one, and the feeders and windings.</summary>
    private IEnumerable<(string Path, string Part, string Node)> Attached =>
    [
        .. station.Equipment.Select(each => ($"equipment.{each.Name}.at", $"the equipment '{each.Name}'", each.At)),
        .. station.Arresters.Select(each => ($"arresters.{each.Name}.at", $"the arrester '{each.Name}'", each.At)),
        .. station.Feeders.Select(each => ($"feeders.{each.Name}.at", $"the feeder '{each.Name}'", each.At)),
        .. station.Gantries.SelectMany(gantry => gantry.Strings.Select(set =>
            ($"gantries.{gantry.Name}.strings.{set.At}", $"a string of '{gantry.Name}'", set.At))),
        .. station.Transformers.SelectMany(transformer => transformer.Windings.Select(each => (
            $"transformers.{transformer.Name}.windings.{each.Name}.at", $"the winding '{each.Name}' of '{transformer.Name}'", each.At))),
    ];

    /// <summary>The connections that a wave crosses in less than a step, which are lumped.</summary>
    public static IEnumerable<Connection> Lumped(Station station)
    {
        var layout = new StationLayout(station);
        return station.Connections.Where(each => station.IsStruck && Line.IsShorterThanStep(Travel(layout, each) / station.Model.Step));
    }

    private static double Travel(StationLayout layout, Connection connection) => (layout.Length(connection) ?? 0) / connection.WaveSpeed;

    private static NodeGroups Joined(IEnumerable<Link> links)
    {
        var groups = new NodeGroups();
        foreach (var link in links)
            groups.Join([link.From, link.To]);
        return groups;
    }

    /// <summary>A feeder or winding may stand where no link ends if a yard names its node, or the station is that one node.</summary>
    private IEnumerable<StationFault> UnknownNodes()
    {
        var linked = station.Links.SelectMany(link => new[] { link.From, link.To }).ToHashSet();
        var known = station.Nodes.Where((node, index) => index == 0 || linked.Contains(node) || station.Yards.Any(yard => yard.At == node))
            .ToHashSet();
        IEnumerable<(string Path, string Part, string Node)> named =
        [
            .. Attached,
            .. SwitchedNodes,
            .. station.Yards.Select(yard => ($"yards.{yard.Name}.at", $"the yard '{yard.Name}'", yard.At)),
            .. station.Points.Select(point => ($"points.{point.Node}", "this point", point.Node)),
            .. LineFeeders.SelectMany(feeder => feeder.Bay.Select((node, index) =>
                ($"feeders.{feeder.Name}.bay.{index}", $"the bay of '{feeder.Name}'", node))),
        ];
        return named.Where(each => !known.Contains(each.Node)).Select(each =>
            new StationFault(each.Path, $"{each.Part} is at the unknown node '{each.Node}', which nothing connects to")
            {
                UnknownNode = each.Node,
            });
    }

    private IEnumerable<StationFault> Links()
    {
        foreach (var link in station.Links.Where(link => link.From == link.To))
            yield return new($"{PathOf(link)}.to", $"both ends of '{link.Name}' are on the node '{link.To}'; name two different nodes");
        foreach (var each in station.Connections.Where(each => each.From != each.To && layout.Length(each) is null or 0))
        {
            yield return new(PathOf(each), layout.Length(each) is null
                ? $"the connection '{each.Name}' has no length; give it a 'length', or both its nodes a place under 'points'"
                : $"the ends of '{each.Name}' lie on one point; move one, or give the connection a 'length'");
        }

        var switching = station.Breakers.Where(breaker => breaker.OpenShare is > 0 and < 1).ToArray();
        if (switching.Length > MostSwitching)
        {
            yield return new(PathOf(switching[MostSwitching]), $"{switching.Length} breakers are open for a share of the time, and the "
                + $"limit is {MostSwitching}; give the others an 'open' of 0 % or 100 %");
        }

        var lumped = Lumped(station).ToArray();
        var groups = Joined(lumped);
        foreach (var stretch in lumped.GroupBy(each => groups.Root(each.From)))
        {
            double[] times = [.. stretch.Select(each => Travel(layout, each)).Where(time => time > 0)];
            if (times.Sum() > LongestLump)
            {
                yield return Warning(PathOf(stretch.First()), $"{Listed(stretch.Select(each => each.Name))}: shorter than the step, and so "
                    + $"lumped, over {times.Sum() * 1e9:G3} ns of travel; that blunts steep fronts, so give a step of "
                    + $"{Math.Max(1, Math.Floor(times.Max() * 1e9))} ns or less");
            }
        }
    }

    private IEnumerable<StationFault> Leads() =>
        from arrester in station.Arresters
        from lead in new[] { (Key: "lead", Length: arrester.Lead), (Key: "earth_lead", Length: arrester.EarthLead) }
        where lead.Length > LongestLead
        select Warning($"arresters.{arrester.Name}.{lead.Key}", $"the '{lead.Key}' of the arrester '{arrester.Name}' is {lead.Length:G6} m "
            + "long, and a few metres are usual; check its value and unit, or give a distant arrester its own node and connection");

    /// <summary>Arresters and strings that no travel time parts are solved together.</summary>
    private IEnumerable<StationFault> Crowded()
    {
        var groups = Joined(station.Breakers.Concat<Link>(Lumped(station)));
        foreach (var transformer in station.Transformers.Where(transformer => transformer.Couplings.Count > 0))
            groups.Join(transformer.Windings.Select(winding => winding.At));
        foreach (var gantry in station.Gantries)
            groups.Join(gantry.Strings.Select(set => set.At));
        int most = CircuitLimits.IslandPorts / StationUnit.ThreePhases.Count;
        return station.Arresters.Select(each => each.At).Concat(station.Gantries.SelectMany(each => each.Strings).Select(set => set.At))
            .CountBy(groups.Root).Where(island => island.Value > most).Select(island => new StationFault("connections",
                $"{island.Value} sets of arresters and strings stand at '{island.Key}' with no travel time between them, and the limit is "
                + $"{most}; part them by connections that are longer than a step"));
    }

    /// <summary>A transformer holds its voltages together, though no wave may pass it.</summary>
    private IEnumerable<StationFault> Apart()
    {
        var groups = Joined(station.Links);
        foreach (var transformer in station.Transformers)
            groups.Join(transformer.Windings.Select(winding => winding.At));
        var parts = station.Nodes.GroupBy(groups.Root).OrderByDescending(part => part.Count()).ToArray();
        return
            from part in parts.Skip(1)
            let path = station.Links.FirstOrDefault(link => part.Contains(link.From)) is { } link
                ? PathOf(link)
                : Attached.First(each => part.Contains(each.Node)).Path
            select new StationFault(path, $"nothing connects {Listed(part)} to the rest of the station, {Listed(parts[0])}; "
                + "correct a node's name, add a connection, or make it a station of its own");
    }

    /// <summary>A bus may well end in the air, but a misspelt name opens a ring in just that way.</summary>
    private IEnumerable<StationFault> DeadEnds()
    {
        var uses = station.Links.SelectMany(link => new[] { link.From, link.To })
            .Concat(Attached.Concat(SwitchedNodes).Select(each => each.Node)).CountBy(node => node).ToDictionary();
        return
            from link in station.Links
            from end in new[] { (Key: "from", Node: link.From), (Key: "to", Node: link.To) }
            where uses[end.Node] == 1 && layout.PointOf(end.Node) is null
            select Warning($"{PathOf(link)}.{end.Key}", $"'{link.Name}' ends at the node '{end.Node}', which nothing else connects to, so "
                + "it is an open end; correct the name, or put the end's insulators there as equipment");
    }

    /// <summary>The links of a shortest way between two nodes that are joined.</summary>
    private List<Link> Way(string from, string to)
    {
        var links = station.Links.SelectMany(link => new[] { (Near: link.From, Far: link.To, link), (Near: link.To, Far: link.From, link) })
            .ToLookup(each => each.Near);
        Dictionary<string, (string Before, Link Over)?> reached = new() { [from] = null };
        for (var waiting = new Queue<string>([from]); waiting.TryDequeue(out string? node);)
        {
            foreach (var (_, far, _) in links[node].Where(each => reached.TryAdd(each.Far, (node, each.link))))
                waiting.Enqueue(far);
        }

        List<Link> way = [];
        for (var step = reached[to]; step is var (before, over); step = reached[before])
            way.Insert(0, over);
        return way;
    }
}
