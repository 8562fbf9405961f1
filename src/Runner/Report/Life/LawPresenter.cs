using CoordSim.Engine.Estimation;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using static CoordSim.Runner.Results.Life.LawWords;

namespace CoordSim.Runner.Report.Life;

/// <summary>Shows a fit under a life law. The report and the terminal have the same tables.</summary>
internal static class LawPresenter
{
    private const string Method = "Fitted by likelihood, with one relative scatter at all levels. Intervals are 95 % likelihood-ratio "
        + "intervals, and hold only if the law and the distribution do. L0, the reference life, is the Weibull scale, the log-normal or "
        + "normal median, or the Gumbel location.";

    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary(LifeJson.Published.LawSummary);
        var drawing = new LawPlots(folder.Header.Name, summary, await LawTables.ReadAsync(folder));
        string lines = plots.PathOf(LawPlots.Lines), levels = "";
        drawing.DrawLines(lines);
        List<Block> sections =
        [
            new Heading("Life lines"),
            new Figure(lines, "The median life with its band, the rival laws, and the specimens; of a large sample, an even choice."),
        ];
        if (drawing.DrawLevels(() => levels = plots.PathOf(LawPlots.Levels)))
        {
            sections.Add(new Figure(levels, $"Up to {LawPlots.MostLevels} levels with failures. Points that lie beside their line show a "
                + "lack of fit, and points of another slope a shape of their own."));
        }

