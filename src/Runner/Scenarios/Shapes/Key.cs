using System.Text.Json.Nodes;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios.Shapes;

/// <summary>A key of a map: all that reading, <c>check</c> and the schema know of it.</summary>
internal abstract class Key(string name, string description)
{
    public string Name => name;

    /// <summary>A sentence or two, as an editor shows them.</summary>
    public string Description => description;

    /// <summary>The description as the end of a message.</summary>
    public string Clause => $"{char.ToLowerInvariant(description[0])}{description[1..^1]}";

    public bool IsRequired { get; init; }

    /// <summary>Read in place of an absent value.</summary>
    public Node? Default { get; init; }

    /// <summary>A default that depends on the map's own site; null if there is none there.</summary>
    public Func<Site, string?>? DefaultAt { get; init; }

    public static Key<T> Required<T>(string name, Shape<T> shape, string description) =>
        new(name, shape, description) { IsRequired = true };

    public static Key<T> Optional<T>(string name, Shape<T> shape, string description) => new(name, shape, description);

    public static Key<T> Defaulting<T>(string name, ScalarShape<T> shape, T value, string description) =>
        new(name, shape, description) { Default = new Scalar(shape.Write(value)) };

    /// <summary>A key whose default is given as a user would write it.</summary>
    public static Key<T> DefaultingTo<T>(string name, Shape<T> shape, string yaml, string description) =>
        new(name, shape, description) { Default = Written(yaml) };

    /// <summary>A default as a user would write it.</summary>
    public static Node Written(string yaml) => Unplaced(YamlReader.ReadValue(yaml, new("default"), new FaultList())!);

    public abstract bool TryRead(Site site, out object? value);

    public abstract JsonObject Schema(Definitions definitions);

    private static Node Unplaced(Node node) => node switch
    {
        Mapping map => new Mapping([.. map.Entries.Select(entry => new Entry(entry.Key, Unplaced(entry.Value)))]),
        Sequence list => new Sequence([.. list.Items.Select(Unplaced)]),
        _ => node with { Place = null },
    };
}

internal sealed class Key<T>(string name, Shape<T> shape, string description) : Key(name, description)
{
    public override bool TryRead(Site site, out object? value)
    {
        bool done = shape.TryRead(site, out var typed);
        value = typed;
        return done;
    }

    public override JsonObject Schema(Definitions definitions)
    {
        var schema = shape.Schema(definitions);
        schema["description"] = $"{Description} {schema["description"]}".TrimEnd();
        if (Default is not null)
            schema["default"] = NodeWriter.ToJson(Default);
        return schema;
    }
}

/// <summary>The keys of a map, in the order in which <c>check</c> shows them.</summary>
internal sealed class KeySet
{
    public List<Key> Keys { get; } = [];

    /// <summary>Sets of keys of which a map must have exactly one.</summary>
    public List<Key[]> Alternatives { get; } = [];

    /// <summary>Values for absent keys that follow from the written ones. They go before the keys' own defaults.</summary>
    public Func<Fields, IEnumerable<Entry>> Presets { get; private set; } = _ => [];

    /// <summary>The required keys that a preset may fill.</summary>
    public IReadOnlyList<string> Presettable { get; private set; } = [];

    /// <summary>Adds a preset. It sees what the earlier ones have filled in.</summary>
    public void Preset(Func<Fields, IEnumerable<Entry>> values, params string[] required)
    {
        Func<Fields, IEnumerable<Entry>>[] inTurn = [Presets, values];
        (Presets, Presettable) = (map => inTurn.SelectMany(preset => preset(map)), [.. Presettable, .. required]);
    }

    public Key<T> Add<T>(Key<T> key)
    {
        Keys.Add(key);
        return key;
    }

    public Key<T> Required<T>(string name, Shape<T> shape, string description) => Add(Key.Required(name, shape, description));

    public Key<T> Optional<T>(string name, Shape<T> shape, string description) => Add(Key.Optional(name, shape, description));

    public Key<T> Defaulting<T>(string name, ScalarShape<T> shape, T value, string description) =>
        Add(Key.Defaulting(name, shape, value, description));

    public Key<T> DefaultingTo<T>(string name, Shape<T> shape, string yaml, string description) =>
        Add(Key.DefaultingTo(name, shape, yaml, description));

    public void ExactlyOne(params Key[] keys) => Alternatives.Add(keys);
}
