using CoordSim.Models.Diagnostics;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

internal static class DiagnosisPresenter
{
    private const int RowsOnScreen = 40, RowsInReport = 1000;

    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary(LifeJson.Published.DiagnosisSummary);
        var (name, path) = (folder.Header.Name, plots.PathOf(DiagnosisPlots.Name));
        var view = summary switch
        {
            { Polarisation: { } specimens } => Polarisations(specimens, () => DiagnosisPlots.Polarisations(name, specimens, path)),
            { Resistivity: { } readings } => Resistivities(readings, () => DiagnosisPlots.Resistivities(name, readings, path)),
            { LossFactor: { } lot } => Losses(lot, () => DiagnosisPlots.Losses(name, lot, path)),
            { Inception: { } found } => Breakdowns(found, () => DiagnosisPlots.Breakdowns(name, found, path)),
            { Correlation: { } pairs } => Correlations(pairs, () => DiagnosisPlots.Correlations(name, pairs, path)),
            _ => throw new InvalidDataException($"{folder.PathOf(ResultFiles.Summary)} holds no measurement."),
        };
        view.Draw();
        return Task.FromResult<Presentation>(new(
            [new Lead(view.Tone, view.Verdict, string.Join(' ', view.Notes))],
            [new Heading("Measurements"), new Figure(path, view.Verdict), Cells.Table(view.Head, view.Rows, RowsInReport)],
            _ =>
            [
                DecisionScreen.Title(folder.Header),
                view.Verdict,
                "",
                .. DecisionScreen.Table([view.Head, .. view.Rows.Take(RowsOnScreen)]),
                .. view.Rows.Length > RowsOnScreen
                    ? [$"and {view.Rows.Length - RowsOnScreen} more in {ResultFiles.Summary}"]
                    : (string[])[],
                "",
                .. view.Notes,
                "",
            ]));
    }

    private static View Polarisations(IReadOnlyList<PolarisedSpecimen> specimens, Action draw)
    {
        int critical = specimens.Count(each => each.Critical == true), judged = specimens.Count(each => each.Critical is not null);
        int poor = specimens.Count(each =>
            each.OneMinute?.Grade < PolarisationGrade.Good || each.TenMinute?.Grade < PolarisationGrade.Good);
        return new(
            critical + poor > 0 ? Tone.Bad : judged < specimens.Count ? Tone.Doubtful : Tone.Good,
            $"{poor} of {Figures.Count(specimens.Count, "specimen")} with a bad or dangerous index"
                + (judged > 0 ? $"; {critical} of {judged} critical." : "."),
            ["Specimen", "15/60 s", "grade", "60/600 s", "grade", "under 2.5"],
            [.. specimens.Select(string[] (each) =>
                [Cells.Name(each.Specimen), .. Index(each.OneMinute), .. Index(each.TenMinute), each.Critical == true ? "CRITICAL" : ""])],
            [
                "An index is bad under 1, dangerous under 2, good under 4, then excellent.",
                "Jokanović (2023) treats a ten-minute index under 2.5 as critical.",
                .. specimens.Any(each => each.OneMinute?.Interpolated == true || each.TenMinute?.Interpolated == true)
                    ? ["An index with * rests on a current interpolated between two readings."]
                    : (string[])[],
            ],
            draw);

        static string[] Index(PolarisationIndex? index) =>
            index is null ? ["none", ""] : [$"{index.Value:F2}{(index.Interpolated ? "*" : "")}", index.Grade.Word()];
    }

    private static View Resistivities(IReadOnlyList<ResistivityReading> readings, Action draw)
    {
        var (least, most) = (Tera(readings.Min(each => each.ResistivityOhmM)), Tera(readings.Max(each => each.ResistivityOhmM)));
        return new(
            Tone.Neutral,
            $"The volume resistivity is {(least == most ? least : $"{least} to {most}")} TΩ·m.",
            ["Specimen", "row", "resistance (TΩ)", "resistivity (TΩ·m)"],
            [.. readings.Select(each =>
                new[] { Cells.Name(each.Specimen), $"{each.Row}", Tera(each.ResistanceOhm), Tera(each.ResistivityOhmM) })],
            ["It rises while the specimen charges, so compare readings at equal times."],
            draw);

        static string Tera(double value) => Figures.Significant(value / 1e12, 4);
    }

    private static View Losses(CoilLot lot, Action draw) => new(
        lot.Accepted ? Tone.Good : Tone.Bad,
        $"{(lot.Accepted ? "Accepted" : "NOT accepted")}: of {Figures.Count(lot.Specimens.Count, "coil")}, {lot.Failing} failing and "
            + $"{lot.Marginal} marginal ({lot.MarginalAllowed} allowed).",
        ["Coil", "at 0.2 Un", "half rise to 0.6 Un", "largest step", "verdict"],
        [.. lot.Specimens.OrderByDescending(coil => coil.Verdict).Select(coil => new[]
        {
            Cells.Name(coil.Specimen), $"{1e3 * coil.Start:F2}", $"{1e3 * coil.HalfRise:F2}", $"{1e3 * coil.LargestStep:F2}",
            coil.Verdict.Word(),
        })],
        [
            "In thousandths. The limits are 30, 2.5 and 5 for coils up to 11 kV.",
            "One coil in 20 may be marginal, and reach 3 and 6.",
            "The source of the limits is damaged: check them against your specification.",
        ],
        draw);

    private static View Breakdowns(InceptionFindings found, Action draw)
    {
        double lowest = found.Specimens.Min(each => each.Inception);
        int columns = found.Specimens.Any(each => each.MeasuredRatio is not null) ? 7 : 6;
        string[] head = ["Specimen", "inception", "least", "median", "greatest", "if sound", "measured ratio"];
        return new(
            Tone.Doubtful,
            $"The weakest specimen may break down at {Cells.Of(lowest * Inception.LeastRatio)} to "
                + $"{Cells.Of(lowest * Inception.GreatestRatio)} {Cells.Name(found.Unit)}".TrimEnd() + ".",
            head[..columns],
            [.. found.Specimens.Select(each => new[]
                {
                    each.Inception, each.BreakdownLeast, each.BreakdownMedian, each.BreakdownGreatest, each.BreakdownIfSound,
                    each.MeasuredRatio,
                }.Select(Cells.Of).Prepend(Cells.Name(each.Specimen)).Take(columns).ToArray())],
            [
                $"Sound insulation is said to break down at about {Inception.SoundRatio} times its inception voltage.",
                $"Jokanović's (2023) stator coils reached only {Inception.LeastRatio} to {Inception.GreatestRatio} times, "
                    + $"median {Inception.MedianRatio}.",
                "Aged and stressed coils lie low in that range. It is no guaranteed withstand.",
            ],
            draw);
    }

    private static View Correlations(IReadOnlyList<CorrelatedPair> pairs, Action draw) => new(
        Tone.Neutral,
        $"The interval excludes zero for {pairs.Count(pair => pair.R.Low > 0 || pair.R.High < 0)} of {Figures.Count(pairs.Count, "pair")}.",
        ["Columns", "rows", "r", "95 % interval"],
        [.. pairs.Select(pair => new[]
        {
            Cells.Name($"{pair.First}, {pair.Second}"), $"{pair.Pairs}", $"{pair.R.Value:F3}", $"{pair.R.Low:F3} to {pair.R.High:F3}",
        })],
        ["Pearson's r, with Fisher's interval for independent rows.", "Of unrelated pairs, one in 20 excludes zero by chance."],
        draw);

    /// <param name="Notes">Sentences that each fit a line of the terminal.</param>
    private sealed record View(Tone Tone, string Verdict, string[] Head, string[][] Rows, string[] Notes, Action Draw);
}
