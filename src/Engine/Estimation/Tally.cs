using CoordSim.Engine.Saving;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Estimation;

/// <summary>
/// Running sums of several weighted scores of the same events. Events come in batches that are independent of each other,
/// and the scatter between batches gives the variance.
/// </summary>
internal sealed class Tally(int width, int batch)
{
    /// <summary>Below this many effective failures a sample has not shown how bad its worst events are.</summary>
    public const double FewestFailures = 10;

    /// <summary>Smaller contributions count as zero, since their squares would underflow.</summary>
    public const double Negligible = 1e-140;

    private readonly Sums[] sums = new Sums[width];
    private int open;
    private long batches;
    private double sizeSquares;

    public long Events { get; private set; }

    public void Add(double weight, ReadOnlySpan<double> scores)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            double value = weight * scores[i];
            if (value < Negligible)
                continue;
            ref var sum = ref sums[i];
            sum.Open += value;
            sum.Squares += value * value;
            sum.PlainSquares += value * scores[i];
            sum.Largest = Math.Max(sum.Largest, value);
        }

        if (++open == batch)
            EndBatch();
    }

    /// <summary>Counts the events of the last batch, though it may not be full.</summary>
    public void EndBatch()
    {
        if (open == 0)
            return;
        foreach (ref var sum in sums.AsSpan())
        {
            sum.Total += sum.Open;
            sum.BatchSquares += sum.Open * sum.Open;
            sum.BySize += open * sum.Open;
            sum.Open = 0;
        }

        (Events, batches, sizeSquares, open) = (Events + open, batches + 1, sizeSquares + (open * open), 0);
    }

    public void Merge(Tally other)
    {
        (Events, batches, sizeSquares) = (Events + other.Events, batches + other.batches, sizeSquares + other.sizeSquares);
        for (int i = 0; i < sums.Length; i++)
        {
            ref var sum = ref sums[i];
            var more = other.sums[i];
            sum.Total += more.Total;
            sum.Squares += more.Squares;
            sum.PlainSquares += more.PlainSquares;
            sum.BatchSquares += more.BatchSquares;
            sum.BySize += more.BySize;
            sum.Largest = Math.Max(sum.Largest, more.Largest);
        }
    }

    /// <summary>Between batches only.</summary>
    public void Save(BinaryWriter writer)
    {
        writer.Write(batch);
        writer.Write(Events);
        writer.Write(batches);
        writer.Write(sizeSquares);
        writer.WriteArray<Sums>(sums);
    }

    public static Tally Restore(BinaryReader reader, int width)
    {
        Tally tally = new(width, reader.ReadInt32())
        {
            Events = reader.ReadInt64(),
            batches = reader.ReadInt64(),
            sizeSquares = reader.ReadDouble(),
        };
        reader.ReadArray<Sums>().CopyTo(tally.sums, 0);
        return tally;
    }

    /// <summary>The largest contribution of one event.</summary>
    public double Largest(int score) => sums[score].Largest;

    public double Mean(int score) => Events == 0 ? 0 : sums[score].Total / Events;

    /// <summary>The number of equal contributions that would be as informative: (Σy)²/Σy².</summary>
    public double EffectiveFailures(int score) => sums[score] is { Squares: > 0 } sum ? sum.Total / sum.Squares * sum.Total : 0;

    /// <summary>The share of the mean that comes from its largest single event.</summary>
    public double LargestShare(int score) => sums[score] is { Total: > 0 } sum ? sum.Largest / sum.Total : 0;

    /// <summary>The variance of one plainly drawn event's score.</summary>
    public double PlainVariance(int score) => Events == 0 ? 0 : Math.Max(0, (sums[score].PlainSquares / Events) - Math.Pow(Mean(score), 2));

    /// <summary>The variance of the mean.</summary>
    public double Variance(int score)
    {
        var sum = sums[score];
        double mean = Mean(score);
        if (batches < 2)
            return mean * mean;
        double scatter = Math.Max(0, sum.BatchSquares - (2 * mean * sum.BySize) + (mean * mean * sizeSquares));
        return scatter * batches / (batches - 1) / Events / Events;
    }

    /// <param name="ceiling">The most that the score can be.</param>
    /// <param name="largestWeight">The most that a weight can be.</param>
    /// <param name="searched">
    /// Whether a search for failures has steered the sampling. Only then is the worst event met a fair sign of the worst there is.
    /// </param>
    public Evidence Evidence(int score, double ceiling, double largestWeight, bool searched)
    {
        if (Events == 0)
            return Estimation.Evidence.None(ceiling);
        double mean = Mean(score), largest = sums[score].Largest;
        double worst = searched && EffectiveFailures(score) >= FewestFailures ? largest : ceiling * largestWeight;

        // A kind of event that n draws all missed can hold a share of −ln(0.025)/n. Strata hide it from the variance too.
        double slack = -Math.Log(0.025) / StandardNormal.Z95 * (batch > 1 ? largest : mean) / Events;
        return new(mean, Variance(score) * Math.Pow(StudentFactor(Math.Max(1, batches - 1)), 2), worst / Events, slack, ceiling);
    }

    /// <summary>Student's 97.5 % point over the normal one, by the series of Fisher (1925).</summary>
    private static double StudentFactor(double freedom) =>
        1 + ((1.2104 + ((1.4401 + ((1.3039 + (0.8110 / freedom)) / freedom)) / freedom)) / freedom);

    private struct Sums
    {
        public double Open;
        public double Total;
        public double Squares;
        public double PlainSquares;
        public double BatchSquares;
        public double BySize;
        public double Largest;
    }
}
