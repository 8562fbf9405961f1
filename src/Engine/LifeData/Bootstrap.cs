using CoordSim.Engine.Sampling;

namespace CoordSim.Engine.LifeData;

/// <summary>
/// Fits to simulated complete samples of one size. In a location-scale family their errors, counted in fitted scales, do not depend
/// on the true parameters. So one set gives tests and bounds for every such sample, exact but for the noise of the simulation.
/// </summary>
internal sealed class Bootstrap
{
    private const int Replicates = 999;

    /// <summary>The rank of the 2.5 % point among them.</summary>
    private const int Tail = (Replicates + 1) / 40;

    /// <summary>Beyond this size the errors are taken to fall with its root.</summary>
    private const int LargestSimulated = 400;

    private readonly (double Location, double Scale, Distances Distances)[] fits;

    /// <param name="scaleGiven">Whether only the location is fitted, as with a known Weibull shape. For smallest values only.</param>
    public Bootstrap(Family family, int size, bool scaleGiven = false, int largest = LargestSimulated)
    {
        if (scaleGiven && family.Law != StandardLaw.SmallestExtreme)
            throw new ArgumentException($"The scale of {family.Name} cannot be given.", nameof(scaleGiven));
        int drawn = Math.Min(size, largest);
        double shrink = Math.Sqrt((double)drawn / size);
        var (key, standard) = (RandomKey.Of(drawn).With("bootstrap"), family.Member(0, 1));
        fits = [.. Enumerable.Range(0, Replicates).Select(replicate =>
        {
            double[] sample = new double[drawn];
            for (int i = 0; i < drawn; i++)
                sample[i] = standard.Quantile(key.With(replicate).With(i).Uniform);
            Array.Sort(sample);
            var (location, scale) = scaleGiven ? (Math.Log(sample.Average(value => Math.Exp(family.ToAxis(value)))), 1)
                : LikelihoodFit.Of(family, sample) is { } fit ? (fit.Location(), fit.Scale)
                : throw new ArgumentException("One value has no scatter.", nameof(size));
            var distances = Distances.Of(family, location, scale, sample);

            // It is the gap plus 1/(6n) that falls with the root.
            double gap = (distances.Kolmogorov * shrink) + (((shrink / drawn) - (1.0 / size)) / 6);
            return (location * shrink, Math.Pow(scale, shrink), distances with { Kolmogorov = gap });
        })];
    }

    /// <summary>The chances that a sample which does come from the family lies as far from its own fit.</summary>
    public (double Kolmogorov, double AndersonDarling) PValues(Distances found) => (
        (1.0 + fits.Count(fit => fit.Distances.Kolmogorov >= found.Kolmogorov)) / (Replicates + 1),
        (1.0 + fits.Count(fit => fit.Distances.AndersonDarling >= found.AndersonDarling)) / (Replicates + 1));

    /// <summary>The 95 % bounds of the quantile at a value of the standard law, in fitted scales above the fitted location.</summary>
    public (double Low, double High) QuantileBounds(double standard)
    {
        double[] pivots = Array.ConvertAll(fits, fit => (standard - fit.Location) / fit.Scale);
        Array.Sort(pivots);
        return (pivots[Tail - 1], pivots[^Tail]);
    }
}
