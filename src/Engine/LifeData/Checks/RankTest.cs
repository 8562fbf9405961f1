using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Checks;

/// <summary>A later block of a sample against the first.</summary>
/// <param name="Start">The index of its first value.</param>
/// <param name="U">The pairs in which its value is the greater, ties counting half.</param>
/// <param name="HolmPValue">Corrected for the number of blocks that are compared.</param>
internal sealed record BlockTest(int Start, int Count, double U, double PValue, double HolmPValue);

/// <summary>The two-sided test of Mann and Whitney (1947), as a check that a series of tests did not drift.</summary>
internal static class RankTest
{
    /// <summary>With fewer values in a block, not even blocks that lie wholly apart are significant.</summary>
    public const int LeastInBlock = 5;

    private const int Blocks = 5, MostCountedExactly = 40;

    /// <summary>Five blocks, or as many as the values fill.</summary>
    public static BlockTest[] OfBlocks(double[] values)
    {
        int blocks = Math.Min(Blocks, values.Length / LeastInBlock);
        int[] edges = [.. Enumerable.Range(0, blocks + 1).Select(edge => (int)((long)edge * values.Length / blocks))];
        var tests = Enumerable.Range(1, blocks - 1).Select(i => Of(values[..edges[1]], values[edges[i]..edges[i + 1]])).ToArray();
        double[] corrected = Holm([.. tests.Select(test => test.PValue)]);
        return [.. tests.Select((test, i) => new BlockTest(edges[i + 1], edges[i + 2] - edges[i + 1], test.U, test.PValue, corrected[i]))];
    }

    /// <summary>
    /// Whether the values nearly always step one way, as in a table sorted as a whole or in batches. In time order about half the steps
    /// fall, even under a drift.
    /// </summary>
    public static bool LooksSorted(double[] values)
    {
        int rises = 0, falls = 0;
        for (int i = 1; i < values.Length; i++)
            (rises, falls) = (rises + (values[i] > values[i - 1] ? 1 : 0), falls + (values[i] < values[i - 1] ? 1 : 0));
        return 6 * Math.Min(rises, falls) <= rises + falls;
    }

    public static (double U, double PValue) Of(double[] first, double[] later)
    {
        double[] all = [.. first, .. later];
        int[] origin = new int[all.Length], doubledRanks = new int[all.Length];
        origin.AsSpan(first.Length).Fill(1);
        Array.Sort(all, origin);
        double sum = 0, ties = 0, count = all.Length;
        for (int start = 0, end = 0; start < all.Length; start = end)
        {
            while (end < all.Length && all[end] == all[start])
                end++;
            double tied = end - start;
            ties += (tied * tied * tied) - tied;
            for (int i = start; i < end; i++)
                sum += origin[i] * (doubledRanks[i] = start + end + 1) / 2.0;
        }

        double pairs = (double)first.Length * later.Length, u = sum - (later.Length * (later.Length + 1.0) / 2);
        double off = Math.Abs(u - (pairs / 2)), variance = pairs / 12 * (count + 1 - (ties / (count * (count - 1))));
        if (all.Length <= MostCountedExactly)
            return (u, ShareAsFar(doubledRanks, later.Length, off));
        return (u, off <= 0.5 ? 1 : 2 * StandardNormal.Cdf((0.5 - off) / Math.Sqrt(variance)));
    }

    /// <summary>The step-down correction of Holm (1979), in the order given.</summary>
    public static double[] Holm(double[] pValues)
    {
        double[] corrected = new double[pValues.Length];
        double most = 0;
        foreach (var (rank, index) in Enumerable.Range(0, pValues.Length).OrderBy(i => pValues[i]).Index())
            corrected[index] = most = Math.Clamp((pValues.Length - rank) * pValues[index], most, 1);
        return corrected;
    }

    /// <summary>The share of all ways to choose so many of the ranks whose sum lies at least as far from its mean.</summary>
    private static double ShareAsFar(int[] doubledRanks, int chosen, double off)
    {
        int total = doubledRanks.Sum(), mean = chosen * (doubledRanks.Length + 1);
        double[][] ways = [.. Enumerable.Range(0, chosen + 1).Select(_ => new double[total + 1])];
        ways[0][0] = 1;
        foreach (int rank in doubledRanks)
        {
            for (int taken = chosen; taken > 0; taken--)
            {
                for (int sum = rank; sum <= total; sum++)
                    ways[taken][sum] += ways[taken - 1][sum - rank];
            }
        }

        return ways[chosen].Where((_, sum) => Math.Abs(sum - mean) >= 2 * off).Sum() / ways[chosen].Sum();
    }
}
