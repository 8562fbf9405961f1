using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>The range of a parameter. Equal ends hold it fixed.</summary>
internal readonly record struct Limits(double Least, double Most)
{
    public static Limits None => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Limits Positive => new(0, double.PositiveInfinity);

    public bool Fixed => Least == Most;
}

/// <summary>
/// Marquardt's (1963) damped steps, within limits. Unlike <see cref="Newton"/> it needs no concave function and ends on a flat ridge
/// too, so it cannot tell whether the maximum is single and finite.
/// </summary>
internal static class Ascent
{
    private const int MostSteps = 300;
    private const double LeastDamping = 1e-10, MostDamping = 1e12, LastGain = 1e-10;

    public static Expansion Climb(Func<Vector<double>, Expansion> function, Vector<double> start, IReadOnlyList<Limits> limits)
    {
        var here = function(Within(start));
        double damping = LeastDamping;
        for (int count = 0; count < MostSteps && damping < MostDamping && double.IsFinite(here.Value); count++)
        {
            var (point, gradient) = (here.Point, here.Gradient);
            bool Free(int j) => (point[j] > limits[j].Least || gradient[j] > 0) && (point[j] < limits[j].Most || gradient[j] < 0);
            if (Inverse(here.Hessian, Free, damping) is not { } inverse)
            {
                damping = Math.Max(1e-4, 8 * damping);
                continue;
            }

            var step = inverse * gradient;
            if (step * gradient < LastGain + (1e-14 * Math.Abs(here.Value)))
                break;
            var next = function(Within(point + step));
            bool gained = next.Value > here.Value && next.Gradient.ForAll(double.IsFinite);
            (here, damping) = gained ? (next, Math.Max(LeastDamping, damping / 5)) : (here, Math.Max(1e-6, 8 * damping));
        }

        return here;

        Vector<double> Within(Vector<double> point) =>
            point.MapIndexed((j, x) => Math.Clamp(x, limits[j].Least, limits[j].Most), Zeros.Include);
    }

    /// <summary>Of minus the Hessian over the free parameters, with zeros for the others. Null unless it is positive definite.</summary>
    public static Matrix<double>? Inverse(Matrix<double> hessian, Func<int, bool> free, double damping)
    {
        int size = hessian.RowCount;
        double[] unit = [.. hessian.Diagonal().Select((entry, j) => free(j) && entry != 0 ? 1 / Math.Sqrt(Math.Abs(entry)) : 0)];
        var scaled = Matrix<double>.Build.Dense(
            size, size, (j, k) => (-hessian[j, k] * unit[j] * unit[k]) + (j != k ? 0 : unit[j] == 0 ? 1 : damping));
        if (!Enumerable.Range(1, size).All(order => scaled.SubMatrix(0, order, 0, order).Determinant() > 0))
            return null;
        return scaled.Inverse().MapIndexed((j, k, entry) => entry * unit[j] * unit[k]);
    }

    /// <summary>By central differences, for a function of parameters that are of about the size of one.</summary>
    public static double[] Gradient(Func<double[], double> function, double[] point)
    {
        double[] moved = [.. point], gradient = new double[point.Length];
        for (int j = 0; j < point.Length; j++)
        {
            double step = 1e-6 * Math.Max(1, Math.Abs(point[j]));
            moved[j] = point[j] + step;
            double above = function(moved);
            moved[j] = point[j] - step;
            gradient[j] = (above - function(moved)) / (2 * step) is var slope && double.IsFinite(slope) ? slope : 0;
            moved[j] = point[j];
        }

        return gradient;
    }
}