        Part[] parts = [.. Parts(summary)];
        foreach (var (title, rows, notes) in parts)
            sections.AddRange([new Heading(title), new Table(rows[0], rows[1..]), .. notes.Select(note => new Paragraph(note))]);
        sections.AddRange([new Heading("Method"), new Paragraph(Method)]);
        string answer = summary.Life?.Median is { } median
            ? $"The median life at {summary.At!.Name} is {Of(median, summary.Time.Unit)}, by the law {summary.Law}."
            : $"The law {summary.Law} gives {summary.Constants[0].Name} = {Of(summary.Constants[0].Estimate, summary.Constants[0].Unit)}.";
        return new(
            [new Lead(folder.Header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, answer, string.Join(' ', Facts(summary)))],
            sections,
            where =>
            [
                DecisionScreen.Title(folder.Header), .. Facts(summary), "",
                .. parts.SelectMany(part => DecisionScreen.Table(part.Rows).Prepend(part.Title).Concat(part.Notes).Append("")),
                .. summary.Model is null ? [] : new[] { $"Model: {Path.Combine(where, summary.Model)}" },
            ]);
    }

    private static IEnumerable<string> Facts(LawSummary summary)
    {
        yield return $"{summary.Failures} of {summary.Specimens} specimens failed; {summary.Distribution} lives, fitted by likelihood.";
        if (summary.Rising is { } rising)
            yield return $"The {rising.Test}s are converted by their damage sums: all lives below are at constant stress already.";
        if (summary.Temperature is { UnitAssumed: true } temperature)
            yield return $"The temperature '{temperature.Column}' has no unit, and is taken to be in °C.";
        if (summary.Time.Unit == "")
            yield return $"Lives are in the unit of '{summary.Time.Column}', which is not stated.";
    }

    private static string[] Row(string name, Estimate estimate, string unit = "", string remark = "") =>
        [name, Number(estimate.Value, 5), unit, Interval(estimate) is [_, ..] interval ? interval : remark == "" ? "given" : "", remark];

    private static IEnumerable<Part> Parts(LawSummary summary)
    {
        string[] head = ["", "value", "unit", "95 % interval", ""];
        var scatter = summary.Shape is not null ? "shape" : summary.Sigma is not null ? "sigma" : "relative_scale";
        yield return new(
            $"The law {summary.Law}",
            [
                head, .. summary.Constants.Select(one => Row(one.Name, one.Estimate, one.Unit, one.Identified ? "" : "NOT identified")),
                Row(scatter, (summary.Shape ?? summary.Sigma ?? summary.RelativeScale)!.Value),
            ],
            [Formula(summary.Law), .. summary.Law == "crine" ? [] : new[] { $"The reference point is {summary.Reference.Name}." }]);
        if (summary.Life is { } life)
        {
            (string Name, Estimate? Time)[] lives =
                [("1 %", life.P1), ("10 %", life.P10), ("50 % (median)", life.Median), ("63.2 %", life.P63), ("90 %", life.P90)];
            var rows = lives.Where(one => one.Time is not null).Select(one => Row(one.Name, one.Time!.Value, summary.Time.Unit)[..4]);
            yield return new($"Life at {summary.At!.Name}", [["failed", .. head[1..4]], .. rows], []);
        }

        if (summary.Sized is { } sized)
        {
            (string Name, Estimate? Time)[] lives =
                [("1 %", sized.P1), ("10 %", sized.P10), ("50 % (median)", sized.Median), ("63.2 %", sized.P63)];
            var rows = lives.Where(one => one.Time is not null).Select(one => Row(one.Name, one.Time!.Value, summary.Time.Unit)[..4]);
            yield return new($"Life of the first of {sized.Size:g} like elements", [["failed", .. head[1..4]], .. rows], []);
        }

        if (summary.ThermalEndurance is { } endurance)
        {
            yield return new(
                "Thermal endurance of the median life",
                [
                    head[..4], Row("temperature index", endurance.TemperatureIndexDegc, "°C")[..4],
                    Row("halving interval", endurance.HalvingIntervalK, "K")[..4],
                ],
                [$"Thermal class: {Class(endurance.ThermalClass)}; by the lower bound, {Class(endurance.AssuredClass)}."]);
        }

        yield return new(
            "Rival laws, the best first",
            [
                ["law", "ln L", "ΔAIC", "fit p", summary.At is null ? "" : Label("median life", summary.Time)],
                .. summary.Laws.Select(one => new[]
                {
                    one.Law, $"{one.LogLikelihood:F2}", $"{one.DeltaAic:F1}", Number(one.LackOfFitPValue, 2),
                    one.Median is { } median ? Of(median) : "",
                }),
            ],
            []);
        if (summary.Rising is { Rates.Count: > 1 } ramps)
            yield return Rates(summary, ramps);
        if (summary.Levels.Count > 0)
            yield return Levels(summary, scatter);
        if (summary.MeanLifeLines is [var first, ..])
        {
            yield return new(
                $"Křivan's procedure: a line through the levels' mean lives by {first.Method}",
                [
                    ["distribution", "law", "R²", .. summary.At is null ? ["", ""] : new[] { Label("mean life", summary.Time), head[3] }],
                    .. summary.MeanLifeLines.Select(one => new[]
                    {
                        one.Distribution, one.Law, $"{one.RSquared:F4}", Number(one.Mean?.Value, 5),
                        one.Mean is { } mean ? Interval(mean) : "",
                    }),
                ],
                []);
        }
    }

    private static Part Rates(LawSummary summary, RisingSummary ramps) => new(
        "Breakdown at each rate",
        [
            [
                summary.Stress!.Unit == "" || summary.Time.Unit == "" ? "rate" : $"rate ({summary.Stress.Unit}/{summary.Time.Unit})",
                Label("63 % stress", summary.Stress), "Weibull shape",
            ],
            .. ramps.Rates.Select(one => new[] { Number(one.Rate), Of(one.Scale), Of(one.Shape) }),
        ],
        [$"Exponent from ln(63 % stress) on ln(rate): {(ramps.ExponentByRegression is { } found ? Of(found) : "none is positive")}."]);

    private static Part Levels(LawSummary summary, string scatter) => new(
        summary.Rising is null ? "Levels" : "Programmes, each as if held at its middle last stress",
        [
            ["level", "failed", "median by law", "own median", $"own {scatter}"],
            .. summary.Levels.Select(one => new[]
            {
                Cells.Name(one.At.Name), $"{one.Failures} of {one.Specimens}", Number(one.Median), Number(one.OwnMedian),
                Number(one.OwnScatter),
            }),
        ],
        [
            $"Common shape: {(summary.CommonShape is { } common ? Test(common) : "not tested")}.",
            $"Lack of fit: {(summary.LackOfFit is { } lack ? Test(lack) : "not tested")}.",
        ]);

    /// <param name="Rows">The first is the head.</param>
    private sealed record Part(string Title, string[][] Rows, string[] Notes);
}
