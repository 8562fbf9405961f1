using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Terminal;

/// <summary>An axis as people read it.</summary>
/// <param name="Name">As much of its path's end as tells it from the others.</param>
/// <param name="Values">Numbers rise; others are in the order stated.</param>
internal sealed record ShownAxis(StoredAxis Stored, string Name, IReadOnlyList<SweepValue> Values)
{
    public bool Numeric { get; } = Values.All(value => value.Number is not null) && Stored.Kind is AxisKind.Number or AxisKind.Integer;

    public string Title() => PlainText.Shortened(Stored.Path, 60) + (Stored.Unit is [_, ..] unit ? $", {unit}" : "");
}

/// <summary>One value of each of some axes.</summary>
internal sealed record Slice(IReadOnlyList<(ShownAxis Axis, SweepValue Value)> Fixed)
{
    public Slice With(ShownAxis axis, SweepValue value) => new([.. Fixed, (axis, value)]);

    public string Label() => string.Join(", ", Fixed.Select(each => $"{each.Axis.Name} = {PlainText.Shortened(each.Value.Text, 24)}"));
}

/// <summary>Finds a sweep's points by their values.</summary>
internal sealed class SweepGrid
{
    private readonly Dictionary<string, PointSummary> points = [];

    /// <summary>The axes that vary within a named case.</summary>
    private readonly ShownAxis[] crossed;

    public SweepGrid(SweepSummary summary)
    {
        // Two paths that differ at all differ in some ending; "value" or "mean" alone would say too little.
        string[][] paths = [.. summary.Axes.Select(axis => axis.Path.Split('.'))];
        int words = Enumerable.Range(2, 100)
            .FirstOrDefault(count => paths.DistinctBy(path => string.Join('.', path.TakeLast(count))).Count() == paths.Length, 100);
        Named = [.. summary.Axes.Zip(paths, (axis, path) => new ShownAxis(
            axis,
            PlainText.Shortened(string.Join('.', path.TakeLast(words)), 40),
            [.. axis.Values.OrderBy(value => value.Number ?? double.MaxValue)]))];
        Axes = summary.Grid
            ? [.. Named.Where(axis => axis.Values.Count > 1).OrderByDescending(axis => (axis.Numeric, axis.Values.Count))]
            : [];
        var cases = summary.Points.Where(point => point.Name is not null).ToLookup(point => point.Name);
        crossed = [.. Named.Where(axis => cases.Any(one => one.DistinctBy(point => point.Set[axis.Stored.Path]).Skip(1).Any()))];
        foreach (var point in summary.Points)
            points[Key(Axes.Select(axis => point.Set[axis.Stored.Path]))] = point;
    }

    /// <summary>All axes, in the order stated.</summary>
    public IReadOnlyList<ShownAxis> Named { get; }

    /// <summary>A grid's axes with several values, the best for a curve first: numbers, then length. Cases have none.</summary>
    public IReadOnlyList<ShownAxis> Axes { get; }

    /// <summary>The point at a value of every axis.</summary>
    public PointSummary this[Slice slice] =>
        points[Key(Axes.Select(axis => slice.Fixed.First(each => ReferenceEquals(each.Axis, axis)).Value.Text))];

    /// <summary>At most so many, evenly spaced, with the first and the last.</summary>
    public static IReadOnlyList<T> Spread<T>(IReadOnlyList<T> items, int most) => items.Count <= most
        ? items
        : [.. Enumerable.Range(0, most).Select(index => items[(int)Math.Round(index * (items.Count - 1.0) / Math.Max(1, most - 1))])];

    /// <summary>Every combination of the values of the axes that follow the first few.</summary>
    public IReadOnlyList<Slice> Slices(int free) => Axes.Skip(free).Aggregate(
        (Slice[])[new([])], (slices, axis) => [.. slices.SelectMany(_ => axis.Values, (slice, value) => slice.With(axis, value))]);

    /// <summary>The points along the first axis.</summary>
    public PointSummary[] Line(Slice slice) => [.. Axes[0].Values.Select(value => this[slice.With(Axes[0], value)])];

    /// <summary>What is set, or a case's name with the values that tell it from others of that name.</summary>
    public string Label(PointSummary point)
    {
        var axes = point.Name is null ? Named : crossed;
        string values = new Slice([.. axes.Select(axis => (axis, new SweepValue(point.Set[axis.Stored.Path], null)))]).Label();
        return point.Name is null ? values : PlainText.Line(point.Name) + (values.Length > 0 ? $", {values}" : "");
    }

    private static string Key(IEnumerable<string> texts) => string.Concat(texts.Select(text => $"{text.Length}:{text}"));
}
