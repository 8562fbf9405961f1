using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData;

/// <summary>
/// The log-likelihood of a sample, with values and covariates shifted and scaled to about zero and one.
/// A point holds the coefficients over the scale, and last the reciprocal of the scale. A standard value is linear in these,
/// so the log-likelihood is concave (Burridge, 1981).
/// </summary>
internal sealed class Likelihood
{
    private readonly StandardLaw law;
    private readonly (double Low, double High, double Weight)[] rows;

    /// <summary>For each row, a one and then its covariates.</summary>
    private readonly double[] design;
    private readonly (double Centre, double Spread)[] covariates;

    /// <summary>What turns densities of the standardised values into those of the values as given.</summary>
    private readonly double jacobian;

    public Likelihood(Family family, IEnumerable<Observation> sample)
    {
        // One that is open at both ends says nothing.
        Observation[] told =
            [.. sample.Where(one => one.Weight > 0 && (double.IsFinite(family.ToAxis(one.Low)) || !double.IsPositiveInfinity(one.High)))];
        law = family.Law;
        rows = Array.ConvertAll(told, one => (family.ToAxis(one.Low), family.ToAxis(one.High), one.Weight));
        (Centre, Spread) = Moments(i => double.IsFinite(rows[i].High) ? rows[i].High : rows[i].Low);
        Size = (told.Length > 0 ? told[0].Covariates.Count : 0) + 2;
        covariates = [.. Enumerable.Range(0, Size - 2).Select(j => Moments(i => told[i].Covariates[j]))];
        design = new double[rows.Length * (Size - 1)];
        double farthest = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var (low, high, weight) = rows[i];
            jacobian -= low == high ? weight * (Math.Log(Spread) + (family.Logarithmic ? low : 0)) : 0;
            rows[i] = ((low - Centre) / Spread, (high - Centre) / Spread, weight);
            farthest = Math.Max(farthest, Math.Abs(double.IsFinite(high) ? rows[i].High : rows[i].Low));
            design[i * (Size - 1)] = 1;
            for (int j = 0; j < covariates.Length; j++)
                design[(i * (Size - 1)) + j + 1] = Standardised(j, told[i].Covariates[j]);
        }

        // An outlier must not start far out in a doubly exponential tail, from where Newton's method only creeps.
        Start = Vector<double>.Build.Dense(Size, j => j == Size - 1 ? Math.Min(1, 4 / farthest) : 0);
    }

    /// <summary>The number of parameters.</summary>
    public int Size { get; }

    /// <summary>Whether every observation is open at one end.</summary>
    public bool IsOneSided => rows.All(row => double.IsInfinity(row.High - row.Low));

    public double Centre { get; }

    public double Spread { get; }

    public Vector<double> Start { get; }

    public double Standardised(int covariate, double value) => (value - covariates[covariate].Centre) / covariates[covariate].Spread;

    public double SpreadOf(int covariate) => covariates[covariate].Spread;

    /// <summary>The value with its analytic derivatives. It is not finite where the scale is not positive.</summary>
    public Expansion At(Vector<double> point)
    {
        int last = Size - 1;
        double[] at = point.ToArray(), gradient = new double[Size], hessian = new double[Size * Size];
        double precision = at[last], value = precision > 0 ? jacobian : double.NaN, exact = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var (low, high, weight) = rows[i];
            var x = design.AsSpan(i * last, last);
            double location = 0;
            for (int j = 0; j < last; j++)
                location += at[j] * x[j];
            var term = RowTerm.Of(law, low, high, precision, location);
            exact += low == high ? weight : 0;
            value += weight * term.Value;
            gradient[last] += weight * term.Stretch;
            hessian[^1] += weight * term.StretchTwice;
            for (int j = 0; j < last; j++)
            {
                gradient[j] -= weight * term.Shift * x[j];
                hessian[(j * Size) + last] = hessian[(last * Size) + j] -= weight * term.Mixed * x[j];
                for (int k = 0; k < last; k++)
                    hessian[(j * Size) + k] += weight * term.ShiftTwice * x[j] * x[k];
            }
        }

        gradient[last] += exact / precision;
        hessian[^1] -= exact / (precision * precision);
        return new(point, value + (exact * Math.Log(precision)), Vector<double>.Build.Dense(gradient),
            Matrix<double>.Build.Dense(Size, Size, hessian));
    }

    private (double Centre, double Spread) Moments(Func<int, double> value)
    {
        double weights = 0, mean = 0, squares = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double x = value(i), step = x - mean;
            weights += rows[i].Weight;
            mean += step * (rows[i].Weight / weights);
            squares += rows[i].Weight * step * (x - mean);
        }

        return (mean, squares > 0 ? Math.Sqrt(squares / weights) : 1);
    }
}
