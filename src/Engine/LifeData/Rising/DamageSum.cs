using CoordSim.Engine.LifeData.Laws;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Rising;

/// <summary>
/// Fits a life law to tests at changing stress. A specimen fails when its damage sum reaches one, so its test equals a time at one
/// reference stress, and those times are a plain sample of lives (Nelson's cumulative exposure, 1980). The law that comes out is for
/// constant stress, and needs no further conversion.
/// </summary>
internal sealed class DamageSum
{
    /// <summary>The largest local exponent that is searched.</summary>
    public const double MostExponent = 400;

    /// <summary>The starts are sought in no more rows than about these.</summary>
    private const int RowsScanned = 1000;

    private static readonly double[] Exponents = [0.5, 1.5, 3, 5, 8, 12, 18, 27, 45, 80, 160, MostExponent];

    private readonly Specimen[] rows;

    public DamageSum(IEnumerable<Specimen> specimens) => rows =
    [
        .. specimens.Where(one => one.Time.Weight > 0 && one.End > 0).GroupBy(
            one => (one.Programme, one.Time.Low, one.Time.High), one => one.Time.Weight,
            (key, weights) => new Specimen(key.Programme, new(key.Low, key.High, weights.Sum()))),
    ];

    public static IReadOnlyList<string> Laws { get; } = ["power", "exponential"];

    public IReadOnlyList<Specimen> Specimens => rows;

    /// <summary>Null if the likelihood has no peak between exponents of zero and <see cref="MostExponent"/>.</summary>
    /// <param name="form">One of <see cref="Laws"/>: its second coordinate is the local exponent at its reference stress.</param>
    /// <param name="family">Weibull or log-normal.</param>
    /// <param name="scale">Of ln(life), if it is given.</param>
    public LawFit? Fit(LawForm form, Family family, double? scale = null)
    {
        var law = new Acceleration(form.Name == "power", form.Reference.Stress, 0);
        double unit = law.Power ? 1 : law.Reference / rows.Where(one => one.Failed).Average(one => one.LastStress);
        Limits[] limits = [Limits.None, new(0, MostExponent * unit), LawFit.ScaleLimits(scale)];
        Specimen[] scanned = [.. rows.GroupBy(one => one.Failed).SelectMany(kind =>
            kind.Count() / RowsScanned is > 1 and var stride
                ? kind.Where((_, i) => i % stride == 0)
                    .Select(one => one with { Time = one.Time with { Weight = stride * one.Time.Weight } })
                : kind)];
        Expansion[] starts = [.. Exponents.Select(n => Held(scanned, family, law with { Exponent = n * unit }, limits))];
        if (scanned.Length < rows.Length)
            starts = [At(Ascent.Climb(point => Expand(scanned, family, law, point), starts.MaxBy(one => one.Value)!.Point, limits).Point)];
        var summit = new Summit(At, limits, starts);
        var (best, top) = (summit.Best, Held(rows, family, law with { Exponent = limits[1].Most }, limits));
        bool peak = best.Point[1] > 0 && best.Point[2] < 9 && (rows.Any(one => one.IsTimed) || best.Value < -1e-4)
            && !(top.Value > best.Value - 1e-4) && summit.Covariance is not null;
        return peak
            ? new LawFit(form with { Constants = [form.Constants[0] with { Range = Limits.Positive }, .. form.Constants.Skip(1)] },
                family, summit, scale is not null, rows.Where(one => one.Failed).Sum(one => one.Time.Weight))
            : null;

        Expansion At(Vector<double> point) => Expand(rows, family, law, point);
    }

