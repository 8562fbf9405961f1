using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Part of a sweep that is counted before it is written out, so that a sweep past the limit costs nothing.</summary>
internal sealed record Counted<T>(double Count, Func<T> Expand);

/// <summary>The paths of a sweep, and the lists and ranges of their values.</summary>
internal static class SweptValues
{
    private static readonly string[] Fixed = ["coordsim", "name", "sweep"];
    private static readonly string[] OfOtherCommands = ["levels", "standard_levels", "budget", "worksheet"];

    private static readonly Shape<Node> Value = new(site => Given(site), _ => []);

    /// <summary>The values of the path that the site stands under.</summary>
    public static Shape<Counted<IReadOnlyList<Node>>> Shape { get; } = Either(
        site => site.Node is Mapping,
        SweepRange.Shape,
        ListOf(Value, most: SweepDesign.PointLimit)
            .Then((values, _) => new Counted<IReadOnlyList<Node>>(values.Count, () => values))).DefinedAs("SweptValues");

    /// <summary>The path that the site stands under.</summary>
    public static SweptPath PathOf(Site site) => PathOf(site.Name, site.KeyPlace ?? site.Place, site.Binding.Faults);

    public static SweptPath PathOf(string text, Place place, FaultList faults)
    {
        string[]? steps = Override.PathOf(text);
        string? message = steps is not { Length: <= YamlReader.DepthLimit }
            ? $"{Wording.Quote(text)} is not a path, such as strengths.string.lightning.withstand"
            : Fixed.Contains(steps[0]) ? $"a sweep may not change '{steps[0]}', which all points share; set it at the top"
            : OfOtherCommands.Contains(steps[0]) ? $"'{steps[0]}' has no bearing on a sweep's results; sweep the keys of the study itself"
            : null;
        if (message is null)
            return new(steps!, place);
        faults.Add(new(place, message));
        throw new AbandonedException();
    }

    public static Node Given(Site site) => site.Node is Scalar { IsNull: true, Text: "" }
        ? throw site.Refuse($"a value of {site.Label} is empty; give one, or null to remove the key")
        : site.Node;

    /// <summary>Each variant that sets the same as an earlier one, whatever the units, with that one.</summary>
    public static IEnumerable<(Variant Repeat, Variant First)> Repeats(IReadOnlyList<Variant> variants)
    {
        Dictionary<string, WrittenQuantity> units = [];
        return variants.GroupBy(variant => string.Join('\n', variant.Changes.Select(Meaning).Order(StringComparer.Ordinal)))
            .SelectMany(alike => alike.Skip(1).Select(repeat => (repeat, alike.First())));

        string Meaning(Override change)
        {
            string path = string.Join('.', change.Path), text = change.Removes ? "null" : NodeWriter.ToLine(change.Value);
            if (WrittenQuantity.Parse(text) is not { } quantity)
                return $"{path}={text}";

            // Seeds may differ past the digits that a conversion keeps.
            units.TryAdd(path, quantity);
            return quantity.InUnitOf(units[path]) is > -1e15 and < 1e15 and var number ? $"{path}:{number}" : $"{path}={text}";
        }
    }
}
