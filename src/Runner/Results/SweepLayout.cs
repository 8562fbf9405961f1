using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>A swept path, with its column in the tables.</summary>
internal sealed record StoredAxis(string Path, string Column, AxisKind Kind, string? Unit, IReadOnlyList<SweepValue> Values);

/// <param name="Values">For each axis, the place of the point's value among the axis's.</param>
internal sealed record LayoutPoint(string? Name, IReadOnlyList<int> Values);

/// <summary>What a sweep's summary needs beside the results, so that shards can be merged without the scenario and its data.</summary>
internal sealed record SweepLayout(
    IReadOnlyList<StoredAxis> Axes, bool IsGrid, IReadOnlyList<LayoutPoint> Points, int Families, int Simulations)
{
    public static SweepLayout Of(SweepPoints points, SweepPlan plan)
    {
        var places = points.Axes.Select(axis => axis.Values.Index().ToDictionary(each => each.Item, each => each.Index)).ToArray();
        return new(
            [.. points.Axes.Zip(SweepTable.ColumnsOf(points.Axes), (axis, column) =>
                new StoredAxis(axis.Path, column, axis.Kind, axis.Unit, [.. axis.Values]))],
            points.IsGrid,
            [.. Enumerable.Range(0, points.Count).Select(point =>
                new LayoutPoint(points.NameAt(point), [.. points.ValuesAt(point).Zip(places, (value, place) => place[value])]))],
            plan.Families,
            plan.Simulations);
    }

    public OrderedDictionary<string, string> SetOf(LayoutPoint point) =>
        new(Axes.Zip(point.Values, (axis, place) => KeyValuePair.Create(axis.Path, axis.Values[place].Text)));
}
