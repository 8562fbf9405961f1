using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>The logarithm of each level's life, and level by level its slopes along the coordinates.</summary>
internal sealed record Locations(double[] Values, double[] Slopes);

/// <summary>
/// The log-likelihood of levels whose lives are any function of some coordinates, and which scatter alike in proportion to them.
/// A point holds the coordinates, and last −ln(scale). For a family that is not logarithmic the scale is a share of the life.
/// The Hessian leaves out the curvature of the function, as Gauss's does, and so is exact for a linear one.
/// </summary>
internal sealed class LevelLikelihood
{
    private readonly Family family;
    private readonly Func<double[], Locations> locate;
    private readonly (double Low, double High, double Weight)[][] rows;

    public LevelLikelihood(Family family, IReadOnlyList<StressLevel> levels, Func<double[], Locations> locate)
    {
        (this.family, this.locate) = (family, locate);
        rows = [.. levels.Select(level => Array.ConvertAll(level.Rows, one => (Axis(one.Low), Axis(one.High), one.Weight)))];

        double Axis(double time) => family.Logarithmic ? family.ToAxis(time) : time;
    }

    public Expansion At(Vector<double> point)
    {
        int size = point.Count, last = size - 1;
        double[] gradient = new double[size], hessian = new double[size * size];
        double value = 0, logPrecision = point[last], precision = Math.Exp(logPrecision);
        var (values, slopes) = locate(point.ToArray());
        for (int level = 0; level < rows.Length; level++)
        {
            Term sum = default;
            foreach (var (low, high, weight) in rows[level])
                sum = sum.Plus(weight, Row(low, high, values[level], precision, logPrecision));
            var x = slopes.AsSpan(level * last, last);
            value += sum.Value;
            gradient[last] += sum.Stretch;
            hessian[^1] += sum.StretchTwice;
            for (int j = 0; j < last; j++)
            {
                gradient[j] += sum.Shift * x[j];
                hessian[(j * size) + last] = hessian[(last * size) + j] += sum.Mixed * x[j];
                for (int k = 0; k < last && x[j] != 0; k++)
                    hessian[(j * size) + k] += sum.ShiftTwice * x[j] * x[k];
            }
        }

        return new(point, double.IsNaN(value) ? double.NegativeInfinity : value, Vector<double>.Build.Dense(gradient),
            Matrix<double>.Build.Dense(size, size, hessian));
    }

    /// <summary>A start from least squares on ln(time), as if every specimen had failed.</summary>
    /// <param name="linear">How many of the first coordinates the locations are linear in. The others stay as they are.</param>
    public Vector<double> Start(double[] point, int linear)
    {
        var (values, slopes) = locate(point);
        int width = point.Length - 1;
        double[] normal = new double[linear * linear], moment = new double[linear];
        Visit((level, residual, weight) =>
        {
            for (int j = 0; j < linear; j++)
            {
                moment[j] += weight * slopes[(level * width) + j] * residual;
                for (int k = 0; k < linear; k++)
                    normal[(j * linear) + k] -= weight * slopes[(level * width) + j] * slopes[(level * width) + k];
            }
        });
        var inverse = Ascent.Inverse(Matrix<double>.Build.Dense(linear, linear, normal), _ => true, 1e-9);
        var step = inverse?.Multiply(Vector<double>.Build.Dense(moment)) ?? Vector<double>.Build.Dense(linear);
        double[] start = [.. point.Select((x, j) => j < linear ? x + step[j] : x)];
        values = locate(start).Values;
        double squares = 0, weights = 0, farthest = 0;
        Visit((_, residual, weight) =>
        {
            double error = family.Logarithmic ? residual : Math.Exp(residual) - 1;
            (squares, weights, farthest) = (squares + (weight * error * error), weights + weight, Math.Max(farthest, Math.Abs(error)));
        });

        // No row may start far out in a doubly exponential tail.
        start[^1] = -Math.Log(Math.Max(1e-4, Math.Max(Math.Sqrt(squares / weights), farthest / 4)));
        return Vector<double>.Build.Dense(start);

        void Visit(Action<int, double, double> visit)
        {
            for (int level = 0; level < rows.Length; level++)
            {
                foreach (var (low, high, weight) in double.IsFinite(values[level]) ? rows[level] : [])
                {
                    double seen = double.IsFinite(high) ? high : low;
                    visit(level, (family.Logarithmic ? seen : Math.Log(seen)) - values[level], weight);
                }
            }
        }
    }

    private Term Row(double low, double high, double location, double precision, double logPrecision)
    {
        // Under a threshold nothing fails.
        if (double.IsPositiveInfinity(location))
            return new(double.IsPositiveInfinity(high) ? 0 : double.NegativeInfinity, 0, 0, 0, 0, 0);
        double rate = family.Logarithmic ? 0 : Math.Exp(-location);
        if (low == high)
        {
            var (density, slope, curvature) = family.Law.LogDensity(Score(low));
            var own = new Term(density + logPrecision - (family.Logarithmic ? low : location), family.Logarithmic ? 0 : -1, 1, 0, 0, 0);
            return own.Plus(1, Chain(low, slope, curvature));
        }

        double value = family.Law.LogBetween(Score(low), Score(high));
        var ends = End(high).Plus(-1, End(low));
        return new(value, ends.Shift, ends.Stretch, ends.ShiftTwice - (ends.Shift * ends.Shift), ends.Mixed - (ends.Shift * ends.Stretch),
            ends.StretchTwice - (ends.Stretch * ends.Stretch));

        double Score(double y) => precision * (family.Logarithmic ? y - location : double.IsInfinity(y) ? y : (y * rate) - 1);

        // Of the cumulative distribution at one end, over the interval's probability.
        Term End(double y)
        {
            if (double.IsInfinity(y))
                return default;
            var (density, slope, _) = family.Law.LogDensity(Score(y));
            return Math.Exp(density - value) is > 0 and var ratio ? Chain(y, ratio, ratio * slope) : default;
        }

        // From a function's first and second derivatives by the score.
        Term Chain(double y, double first, double second)
        {
            double z = Score(y), shift = family.Logarithmic ? -precision : -precision * y * rate, twice = family.Logarithmic ? 0 : -shift;
            return new(
                0, first * shift, first * z, (second * shift * shift) + (first * twice), ((second * z) + first) * shift,
                ((second * z) + first) * z);
        }
    }

    /// <summary>A log-likelihood with its derivatives by ln(life), the shift, and by −ln(scale), the stretch.</summary>
    private readonly record struct Term(double Value, double Shift, double Stretch, double ShiftTwice, double Mixed, double StretchTwice)
    {
        public Term Plus(double times, Term other) => new(
            Value + (times * other.Value), Shift + (times * other.Shift), Stretch + (times * other.Stretch),
            ShiftTwice + (times * other.ShiftTwice), Mixed + (times * other.Mixed), StretchTwice + (times * other.StretchTwice));
    }
}
