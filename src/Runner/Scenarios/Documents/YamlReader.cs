using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace CoordSim.Runner.Scenarios.Documents;

/// <summary>Turns YAML into nodes that know their places, with aliases and merges resolved and the limits held.</summary>
internal sealed partial class YamlReader
{
    public const int DepthLimit = 32;
    public const int TextLimit = 1000;

    /// <summary>Characters of keys and values, with every alias written out.</summary>
    public const int ExpandedLimit = 4_000_000;

    private readonly Dictionary<AnchorName, (Node Node, int Size, int Height)> anchors = [];
    private readonly Parser parser;
    private readonly Func<Mark, Place> locate;
    private readonly FaultList faults;
    private Mark reached = new(0, 1, 1);
    private int size;
    private int deepest;

    private YamlReader(string text, Func<Mark, Place> locate, FaultList faults) =>
        (parser, this.locate, this.faults) = (new Parser(new StringReader(text)), locate, faults);

    /// <summary>Null if there is nothing but comments. Faults that leave the rest readable go to the list.</summary>
    /// <exception cref="InputException">The text is not YAML, or is past a limit.</exception>
    public static Node? ReadFile(string text, string path, FaultList faults) =>
        Read(text, mark => new(path, mark.Line, mark.Column), faults);

    /// <summary>Reads a value that stands at one place as a whole, such as an option of the command line.</summary>
    public static Node? ReadValue(string text, Place place, FaultList faults) => Read(text, _ => place, faults);

    private static Node? Read(string text, Func<Mark, Place> locate, FaultList faults)
    {
        var reader = new YamlReader(text, locate, faults);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (SyntaxFault.IsParsers(error))
        {
            var (mark, message) = SyntaxFault.Explain(error, text, reader.reached);
            throw new Fault(locate(mark), message).ToException();
        }
    }

    private Node? ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        Node? root = null;
        while (parser.TryConsume<Events.DocumentStart>(out var start))
        {
            var node = ReadNode(1);
            parser.Consume<Events.DocumentEnd>();
            if (node is Scalar { IsNull: true })
                continue;
            if (root is not null)
                throw Fatal(start.Start, "a second document starts here; keep one scenario in a file");
            root = node;
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var target))
                throw Fatal(alias.Start, $"unknown alias '*{alias.Value}'; mark a value with '&{alias.Value}', ending above this place");
            Count(alias.Start, target.Size, depth + target.Height);
            return target.Node;
        }

        var start = parser.Consume<Events.NodeEvent>();
        var (sizeBefore, deepestBefore) = (size, deepest);
        (reached, deepest) = (start.Start, depth);
        Count(start.Start, 1 + ((start as Events.Scalar)?.Value.Length ?? 0), depth);
        if (!start.Tag.IsEmpty && start.Tag.Value != "tag:yaml.org,2002:str")
            faults.Add(new(locate(start.Start), $"a scenario has no tags; remove {Wording.Quote(start.Tag.Value)}"));

        Node node = start switch
        {
            Events.Scalar { Value.Length: > TextLimit } =>
                throw Fatal(start.Start, $"this text is over the limit of {TextLimit} characters"),
            Events.Scalar scalar => new Scalar(scalar.Value, locate(start.Start), scalar.Style != ScalarStyle.Plain),
            Events.SequenceStart => ReadSequence(locate(start.Start), depth),
            _ => ReadMapping(locate(start.Start), depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = (node, size - sizeBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
            items.Add(ReadItem(depth + 1, inMapping: false));
        return new(items, place);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        Dictionary<string, Entry> seen = [];
        List<Entry> entries = [];
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadItem(depth + 1, inMapping: true));
            if (key is not Scalar { Text: var name })
                faults.Add(new(key.Place!, "a key must be a word, not a list or a map"));
            else if (!seen.TryAdd(name, new(name, value, key.Place)))
                faults.Add(new(key.Place!, $"repeated key {Wording.Quote(name)}, first at {seen[name].Place}; remove or rename one"));
            else if (name != "<<")
                entries.Add(seen[name]);
        }

        // The map's own keys win over merged ones, and earlier merges over later.
        if (seen.GetValueOrDefault("<<") is { } merge)
        {
            var sources = merge.Value is Sequence list ? list.Items : [merge.Value];
            if (sources.Any(source => source is not Mapping))
                faults.Add(new(merge.Place!, "'<<' merges maps; write '<<: *name' with the anchor of a map"));
            var merged = sources.OfType<Mapping>().SelectMany(map => map.Entries);
            entries.InsertRange(0, [.. merged.Where(entry => seen.TryAdd(entry.Key, entry))]);
        }

        return new(entries, place);
    }

    /// <summary>
    /// Between brackets, YAML cuts "1,5 m" in two. This puts it together again, so that it is refused as a decimal comma.
    /// </summary>
    private Node ReadItem(int depth, bool inMapping)
    {
        parser.Accept<Events.Scalar>(out var last);
        var node = ReadNode(depth);
        while (last is not null && node is Scalar { IsText: false } head && Digits().IsMatch(head.Text)
            && parser.Accept<Events.Scalar>(out var next) && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
            && (next.Start.Line, next.Start.Column) == (last.End.Line, last.End.Column + 1)
            && (inMapping || !Digits().IsMatch(next.Value)))
        {
            (last, node) = (next, head with { Text = Wording.Shorten($"{head.Text},{((Scalar)ReadNode(depth)).Text}") });
            if (inMapping)
                ReadNode(depth);
        }

        return node;
    }

    private void Count(Mark mark, int characters, int depth)
    {
        (size, deepest) = (size + characters, Math.Max(deepest, depth));
        if (depth > DepthLimit)
            throw Fatal(mark, $"lists and maps are nested deeper than the limit of {DepthLimit}");
        if (size > ExpandedLimit)
            throw Fatal(mark, $"with its aliases written out, the scenario is over the limit of {ExpandedLimit} characters");
    }

    private InputException Fatal(Mark mark, string message) => new Fault(locate(mark), message).ToException();

    [GeneratedRegex("^[-+−]?[0-9][0-9.,]*$")]
    private static partial Regex Digits();
}
