using CoordSim.Engine.LifeData.Laws;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>
/// The log-likelihood of two Weibull populations, on the axis where the single Weibull fit is standard. A point holds the log-odds
/// of the first population, and then for each the location over the scale and the reciprocal scale.
/// </summary>
internal sealed class MixtureLikelihood
{
    /// <summary>Limiting the ratio of the shapes removes the poles (Hathaway, 1985).</summary>
    public const double MostShapeRatio = 30;

    private const int Size = 5;

    private readonly (double Low, double High, double Weight)[] rows;
    private readonly double jacobian;

    public MixtureLikelihood(IReadOnlyList<Observation> sample, LikelihoodFit single)
    {
        (Centre, Spread) = (single.Location(), single.Scale);
        rows = [.. sample.Select(one => (Standard(one.Low), Standard(one.High), one.Weight))];
        jacobian = -sample.Where(one => one.Low == one.High).Sum(one => one.Weight * Math.Log(Spread * one.Low));

        double Standard(double value) => (Family.Weibull.ToAxis(value) - Centre) / Spread;
    }

    public static IReadOnlyList<Limits> Limits { get; } =
        [new(-25, 25), Laws.Limits.None, new(1e-3, 1e4), Laws.Limits.None, new(1e-3, 1e4)];

    public double Centre { get; }

    public double Spread { get; }

    public static double Share(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <summary>The place on the axis of a quantile, which lies between the two populations' own.</summary>
    public static double Place(double[] at, double probability)
    {
        double z = StandardLaw.SmallestExtreme.Distribution.Quantile(probability), share = Share(at[0]);
        double one = (z + at[1]) / at[2], other = (z + at[3]) / at[4];
        return Brent.TryFindRoot(Excess, Math.Min(one, other), Math.Max(one, other), 1e-13, 200, out double root) ? root
            : Math.Abs(Excess(one)) < Math.Abs(Excess(other)) ? one : other;

        double Below(double place, int j) => -Probability.Expm1(-Math.Exp((at[j + 1] * place) - at[j]));
        double Excess(double place) => (share * Below(place, 1)) + ((1 - share) * Below(place, 3)) - probability;
    }

    public WeibullMixture Distribution(Vector<double> at) => new(Share(at[0]), Population(at[1], at[2]), Population(at[3], at[4]));

    /// <summary>The point that stands for a mixture.</summary>
    public Vector<double> Point(double share, LikelihoodFit first, LikelihoodFit second) => Vector<double>.Build.Dense(
    [
        Math.Log(share / (1 - share)), (first.Location() - Centre) / first.Scale, Spread / first.Scale,
        (second.Location() - Centre) / second.Scale, Spread / second.Scale,
    ]);

    /// <summary>How many of the failures the population with fewer of them accounts for.</summary>
    public double FewestFailures(Vector<double> point)
    {
        double[] at = point.ToArray();
        var failures = rows.Where(row => double.IsFinite(row.High)).ToList();
        double first = failures.Sum(row => row.Weight * Share(at[0] + Term(row, at, 1).Value - Term(row, at, 3).Value));
        return Math.Min(first, failures.Sum(row => row.Weight) - first);
    }

    /// <summary>
    /// The value with its analytic derivatives. It is not concave, and minus infinity where the shapes are too far apart.
    /// </summary>
    public Expansion At(Vector<double> point)
    {
        double[] at = point.ToArray(), gradient = new double[Size], hessian = new double[Size * Size], apart = new double[Size];
        double share = Share(at[0]), value = jacobian, logRest = -LogSum(at[0], 0);
        bool allowed = Math.Abs(Math.Log(at[2] / at[4])) < Math.Log(MostShapeRatio);
        value = allowed ? value : double.NegativeInfinity;
        foreach (var row in allowed ? rows : [])
        {
            var (one, other) = (Term(row, at, 1), Term(row, at, 3));
            double first = Share(at[0] + one.Value - other.Value), weight = row.Weight;
            value += weight * (logRest + LogSum(at[0] + one.Value, other.Value));
            gradient[0] += weight * (first - share);
            hessian[0] -= weight * share * (1 - share);
            Add(one, 1, weight * first);
            Add(other, 3, weight * (1 - first));
            if (first is < 1e-100 or 1)
                continue;

            // The doubt about the row's population takes information away (Louis, 1982).
            (apart[0], apart[1], apart[2], apart[3], apart[4]) = (1, -one.Shift, one.Stretch, other.Shift, -other.Stretch);
            for (int j = 0; j < Size; j++)
            {
                for (int k = 0; k < Size; k++)
                    hessian[(j * Size) + k] += weight * first * (1 - first) * apart[j] * apart[k];
            }
        }

        return new(point, value, Vector<double>.Build.Dense(gradient), Matrix<double>.Build.Dense(Size, Size, hessian));

        void Add(RowTerm term, int j, double weight)
        {
            if (weight < 1e-100)
                return;
            gradient[j] -= weight * term.Shift;
            gradient[j + 1] += weight * term.Stretch;
            hessian[(j * Size) + j] += weight * term.ShiftTwice;
            hessian[(j * Size) + j + 1] = hessian[((j + 1) * Size) + j] -= weight * term.Mixed;
            hessian[((j + 1) * Size) + j + 1] += weight * term.StretchTwice;
        }
    }

    private static RowTerm Term((double Low, double High, double Weight) row, double[] at, int population)
    {
        double precision = at[population + 1];
        var term = RowTerm.Of(StandardLaw.SmallestExtreme, row.Low, row.High, precision, at[population]);

        // So far out that both ends overflow, the population cannot have given the row.
        if (double.IsNaN(term.Value))
            return term with { Value = double.NegativeInfinity };
        return row.Low != row.High ? term : term with
        {
            Value = term.Value + Math.Log(precision),
            Stretch = term.Stretch + (1 / precision),
            StretchTwice = term.StretchTwice - (1 / (precision * precision)),
        };
    }

    private static double LogSum(double one, double other) => Math.Max(one, other) + Math.Log(1 + Math.Exp(-Math.Abs(one - other)));

    private Weibull Population(double location, double precision) =>
        new(Math.Exp(Centre + (Spread * location / precision)), precision / Spread);
}
