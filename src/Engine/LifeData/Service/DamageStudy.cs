using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;

namespace CoordSim.Engine.LifeData.Service;

/// <param name="Damage">Of each element.</param>
/// <param name="Chance">That one of the elements has failed; null without a scatter.</param>
/// <param name="Simoni">The residual strength of the weakest element; null without an exponent.</param>
internal sealed record DamagePoint(double Time, Estimate Damage, Estimate? Chance, Estimate? Simoni, Estimate? Stepanchuk);

/// <summary>What a repeating history does to like elements within a time in service. Times are in seconds.</summary>
/// <param name="Curve">From the start to the end of that time.</param>
/// <param name="Life">When the damage reaches the model's limit for so many elements.</param>
/// <param name="Lives">When the chance of failure reaches each of <see cref="Chances"/>; empty without a scatter.</param>
/// <param name="ByPeriod">The damage that each period does within the time in service.</param>
/// <param name="Exponent">Of the residual strength at the end; null if there is none.</param>
internal sealed record DamageStudy(DamagePoint[] Curve, Estimate Life, Estimate[] Lives, double[] ByPeriod, double? Exponent, int Draws)
{
    private const int EvenSteps = 100, MostCorners = 100, FiguresAtTime = 4;

    public static IReadOnlyList<double> Chances { get; } = [0.01, 0.1, 0.5];

    public static DamageStudy Of(LifeModel model, ServiceHistory history, double service, double size)
    {
        history = history with { Repeats = true };
        double[] times = Times(history, service);
        var draws = new ModelDraws(model, DrawsFor(history));
        var all = draws.OfEach(one => Figures(one, new(one.Law, history), times, size));
        var curve = times.Zip(all.Chunk(FiguresAtTime), (time, at) => new DamagePoint(
            time, at[0], model.Scatter is null ? null : at[1], model.HasStrength ? at[2] : null, model.HasStrength ? at[3] : null));
        var lives = all[(FiguresAtTime * times.Length)..];
        var damage = new Damage(model.Law, history);
        double exponent = model.StrengthExponent ?? damage.ExponentAt(service);
        double? known = model.HasStrength && double.IsFinite(exponent) ? exponent : null;
        return new([.. curve], lives[0], lives[1..], Shares(damage, history, service), known, draws.Count);
    }

    /// <summary>Fewer for a long history, which each draw must go through. A ramp costs about as much as 30 steady periods.</summary>
    public static int DrawsFor(ServiceHistory history)
    {
        int ramps = history.Periods.Count(period => !period.IsSteady);

        // A multiple of 40 leaves a whole number of draws in each tail.
        return 40 * (int)Math.Clamp(5e5 / (history.Periods.Count + (30.0 * ramps)), 5, ramps > 0 ? 25 : 100);
    }

    private static double[] Figures(LifeModel model, Damage damage, double[] times, double size)
    {
        double limit = model.DamageLimit(size);
        return
        [
            .. times.SelectMany(At),
            damage.TimeTo(limit),
            .. model.Scatter is { } scatter ? Chances.Select(chance => damage.TimeTo(scatter.DamageAt(chance, size))) : [],
        ];

        double[] At(double time)
        {
            double done = damage.At(time), exponent = model.StrengthExponent ?? damage.ExponentAt(time);
            return
            [
                done,
                model.Scatter?.Chance(done, size) ?? 0,
                ResidualStrength.Of(StrengthRule.Simoni, done / limit, exponent),
                ResidualStrength.Of(StrengthRule.Stepanchuk, done / limit, exponent),
            ];
        }
    }

    /// <summary>Even steps, and the ends of the periods if they are few, so that a short overvoltage shows as a jump.</summary>
    private static double[] Times(ServiceHistory history, double service)
    {
        List<double> corners = [];
        for (double time = 0; time < service * (1 - 1e-12) && corners.Count <= MostCorners;)
        {
            corners.Add(time);
            time += history.Periods[(corners.Count - 1) % history.Periods.Count].Duration;
        }

        var even = Enumerable.Range(0, EvenSteps).Select(step => service * step / EvenSteps);
        return [.. even.Union(corners.Count <= MostCorners ? corners : []).Order(), service];
    }

    private static double[] Shares(Damage damage, ServiceHistory history, double service)
    {
        double pass = history.Duration, passes = Math.Floor(service / pass), rest = service - (passes * pass), start = 0;
        double[] shares = new double[history.Periods.Count];
        for (int i = 0; i < shares.Length; i++)
        {
            double end = start + history.Periods[i].Duration, whole = damage.OfPeriod(i);
            shares[i] = (passes * whole) + (end <= rest ? whole : start < rest ? Math.Max(0, damage.At(rest) - damage.At(start)) : 0);
            start = end;
        }

        return shares;
    }
}
