using System.Text.Json.Nodes;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>These keys are spent as the file is read, so one that is left to bind is out of place.</summary>
internal static class ExtendsSection
{
    public static Key<string> Extends { get; } = Key.Optional(
        "extends",
        Spent("'extends' cannot be changed from outside; write it at the top of the file", "string"),
        "Another scenario's file, whose keys hold unless this file gives its own.");

    public static Key<string> Set { get; } = Key.Optional(
        "set",
        Spent("'set' changes the scenario that a file 'extends'; write both at the top of the file, or remove it", "object"),
        "Paths and values to change in the scenario that this one extends, as --set does.");

    private static Shape<string> Spent(string message, string type) =>
        new(site => throw site.Refuse(message), _ => new JsonObject { ["type"] = type });
}
