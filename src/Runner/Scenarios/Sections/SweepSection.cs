using System.Text.Json.Nodes;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class SweepSection
{
    private const string Cases = "cases", Together = "together";

    private static readonly Shape<Counted<Factor>> InStep = new(ReadInStep, PathsSchema);

    private static readonly Shape<Counted<Factor>[]> Sets = Either(
        site => site.Node is Sequence,
        ListOf(InStep, most: SweepDesign.PathLimit).Then((sets, _) => sets.ToArray()),
        InStep.Then((set, _) => new[] { set }));

    private static readonly Shape<Counted<Factor>[]> Part = new(
        site => site.Name switch
        {
            Cases => SweepCases.Shape.Read(site) is var table ? [new(table.Variants.Count, () => table)] : [],
            Together => Sets.Read(site),
            _ when Wording.Closest(site.Name, [Cases, Together]) is { } meant =>
                throw site.Refuse($"unknown key {site.Label}; did you mean '{meant}'?"),
            _ => [Joined([site], site)],
        },
        _ => []);

    public static Key<SweepDesign> Sweep { get; } = Key.Optional(
        "sweep",
        new Shape<SweepDesign>(Read, Schema),
        "Paths of the scenario, as --set has them, each with a list or a range of values. 'coordsim sweep' runs every combination.");

    private static JsonObject Schema(Definitions definitions)
    {
        var (cases, together) = (SweepCases.Shape.Schema(definitions), Sets.Schema(definitions));
        cases["description"] = "Cases, each with its own paths and values: by name, in a list, or as a table's file.";
        together["description"] = "Paths whose values move in step, or a list of such sets.";
        var schema = PathsSchema(definitions);
        schema["properties"] = new JsonObject { [Cases] = cases, [Together] = together };
        return schema;
    }

    private static JsonObject PathsSchema(Definitions definitions) =>
        new() { ["type"] = "object", ["minProperties"] = 1, ["additionalProperties"] = SweptValues.Shape.Schema(definitions) };

    private static SweepDesign Read(Site site)
    {
        int warned = site.Binding.Warnings.Count;
        var entries = Entries(site);
        var read = Array.ConvertAll(entries, entry => Part.TryRead(entry, out var some) ? some : null);
        Counted<Factor>[] parts = [.. read.SelectMany(some => some ?? throw new AbandonedException())];
        if (parts.Aggregate(1.0, (product, part) => product * part.Count) is > SweepDesign.PointLimit and var points)
        {
            string size = parts.Length > 1 ? $"{string.Join(" x ", parts.Select(part => part.Count))} = {points}" : $"{points}";
            throw site.Refuse(
                $"the sweep has {size} points, over the limit of {SweepDesign.PointLimit}; take fewer values, or split it into several");
        }

        Factor[] factors = [.. parts.Select(part => part.Expand())];
        SweepChecks.Check(factors, site);
        site.Resolved = SamplePaths.InFull(Resolved(entries), site.Binding);
        return new(factors) { Warnings = site.Binding.Warnings[warned..] };
    }

    private static Site[] Entries(Site site)
    {
        const string Example = "paths with lists or ranges, such as { insulation.towers.count: [100, 400] }";
        var entries = site.AsMapping(Example).Flattened().Entries;
        return entries.Count is > 0 and <= SweepDesign.PathLimit
            ? [.. entries.Select(entry => site.Child(entry))]
            : throw site.Refuse($"{site.Label} has {entries.Count} paths; give 1 to {SweepDesign.PathLimit} {Example}");
    }

    private static Mapping Resolved(Site[] entries) => new([.. entries.Select(entry => new Entry(entry.Name, entry.Resolved))]);

    private static Counted<Factor> ReadInStep(Site site)
    {
        var entries = Entries(site);
        var factor = Joined(entries, site);
        site.Resolved = Resolved(entries);
        return factor;
    }

    /// <summary>The factor whose first variant has the first value of each path, and so on.</summary>
    private static Counted<Factor> Joined(Site[] entries, Site site)
    {
        SweptPath[] paths = [.. entries.Select(entry => SweptValues.PathOf(entry))];
        var lists = Array.ConvertAll(entries, entry => SweptValues.Shape.Read(entry));
        return new(lists.Max(list => list.Count), () =>
        {
            var values = Array.ConvertAll(lists, list => list.Expand());
            if (Array.FindIndex(values, list => list.Count != values[0].Count) is var odd and >= 0)
            {
                throw entries[odd].Refuse($"{entries[odd].Label} has {values[odd].Count} values, and {entries[0].Label} has "
                    + $"{values[0].Count}; paths that move together need equally many");
            }

            var variants = values[0].Select((first, row) =>
                new Variant([.. paths.Select((path, column) => path.To(values[column][row]))], first.Place ?? site.Place));
            return new(paths, [.. variants], site.Place);
        });
    }
}
