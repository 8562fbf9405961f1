using System.Text.Json.Nodes;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

/// <summary>What 'coordsim check' tells of a sweep.</summary>
internal sealed class CheckedSweep(SweepPoints points)
{
    private const int ValuesShown = 6;

    private readonly SweepPlan plan = SweepPlan.Of(points.Count, point => points.At(point).Study);

    /// <summary>Lines of comment, each after a line break.</summary>
    public string Text() =>
        $"\n# Its sweep has {Many(points.Count, "point", "points")} in {Many(plan.Families, "family", "families")}, "
        + $"with {Many(plan.Simulations, "distinct simulation", "distinct simulations")}. No point has a fault."
        + string.Concat(points.Axes.Select(axis => $"\n#   {Wording.Printable($"{axis.Path}: {Values(axis)}")}"));

    public JsonObject Json() => new()
    {
        ["points"] = points.Count,
        ["families"] = plan.Families,
        ["simulations"] = plan.Simulations,
        ["axes"] = new JsonArray([.. points.Axes.Select(axis => new JsonObject
        {
            ["path"] = axis.Path,
            ["kind"] = axis.Kind.ToString().ToLowerInvariant(),
            ["unit"] = axis.Unit,
            ["values"] = new JsonArray([.. axis.Values.Select(value => value.Text)]),
        })]),
    };

    private static string Many(int count, string one, string several) => $"{count} {(count == 1 ? one : several)}";

    private static string Values(SweepAxis axis)
    {
        string[] texts = [.. axis.Values.Select(value => Wording.Shorten(value.Text))];
        return texts.Length <= ValuesShown
            ? string.Join(", ", texts)
            : $"{string.Join(", ", texts[..(ValuesShown / 2)])} ... {texts[^1]} ({texts.Length} values)";
    }
}
