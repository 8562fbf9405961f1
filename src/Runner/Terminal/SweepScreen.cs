using CoordSim.Engine.Decisions;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>A sweep on one screen: every point if they are few, and else where the criteria are met.</summary>
internal static class SweepScreen
{
    private const int MostRows = 24, MostFailures = 5, MostColumns = 3;

    public static IEnumerable<string> Lines(Header header, SweepSummary summary, SweepWords words)
    {
        PointSummary[] failed = [.. summary.Points.Where(point => point.Status == PointStatus.Failed)];
        var body = summary.Points.Count <= MostRows ? Points(summary.Points, words)
            : !words.Judged ? words.Extremes()
            : words.Grid.Axes.Count > 0 ? Boundary(words)
            : Meeting(summary, words);
        return
        [
            DecisionScreen.Title(header), "", .. body, "",
            .. failed.Take(MostFailures).Select(point => $"Point {point.Point} ({words.Grid.Label(point)}) failed to run: {point.Failure}"),
            .. More(failed.Length - MostFailures, "failed point"),
            words.Conclusion(),
            DecisionScreen.Foot(header, words.Precision()),
        ];
    }

    private static string[] Only(bool wanted, params string[] lines) => wanted ? lines : [];

    private static string[] More(int count, string noun) =>
        Only(count > 0, $"And {Figures.Count(count, $"more {noun}")}: see {SweepTable.Name}.");

    private static IEnumerable<string> Points(IReadOnlyList<PointSummary> points, SweepWords words)
    {
        var measure = words.Measures[0];
        ShownAxis[] axes = points.All(point => point.Name is null) && words.Grid.Named.Count <= MostColumns ? [.. words.Grid.Named] : [];
        string[] names = axes.Length > 0 ? [.. axes.Select(axis => PlainText.Shortened(axis.Name, 40 / axes.Length))] : ["Variant"];
        string[] columns = [.. names, $"{measure.Count.Word()} a year", words.Judged ? "verdict" : ""];
        var rows = points.Select(string[] (point) =>
        [
            .. axes.Length > 0
                ? axes.Select(axis => PlainText.Shortened(point.Set[axis.Stored.Path], 40 / axes.Length))
                : [(point.Name is null ? $"{point.Point}: " : "") + words.Grid.Label(point)],
            measure.At(point) is { } count ? Figures.WithInterval(count) : "",
            SweepWords.Standing(point),
        ]);
        string limit = points.Select(measure.AllowedAt).OfType<double>().Distinct().ToArray() is [var allowed]
            ? $": {Figures.Significant(allowed, 3)} a year are allowed"
            : "";
        return
        [
            .. DecisionScreen.Table([columns, .. rows]),
            .. Only(words.Judged, "", $"The table counts {measure.Label()}{limit}."),
            .. Only(words.Judged && words.Measures.Count > 1, $"Its verdicts are on all {words.Measures.Count} criteria."),
        ];
    }

    private static IEnumerable<string> Boundary(SweepWords words)
    {
        var all = words.Grid.Slices(1);
        var slices = SweepGrid.Spread(all, MostRows);
        string[] columns = [string.Join(", ", words.Grid.Axes.Skip(1).Select(axis => axis.Name)), "meets", "undecided", "fails"];
        var rows = slices.Select(slice => (Slice: slice, Line: words.Grid.Line(slice))).Select(string[] (each) =>
        [
            string.Join(", ", each.Slice.Fixed.Select(one => one.Value.Text)),
            .. Enum.GetValues<Verdict>().Select(verdict => words.Stretches(each.Line, verdict, 1)),
        ]);
        return
        [
            PlainText.Shortened($"Values of {words.Grid.Axes[0].Title()}:", DecisionScreen.Width),
            .. DecisionScreen.Table([columns, .. rows]),
            .. Only(slices.Count < all.Count, $"These are {slices.Count} of {all.Count} rows, evenly spaced: see {SweepTable.Name}."),
        ];
    }

    private static IEnumerable<string> Meeting(SweepSummary summary, SweepWords words) => summary.Meeting.Count == 0
        ? words.Extremes()
        :
        [
            .. Points([.. summary.Meeting.Take(MostRows).Select(point => summary.Points[point])], words),
            .. More(summary.Meeting.Count - MostRows, "meeting variant"),
        ];
}
