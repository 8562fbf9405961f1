using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CoordSim.Runner.Scenarios;

/// <summary>The schema as a page of Markdown: a table for each map of keys, given once however many places take it.</summary>
internal sealed partial class KeyReference
{
    private const string Preface = """
        # Scenario keys

        `coordsim schema --markdown` writes this page from the description by which scenarios are read. [Scenarios](scenarios.md)
        says how to write values, and leads to the models behind the keys.

        In a heading, `NAME` is a name of your own and `[]` an item of a list. A key in **bold** is required. A default that depends on
        other keys is not given here; `coordsim check` shows it. In a [distribution](#distribution), values take the
        [units](#units) of the key that it stands for.

        """;

    private readonly JsonObject definitions;
    private readonly Dictionary<string, Table> tablesByKeys = [];
    private readonly List<Table> tables = [];
    private readonly SortedDictionary<string, string> units = new(StringComparer.Ordinal);

    private KeyReference(JsonObject definitions) => this.definitions = definitions;

    public static string Text()
    {
        var schema = JsonNode.Parse(ScenarioSchema.Text())!;
        var reference = new KeyReference(schema["definitions"]!.AsObject());
        reference.TableOf(schema, new("", Shared: false), "");
        return reference.Page();
    }

    private string Page() => string.Join('\n',
    [
        Preface.ReplaceLineEndings("\n"),
        .. tables.Where(table => !table.Shared).Select(table => table.Text),
        "## Shared shapes\n",
        .. tables.Where(table => table.Shared).Select(table => table.Text),
        "## Units\n\n| Value | Written in |\n|---|---|",
        .. units.Select(unit => $"| {unit.Key} | {unit.Value} |"),
        "",
    ]);

    private Table TableOf(JsonNode map, Location at, string variant)
    {
        var keys = map["properties"]!.AsObject();
        string signature = $"{keys.ToJsonString()}{map["required"]?.ToJsonString()}{map["allOf"]?.ToJsonString()}";
        if (tablesByKeys.TryGetValue(signature, out var known))
            return known;

        string title = at.Path.Length == 0 ? "The top level" : $"`{at.Path}`{variant}";
        string slug = NotInAnchor().Replace(title.ToLowerInvariant(), "").Replace(' ', '-');
        int twins = tables.Count(other => other.Slug == slug);
        var table = new Table(slug, twins == 0 ? slug : $"{slug}-{twins + 1}", at.Shared);
        tables.Add(tablesByKeys[signature] = table);

        string level = at.Shared || at.Path.Replace(".NAME", "").Contains('.') ? "###" : "##";
        table.Text += $"{level} {title}{(twins == 0 ? "" : $" {twins + 1}")}\n\n";
        foreach (var choice in Items(map["allOf"]))
            table.Text += $"Give one of {Either(Items(choice["oneOf"]).Select(one => $"`{one["required"]![0]}`"))}.\n\n";

        table.Text += "| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
        foreach (var (name, key) in keys)
        {
            string mark = Items(map["required"]).Any(required => (string?)required == name) ? "**" : "";
            string forms = Either(Forms(key!, at.Below(name)));
            table.Text += $"| {mark}`{name}`{mark} | {forms} | {Default(key!["default"])} | {Meaning(key)} |\n";
        }

        if (map["additionalProperties"] is JsonObject others)
            table.Text += $"| Any other | {Either(Forms(others, at.Below("NAME")))} |  | {Meaning(others)} |\n";
        return table;
    }

