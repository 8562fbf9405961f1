using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

/// <summary>One element beside a unit of many, on the screen and in a report.</summary>
internal static class SizedSection
{
    public static IEnumerable<string> Screen(SampleSummary summary) => summary.Sized is { } sized
        ? [.. DecisionScreen.Table([Heads(sized), .. Rows(summary.Life, sized, Figures.WithInterval)]), Moments(sized.Moments), ""]
        : [];

    public static IEnumerable<Block> Of(SampleSummary summary) => summary.Sized is { } sized
        ? [
            new Heading("Size"),
            new Table(
                Heads(sized),
                [.. Rows(summary.Life, sized, Cells.Of)],
                $"The elements are taken as independent, and the weakest decides. {Moments(sized.Moments)}"),
        ]
        : [];

    private static string[] Heads(SizedSummary sized) => ["", "One element", $"First of {sized.Size:g}"];

    private static IEnumerable<string[]> Rows(SampleLife one, SizedSummary sized, Func<Estimate, string> cell)
    {
        yield return ["1 %", cell(one.P1), cell(sized.P1)];
        yield return ["10 %", cell(one.P10), cell(sized.P10)];
        yield return ["Median", cell(one.Median), cell(sized.Median)];
        yield return ["63 %", cell(one.P63), cell(sized.P63)];
        if (sized.Moments is not { } moments)
            yield break;
        yield return ["Mean", Cells.Of(moments.ElementMean), Cells.Of(moments.Mean)];
        yield return ["Sigma", Cells.Of(moments.ElementSigma), Cells.Of(moments.Sigma)];
    }

    private static string Moments(SizedMoments? moments) => moments is null
        ? "The moment form needs a Weibull or Gumbel fit with finite moments."
        : $"With k = {Cells.Of(moments.K)}{(moments.L is { } l ? $" and L = {Cells.Of(l)}" : "")}, the mean "
            + $"{(moments.Loss < 0 ? "rises" : "falls")} by {Cells.Of(Math.Abs(moments.Loss))} sigma of one element.";
}
