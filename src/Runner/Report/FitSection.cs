using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Report;

/// <summary>The distributions that were fitted to recorded peaks, and how well they hold.</summary>
internal static class FitSection
{
    private const int MostRows = 48;

    public static IEnumerable<Block> Of(Summary summary)
    {
        (string Name, FitSummary Fit)[] fits =
        [
            .. from cause in summary.RankedCauses()
               from each in FitSummary.In(cause.Value)
               select ($"{Cells.Name(each.Unit)}\n{Cells.Name(cause.Key)}", each.Fit),
        ];
        if (fits.Length == 0)
            yield break;
        yield return new Heading("Fits to recorded peaks");
        yield return new Paragraph(
            "These units' peaks were drawn from distributions fitted to the shots. The intervals of their risks hold the uncertainty "
            + "of the fitted parameters, and of the choice among the families marked below. They allow for no other shape of tail.");
        yield return Cells.Table(
            [
                "Unit\nits cause", "Fit", "Parameters\n95 % intervals", "Kolmogorov-\nSmirnov", "Anderson-\nDarling", "Largest shot\nkV",
                "Risk from\nhigher peaks",
            ],
            fits.Select(each => Row(each.Name, each.Fit)),
            MostRows,
            "The p-values are bootstrapped, since the parameters come from the same shots. A fit is rejected if either is under 0.05.");
        yield return new Heading("Rival families", Minor: true);
        yield return Cells.Table(
            ["Unit\nits cause", "Family", "Log-likelihood\nless the best", "Kolmogorov-\nSmirnov", "2 % value\nkV", "0.01 % value\nkV"],
            fits.SelectMany(each => each.Fit.Rivals.Select((rival, rank) => Row(rank == 0 ? each.Name : "", rival, each.Fit))),
            MostRows,
            "The most likely family comes first. The shots do not rule out those within 4 of it, however their tails differ.");
    }

    private static string[] Row(string name, FitSummary fit) =>
    [
        name,
        $"{fit.Family}{(fit.Rejected ? ", REJECTED" : "")}\n{Cells.Whole(fit.Shots)} shots",
        string.Join(", ", fit.Parameters.Select(one => Parameter(one.Key, one.Value))) + "\n"
            + string.Join(", ", fit.Parameters.Values.Select(one => $"{Cells.Of(one.Low)} to {Cells.Of(one.High)}")),
        Cell(fit.KolmogorovSmirnov),
        Cell(fit.AndersonDarling),
        Cells.Of(fit.LargestShotKv),
        fit.RiskOrigin is { } risk ? $"{Figures.Percent(risk.ShareBeyondLargest)}\nhalf above {Cells.Of(risk.MedianPeakKv)} kV" : "",
    ];

    private static string[] Row(string name, RivalSummary rival, FitSummary fit) =>
    [
        name,
        rival.Family + (rival.Family == fit.Family ? "\nused" : rival.InInterval ? "\nin the interval" : ""),
        $"{rival.LogLikelihood:0.0}",
        Figures.Significant(rival.KolmogorovSmirnov, 2),
        Cells.Of(rival.P98Kv),
        Cells.Of(rival.P9999Kv),
    ];

    private static string Parameter(string name, Estimate estimate) => name.EndsWith(FitSummary.InKv, StringComparison.Ordinal)
        ? $"{name[..^FitSummary.InKv.Length]} {Cells.Of(estimate.Value)} kV"
        : $"{name} {Cells.Of(estimate.Value)}";

    private static string Cell(FitTest test) => $"{Figures.Significant(test.Statistic, 2)}\np = {test.PValue:0.###}";
}
