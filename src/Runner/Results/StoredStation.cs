using CoordSim.Models.Stations;

namespace CoordSim.Runner.Results;

internal enum PartKind
{
    Line,
    MatchedFeeder,
    Winding,
    Arrester,
    Equipment,
    Strings,
}

/// <summary>What stands at a node.</summary>
/// <param name="Detail">A winding's name, or a few words on anything else, in one line or two.</param>
/// <param name="Equipment">Its name among the summary's equipment; null if it is not scored.</param>
internal sealed record StoredPart(PartKind Kind, string Name, string Detail, string? Equipment);

internal sealed record StoredNode(string Name, double HighestVoltageKv, IReadOnlyList<StoredPart> Parts);

/// <param name="OpenShare">Of a breaker; null for a connection.</param>
internal sealed record StoredLink(string Name, string From, string To, double LengthM, bool Enclosed, double? OpenShare, string? Equipment);

/// <summary>The whole of stations.json.</summary>
internal sealed record StoredStations(IReadOnlyList<StoredStation> Stations)
{
    /// <summary>Without stations there is no file.</summary>
    public static void Write(string folder, IEnumerable<Station> stations)
    {
        if (new StoredStations([.. stations.Select(StoredStation.Of)]) is { Stations.Count: > 0 } stored)
            File.WriteAllText(Path.Combine(folder, ResultFiles.Stations), ResultJson.Text(stored));
    }

    /// <param name="summary">Only stations have equipment, so it tells whether there must be a file, and what that must hold.</param>
    /// <exception cref="FileNotFoundException">The file is lost.</exception>
    /// <exception cref="InvalidDataException">It lacks a station.</exception>
    public static IReadOnlyList<StoredStation> Read(string folder, Summary summary)
    {
        string path = Path.Combine(folder, ResultFiles.Stations);
        if (summary.Equipment.Count == 0 && !File.Exists(path))
            return [];

        var stations = ResultJson.Parse<StoredStations>(ResultJson.Read(path).Span).Stations;
        return summary.Equipment.Keys.All(piece => stations.Any(station => piece.StartsWith($"{station.Name}/", StringComparison.Ordinal)))
            ? stations
            : throw new InvalidDataException($"{ResultFiles.Stations} lacks a station that {ResultFiles.Summary} has.");
    }
}

/// <summary>A station as its pictures need it. Each property's name is a published field of stations.json.</summary>
/// <param name="Plan">Null if nothing has a place in it.</param>
internal sealed record StoredStation(string Name, IReadOnlyList<StoredNode> Nodes, IReadOnlyList<StoredLink> Links, StoredPlan? Plan)
{
    public static StoredStation Of(Station station)
    {
        var layout = new StationLayout(station);
        var scored = StationUnit.AllOf(station).Select(each => each.Unit.Equipment).ToHashSet();
        var parts = Parts(station, Scored).ToLookup(each => each.Node, each => each.Part);
        return new(
            station.Name,
            [.. station.Nodes.Select(node => new StoredNode(node, layout.HighestVoltage(node) / StoredResult.Kilo, [.. parts[node]]))],
            [
                .. station.Connections.Select(each =>
                    new StoredLink(each.Name, each.From, each.To, layout.Length(each) ?? 0, each.IsEnclosed, null, null)),
                .. station.Breakers.Select(each =>
                    new StoredLink(each.Name, each.From, each.To, 0, false, each.OpenShare, Scored(each.Name))),
            ],
            StoredPlan.Of(station));

        string? Scored(string piece) => $"{station.Name}/{piece}" is var name && scored.Contains(name) ? name : null;
    }

    /// <summary>Where one bay bears the switching of others, the years in theirs must not be read without knowing it.</summary>
    private static string Switched(Station station, string feeder) =>
        station.Switching?.Bays.FirstOrDefault(bay => bay.Represented.Contains(feeder)) switch
        {
            null or { StandsFor.Count: 0 } => "",
            var bay when bay.Name == feeder => $"\nswitched for {bay.Represented.Count} bays",
            var bay => $"\nswitching: see {bay.Name}",
        };

    private static IEnumerable<(string Node, StoredPart Part)> Parts(Station station, Func<string, string?> scored)
    {
        foreach (var feeder in station.Feeders)
        {
            yield return (feeder.At, feeder is LineFeeder fed
                ? new(PartKind.Line, feeder.Name, $"line {fed.Line.Name}{Switched(station, feeder.Name)}", null)
                : new(PartKind.MatchedFeeder, feeder.Name, "matched", null));
        }

        foreach (var bay in station.Switching?.Bays.Where(bay => station.Feeders.All(feeder => feeder.Name != bay.Name)) ?? [])
            yield return (bay.At, new(PartKind.Line, bay.Name, $"line {bay.Line.Name}", null));
        foreach (var (name, winding) in station.Transformers.SelectMany(each => each.Windings.Select(winding => (each.Name, winding))))
            yield return (winding.At, new(PartKind.Winding, name, winding.Name, scored($"{name}/{winding.Name}")));
        foreach (var each in station.Arresters)
            yield return (each.At, new(PartKind.Arrester, each.Name, $"leads {each.Lead + each.EarthLead:0.#} m", null));
        foreach (var each in station.Equipment)
        {
            string[] words = [each.Capacitance > 0 ? $"{each.Capacitance * 1e12:0} pF" : "", each.Count > 1 ? $"× {each.Count}" : ""];
            yield return (each.At, new(PartKind.Equipment, each.Name, string.Join(' ', words).Trim(), scored(each.Name)));
        }

        foreach (var (name, set) in station.Gantries.SelectMany(each => each.Strings.Select(set => (each.Name, set))))
            yield return (set.At, new(PartKind.Strings, name, "strings", scored($"{name}/{set.At}")));
        var counted = station.Switching is null ? [] : new SwitchingLayout(station).Counted;
        foreach (var each in counted.DistinctBy(each => each.Part))
            yield return (each.Node, new(PartKind.Equipment, each.Part, $"× {each.Unit.Count}", scored(each.Part)));
    }
}
