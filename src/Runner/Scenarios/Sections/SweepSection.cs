using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class SweepSection
{
    public static Key<SweepDesign> Sweep { get; } = Key.Optional(
        "sweep", new Shape<SweepDesign>(Read, _ => new() { ["type"] = "object" }), "Paths with the values to try.");

    private static SweepDesign Read(Site site) => new([.. site.AsMapping("a map of paths and lists").Entries.Select(entry =>
    {
        var path = new SweptPath(Override.PathOf(entry.Key) ?? throw site.Refuse("this is not a path"), entry.Place!);
        var list = entry.Value as Sequence ?? throw site.Refuse("give a list");
        return new Factor([path], [.. list.Items.Select(item => new Variant([new(path.Steps, item, path.Place)], item.Place!))], path.Place);
    })]);
}
