using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios.Shapes;

/// <summary>
/// The values of one map with fixed keys. Each is read when it is first asked for, so keys may refer to each other in any order.
/// Asking for one that is at fault abandons whatever was being built from it.
/// </summary>
internal sealed class Fields
{
    private readonly KeySet description;
    private readonly Dictionary<Key, Site> sites = [];
    private readonly Dictionary<Key, (bool Done, object? Value)> values = [];
    private object? state;

    public Fields(Site site, KeySet description)
    {
        (Site, this.description) = (site, description);
        var map = site.AsMapping($"a map with the keys {Wording.List(description.Keys.Select(key => key.Name), "and")}");
        bool hasStrangers = false;
        foreach (var entry in map.Entries)
        {
            if ((description.Keys.Find(key => key.Name == entry.Key) ?? Intended(entry, map)) is { } key)
                sites[key] = site.Child(entry with { Key = key.Name, Value = OverDefault(entry.Value, key.Default) });
            else
                hasStrangers = true;
        }

        FillIn(map);

        foreach (var keys in description.Alternatives)
        {
            // The message about an unknown key has listed these already.
            if (!keys.Any(Has))
                Spoil(keys, hasStrangers ? null : $"{site.Label} needs one of the keys {Wording.List(keys.Select(key => key.Name))}");
            else if (keys.Where(Has).Select(key => key.Name).ToArray() is { Length: > 1 } rivals)
                Spoil(keys, $"{site.Label} has {Wording.List(rivals, "and")}; keep only one (with --set, the value null removes a key)");
        }
    }

    public Site Site { get; }

    public bool Describes(Key key) => description.Keys.Contains(key);

    /// <summary>Whether the key is written, or has a default.</summary>
    public bool Has(Key key) => sites.ContainsKey(key);

    /// <summary>The site of a key's value, or of the map if the key is absent.</summary>
    public Site At(Key key) => sites.GetValueOrDefault(key, Site);

    public T Get<T>(Key<T> key) => Read(key) is (true, var value) ? (T)value! : throw new AbandonedException();

    public T Get<T>(Key<T> key, T ifAbsent) => Has(key) || values.ContainsKey(key) ? Get(key) : ifAbsent;

    public double? OrNull(Key<double> key) => Has(key) || HasFault(key.Name) ? Get(key) : null;

    /// <summary>
    /// Lets a value be built although this key is at fault, so that checks on the rest of it go ahead.
    /// The stand-in never reaches a run, because its fault is on record.
    /// </summary>
    public T OrStandIn<T>(Key<T> key, T standIn) => Read(key) is (true, var value) ? (T)value! : standIn;

    /// <summary>Whether any value that has been read is at fault, or the one with this name.</summary>
    public bool HasFault(string? name = null) => values.Any(value => !value.Value.Done && (name is null || value.Key.Name == name));

    /// <summary>What the values inside this map gather together while they are read.</summary>
    public T State<T>()
        where T : class, new() => (T)(state ??= new T());

    /// <summary>Reads every key, so that each fault is found whether or not anything is built.</summary>
    public Mapping ReadAll()
    {
        var present = description.Keys.FindAll(Has);
        present.ForEach(key => Read(key));
        return new([.. present.Select(key => new Entry(key.Name, sites[key].Resolved))]);
    }

    /// <summary>Lets an override change one number inside a default, such as the median of the strokes' peaks.</summary>
    private static Node OverDefault(Node given, Node? fallback)
    {
        if (given is not Mapping { IsImplied: true } implied || fallback is not Mapping whole)
            return given;
        foreach (var entry in implied.Entries)
        {
            if (whole.Find(entry.Key) is not { } usual)
                return given;
            whole = whole.With(entry with { Value = OverDefault(entry.Value, usual.Value) });
        }

        return whole;
    }

    private void FillIn(Mapping written)
    {
        var absent = description.Keys.FindAll(key => !Has(key));
        foreach (var key in absent)
        {
            if ((key.Default ?? (key.DefaultAt?.Invoke(Site) is { } text ? new Scalar(text, IsText: true) : null)) is { } fallback)
                sites[key] = Site.Child(new(key.Name, fallback));
        }

        var lacking = absent.FindAll(key => key.IsRequired && !Has(key));
        lacking.FindAll(key => !description.Presettable.Contains(key.Name)).ForEach(Lacks);
        try
        {
            foreach (var entry in description.Presets(this))
            {
                if (absent.Find(key => key.Name == entry.Key) is { } key)
                    sites[key] = Site.Child(entry);
                else if (written.Find(entry.Key) is { Value: Mapping { IsImplied: true } } part)
                    sites[description.Keys.First(one => one.Name == entry.Key)] = Merged(part, entry.Value);
            }

            lacking.FindAll(key => !Has(key)).ForEach(Lacks);
        }
        catch (AbandonedException)
        {
            // Nobody can tell what the presets would have filled in.
            Spoil([.. absent], null);
        }

        Site Merged(Entry part, Node preset) => Site.Child(part with { Value = OverDefault(part.Value, preset) });

        void Lacks(Key key) => Spoil([key], $"{Site.Label} lacks the key '{key.Name}': {key.Clause}");
    }

    private (bool Done, object? Value) Read(Key key)
    {
        if (!values.TryGetValue(key, out var outcome))
            values[key] = outcome = (key.TryRead(sites[key], out object? value), value);
        return outcome;
    }

    /// <summary>
    /// Reports an unknown key. One that is a slip for an absent key is read as that key, so that it is one fault and not two.
    /// </summary>
    private Key? Intended(Entry entry, Mapping map)
    {
        var names = description.Keys.ConvertAll(key => key.Name);
        int colon = entry.Key.IndexOf(':');
        bool lacksSpace = colon > 0 && names.Contains(entry.Key[..colon]);
        string cure = lacksSpace ? "put a space after the colon" : Wording.Suggest(entry.Key, names);
        Site.Binding.Faults.Add(new(entry.Place ?? Site.Place, $"unknown key {Wording.Quote(entry.Key)}; {cure}"));

        string? meant = lacksSpace ? entry.Key[..colon] : Wording.Closest(entry.Key, names);
        var intended = description.Keys.Find(key => key.Name == meant && map.Find(meant) is null && !Has(key));
        if (lacksSpace && intended is not null)
            Spoil([intended], null);
        return intended;
    }

    private void Spoil(Key[] keys, string? message)
    {
        if (message is not null)
            Site.Fault(message);
        foreach (var key in keys)
            values[key] = (false, null);
    }
}
