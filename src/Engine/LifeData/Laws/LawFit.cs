using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>The most likely life law of one form, with one relative scatter at all levels. Intervals are at 95 %.</summary>
internal sealed class LawFit
{
    private const int ManyRows = 10_000, ManyFailures = 5000;

    /// <summary>A scale under e^−14 is the rounding of times that lie on the law.</summary>
    private const double MostLogPrecision = 14;

    private readonly Summit summit;
    private readonly double[] best;
    private readonly bool symmetric;

    /// <param name="failures">With very many, a linear law's intervals come from the curvature. Zero where a profile is quick.</param>
    public LawFit(LawForm form, Family family, Summit summit, bool scaleGiven, double failures)
    {
        (Form, Family, this.summit, ScaleGiven, best) = (form, family, summit, scaleGiven, summit.Best.Point.ToArray());
        symmetric = form.IsLinear && failures >= ManyFailures;
    }

    public LawForm Form { get; }

    public Family Family { get; }

    public bool ScaleGiven { get; }

    public LifeLaw Law => Form.Law(best);

    public double LogLikelihood => summit.Best.Value;

    public int Parameters => Form.Coordinates.Count + (ScaleGiven ? 0 : 1);

    /// <summary>Akaike's criterion: the lower the better.</summary>
    public double Aic => 2 * (Parameters - LogLikelihood);

    /// <summary>Of ln(life), or for a family that is not logarithmic, as a share of the law's life.</summary>
    public double Scale => Math.Exp(-best[^1]);

    /// <summary>Null if the likelihood has no finite maximum.</summary>
    /// <param name="scale">If it is given, as 1 is for the exponential distribution.</param>
    public static LawFit? Of(LawForm form, Family family, IReadOnlyList<StressLevel> levels, double? scale = null)
    {
        var likelihood = new LevelLikelihood(family, levels, form.Locator(levels));
        Limits[] limits = [.. form.Coordinates.Select(coordinate => coordinate.Limits), ScaleLimits(scale)];
        int linear = form.Coordinates.Count - form.Grid[0].Length;
        var summit = new Summit(likelihood.At, limits, [.. form.Grid.Select(held => Ascent.Climb(
            likelihood.At,
            likelihood.Start([.. new double[linear], .. held, 0], linear),
            [.. limits[..linear], .. held.Select(x => new Limits(x, x)), limits[^1]]))]);
        double failures = levels.Sum(level => level.Rows.Length) > ManyRows ? levels.Sum(level => level.Failures) : 0;
        return IsFinite(likelihood, summit.Best, scale, form.IsLinear) ? new(form, family, summit, scale is not null, failures) : null;
    }

    public static Limits ScaleLimits(double? scale) => scale is { } given ? new(-Math.Log(given), -Math.Log(given)) : Limits.None;

    /// <summary>Whether a climb ended at a maximum, and not on the way to one at infinity.</summary>
    public static bool IsFinite(LevelLikelihood likelihood, Expansion top, double? scale, bool linear = true)
    {
        int last = top.Point.Count - 1;
        var across = scale is null ? null : Vector<double>.Build.Dense(last + 1, j => j == last ? 1 : 0);
        return double.IsFinite(top.Value) && top.Point[last] < MostLogPrecision
            && (!linear || (Ascent.Inverse(top.Hessian, j => j < last || scale is null, 0) is { } covariance
                && covariance.Diagonal().Maximum() < 1e12
                && Newton.Maximise(likelihood.At, top.Point, across) is { } polished
                && (polished.Point - top.Point).InfinityNorm() < 0.1));
    }

    /// <summary>The constant, and whether the sample sets both of its bounds.</summary>
    public (Estimate Estimate, bool Identified) Of(Constant constant)
    {
        // A halving interval is the reciprocal of a slope, and so keeps to the side of zero on which it is found.
        var range = constant.Range == Limits.Positive && constant.Quantity(best) < 0 ? new(double.NegativeInfinity, -0.0) : constant.Range;
        var (value, low, high) = Interval(constant.Quantity, range);
        var (first, second) = (constant.Shown(low), constant.Shown(high));
        return (new(constant.Shown(value), Math.Min(first, second), Math.Max(first, second)), low > range.Least && high < range.Most);
    }

    public Estimate ScaleInterval() => ScaleGiven ? Estimate.Exact(Scale) : Exp(Interval(point => -point[^1], Limits.None));

