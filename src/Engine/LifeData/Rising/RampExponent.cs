using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;

namespace CoordSim.Engine.LifeData.Rising;

/// <summary>The Weibull fit of the breakdown stresses at one rate of rise.</summary>
internal sealed record RateFit(double Rate, LikelihoodFit Breakdown);

/// <summary>The life exponent of the inverse power law from Weibull fits alone, without a damage sum.</summary>
internal static class RampExponent
{
    /// <summary>Of each rate whose ramps start from zero and have a fit of their own.</summary>
    public static IReadOnlyList<RateFit> ByRate(IEnumerable<Specimen> specimens) =>
    [
        .. from specimen in specimens
           group specimen.Time by specimen.Programme as Ramp into times
           where times.Key is { Start: 0 }
           let rate = times.Key.Rate
           let stresses = times.Select(time => new Observation(rate * time.Low, rate * time.High, time.Weight))
           let fit = LikelihoodFit.Of(Family.Weibull, Condensed.Of(new(stresses), Family.Weibull))
           where fit is not null
           orderby rate
           select new RateFit(rate, fit),
    ];

    /// <summary>
    /// n = 1/slope − 1, from least squares of ln(63 % stress) on ln(rate). The interval carries those of the 63 % stresses through the
    /// slope. Null with fewer than two rates, or a slope that no positive exponent gives.
    /// </summary>
    public static Estimate? ByRegression(IReadOnlyList<RateFit> rates)
    {
        if (rates.Count < 2)
            return null;
        double mean = rates.Average(one => Math.Log(one.Rate)), squares = rates.Sum(one => Math.Pow(Math.Log(one.Rate) - mean, 2));
        var (slope, low, high) = Sum(rates.Select(one => ((Math.Log(one.Rate) - mean) / squares, one.Breakdown.LocationInterval())));
        return slope is > 0 and < 1
            ? new((1 / slope) - 1, Math.Max(0, (1 / high) - 1), low > 0 ? (1 / low) - 1 : double.PositiveInfinity) : null;
    }

    /// <summary>Jokanović's: the Weibull shape of breakdown stress at a fixed duration over that of time at a fixed stress.</summary>
    public static Estimate ByShapes(LikelihoodFit stresses, LikelihoodFit times)
    {
        var (value, low, high) = Sum([(1, Log(times.ScaleInterval())), (-1, Log(stresses.ScaleInterval()))]);
        return new(Math.Exp(value), Math.Exp(low), Math.Exp(high));

        static Estimate Log(Estimate scale) => new(Math.Log(scale.Value), Math.Log(scale.Low), Math.Log(scale.High));
    }

    /// <summary>
    /// Of independent estimates: the distances to their bounds add in quadrature, each side apart (Zou and Donner, 2008).
    /// </summary>
    private static Estimate Sum(IEnumerable<(double Factor, Estimate Term)> terms)
    {
        double sum = 0, below = 0, above = 0;
        foreach (var (value, one, other) in terms.Where(term => term.Factor != 0).Select(term => term.Term.Times(term.Factor)))
        {
            sum += value;
            below += Math.Pow(value - Math.Min(one, other), 2);
            above += Math.Pow(Math.Max(one, other) - value, 2);
        }

        return new(sum, sum - Math.Sqrt(below), sum + Math.Sqrt(above));
    }
}
