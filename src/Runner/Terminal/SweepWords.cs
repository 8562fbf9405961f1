using CoordSim.Engine.Decisions;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Terminal;

/// <summary>What the terminal and the report both say of a sweep.</summary>
internal sealed class SweepWords(SweepSummary summary)
{
    public SweepGrid Grid { get; } = new(summary);

    public IReadOnlyList<SweepMeasure> Measures { get; } = SweepMeasure.Of(summary);

    public bool Judged { get; } = summary.Points.Any(point => point.Verdict is not null);

    public bool Whole { get; } = summary.Points.All(point => point.Status == PointStatus.Done);

    /// <summary>A point's verdict, or why it has none.</summary>
    public static string Standing(PointSummary point) => point.Status switch
    {
        PointStatus.Failed => "failed to run",
        PointStatus.Missing => "missing",
        _ => point.Verdict?.Word() ?? "",
    };

    public string Conclusion()
    {
        string variants = Figures.Count(summary.Points.Count, "variant");
        (int Count, string Words)[] others =
        [
            (summary.Points.Count(point => point.Verdict == Verdict.Undecided), "undecided"),
            (summary.Points.Count(point => point.Verdict == Verdict.Fails), "failing"),
            (summary.CountOf(PointStatus.Failed), "FAILED TO RUN"),
            (summary.CountOf(PointStatus.Missing), "MISSING"),
        ];
        string rest = string.Concat(others.Where(each => each.Count > 0).Select(each => $"; {each.Count} {each.Words}"));
        string verb = summary.Meeting.Count == 1 || summary.Points.Count == 1 ? "meets" : "meet";
        return Judged
            ? $"{summary.Meeting.Count} of {variants} {verb} the criteria{rest}."
            : $"{summary.CountOf(PointStatus.Done)} of {variants} computed{rest}.";
    }

    public string Precision() => summary.Points.Count(point => point is { Status: PointStatus.Done, Converged: false }) switch
    {
        > 0 and var count => $"Precision NOT reached at {Figures.Count(count, "point")}",
        _ when Whole => "Precision reached",
        _ => summary.CountOf(PointStatus.Done) > 0 ? "Precision reached where there are results" : "No results",
    };

    /// <summary>The lowest and the highest of the first measure; nothing without results.</summary>
    public IEnumerable<string> Extremes()
    {
        PointSummary[] ranked =
            [.. summary.Points.Where(point => Measures[0].At(point) is not null).OrderBy(point => Measures[0].At(point)!.Value.Value)];
        return ranked.Length < 2 ? [] : [Line("Fewest", ranked[0]), Line("Most", ranked[^1])];

        string Line(string which, PointSummary point) =>
            $"{which} {Measures[0].Label()}: {Figures.Value(Measures[0].At(point)!.Value)} a year, at {Grid.Label(point)}.";
    }

    /// <summary>The stretches of a line along the first axis that have a verdict. None is bridged, so every value in one has it.</summary>
    public string Stretches(PointSummary[] line, Verdict? verdict, int most)
    {
        var axis = Grid.Axes[0];
        string[] runs = [.. line.Index().Where(each => each.Item.Verdict == verdict).Select(each => each.Index).Index()
            .GroupBy(each => axis.Numeric ? each.Item - each.Index : each.Index, each => axis.Values[each.Item])
            .Select(run => run.Count() == line.Length
                ? "all"
                : string.Join(" to ", new[] { run.First(), run.Last() }.Distinct().Select(Shown)))];
        return string.Join(", ", runs.Take(most)) + (runs.Length > most ? $" and {runs.Length - most} more" : "");

        // Seven digits keep neighbours apart, and spare the reader the fifteen of a step that does not come out even.
        string Shown(SweepValue value) => axis.Numeric ? $"{value.Number:G7}" : PlainText.Shortened(value.Text, 20);
    }
}
