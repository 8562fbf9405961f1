namespace CoordSim.Engine.LifeData;

/// <summary>Fewer rows with nearly the same likelihood, for the fits that go through a sample many thousand times.</summary>
internal static class Condensed
{
    /// <summary>Up to so many distinct rows of a kind, nothing is approximated.</summary>
    private const int MostKept = 500;

    /// <summary>A run holds no more than this share of the rows, and spans no more than this share of their range.</summary>
    private const double Share = 0.02;

    /// <summary>Runs shorten to single rows at the ends, on which thresholds and tails hang.</summary>
    private const double Taper = 0.15;

    /// <summary>Equal rows are counted together. In a large sample, each run of close rows becomes two with its mean and scatter.</summary>
    /// <param name="sample">Without covariates.</param>
    public static Observation[] Of(Family family, IEnumerable<Observation> sample)
    {
        var rows = new List<Observation>();
        var kinds = sample.Where(one => one.Weight > 0).ToLookup(one => (
            Exact: one.Low == one.High, FromBelow: !double.IsFinite(family.ToAxis(one.Low)), Open: double.IsPositiveInfinity(one.High)));
        foreach (var kind in kinds.Where(kind => !(kind.Key.FromBelow && kind.Key.Open)))
        {
            var (exact, fromBelow, open) = kind.Key;
            if (!(exact || fromBelow || open) || kind.Count() <= MostKept)
            {
                rows.AddRange(kind.GroupBy(one => (one.Low, one.High), one => one.Weight, (at, all) => new Observation(at.Low, at.High, all.Sum())));
                continue;
            }

            double[] places = [.. kind.Select(one => family.ToAxis(fromBelow ? one.High : one.Low))], weights = [.. kind.Select(one => one.Weight)];
            Array.Sort(places, weights);
            rows.AddRange(Runs(places, weights).Select(run => (Value: family.FromAxis(run.Place), run.Weight)).Select(run =>
                exact ? Observation.Exact(run.Value, run.Weight)
                : open ? Observation.Above(run.Value, run.Weight) : Observation.Below(run.Value, run.Weight)));
        }

        return [.. rows];
    }

    private static IEnumerable<(double Place, double Weight)> Runs(double[] places, double[] weights)
    {
        double widest = Share * (places[^1] - places[0]);
        for (int from = 0, to; from < places.Length; from = to)
        {
            double longest = Math.Min(Share * places.Length, Taper * Math.Min(from, places.Length - from));
            double weight = 0, sum = 0, squares = 0, cubes = 0;
            for (to = from; to < places.Length && (places[to] == places[from] || (to - from < longest && places[to] - places[from] < widest)); to++)
            {
                double x = places[to] - places[from], w = weights[to];
                (weight, sum, squares, cubes) = (weight + w, sum + (w * x), squares + (w * x * x), cubes + (w * x * x * x));
            }

            double mean = sum / weight, variance = (squares / weight) - (mean * mean);
            if (!(variance > 0))
            {
                yield return (places[from] + mean, weight);
                continue;
            }

            // Gauss's two-point rule, which keeps three moments and stays inside the run.
            double lean = ((cubes / weight) - (3 * mean * variance) - (mean * mean * mean)) / (2 * variance);
            double half = Math.Sqrt(variance + (lean * lean));
            yield return (places[from] + mean + lean - half, weight * (half + lean) / (2 * half));
            yield return (places[from] + mean + lean + half, weight * (half - lean) / (2 * half));
        }
    }
}
