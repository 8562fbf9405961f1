using System.Globalization;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios.Shapes;

/// <summary>One binding of a document.</summary>
/// <param name="Path">The scenario's file.</param>
/// <param name="Samples">Shared by all bindings of that file.</param>
internal sealed record Binding(string Path, FaultList Faults, SampleStore Samples)
{
    /// <summary>What a message calls the whole document.</summary>
    public string Label { get; init; } = "the scenario";

    public List<Fault> Warnings { get; } = [];

    /// <summary>The scenario's file and those that it extends.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Of the samples that this binding has opened, and those made afresh from it.</summary>
    public List<string> SampleHashes { get; private init; } = [];

    /// <summary>What the scenario's practice has chosen so far.</summary>
    public List<PracticeChoice> Choices { get; } = [];

    /// <summary>Where a file lies that a scenario names. Backslashes part folders everywhere, for scenarios from Windows.</summary>
    public static string Beside(string scenario, string relative) =>
        System.IO.Path.Combine(System.IO.Path.GetDirectoryName(scenario) ?? "", relative.Replace('\\', '/'));

    /// <summary>Where a file lies that this node names: beside the scenario in which the node is written.</summary>
    public string Locate(Node node, string relative) =>
        Beside(node.Place?.Source is { } source && Files.Contains(source) ? source : Path, relative);

    /// <summary>Another binding of the same file, with no faults or warnings yet.</summary>
    public Binding Afresh() => new(Path, new(), Samples) { SampleHashes = SampleHashes, Files = Files };
}

/// <summary>A node while it is being bound: where it stands, what encloses it, and what it becomes with its defaults.</summary>
internal sealed class Site
{
    private readonly Site? parent;

    public Site(Node root, Binding binding) => (Node, Resolved, Name, Place, Binding) = (root, root, "", root.Place!, binding);

    private Site(Entry entry, Site parent)
    {
        (Node, Resolved, Name, Binding, this.parent) = (entry.Value, entry.Value, entry.Key, parent.Binding, parent);
        KeyPlace = entry.Place;

        // A map or a list starts on the line after its key, and the key is what people look for.
        Place = (Node is Scalar { IsNull: false } ? Node.Place : entry.Place ?? Node.Place) ?? parent.Place;
    }

    public Node Node { get; }

    /// <summary>The node with every default filled in.</summary>
    public Node Resolved { get; set; }

    /// <summary>The key that the node stands under; for an item of a list, the list's key.</summary>
    public string Name { get; }

    /// <summary>For an item of a list, its place there, from one.</summary>
    public int Ordinal { get; private init; }

    public Place Place { get; }

    public Place? KeyPlace { get; }

    public Binding Binding { get; }

    /// <summary>Set while and after the node is read as a map with fixed keys.</summary>
    public Fields? Fields { get; set; }

    /// <summary>The name as a message gives it.</summary>
    public string Label => parent is null ? Binding.Label : Wording.Quote(Name);

    public Site Parent => parent ?? throw new InvalidOperationException("The root has no parent.");

    public Site Child(Entry entry, int ordinal = 0) => new(entry, this) { Ordinal = ordinal };

    /// <summary>Whether the node is a map with this key, or with a slip for it.</summary>
    public bool HasKeyLike(string key) => Node is Mapping map && Wording.Closest(key, map.Entries.Select(entry => entry.Key)) is not null;

    /// <summary>The node as a map. A key with nothing after it counts as an empty one.</summary>
    public Mapping AsMapping(string expected) => Node switch
    {
        Mapping map => map,
        Scalar { IsNull: true } => new([], Node.Place),
        _ => throw Refuse($"{Label} needs {expected}, not {Describe()}"),
    };

    public string AsText(string expected) => Node switch
    {
        Scalar { IsNull: false, Text: var text } => text.Trim(),
        Scalar => throw Refuse($"{Label} has no value; give {expected}"),
        _ => throw Refuse($"{Label} needs {expected}, not {Describe()}"),
    };

    public string Describe() => Node switch
    {
        Mapping => "a map",
        Sequence list => $"a list of {list.Items.Count}",
        Scalar { IsNull: false, Text: var text } => Wording.Quote(text),
        _ => "nothing",
    };

    /// <summary>The nearest enclosing map that has this key in its description.</summary>
    public Fields Around(Key key) => Fields is { } own && own.Describes(key) ? own : Parent.Around(key);

    /// <summary>The value of a key of an enclosing map.</summary>
    public T Find<T>(Key<T> key) => Around(key).Get(key);

    /// <summary>The deepest site along a path that is there.</summary>
    public Site Follow(params ReadOnlySpan<string> path) => (Node, path.IsEmpty ? null : path[0]) switch
    {
        (Mapping map, { } key) when map.Find(key) is { } entry => Child(entry).Follow(path[1..]),
        (Sequence list, { } key) when int.TryParse(key, CultureInfo.InvariantCulture, out int index) && index < list.Items.Count =>
            Child(new(Name, list.Items[index])).Follow(path[1..]),
        _ => this,
    };

    public void Fault(string message) => Binding.Faults.Add(new(Place, message));

    public void Warn(string message) => Binding.Warnings.Add(new(Place, message));

    /// <summary>Records a fault that leaves no value, and returns what to throw.</summary>
    public AbandonedException Refuse(string message)
    {
        Fault(message);
        return new();
    }
}
