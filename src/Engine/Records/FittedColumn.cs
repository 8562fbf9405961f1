using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Records;

/// <summary>The fit to one column of magnitudes: how well it holds, and the band in which the true quantiles lie.</summary>
internal sealed class FittedColumn
{
    /// <summary>The band is tabulated at these normal scores. Above the last lies a chance of 1e-44.</summary>
    private const double LeastScore = -6, ScoreStep = 0.25;
    private const int Steps = 80;

    /// <summary>Families within this log-likelihood of the best stay in. The true one trails further with a chance near Φ(−√8).</summary>
    private const double Plausible = 4;

    private const int MostShown = 80;

    private readonly double[] sorted;
    private readonly LikelihoodFit[] ranked, believed;
    private readonly LikelihoodFit fit;
    private readonly Bootstrap bootstrap;
    private readonly (double Low, double High)[] band;
    private readonly Lazy<PeakFit> description;

    private FittedColumn(PeakFamily family, ValueList<double> peaks, Func<Family, (Bootstrap, (double Low, double High)[])> calibrated)
    {
        sorted = [.. peaks.Select(Math.Abs).Order()];
        ranked = [.. PeakFitting.Ranked(sorted)];
        fit = family == PeakFamily.Best ? ranked[0] : PeakFitting.Fit(family, sorted)!;
        believed = family == PeakFamily.Best ? [.. ranked.Where(rival => rival.LogLikelihood >= fit.LogLikelihood - Plausible)] : [fit];
        (Distribution, bootstrap) = (fit.Distribution(), calibrated(fit.Family).Item1);
        band = [.. Enumerable.Range(0, Steps + 1).Select(step => (
            believed.Min(each => At(each, calibrated(each.Family).Item2[step].Low)),
            believed.Max(each => At(each, calibrated(each.Family).Item2[step].High))))];
        description = new(Describe);

        static double At(LikelihoodFit fit, double scales) =>
            Math.Clamp(fit.Family.FromAxis(fit.Location() + (scales * fit.Scale)), 0, 1e100);
    }

    public Distribution Distribution { get; }

    /// <summary>One for each unit; units that share a draw share it.</summary>
    public static FittedColumn[] Of(FittedStress source)
    {
        Dictionary<Family, (Bootstrap, (double, double)[])> known = [];
        var columns = source.Peaks.DistinctBy(peak => peak.Parameter)
            .ToDictionary(peak => peak.Parameter, peak => new FittedColumn(source.Family, peak.Recorded, Calibrated));
        return [.. source.Peaks.Select(peak => columns[peak.Parameter])];

        (Bootstrap, (double, double)[]) Calibrated(Family family)
        {
            if (known.TryGetValue(family, out var found))
                return found;
            var made = new Bootstrap(family, source.Shots);
            var standard = Enumerable.Range(0, Steps + 1)
                .Select(step => family.Law.Distribution.FromNormal(LeastScore + (step * ScoreStep)));
            return known[family] = (made, [.. standard.Select(made.QuantileBounds)]);
        }
    }

    /// <summary>A fitted quantile and its normal score, with the 95 % bounds of the true one.</summary>
    public Estimate Bounded(double magnitude, double score)
    {
        double place = Math.Clamp((score - LeastScore) / ScoreStep, 0, Steps);
        int step = Math.Min((int)place, Steps - 1);
        double low = double.Lerp(band[step].Low, band[step + 1].Low, place - step);
        double high = double.Lerp(band[step].High, band[step + 1].High, place - step);
        return new(magnitude, Math.Min(magnitude, low), Math.Max(magnitude, high));
    }

    /// <summary>The magnitude that a share of the events exceed.</summary>
    public Estimate Exceeded(double share) => Bounded(Magnitude(-StandardNormal.Quantile(share)), -StandardNormal.Quantile(share));

    /// <param name="chance">That the unit flashes at a magnitude.</param>
    public PeakFit Against(Func<double, double> chance)
    {
        const int Slices = 10 * Steps;
        const double Slice = ScoreStep / 10;
        double[] upTo = new double[Slices];
        double risk = 0, beyond = 0;
        for (int i = 0; i < Slices; i++)
        {
            double from = LeastScore + (i * Slice), magnitude = Magnitude(from + (Slice / 2));
            double part = StandardNormal.Between(from, from + Slice) * chance(magnitude);
            (upTo[i], beyond) = (risk += part, beyond + (magnitude > sorted[^1] ? part : 0));
        }

        double middle = LeastScore + ((Array.FindIndex(upTo, sum => sum >= risk / 2) + 0.5) * Slice);
        double first = Math.Floor(2 * Score(0)) / 2, last = Math.Max(Math.Max(4, middle + 0.5), -first);
        var scores = Enumerable.Range(0, (int)(2 * (last - first)) + 2).Select(i => first + (i / 2.0));
        return description.Value with
        {
            Risk = risk > 0 ? new(Magnitude(middle), StandardNormal.Cdf(-middle), beyond / risk) : null,
            Curve = [.. scores.Select(score => new FittedPoint(score, Bounded(Magnitude(score), score)))],
        };
    }

    private double Magnitude(double score) => Math.Max(0, Distribution.FromNormal(score));

    /// <summary>At the median rank, (i − 0.3)/(n + 0.4).</summary>
    private double Score(int index) => StandardNormal.Quantile((index + 0.7) / (sorted.Length + 0.4));

    private PeakFit Describe()
    {
        var distances = Distances.Of(fit, sorted);
        var (kolmogorov, andersonDarling) = bootstrap.PValues(distances);

        // The largest are all shown, since the risk comes from them.
        int count = sorted.Length, half = MostShown / 2;
        var shown = count <= MostShown
            ? Enumerable.Range(0, count)
            : Enumerable.Range(0, half).Select(i => (int)((long)i * (count - half) / half)).Concat(Enumerable.Range(count - half, half));
        return new(
            fit.Family.Name,
            count,
            [.. Parameters()],
            new(distances.Kolmogorov, kolmogorov),
            new(distances.AndersonDarling, andersonDarling),
            [.. ranked.Select(each => new RivalFit(
                each.Family.Name,
                each.LogLikelihood - ranked[0].LogLikelihood,
                Distances.Of(each, sorted).Kolmogorov,
                each.Distribution().Quantile(0.98),
                each.Distribution().Quantile(0.9999),
                believed.Any(one => one.Family == each.Family)))],
            [.. shown.Select(index => new RecordedPoint(Score(index), sorted[index]))]);
    }

    /// <summary>By the names that a scenario gives them.</summary>
    private FittedParameter[] Parameters()
    {
        var (family, place, scale) = (fit.Family, fit.LocationInterval(), fit.ScaleInterval());
        place = new(family.FromAxis(place.Value), family.FromAxis(place.Low), family.FromAxis(place.High));
        return Distribution switch
        {
            Normal => [new("mean", place, true), new("sigma", scale, true)],
            LogNormal => [new("median", place, true), new("sigma_ln", scale, false)],
            Weibull => [new("scale", place, true), new("shape", new(1 / scale.Value, 1 / scale.High, 1 / scale.Low), false)],
            _ => [new("location", place, true), new("scale", scale, true)],
        };
    }
}
