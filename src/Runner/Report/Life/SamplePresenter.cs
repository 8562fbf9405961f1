using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

internal static class SamplePresenter
{
    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (header, summary) = (folder.Header, folder.Summary(LifeJson.Published.SampleSummary));
        string fit = $"{summary.Distribution} by {summary.Method}";
        var drawing = new SamplePlots(
            header, fit, summary.Column, summary.Unit, await SampleTables.CurveAsync(folder), await SampleTables.PointsAsync(folder))
        {
            Inspected = summary.LeftCensored + summary.IntervalCensored > 0,
        };
        var paper = (SampleModel.All.FirstOrDefault(model => model.Name == summary.Distribution) ?? SampleModel.Weibull).Family;
        drawing.DrawProbability(paper, plots.PathOf(SamplePlots.Probability));
        drawing.DrawDensity(plots.PathOf(SamplePlots.Density));
        drawing.DrawHazard(plots.PathOf(SamplePlots.Hazard));

        string[][] estimates = [.. Estimates(summary)], rivals = [.. summary.Rivals.Select(rival => Row(rival, summary))];
        string[] heads = ["Estimate", "Value", "95 % interval"];
        string[] rivalHeads = ["Distribution", "AIC", .. summary.RSquared is null ? [] : (string[])["R²"], "1 % life", "Median", "Mean"];
        string unit = summary.Unit is null ? "Lives are in the table's unit, which it does not state." : $"Lives are in {summary.Unit}.";
        string ranking = summary.RSquared is null ? "The lowest AIC is first" : "The highest R² is first";
        string likelihood = summary.LogLikelihood is { } value ? $"Log-likelihood {value:0.000}. " : "";
        if (summary.MixtureTest is { } test)
        {
            likelihood += $"Two populations {(test.Better ? "fit" : "are not shown to fit")} better than one "
                + $"(gain {test.Gain:0.0}, {test.GainNeeded:0.0} needed). ";
        }

        return new(
            [
                new Lead(
                    header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral,
                    $"The median life is {Figures.WithInterval(summary.Life.Median)} {summary.Unit}".TrimEnd(),
                    $"Fitted as {fit} to {Counts(summary)}."),
                new Table(heads, estimates, likelihood + unit),
                new Figure(plots.PathOf(SamplePlots.Probability), "The failures lie along the line if the distribution suits them."),
            ],
            [
                .. SizedSection.Of(summary),
                .. ChecksSection.Of(summary.Checks),
                new Heading("Rival distributions"),
                new Table(rivalHeads, rivals, $"{ranking}. Distributions within 2 in AIC fit alike; see how far their 1 % lives differ."),
                new Heading("Density and hazard"),
                new Figure(plots.PathOf(SamplePlots.Density), "The sample's bars allow for censoring, and end at the last failure."),
                new Figure(plots.PathOf(SamplePlots.Hazard), "A falling hazard points to early defects, and a rising one to wear."),
                new Heading("Method"),
                new Paragraph($"{Method(summary.Method)} Intervals and bands hold at each point by itself, if the distribution is right."),
            ],
            _ =>
            [
                DecisionScreen.Title(header), "", $"Fitted as {fit} to", Counts(summary), "",
                .. DecisionScreen.Table([heads, .. estimates]), "", likelihood + unit, "",
                .. SizedSection.Screen(summary), .. ChecksSection.Screen(summary.Checks),
                .. DecisionScreen.Table([rivalHeads, .. rivals]), "",
                $"{ranking}.{(header.Warnings.Count > 0 ? $" See {Figures.Count(header.Warnings.Count, "warning")}." : "")}",
            ]);
    }

    private static string Counts(SampleSummary summary)
    {
        long inspected = summary.LeftCensored + summary.IntervalCensored;
        return Figures.Count(summary.Failures, "failure") + (inspected > 0 ? $" ({inspected} found by inspection)" : "")
            + (summary.Survivors > 0 ? $" and {Figures.Count(summary.Survivors, "survivor")}" : " and no survivors");
    }

    private static IEnumerable<string[]> Estimates(SampleSummary summary)
    {
        string of = summary.Distribution == "lognormal" ? " of ln(life)" : "";
        var life = summary.Life;
        (string, Estimate?)[] all =
        [
            .. (summary.Populations ?? []).SelectMany((one, i) => ((string, Estimate?)[])
                [($"Share {i + 1}", one.Share), ($"Shape {i + 1}", one.Shape), ($"Scale {i + 1}", one.Scale)]),
            ("Shape", summary.Shape), ("Location", summary.Location), ("Scale", summary.Scale), ($"Mu{of}", summary.Mu),
            ($"Sigma{of}", summary.Sigma), ("1 % life", life.P1), ("10 % life", life.P10), ("Median life", life.Median),
            ("63 % life", life.P63), ("Mean life", life.Mean),
            ("Shape of breakdown stress", summary.ShapeRatio?.StressShape), ("Life exponent, by the shapes", summary.Exponent),
        ];
        foreach (var (name, figure) in all)
        {
            if (figure is { } estimate)
                yield return [name, Number(estimate.Value), estimate.Low == estimate.High ? "given" : Bounds(estimate)];
        }
    }

    private static string Bounds(Estimate estimate) =>
        double.IsFinite(estimate.High) ? $"{Number(estimate.Low)} to {Number(estimate.High)}" : $"{Number(estimate.Low)} or more";

    private static string Number(double? value) => value is { } number && double.IsFinite(number) ? Figures.Significant(number, 4) : "-";

    private static string[] Row(RivalDistribution rival, SampleSummary summary) =>
    [
        rival.Distribution + (rival is { Distribution: "weibull", Parameters: 1 } ? ", shape given" : ""),
        rival.Aic is { } aic ? $"{aic:0.0}" : "-",
        .. summary.RSquared is null ? [] : (string[])[$"{rival.RSquared:0.000}"],
        Number(rival.P1), Number(rival.Median), Number(rival.Mean),
    ];

    private static string Method(string method) => method switch
    {
        "likelihood" => "Maximum likelihood, with the intervals of the likelihood ratio.",
        "moments" => $"The fit has the sample's mean and standard deviation. Intervals: {SimulatedTest.Replicates} simulated tests.",
        _ => $"Regression of {(method == "rank-x" ? "time on rank" : "rank on time")}, with positions (i − 0.3)/(n + 0.4) adjusted for "
            + $"survivors. Intervals come from {SimulatedTest.Replicates} simulated tests with the same order of failures and survivors.",
    };
}
