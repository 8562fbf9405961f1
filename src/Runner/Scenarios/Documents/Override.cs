using System.Globalization;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Scenarios.Documents;

/// <summary>A value to put at a path of a document.</summary>
/// <param name="Path">Keys, and positions in lists counted from zero.</param>
/// <param name="Value">YAML's null removes the key.</param>
internal sealed record Override(IReadOnlyList<string> Path, Node Value, Place Place)
{
    public bool Removes => Value is Scalar { IsNull: true };

    /// <summary>Reads the argument of --set; null if it is at fault.</summary>
    public static Override? Parse(string argument, FaultList faults)
    {
        var place = new Place($"--set {Wording.Shorten(argument)}");
        string[] halves = TextFile.PlainSpaces(argument).Split('=', 2, StringSplitOptions.TrimEntries);
        if (halves is not [_, { Length: > 0 } text] || PathOf(halves[0]) is not { } path)
            faults.Add(new(place, "write path=value, such as run.seed=7; the value null removes a key"));
        else if (path.Length > YamlReader.DepthLimit)
            faults.Add(new(place, $"the path is longer than the limit of {YamlReader.DepthLimit} keys"));
        else if (ParseValue(text, place, faults) is { } value)
            return new(path, value, place);
        return null;
    }

    /// <summary>Reads an entry of a map of paths and values; null if it is at fault.</summary>
    public static Override? Of(Entry entry, Place ofMap, FaultList faults)
    {
        var place = entry.Place ?? ofMap;
        if (PathOf(entry.Key) is not { Length: <= YamlReader.DepthLimit } path)
            faults.Add(new(place, $"{Wording.Quote(entry.Key)} is not a path, such as strengths.string.lightning.withstand"));
        else if (entry.Value is Scalar { IsNull: true, Text: "" })
            faults.Add(new(place, $"{Wording.Quote(entry.Key)} has no value; give one, or null to remove the key"));
        else
            return new(path, entry.Value, place);
        return null;
    }

    /// <summary>The steps of a path as it is written; null if one is empty.</summary>
    public static string[]? PathOf(string text) =>
        text.Replace('[', '.').Replace("]", "").Split('.') is var path && !path.Contains("") ? path : null;

    /// <summary>Copies the nodes along the path and no others, so an alias of one of them keeps its value.</summary>
    public Node ApplyTo(Node root, FaultList faults) => Apply(root, 0, faults);

    /// <summary>Reads a value that stands alone, as after --set or in a cell; null if it is at fault.</summary>
    public static Node? ParseValue(string text, Place place, FaultList faults)
    {
        // Anything else is taken as it stands, so that a title may hold '#' or ': '.
        if (text[0] is not ('{' or '[' or '"' or '\'') && text.Length <= YamlReader.TextLimit)
            return new Scalar(text, place);
        try
        {
            return YamlReader.ReadValue(text, place, faults);
        }
        catch (InputException error) when (error.Fault is { } fault)
        {
            faults.Add(fault);
            return null;
        }
    }

    /// <summary>A warning if the value is a map that seems meant to be merged with the one that it replaces.</summary>
    public IEnumerable<Fault> Losses(Node root) => Dropped(root.At(Path), Value).ToArray() is [_, ..] lost
        ? [new(Place, $"this map replaces the scenario's as a whole, and so drops {Wording.List(lost, "and")}; "
            + "to change one value, give its full path")]
        : [];

    /// <summary>The keys that a map leaves out without bringing others in their place, as if it were merged with the old one.</summary>
    private static IEnumerable<string> Dropped(Node? old, Node? replacement) =>
        old is Mapping before && replacement is Mapping after && after.Entries.All(entry => before.Find(entry.Key) is not null)
            ? before.Entries.SelectMany(entry => after.Find(entry.Key) is { } kept ? Dropped(entry.Value, kept.Value) : [entry.Key])
            : [];

    /// <summary>The keys of a level or a sweep are paths themselves. This finds one that the path goes through.</summary>
    private (string Key, int Steps)? KeyOfSeveralSteps(Mapping map, int depth)
    {
        foreach (string key in map.Entries.Select(entry => entry.Key).Where(key => key.AsSpan().ContainsAny('.', '[')))
        {
            if (PathOf(key) is { Length: > 1 } steps && Path.Skip(depth).Take(steps.Length).SequenceEqual(steps))
                return (key, steps.Length);
        }

        return null;
    }

    private Node Apply(Node node, int depth, FaultList faults)
    {
        if (depth == Path.Count)
            return Value;

        string step = Path[depth], here = depth == 0 ? "the scenario" : Wording.Quote(string.Join('.', Path.Take(depth)));
        switch (node)
        {
            case Scalar { IsNull: true }:
                return Apply(new Mapping([], Place) { IsImplied = true }, depth, faults);
            case Mapping map when KeyOfSeveralSteps(map, depth) is var (key, steps):
                return (this with { Path = [.. Path.Take(depth), key, .. Path.Skip(depth + steps)] }).Apply(map, depth, faults);
            case Mapping map when Removes && map.Find(step) is null:
                return Refuse($"{here} has no {Wording.Quote(step)} to remove");
            case Mapping map when depth == Path.Count - 1:
                return Removes ? map.Without(step) : map.With(new(step, Value, Place));
            case Mapping map:
                var old = map.Find(step) ?? new(step, new Scalar(""), Place);
                return map.With(old with { Value = Apply(old.Value, depth + 1, faults) });
            case Sequence list when uint.TryParse(step, CultureInfo.InvariantCulture, out uint at) && at < list.Items.Count:
                return list with { Items = [.. list.Items.Select((item, index) => index == at ? Apply(item, depth + 1, faults) : item)] };
            case Sequence list:
                return Refuse($"{here} is a list of {list.Items.Count}, counted from 0, and has no item {Wording.Quote(step)}");
            default:
                return Refuse($"{here} is a single value with no {Wording.Quote(step)} in it; set it as a whole, as in {{ key: value }}");
        }

        Node Refuse(string message)
        {
            faults.Add(new(Place, message));
            return node;
        }
    }
}
