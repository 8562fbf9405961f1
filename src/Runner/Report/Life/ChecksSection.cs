using CoordSim.Engine.LifeData.Checks;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report.Life;

/// <summary>The checks on a sample, on the screen and in a report.</summary>
internal static class ChecksSection
{
    private const int MostRows = 20, MostOnScreen = 5;

    public static IEnumerable<string> Screen(ChecksSummary? checks) => checks is null
        ? []
        : [$"Checks against the most likely {checks.Distribution} fit; no row is dropped",
            .. Rows(checks).Select(row => PlainText.Shortened($"  {row[0],-14}{row[1]}", DecisionScreen.Width)), ""];

    public static IEnumerable<Block> Of(ChecksSummary? checks)
    {
        if (checks is null)
            yield break;
        yield return new Heading("Checks on the sample");
        yield return new Table(
            ["Check", "Finding"],
            Rows(checks),
            $"The sample is held against its most likely {checks.Distribution} fit, and no row is dropped. Kolmogorov's p-value is "
            + "bootstrapped, as the parameters are fitted. That of chi-square lies between the two shown, and the greater one decides.");
        if (checks.Chauvenet.Count > 0)
        {
            yield return Cells.Table(
                ["Flagged row", "Value", "z"],
                checks.Chauvenet.Flagged.Select(one => new[] { $"{one.Row}", Cells.Of(one.Value), $"{one.Score:0.00}" }),
                MostRows,
                "z is the normal score of the value's probability under the fit. Half a value is expected beyond the limit.");
        }

        if (checks.Blocks.Count > 0)
        {
            yield return new Table(
                ["Rows", "Pairs in which they exceed\nthe first block", "p", "p with Holm's\ncorrection"],
                [.. checks.Blocks.Select(one => new[]
                {
                    $"{one.FirstRow} to {one.LastRow}", $"{100 * one.ShareAbove:0} %", Chance(one.PValue), Chance(one.HolmPValue),
                })],
                "The test takes the rows to be in time order.");
        }
    }

    private static string Chance(double pValue) => pValue < 0.001 ? "< 0.001" : Results.Figures.Significant(pValue, 2);

    private static string[][] Rows(ChecksSummary checks)
    {
        var (_, count, flagged) = checks.Chauvenet;
        string rows = count == 0 ? "no row" : (count == 1 ? "FLAGGED: row " : "FLAGGED: rows ")
            + string.Join(", ", flagged.Take(MostOnScreen).Select(one => one.Row)) + (count > MostOnScreen ? " and more" : "");
        return
        [
            ["Kolmogorov", checks.Kolmogorov is var (gap, p)
                ? $"D = {Results.Figures.Significant(gap, 3)}, {ChecksSummary.Words(p)}{Verdict(p, "REJECTED")}"
                : Skipped(ChecksSummary.OfKolmogorov)],
            ["Chi-square", checks.ChiSquare is { } test
                ? $"{Cells.Of(test.Statistic)} in {test.Classes} classes, p from {Chance(test.PValue)} to {Chance(test.PValueAtMost)}"
                    + Verdict(test.PValueAtMost, "REJECTED")
                : Skipped(ChecksSummary.OfChiSquare)],
            ["Chauvenet", $"{rows} beyond z = {checks.Chauvenet.Limit:0.00}"],
            ["Mann-Whitney", checks.Blocks.Count > 0 && checks.Blocks.Min(one => one.HolmPValue) is var least
                ? $"{checks.Blocks.Count + 1} blocks, least corrected {ChecksSummary.Words(least)}{Verdict(least, "BLOCKS DIFFER")}"
                : Skipped(ChecksSummary.OfBlocks)],
        ];

        string Skipped(string check) => $"skipped: {checks.Skipped.GetValueOrDefault(check)}";

        static string Verdict(double pValue, string word) => pValue < SampleChecks.Level ? $": {word}" : "";
    }
}
