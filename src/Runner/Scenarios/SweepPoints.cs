using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;
using CoordSim.Models.Scenarios;
using CoordSim.Models.Shielding;
using CoordSim.Runner.Scenarios.Sections;

namespace CoordSim.Runner.Scenarios;

/// <summary>
/// The points of a sweep, counted from zero and all found free of faults. A point's scenario is bound anew whenever it is asked for,
/// by any thread, so that none is held in memory.
/// </summary>
internal sealed class SweepPoints
{
    private readonly PlanExposures surveyed = new();
    private readonly SweepDesign design;
    private readonly Func<int, Scenario> scenarioAt;
    private readonly IReadOnlyList<int[]> positions;

    /// <param name="axes">Each with every point's position among its values.</param>
    public SweepPoints(SweepDesign design, Func<int, Scenario> scenarioAt, IReadOnlyList<(SweepAxis Axis, int[] Positions)> axes) =>
        (this.design, this.scenarioAt, Axes, positions) =
            (design, scenarioAt, [.. axes.Select(each => each.Axis)], [.. axes.Select(each => each.Positions)]);

    /// <summary>The scenario with its own values, or with the first point's if it needs them. Its text holds the sweep.</summary>
    public required LoadedScenario Base { get; init; }

    /// <summary>SHA-256, in hexadecimal, of every point's resolved scenario and the content of its data files, wherever they lie.</summary>
    public required string Identity { get; init; }

    /// <summary>Those of the sweep and of all its points, each once and with its place.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>One for each swept path, in the order written.</summary>
    public ValueList<SweepAxis> Axes { get; }

    /// <summary>Whether the points are all combinations of the axes' values, the last axis changing fastest.</summary>
    public bool IsGrid => design.Factors.All(factor => factor is { IsTable: false, Paths.Count: 1 })
        && Axes.Aggregate(1, (product, axis) => product * axis.Values.Count) == Count;

    public int Count => design.Count;

    /// <summary>One value for each axis.</summary>
    public ValueList<SweepValue> ValuesAt(int point) => [.. Axes.Select((axis, index) => axis.Values[positions[index][point]])];

    /// <summary>The name of the point's case, if it has one.</summary>
    public string? NameAt(int point) => design.NameAt(point);

    public (Scenario Scenario, Study Study) At(int point)
    {
        var scenario = scenarioAt(point);
        return (scenario, Planner.Plan(scenario, surveyed));
    }
}
