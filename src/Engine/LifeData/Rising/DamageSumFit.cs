using CoordSim.Engine.Estimation;

namespace CoordSim.Engine.LifeData.Rising;

/// <summary>A specimen of a ramp or step test, or several alike, with what is known of its time to failure.</summary>
internal readonly record struct Specimen(Programme Programme, Observation Time)
{
    public bool Failed => double.IsFinite(Time.High);

    /// <summary>At which it failed, or was taken off.</summary>
    public double LastStress => Programme.StressAt(Failed ? Time.High : Time.Low);
}

/// <summary>
/// A life law from tests at changing stress. A specimen fails when its damage sum reaches one, so at a given exponent its test equals
/// a time at one reference stress, and those times are a plain sample of lives (Nelson's cumulative exposure, 1980).
/// Everything that it gives is for constant stress.
/// </summary>
internal sealed class DamageSumFit
{
    /// <summary>The largest local exponent that is searched.</summary>
    public const double MostExponent = 400;

    private readonly ProfiledFit profile;

    private DamageSumFit(Family family, Acceleration law, ProfiledFit profile) => (Family, Law, this.profile) = (family, law, profile);

    public Family Family { get; }

    public Acceleration Law { get; }

    /// <summary>Of the times.</summary>
    public double LogLikelihood => profile.Best.LogLikelihood;

    /// <summary>Of the logarithm of life.</summary>
    public double Scale => profile.Best.Fit.Scale;

    /// <summary>The n of k·E^−n, or the b of a·exp(−b·E).</summary>
    public Estimate Coefficient =>
        new Estimate(Law.Exponent, Exponent(profile.Parameter.Low), profile.OpenAbove ? double.PositiveInfinity : Exponent(profile.Parameter.High))
            .Times(Law.Power ? 1 : 1 / Law.Reference);

    /// <summary>Null if the likelihood has no peak between exponents of zero and <see cref="MostExponent"/>.</summary>
    /// <param name="family">Weibull or log-normal.</param>
    /// <param name="power">The inverse power law; otherwise the exponential law.</param>
    public static DamageSumFit? Of(Family family, bool power, IReadOnlyList<Specimen> specimens)
    {
        const int Points = 24;
        Specimen[] rows = [.. specimens.Where(one => one.Time.Weight > 0 && (one.Failed || one.Time.Low > 0))
            .GroupBy(one => (one.Programme, one.Time.Low, one.Time.High), one => one.Time.Weight,
                (key, weights) => new Specimen(key.Programme, new(key.Low, key.High, weights.Sum())))];
        if (!rows.Any(one => one.Failed))
            return null;
        var law = new Acceleration(power, rows.Where(one => one.Failed).Average(one => one.LastStress), 0);

        // The exposures stay logarithms, since they overflow at high exponents.
        var onAxis = family.Law == StandardLaw.Normal ? Family.Normal : Family.SmallestGumbel;
        var profile = ProfiledFit.Of(At, [.. Enumerable.Range(0, Points + 1).Select(i => Math.Log(1 + MostExponent) * i / Points)]);
        return profile is { Best: { At: > 0, Fit.Scale: > 1e-4 } } ? new(family, law with { Exponent = Exponent(profile.Best.At) }, profile) : null;

        Slice? At(double searched)
        {
            var (tried, exposures, jacobian) = (law with { Exponent = Exponent(searched) }, new Observation[rows.Length], 0.0);
            for (int i = 0; i < rows.Length; i++)
            {
                var (programme, (low, high, weight)) = rows[i];
                double from = low > 0 ? programme.LogExposure(low, tried) : double.NegativeInfinity;
                exposures[i] = new(from, low == high ? from : double.IsFinite(high) ? programme.LogExposure(high, tried) : high, weight);
                jacobian += low == high ? weight * (tried.LogAt(programme.StressAt(low)) - from) : 0;
            }

            return LikelihoodFit.Of(onAxis, Condensed.Of(onAxis, exposures)) is { } fit ? new(searched, fit, fit.LogLikelihood + jacobian) : null;
        }
    }

    /// <summary>Of the logarithm of life at a constant stress.</summary>
    public double Location(double stress) => profile.Best.Fit.Location() - Law.LogAt(stress);

    public Estimate LocationInterval(double stress) => AtStress(stress, fit => fit.LocationInterval());

    public Estimate QuantileInterval(double probability, double stress)
    {
        var (value, low, high) = AtStress(stress, fit => fit.QuantileInterval(probability));
        return new(Math.Exp(value), Math.Exp(low), Math.Exp(high));
    }

    public Estimate ScaleInterval()
    {
        var (value, low, high) = profile.Interval((_, fit) => fit.ScaleInterval());
        return new(value, low, profile.OpenAbove ? double.PositiveInfinity : high);
    }

    /// <summary>The search runs over ln(1 + n).</summary>
    private static double Exponent(double searched) => Math.Exp(searched) - 1;

    private Estimate AtStress(double stress, Func<LikelihoodFit, Estimate> interval)
    {
        var found = profile.Interval((searched, fit) => Shifted(interval(fit), searched));
        if (!profile.OpenAbove)
            return found;

        // Where the exponent has no upper bound, neither has the life on the side to which it then runs.
        double farthest = profile.Farthest(interval).Value - (Law with { Exponent = MostExponent }).LogAt(stress);
        return farthest > found.Value ? found with { High = double.PositiveInfinity } : found with { Low = double.NegativeInfinity };

        Estimate Shifted(Estimate at, double searched)
        {
            double shift = (Law with { Exponent = Exponent(searched) }).LogAt(stress);
            return new(at.Value - shift, at.Low - shift, at.High - shift);
        }
    }
}
