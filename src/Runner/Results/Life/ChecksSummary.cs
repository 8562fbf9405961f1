using CoordSim.Engine.LifeData.Checks;

namespace CoordSim.Runner.Results.Life;

/// <summary>The checks on a sample. One that is null or empty has its reason in <paramref name="Skipped"/>.</summary>
/// <param name="Distribution">The family whose most likely member the sample is held against.</param>
/// <param name="Blocks">The later blocks of rows, each against the first.</param>
internal sealed record ChecksSummary(
    string Distribution,
    KolmogorovCheck? Kolmogorov,
    ChiSquareTest? ChiSquare,
    ChauvenetCheck Chauvenet,
    IReadOnlyList<BlockCheck> Blocks,
    IReadOnlyDictionary<string, string> Skipped)
{
    public const string OfKolmogorov = "kolmogorov", OfChiSquare = "chi_square", OfBlocks = "blocks";
    private const int MostListed = 100, MostNamed = 8;

    /// <param name="rows">The number in the file of each observation's row.</param>
    /// <param name="values">As the table has them.</param>
    public static ChecksSummary Of(string distribution, SampleChecks checks, IReadOnlyList<long> rows, IReadOnlyList<double> values)
    {
        (string Name, Skip? Why)[] skips =
            [(OfKolmogorov, checks.KolmogorovSkipped), (OfChiSquare, checks.ChiSquareSkipped), (OfBlocks, checks.BlocksSkipped)];
        int first = checks.Blocks is [var second, ..] ? second.Start : 0;
        var flagged = checks.Outliers.Take(MostListed).Select(one => new FlaggedRow(rows[one.Index], values[one.Index], one.Score));
        return new(
            distribution,
            checks.Kolmogorov is var (statistic, pValue) ? new(statistic, pValue) : null,
            checks.ChiSquare,
            new(checks.ChauvenetLimit, checks.Outliers.Count, [.. flagged]),
            [.. checks.Blocks.Select(one => new BlockCheck(
                rows[one.Start], rows[one.Start + one.Count - 1], one.U, one.U / one.Count / first, one.PValue, one.HolmPValue))],
            skips.Where(each => each.Why is not null).ToDictionary(each => each.Name, each => Reason(each.Why!.Value)));
    }

    /// <param name="ofFit">False to leave out what depends on the distribution, where the result uses another.</param>
    public IEnumerable<string> Warnings(bool ofFit = true) => ofFit ? FitWarnings().Concat(DriftWarnings()) : DriftWarnings();

    private IEnumerable<string> FitWarnings()
    {
        if (Kolmogorov is { PValue: < SampleChecks.Level } || ChiSquare is { PValueAtMost: < SampleChecks.Level })
        {
            string?[] tests =
            [
                Kolmogorov is { PValue: < SampleChecks.Level } ? $"Kolmogorov's test ({Words(Kolmogorov.PValue)})" : null,
                ChiSquare is { PValueAtMost: < SampleChecks.Level } ? $"the chi-square test ({Words(ChiSquare.PValueAtMost)})" : null,
            ];
            yield return $"The {Distribution} distribution is rejected by {string.Join(" and ", tests.OfType<string>())}, so its tails "
                + "are not to be trusted. The specimens may have failed in two ways, or under different stresses.";
        }

        if (Chauvenet.Count > 0)
        {
            yield return $"Chauvenet's rule flags {NamedRows()}. Nothing is dropped: the rule flags a value in many a sound sample, "
                + "so delete a row only if its test went wrong.";
        }
    }

    private IEnumerable<string> DriftWarnings()
    {
        foreach (var block in Blocks.Where(one => one.HolmPValue < SampleChecks.Level))
        {
            yield return $"Rows {block.FirstRow} to {block.LastRow} run {(block.ShareAbove > 0.5 ? "higher" : "lower")} than the first "
                + $"block (Mann-Whitney with Holm's correction, {Words(block.HolmPValue)}). If the rows are in time order, the test or "
                + "the specimens changed on the way.";
        }
    }

    private string NamedRows() => (Chauvenet.Count == 1 ? "row " : "rows ")
        + string.Join(", ", Chauvenet.Flagged.Take(MostNamed).Select(one => $"{one.Row} (z = {one.Score:0.00})"))
        + (Chauvenet.Count > MostNamed ? $" and {Chauvenet.Count - MostNamed} more" : "");

    /// <summary>The bootstrap's least p-value is 0.001.</summary>
    public static string Words(double pValue) => pValue <= 0.001 ? "p <= 0.001" : $"p = {Figures.Significant(pValue, 2)}";

    private static string Reason(Skip skip) => skip switch
    {
        Skip.Censored => "the sample is censored",
        Skip.TooFew => "too few values",
        Skip.Counts => "more than a million specimens",
        Skip.Grouped => "rows with counts have no order in time",
        Skip.Sorted => "the rows are sorted by value, not in time order",
        _ => "the values are too coarsely rounded",
    };
}

/// <param name="PValue">Bootstrapped, as the parameters come from the same sample.</param>
internal sealed record KolmogorovCheck(double Statistic, double PValue);

/// <param name="Count">Of the flagged rows, of which the farthest hundred are listed.</param>
internal sealed record ChauvenetCheck(double Limit, int Count, IReadOnlyList<FlaggedRow> Flagged);

internal sealed record FlaggedRow(long Row, double Value, double Score);

/// <param name="ShareAbove">U over the number of pairs: a half if the blocks are alike.</param>
internal sealed record BlockCheck(long FirstRow, long LastRow, double U, double ShareAbove, double PValue, double HolmPValue);