    /// <summary>The ways in which a value may be written.</summary>
    /// <param name="rivals">The other maps that may stand in its place, from which its heading must tell it.</param>
    private List<string> Forms(JsonNode value, Location at, params IReadOnlyList<JsonNode> rivals)
    {
        if (value["properties"] is JsonObject keys)
        {
            string? mark = rivals.Count == 0 ? null
                : keys.First().Value!["enum"] is JsonArray { Count: 1 } kind ? $"{kind[0]}"
                : keys.Select(key => key.Key).FirstOrDefault(key => rivals.All(rival => rival["properties"]![key] is null));
            var table = TableOf(value, at, mark is null ? "" : $" with `{mark}`");
            string label = mark is not null ? $"`{mark}`…" : at.Shared && !at.Path.Contains('.') ? at.Path : "keys";
            return [$"[{label}](#{table.Anchor})"];
        }

        if (value["anyOf"] is not null)
        {
            JsonNode[] all = [.. Choices(value)], maps = [.. all.Where(choice => choice["properties"] is not null)];
            return [.. all.SelectMany(one => Forms(one, at, [.. maps.Except([one])]).Select(form => form + Range(one))).Distinct()];
        }

        if (Referred(value) is { } name)
        {
            // The distributions of all dimensions have the same keys.
            if (name.EndsWith("Distribution", StringComparison.Ordinal))
                return Forms(definitions["NumberDistribution"]!, new("distribution", Shared: true));
            return IsQuantity(name) ? [Words(name)] : Forms(definitions[name]!, new(Words(name), Shared: true));
        }

        if (value["enum"] is JsonArray words)
            return [.. words.Select(word => $"`{word}`")];
        if (value["items"] is JsonArray tuple)
            return [$"\\[{string.Join(", ", Items(tuple).Select(part => Either(Forms(part, at))))}]"];
        if (value["items"] is { } item)
            return [$"list ({Either(Forms(item, at with { Path = at.Path + "[]" }))})"];
        if (value["additionalProperties"] is JsonObject named)
            return [$"by name ({Either(Forms(named, at.Below("NAME")))})"];
        return [Scalar(value)];
    }

    private static string Scalar(JsonNode value) => (value["type"] is JsonArray types ? (string?)types[0] : (string?)value["type"]) switch
    {
        "string" => "text",
        "number" => value["pattern"] is null ? "number or text" : "number",
        "integer" => $"whole number, {value["minimum"]} to {value["maximum"]}",
        "boolean" => "boolean",
        "object" => "map",
        "array" => "list",
        _ => "any value",
    };

    private string Range(JsonNode choice) => choice["properties"] is null && Meaning(choice) is { Length: > 0 } text
        ? $" ({char.ToLowerInvariant(text[0])}{text[1..].TrimEnd('.')})"
        : "";

    /// <summary>A description, less its list of units, which the page gives once for each dimension.</summary>
    private string Meaning(JsonNode value)
    {
        string text = (string?)value["description"] ?? "";
        if (Referred(value) is { } name && IsQuantity(name) && UnitsAndRange().Match(text) is { Success: true } found)
        {
            units.TryAdd(Words(name), found.Groups[1].Value);
            if (units[Words(name)] == found.Groups[1].Value)
                text = text[..found.Index] + found.Groups[2].Value.ToUpperInvariant() + text[(found.Index + found.Length)..];
        }

        return Markup().Replace(text.Replace(" Must be of either sign.", ""), @"\$0");
    }

    private bool IsQuantity(string name) => definitions[name]!["pattern"] is not null;

    private static string? Referred(JsonNode value) => ((string?)value["allOf"]?[0]?["$ref"])?.Split('/')[^1];

    private static string Default(JsonNode? value) => value switch
    {
        null or JsonObject { Count: 0 } => "",
        _ => $"`{Flow(value)}`",
    };

    private static string Flow(JsonNode? value) => value switch
    {
        JsonObject map => $"{{ {string.Join(", ", map.Select(entry => $"{entry.Key}: {Flow(entry.Value)}"))} }}",
        JsonArray list => $"[{string.Join(", ", list.Select(Flow))}]",
        _ => $"{value}",
    };

    private static IEnumerable<JsonNode> Choices(JsonNode value) => value["anyOf"] is { } list ? Items(list).SelectMany(Choices) : [value];

    private static IEnumerable<JsonNode> Items(JsonNode? list) => list?.AsArray().OfType<JsonNode>() ?? [];

    private static string Either(IEnumerable<string> forms) =>
        forms.ToList() is [_, _, ..] all ? $"{string.Join(", ", all[..^1])} or {all[^1]}" : string.Concat(forms);

    private static string Words(string name) => InnerCapital().Replace(name, " $0").ToLowerInvariant();

    [GeneratedRegex(@"\bIn ([^;.]+); (\w)")]
    private static partial Regex UnitsAndRange();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchor();

    [GeneratedRegex(@"[|*<\[]")]
    private static partial Regex Markup();

    [GeneratedRegex("(?<=.)[A-Z]")]
    private static partial Regex InnerCapital();

    /// <param name="Shared">Whether the path starts at a shape that the schema defines by name, and not at the top of a scenario.</param>
    private sealed record Location(string Path, bool Shared)
    {
        public Location Below(string key) => this with { Path = Path.Length == 0 ? key : $"{Path}.{key}" };
    }

    private sealed record Table(string Slug, string Anchor, bool Shared)
    {
        public string Text { get; set; } = "";
    }
}
