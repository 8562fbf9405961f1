using CoordSim.Engine.Saving;
using CoordSim.Engine.Stresses;

namespace CoordSim.Engine.Sampling;

/// <summary>
/// Picks the events worth solving from several times as many candidates, by what the pilot's events near each would have added to
/// the estimates. A weight is divided by the chance of being picked (Horvitz and Thompson, 1952), so a wrong guess costs precision
/// and biases nothing.
/// </summary>
internal sealed class Sieve
{
    /// <summary>The candidates for each event.</summary>
    public const int Candidates = 4;

    /// <summary>The least that is left of the plain draws. The wide ones, which guard against a failure not foreseen, all stay.</summary>
    public const double PlainKept = 0.5;

    /// <summary>The least that is left of the other draws.</summary>
    private const double AimedKept = 0.25;

    /// <summary>Smaller values count as zero, since products with them would be subnormal and slow.</summary>
    private const double Tiny = 1e-12;

    private readonly Neighbourhood near;

    /// <summary>The squared contributions of the pilot's events, summed over the targets so that each counts by its worth.</summary>
    private readonly float[] squares;

    /// <param name="targets">Each with how much it counts, and its chance at every point.</param>
    /// <param name="sample">Draws from the proposal.</param>
    public Sieve(
        Proposal proposal, IReadOnlyList<double[]> points, IReadOnlyList<(double Worth, double[] Chances)> targets, DrawTable sample)
    {
        near = new(points, [.. targets.Select(target => Series(target.Chances))]);
        double[] weights = [.. points.Select(point => proposal.Weight(point))];
        float[][] each = [.. targets.Select(target => Capped([.. target.Chances.Zip(weights, (chance, w) => chance * w * w)]))];
        double[] means = new double[each.Length];
        float[] says = new float[near.Length];
        for (int row = 0; row < sample.Events; row++)
        {
            double total = near.Weigh(sample[row], says);
            for (int target = 0; target < each.Length; target++)
                means[target] += Math.Sqrt(Neighbourhood.Dot(says, each[target]) / total) / targets[target].Worth;
        }

        squares = Series([.. points.Select((_, point) => each.Zip(means, (own, mean) => mean > 0 ? own[point] / mean / mean : 0).Sum())]);
    }

    public Sieve(BinaryReader saved) => (near, squares) = (new(saved), saved.ReadArray<float>());

    public void Save(BinaryWriter writer)
    {
        near.Save(writer);
        writer.WriteArray<float>(squares);
    }

    /// <summary>Fills a batch from its weighted candidates, in a random order.</summary>
    public void Pick(Proposal proposal, DrawTable candidates, RandomKey key, DrawTable batch)
    {
        double[] promise = new double[candidates.Events], least = new double[candidates.Events];
        float[] says = new float[near.Length];
        for (int row = 0; row < candidates.Events; row++)
        {
            double total = near.Weigh(candidates[row], says);
            promise[row] = Tiny + Math.Sqrt(Neighbourhood.Dot(says, squares) / total);
            var (plain, wide) = proposal.Origins(candidates[row]);
            least[row] = (wide + (PlainKept * plain) + (AimedKept * (1 - wide - plain))) / Candidates;
        }

        // One evenly spaced comb over the chances picks exactly a batch (Madow, 1949), and spreads it over neighbouring candidates.
        double[] chances = Chances(promise, least, batch.Events);
        Span<int> places = stackalloc int[batch.Events];
        key.Shuffle(places);
        double reached = key.Uniform;
        int picked = 0, left = chances.Length;
        foreach (int row in near.Arranged(candidates))
        {
            reached += chances[row];
            if (picked < batch.Events && (reached >= picked + 1 || left == batch.Events - picked))
            {
                candidates[row].CopyTo(batch[places[picked]]);
                batch.Weights[places[picked++]] = candidates.Weights[row] / (Candidates * chances[row]);
            }

            left--;
        }
    }

    /// <summary>In proportion to the promise, as far as they can be between their least and one, and adding up to a count.</summary>
    private static double[] Chances(double[] promise, double[] least, int count)
    {
        double low = Tiny, high = 1 / Tiny;
        double[] chances = new double[promise.Length];
        while (high > low * (1 + Tiny))
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Fill(middle) < count ? (middle, high) : (low, middle);
        }

        Fill(high);
        return chances;

        double Fill(double factor)
        {
            double sum = 0;
            for (int row = 0; row < chances.Length; row++)
                sum += chances[row] = Math.Clamp(factor * promise[row], least[row], 1);
            return sum;
        }
    }

    /// <summary>So that a rare target is looked for around several points, and not only around the luckiest.</summary>
    private static float[] Capped(double[] values)
    {
        const int Leading = 6;
        double cap = values.Where(value => value > 0).OrderDescending().Take(Leading).LastOrDefault();
        return Series([.. values.Select(value => Math.Min(value, cap))]);
    }

    /// <summary>Scaled to a largest value of one.</summary>
    private static float[] Series(double[] values)
    {
        double largest = values.Max();
        return Neighbourhood.Padded(values.Select(value => value > Tiny * largest ? (float)(value / largest) : 0));
    }
}
