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

    /// <summary>The lowest stress at which a specimen failed.</summary>
    public double LeastFailing => rows.Where(one => one.Failed).Min(one => one.LastStress);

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
                ? kind.Where((_, i) => i % stride == 0).Select(one => one with { Time = one.Time with { Weight = stride * one.Time.Weight } })
                : kind)];
        Expansion[] starts = [.. Exponents.Select(n => Held(scanned, family, law with { Exponent = n * unit }, limits))];
        if (scanned.Length < rows.Length)
            starts = [At(Ascent.Climb(point => Expand(scanned, family, law, point), starts.MaxBy(one => one.Value)!.Point, limits).Point)];
        var summit = new Summit(At, limits, starts);
        var (best, top) = (summit.Best, Held(rows, family, law with { Exponent = limits[1].Most }, limits));
        bool peak = best.Point[1] > 0 && best.Point[2] < 9 && (rows.Any(Exact) || best.Value < -1e-4)
            && !(top.Value > best.Value - 1e-4) && summit.Covariance is not null;
        return peak
            ? new LawFit(form with { Constants = [form.Constants[0] with { Range = Limits.Positive }, .. form.Constants.Skip(1)] },
                family, summit, scale is not null, rows.Where(one => one.Failed).Sum(one => one.Time.Weight))
            : null;

        Expansion At(Vector<double> point) => Expand(rows, family, law, point);
    }

    /// <summary>Each specimen as the time at its last stress that does the same damage under a fitted law. For showing, never for fitting.</summary>
    public IEnumerable<(double Stress, Observation Time)> Equivalents(LawFit fit) => rows.Select(one =>
    {
        var (low, high) = one.LogExposure(new(fit.Form.Name == "power", one.LastStress, fit.Law.Exponent(one.LastStress, 0)));
        return (one.LastStress, new Observation(double.IsFinite(low) ? Math.Exp(low) : low, Math.Exp(high), one.Time.Weight));
    });

    private static bool Exact(Specimen one) => one.Time.Low == one.Time.High;

    /// <summary>The best life and scale at one exponent.</summary>
    private static Expansion Held(Specimen[] rows, Family family, Acceleration law, Limits[] limits)
    {
        var exposed = new Exposed(rows, law);
        double[] seen = [.. exposed.Rows.Select(row => double.IsFinite(row.High) ? row.High : row.Low)];
        double centre = seen.Average(), width = Math.Max(1e-3, (seen.Max() - seen.Min()) / 4);
        var start = Vector<double>.Build.Dense([limits[2].Fixed ? seen.Max() : centre, law.Exponent, -Math.Log(width)]);
        return Ascent.Climb(point => exposed.At(family, point), start, [limits[0], new(law.Exponent, law.Exponent), limits[2]]);
    }

    /// <summary>At ln(life) at the reference stress, the exponent there, and −ln(scale). Along the exponent it goes by differences.</summary>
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

    /// <summary>The specimens' exposures under one law. They stay logarithms, since they overflow at high exponents.</summary>
    private sealed class Exposed
    {
        /// <summary>What turns densities of the logarithms of the exposures into those of the times.</summary>
        private readonly double jacobian;

        public Exposed(Specimen[] specimens, Acceleration law)
        {
            Rows = new (double, double, double)[specimens.Length];
            for (int i = 0; i < specimens.Length; i++)
            {
                var (one, (low, high)) = (specimens[i], specimens[i].LogExposure(law));
                Rows[i] = (low, high, one.Time.Weight);
                jacobian += Exact(one) ? one.Time.Weight * (law.LogAt(one.LastStress) - low) : 0;
            }
        }

        public (double Low, double High, double Weight)[] Rows { get; }

        /// <summary>With zeros for the derivatives by the exponent.</summary>
        public Expansion At(Family family, Vector<double> point)
        {
            double location = point[0], logPrecision = point[2], precision = Math.Exp(logPrecision), value = jacobian;
            double shift = 0, stretch = 0, shiftTwice = 0, mixed = 0, stretchTwice = 0, exact = 0;
            foreach (var (low, high, weight) in Rows)
            {
                var term = RowTerm.Of(family.Law, precision * (low - location), precision * (high - location), 1, 0);
                (value, exact) = (value + (weight * term.Value), exact + (low == high ? weight : 0));
                (shift, stretch) = (shift + (weight * term.Shift), stretch + (weight * term.Stretch));
                (shiftTwice, mixed) = (shiftTwice + (weight * term.ShiftTwice), mixed + (weight * term.Mixed));
                stretchTwice += weight * term.StretchTwice;
            }

            double across = -precision * (mixed + shift);
            return new(
                point, double.IsNaN(value) ? double.NegativeInfinity : value + (exact * logPrecision),
                Vector<double>.Build.Dense([-precision * shift, 0, stretch + exact]),
                Matrix<double>.Build.Dense(3, 3, [precision * precision * shiftTwice, 0, across, 0, 0, 0, across, 0, stretchTwice + stretch]));
        }
    }
}
