using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The three-parameter Weibull distribution, by the profile over its location from zero to the first failure. With measured values
/// the likelihood always grows without bound at the first failure, at shapes under one; the estimate is the peak before that.
/// </summary>
internal sealed class ThresholdFit
{
    /// <summary>The search ends e^−16 of the sample's range short of the first failure.</summary>
    private const double Closest = 16;

    private const int Points = 64;

    private readonly ProfiledFit profile;
    private readonly double first;

    private ThresholdFit(ProfiledFit profile, double first) => (this.profile, this.first) = (profile, first);

    public double LogLikelihood => profile.Best.LogLikelihood;

    public Weibull Distribution => new(Math.Exp(profile.Best.Fit.Location()), 1 / profile.Best.Fit.Scale, Threshold(first, profile.Best.At));

    /// <summary>The likelihood falls from a location of zero on, so that the fit is the two-parameter one.</summary>
    public bool AtZero => profile.Best.At == 0;

    /// <summary>Nothing but the first failure limits the location from above.</summary>
    public bool ReachesFirstFailure => profile.OpenAbove;

    public Estimate Location => new(
        Distribution.Location, Threshold(first, profile.Parameter.Low), ReachesFirstFailure ? first : Threshold(first, profile.Parameter.High));

    /// <summary>Null if the likelihood rises all the way to the first failure, or has no maximum even with two parameters.</summary>
    public static ThresholdFit? Of(IEnumerable<Observation> sample)
    {
        var rows = Condensed.Of(Family.Weibull, sample);
        double[] failures = [.. rows.Select(one => one.High).Where(double.IsFinite)];
        if (failures.Length == 0 || failures.Min() is var first && (first <= 0 || first == failures.Max()))
            return null;
        double top = Closest + Math.Max(0, Math.Log(first / (failures.Max() - first)));
        double[] grid = [.. Enumerable.Range(0, Points + 1).Select(i => top * Math.Pow((double)i / Points, 1.5))];
        return ProfiledFit.Of(At, grid) is { } profile ? new(profile, first) : null;

        Slice? At(double nearness)
        {
            double gap = first * Math.Exp(-nearness);
            var shifted = rows.Select(one => one with { Low = one.Low - first + gap, High = one.High - first + gap });
            return LikelihoodFit.Of(Family.Weibull, shifted) is { } fit ? new(nearness, fit, fit.LogLikelihood) : null;
        }
    }

    public Estimate ShapeInterval()
    {
        var (value, low, high) = profile.Interval((_, fit) => fit.ScaleInterval());
        return new(1 / value, 1 / high, 1 / low);
    }

    /// <summary>Counted from the location.</summary>
    public Estimate ScaleInterval()
    {
        var (value, low, high) = profile.Interval((_, fit) => fit.LocationInterval());
        return new(Math.Exp(value), Math.Exp(low), Math.Exp(high));
    }

    public Estimate QuantileInterval(double probability) => profile.Interval((nearness, fit) =>
    {
        var (value, low, high) = fit.QuantileInterval(probability);
        double threshold = Threshold(first, nearness);
        return new(threshold + value, threshold + low, threshold + high);
    });

    /// <param name="nearness">ln(first failure / what the location lacks of it).</param>
    private static double Threshold(double first, double nearness) => first - (first * Math.Exp(-nearness));
}
