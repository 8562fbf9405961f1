using CoordSim.Engine.Decisions;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class SweepPresenter
{
    private const int MostRows = 200, MostNamed = 24, MostStretches = 6, MostCounts = 3;

    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary<SweepSummary>();
        var words = new SweepWords(summary);
        var tone = !words.Whole || (words.Judged && summary.Points.All(point => point.Verdict == Verdict.Fails)) ? Tone.Bad
            : !summary.Converged || summary.Warnings.Count > 0 || (words.Judged && summary.Meeting.Count == 0) ? Tone.Doubtful
            : words.Judged ? Tone.Good
            : Tone.Neutral;
        string work = $"{words.Precision()}. The variants share {Figures.Count(summary.Simulations, "distinct simulation")}.";
        return Task.FromResult<Presentation>(new(
            [new Lead(tone, words.Conclusion(), work), .. Answer(summary, words), .. Failures(summary, words)],
            [
                .. Plots(folder.Header, summary, words, plots),
                new Heading("Variants"),
                Points(summary.Points, words, "Ranges are 95 % intervals, of the error of sampling alone."),
                new Heading("Axes"),
                Cells.Table(["Path", "Values", "From", "To", $"Column in {SweepTable.Name}"], words.Grid.Named.Select(Axis), MostRows),
            ],
            _ => SweepScreen.Lines(folder.Header, summary, words)));
    }

    private static string[] Axis(ShownAxis axis) =>
    [
        Cells.Name(axis.Stored.Path), Cells.Whole(axis.Values.Count), Cells.Name(axis.Values[0].Text), Cells.Name(axis.Values[^1].Text),
        axis.Stored.Column,
    ];

    private static Block[] Answer(SweepSummary summary, SweepWords words)
    {
        if (words.Judged && words.Grid.Axes.Count > 0 && summary.Points.Count > MostNamed)
            return [new Paragraph($"The values of {words.Grid.Axes[0].Title()}, by their verdict on all criteria:"), Boundary(words)];
        if (summary.Meeting.Count > 0)
            return [Points([.. summary.Meeting.Select(point => summary.Points[point])], words, "These variants meet all criteria.")];
        return [.. words.Extremes().Select(line => new Paragraph(line))];
    }

    private static Table Boundary(SweepWords words)
    {
        var all = words.Grid.Slices(1);
        var slices = SweepGrid.Spread(all, MostRows);
        Verdict?[] verdicts = [Verdict.Meets, Verdict.Undecided, Verdict.Fails, .. words.Whole ? [] : new Verdict?[] { null }];
        return new(
            [.. words.Grid.Axes.Skip(1).Select(axis => axis.Name), .. verdicts.Select(verdict => verdict?.ToString() ?? "No verdict")],
            [.. slices.Select(slice => (slice.Fixed, Line: words.Grid.Line(slice))).Select(string[] (each) =>
            [
                .. each.Fixed.Select(one => Cells.Name(one.Value.Text)),
                .. verdicts.Select(verdict => words.Stretches(each.Line, verdict, MostStretches)),
            ])],
            (slices.Count < all.Count ? $"{slices.Count} of {Cells.Whole(all.Count)} rows, evenly spaced; {SweepTable.Name} has all. " : "")
            + "A range holds for the values that were tried. A variant is undecided if its 95 % interval straddles a criterion.");
    }

    private static Block[] Failures(SweepSummary summary, SweepWords words) => summary.CountOf(PointStatus.Failed) == 0 ? [] :
    [
        new Heading("Points that failed to run"),
        Cells.Table(
            ["Variant", "Point", "Reason"],
            summary.Points.Where(point => point.Status == PointStatus.Failed)
                .Select(point => new[] { words.Grid.Label(point), $"{point.Point}", Cells.Name(point.Failure!) }),
            MostNamed),
    ];

    private static IEnumerable<Block> Plots(Header header, SweepSummary summary, SweepWords words, PlotFolder plots)
    {
        yield return new Heading("Plots");
        foreach (var (index, measure) in words.Measures.Take(SweepPlots.MostMeasures).Index())
        {
            foreach (var (path, caption) in SweepPlots.Draw(header, summary, words.Grid, measure, index + 1, plots))
                yield return new Figure(path, caption);
        }

        if (words.Measures.Count is > SweepPlots.MostMeasures and var all)
            yield return new Paragraph($"These are {SweepPlots.MostMeasures} of {all} counts; {ResultFiles.Summary} has all.");
    }

    private static Table Points(IReadOnlyList<PointSummary> points, SweepWords words, string note)
    {
        SweepMeasure[] measures = [.. words.Measures.Take(MostCounts)];
        return Cells.Table(
            ["Variant", "Point", .. measures.Select(measure => $"{measure.Label()}\na year"), words.Judged ? "Verdict" : ""],
            points.Select(string[] (point) =>
            [
                words.Grid.Label(point),
                $"{point.Point}",
                .. measures.Select(measure => measure.At(point) is { } count ? Cells.Of(count) : ""),
                SweepWords.Standing(point) + (point is { Status: PointStatus.Done, Converged: false } ? "\nprecision not reached" : ""),
            ]),
            MostRows,
            note);
    }
}