    /// <summary>
    /// The law beside its rival; null as for <see cref="Fit"/>. The levels are for showing and checking, and are not fitted.
    /// </summary>
    /// <param name="reference">Where the constants hold; the lowest stress of failure if null.</param>
    public LawStudy? Study(string law, Family family, double? scale, Exposure? reference)
    {
        double least = rows.Where(one => one.Failed).Min(one => one.LastStress);
        var forms = new LawForms(reference ?? new(least, 0), least);
        if (Fit(forms.Named(law), family, scale) is not { } fit)
            return null;
        var rivals = Laws.Where(name => name != law && forms.Reference.Stress > 0).Select(name => Fit(forms.Named(name), family, scale));

        // A programme's level is the middle of its last stresses. With one programme, or very many, each specimen stands at its own.
        var middles = rows.GroupBy(one => one.Programme).ToDictionary(group => group.Key, Middle);
        bool grouped = middles.Count <= LevelTests.MostLevels && middles.Count > 1 && middles.Values.Distinct().Count() == middles.Count;
        var (converted, stretch) = (new List<(Exposure, Observation)>(rows.Length), 0.0);
        foreach (var one in rows)
        {
            double stress = Math.Max(grouped ? middles[one.Programme] : one.LastStress, one.LastStress > 0 ? 0 : least);
            var acceleration = new Acceleration(law == "power", stress, fit.Law.Exponent(stress, 0));
            var (low, high) = one.LogExposure(acceleration);
            converted.Add((new(stress, 0), new(double.IsFinite(low) ? Math.Exp(low) : low, Math.Exp(high), one.Time.Weight)));
            stretch += one.IsTimed ? one.Time.Weight * acceleration.LogAt(one.LastStress) : 0;
        }

        // The levels' log-likelihood is of converted times.
        // Steps tell of the exponent within a programme too, which the test of fit does not allow for.
        var levels = StressLevel.Of(converted);
        var tests = new LevelTests(family, grouped ? levels : [], scale)
        {
            Comparable = one => one == fit && rows[0].Programme is Ramp ? fit.LogLikelihood - stretch : null,
        };
        return new(levels, fit, [.. rivals.OfType<LawFit>().Prepend(fit).OrderBy(one => one.Aic)], tests);
    }

    private static double Middle(IEnumerable<Specimen> specimens)
    {
        Specimen[] sorted = [.. specimens.OrderBy(one => one.LastStress)];
        double left = sorted.Sum(one => one.Time.Weight) / 2;
        return sorted.First(one => (left -= one.Time.Weight) <= 0).LastStress;
    }

    /// <summary>The best life and scale at one exponent.</summary>
    private static Expansion Held(Specimen[] rows, Family family, Acceleration law, Limits[] limits)
    {
        var exposed = new Exposed(rows, law);
        double[] seen = [.. exposed.Rows.Select(row => double.IsFinite(row.High) ? row.High : row.Low)];
        double centre = seen.Average(), width = Math.Max(1e-3, (seen.Max() - seen.Min()) / 4);
        var start = Vector<double>.Build.Dense([limits[2].Fixed ? seen.Max() : centre, law.Exponent, -Math.Log(width)]);
        return Ascent.Climb(point => exposed.At(family, point), start, [limits[0], new(law.Exponent, law.Exponent), limits[2]]);
    }

    /// <summary>
    /// At ln(life) at the reference stress, the exponent there, and −ln(scale). Along the exponent it goes by differences.
    /// </summary>
    private static Expansion Expand(Specimen[] rows, Family family, Acceleration law, Vector<double> point)
    {
        const double Step = 5e-4;
        var (below, here, above) = (Moved(-Step), Moved(0), Moved(Step));
        here.Gradient[1] = (above.Value - below.Value) / (2 * Step);
        here.Hessian[1, 1] = (above.Value + below.Value - (2 * here.Value)) / (Step * Step);
        for (int j = 0; j < 3; j += 2)
            here.Hessian[1, j] = here.Hessian[j, 1] = (above.Gradient[j] - below.Gradient[j]) / (2 * Step);
        return here;

        Expansion Moved(double by) => new Exposed(rows, law with { Exponent = point[1] + by }).At(family, point);
    }
}