    /// <summary>Null where a family that is not logarithmic puts it at or under zero.</summary>
    public double? Quantile(double probability, Exposure at) =>
        LogQuantile(best, probability, at) is var log && double.IsNaN(log) ? null : Math.Exp(log);

    /// <inheritdoc cref="Quantile"/>
    public Estimate? QuantileInterval(double probability, Exposure at)
    {
        if (Quantile(probability, at) is null)
            return null;
        if (Family.Logarithmic)
            return Exp(Interval(point => LogQuantile(point, probability, at), Limits.None));

        // The lower bound may be zero, which a logarithm does not reach.
        double z = Family.Law.Distribution.Quantile(probability), centre = Form.LogLife(best, at);
        if (double.IsInfinity(centre))
            return Exp(Interval(point => Form.LogLife(point, at), Limits.None)).Times(1 + (z * Scale));
        var (value, low, high) = Interval(
            point => Math.Asinh(1e3 * Math.Exp(Form.LogLife(point, at) - centre) * (1 + (z * Math.Exp(-point[^1])))), Limits.Positive);
        return new Estimate(Math.Sinh(value), Math.Sinh(low), Math.Sinh(high)).Times(Math.Exp(centre) / 1e3);
    }

    /// <summary>The temperature index in °C and the halving interval of the median life; null if life does not fall through them.</summary>
    /// <param name="hour">In the table's unit of time.</param>
    public (Estimate Index, Estimate Halving)? Endurance(double hour)
    {
        double life = ThermalEndurance.IndexLife / LifeUnits.Hour * hour;
        double Kelvin(double[] point, double median) => ThermalEndurance.KelvinFor(
            Form.Law(point), median * Math.Exp(Form.LogLife(point, Form.Reference) - LogQuantile(point, 0.5, Form.Reference)));
        double Halving(double[] point) => Math.Log(Kelvin(point, life / 2) - Kelvin(point, life));
        if (!double.IsFinite(Halving(best)))
            return null;
        var (index, low, high) = Interval(point => Kelvin(point, life) - LifeLaw.IcePoint, new(-LifeLaw.IcePoint, double.PositiveInfinity));
        return (new(index, low, high), Exp(Interval(Halving, Limits.None)));
    }

    /// <summary>In the table's units. It has a scatter only for a logarithmic family.</summary>
    /// <param name="uncertain">Whether to give the covariance, which misleads where a parameter is not identified.</param>
    public LifeModel Model(IReadOnlyList<StressLevel> levels, bool uncertain)
    {
        bool weibull = Family.Law == StandardLaw.SmallestExtreme;
        var scatter = weibull ? LifeScatter.Weibull(1 / Scale) : LifeScatter.LogNormal(Scale);
        var model = new LifeModel(Law, Family.Logarithmic ? scatter : null);
        double[] rises =
        [
            .. Form.Coordinates.Select((coordinate, j) => Ascent.Gradient(x => coordinate.Value(x[0]), [best[j]])[0]),
            .. Family.Logarithmic ? new double[] { weibull ? 1 : -1 } : [],
        ];
        return model with
        {
            TestedStress = Law.UsesStress ? new(levels.Min(level => level.At.Stress), levels.Max(level => level.At.Stress)) : null,
            TestedKelvin = Law.UsesTemperature ? new(levels.Min(level => level.At.Kelvin), levels.Max(level => level.At.Kelvin)) : null,
            LongestTest = levels.Max(level => level.Sample.Max(one => double.IsFinite(one.High) ? one.High : one.Low)),
            Covariance = uncertain && summit.Covariance is { } covariance
                ? [.. rises.SelectMany((rise, j) => rises.Select((other, k) => rise * other * (covariance[j, k] + covariance[k, j]) / 2))]
                : null,
        };
    }

    private static Estimate Exp(Estimate log) => new(Math.Exp(log.Value), Math.Exp(log.Low), Math.Exp(log.High));

    private Estimate Interval(Func<double[], double> quantity, Limits range)
    {
        if (!symmetric)
            return summit.Interval(quantity, range);
        var (value, low, high) = summit.Symmetric(quantity);
        return new(value, Math.Max(low, range.Least), Math.Min(high, range.Most));
    }

    private double LogQuantile(double[] point, double probability, Exposure at)
    {
        double offset = Family.Law.Distribution.Quantile(probability) * Math.Exp(-point[^1]);
        return Form.LogLife(point, at) + (Family.Logarithmic ? offset : offset > -1 ? Math.Log(1 + offset) : double.NaN);
    }
}
