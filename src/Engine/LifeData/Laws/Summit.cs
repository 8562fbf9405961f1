using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>The maximum of any log-likelihood, and the 95 % likelihood-ratio interval of any smooth function of its parameters.</summary>
internal sealed class Summit
{
    private const int MostDoublings = 12;

    /// <summary>The width of the penalty that holds a quantity, in its standard errors.</summary>
    private const double Slack = 0.25;

    private readonly Func<Vector<double>, Expansion> function;
    private readonly IReadOnlyList<Limits> limits;

    /// <summary>Points within the confidence region. Where it is bent or has lobes, a bound is sought from the outermost.</summary>
    private readonly Expansion[] footholds;

    /// <param name="starts">At least one. The climb begins at the three highest.</param>
    public Summit(Func<Vector<double>, Expansion> function, IReadOnlyList<Limits> limits, IReadOnlyList<Expansion> starts)
    {
        (this.function, this.limits) = (function, limits);
        Expansion[] tops = [.. starts.OrderByDescending(one => one.Value).Take(3).Select(one => Ascent.Climb(function, one.Point, limits))];
        Best = tops.OrderByDescending(top => top.Value).First();
        footholds = [Best, .. tops.Concat(starts.Count > 1 ? starts : []).Where(one => Excess(one) < 0)];
        Covariance = Ascent.Inverse(Best.Hessian, j => !limits[j].Fixed, 1e-12);
    }

    public Expansion Best { get; }

    /// <summary>From the curvature at the maximum; null where that is not curved every way.</summary>
    public Matrix<double>? Covariance { get; }

    /// <summary>The symmetric interval from the curvature, to which that of the likelihood ratio tends in large samples.</summary>
    public Estimate Symmetric(Func<double[], double> quantity)
    {
        double value = quantity(Best.Point.ToArray()), half = StandardNormal.Z95 * Error(quantity, Best);
        return new(value, value - half, value + half);
    }

    /// <param name="range">Its ends stand for bounds that the sample does not set.</param>
    public Estimate Interval(Func<double[], double> quantity, Limits range) =>
        new(quantity(Best.Point.ToArray()), Bound(quantity, -1, range.Least), Bound(quantity, 1, range.Most));

    /// <summary>The root of the deviance is nearly straight, so few trials find its crossing.</summary>
    private double Excess(Expansion at) => Math.Sqrt(2 * Math.Max(0, Best.Value - at.Value)) - StandardNormal.Z95;

    private double Error(Func<double[], double> quantity, Expansion at)
    {
        var gradient = Vector<double>.Build.Dense(Ascent.Gradient(quantity, at.Point.ToArray()));
        return Covariance is null ? double.PositiveInfinity : Math.Sqrt(gradient * Covariance * gradient);
    }

    private double Bound(Func<double[], double> quantity, int side, double end)
    {
        double Of(Expansion at) => quantity(at.Point.ToArray());
        var inside = footholds.MaxBy(one => side * Of(one))!;
        double origin = Of(inside);
        if (!double.IsFinite(origin) || origin == end)
            return end;

        // On a flat ridge the standard error says nothing, and the first step changes the parameters by about one.
        double reach = Vector<double>.Build.Dense(Ascent.Gradient(quantity, inside.Point.ToArray())).L2Norm();
        double error = Math.Min(reach, Error(quantity, inside)) is var least and > 0 ? least : 1, near = 0, far = 2.3;
        var last = inside;
        for (int count = 0; count < MostDoublings; count++, (near, far, inside) = (far, 2 * far, last))
        {
            if (Try(far) > 0)
            {
                var outside = last;
                return Brent.TryFindRoot(steps => steps == near ? Excess(inside) : Try(steps), near, far, 1e-4, 40, out _)
                    ? Math.Clamp(Of(last), Math.Min(origin, end), Math.Max(origin, end))
                    : Math.Clamp(Of(outside), Math.Min(origin, end), Math.Max(origin, end));
            }

            if (side * (Of(last) - end) >= 0)
                break;
        }

        return end;

        // The maximum under a penalty lies on the profile, though a little short of the target.
        double Try(double steps)
        {
            double target = origin + (side * steps * error), weight = 1 / Math.Pow(Slack * error, 2);
            var top = Ascent.Climb(Penalised, inside.Point, limits);
            last = top with { Value = top.Value + (weight * Math.Pow(Of(top) - target, 2) / 2) };
            return Excess(last);

            Expansion Penalised(Vector<double> point)
            {
                var (plain, miss) = (function(point), quantity(point.ToArray()) - target);
                var slope = Vector<double>.Build.Dense(Ascent.Gradient(quantity, point.ToArray()));
                return new(point, plain.Value - (weight * miss * miss / 2), plain.Gradient - (weight * miss * slope),
                    plain.Hessian - (weight * slope.OuterProduct(slope)));
            }
        }
    }
}
