using System.Globalization;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Scenarios.Documents;

/// <summary>A value of a YAML document. Nodes never change, so aliases and the variants of a scenario share them.</summary>
/// <param name="Place">Null for a default.</param>
internal abstract record Node(Place? Place)
{
    /// <summary>The node at a path of keys and positions in lists; null if there is none.</summary>
    public Node? At(IEnumerable<string> path) => path.Aggregate<string, Node?>(this, (node, step) => node switch
    {
        Mapping map => map.Find(step)?.Value,
        Sequence list when int.TryParse(step, CultureInfo.InvariantCulture, out int index) => list.Items.ElementAtOrDefault(index),
        _ => null,
    });
}

/// <param name="IsText">Whether it is text even if it looks like a number.</param>
internal sealed record Scalar(string Text, Place? Place = null, bool IsText = false) : Node(Place)
{
    public bool IsNull => !IsText && Text is "" or "~" or "null";

    /// <summary>Whether it was read for a key that takes only whole numbers.</summary>
    public bool IsWhole { get; init; }

    /// <summary>For the path of a file, the hash of its content.</summary>
    public string? ContentHash { get; init; }

    /// <summary>The full path lets the scenario as it ran be read from any folder.</summary>
    public static Scalar OfFile(string path, string hash) => new(Path.GetFullPath(path), IsText: true) { ContentHash = hash };
}

internal sealed record Sequence(IReadOnlyList<Node> Items, Place? Place = null) : Node(Place);

/// <param name="Place">Of the key.</param>
internal sealed record Entry(string Key, Node Value, Place? Place = null);

internal sealed record Mapping(IReadOnlyList<Entry> Entries, Place? Place = null) : Node(Place)
{
    /// <summary>Whether nobody wrote it, and it only leads to a key that an override sets.</summary>
    public bool IsImplied { get; init; }

    public Entry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key == key);

    public Mapping Without(params string[] keys) => this with { Entries = [.. Entries.Where(entry => !keys.Contains(entry.Key))] };

    /// <summary>For a map whose keys are paths. An override reaches a new path key by key, and so leaves it as nested maps.</summary>
    public Mapping Flattened() => new([.. Entries
        .SelectMany(entry => entry.Value is Mapping { IsImplied: true } map
            ? map.Flattened().Entries.Select(inner => inner with { Key = $"{entry.Key}.{inner.Key}" })
            : [entry])
        .GroupBy(entry => entry.Key, (_, alike) => alike.Last())]);

    /// <summary>A copy with the entry added, or in place of the one with its key.</summary>
    public Mapping With(Entry entry) => this with
    {
        Entries = Find(entry.Key) is null ? [.. Entries, entry] : [.. Entries.Select(old => old.Key == entry.Key ? entry : old)],
    };
}
