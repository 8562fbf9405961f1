using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Service;

/// <summary>
/// Carries a model's uncertainty into whatever is computed from it. The parameters are taken as jointly normal, and an interval holds
/// the middle 95 % of the results. Unlike a gradient, this sees a threshold that may lie lower, or another period taking the lead.
/// </summary>
internal sealed class ModelDraws
{
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19];

    private readonly LifeModel model;
    private readonly LifeModel[] draws;

    public ModelDraws(LifeModel model, int count) => (this.model, draws) = (model, model.Covariance is null ? [] : Draw(model, count));

    /// <summary>Zero if the model states no uncertainty; every interval is then a point.</summary>
    public int Count => draws.Length;

    /// <inheritdoc cref="OfEach"/>
    public Estimate Of(Func<LifeModel, double> figure) => OfEach(one => [figure(one)])[0];

    /// <summary>Figures are never negative. One that a draw lacks (NaN) counts against both bounds.</summary>
    public Estimate[] OfEach(Func<LifeModel, double[]> figures)
    {
        double[][] drawn = Array.ConvertAll(draws, one => figures(one));
        return [.. figures(model).Select((value, index) => Count == 0 ? Estimate.Exact(value) : Around(value, drawn, index))];
    }

    private static Estimate Around(double value, double[][] drawn, int index)
    {
        double[] known = [.. drawn.Select(figures => figures[index]).Where(figure => !double.IsNaN(figure)).Order()];
        int outside = (int)(0.025 * drawn.Length) - (drawn.Length - known.Length);
        return outside < 1
            ? new(value, 0, double.PositiveInfinity)
            : new(value, Math.Min(value, Cut(outside)), Math.Max(value, Cut(known.Length - outside)));

        double Cut(int below) => (known[below - 1] + known[below]) / 2;
    }

    /// <summary>Evenly spread points, each with its mirror image: they need no seed, and fill the tails better than random ones.</summary>
    private static LifeModel[] Draw(LifeModel model, int count)
    {
        double[] centre = [.. model.Parameters.Select(parameter => parameter.Value)];
        int size = centre.Length;
        var covariance = Matrix<double>.Build.Dense(size, size, [.. model.Covariance!]);

        // In SI units the variances lie many decades apart, so it is the correlations that are factored.
        var errors = covariance.Diagonal().PointwiseSqrt();
        var axes = covariance.MapIndexed((i, j, value) => value == 0 ? 0 : value / (errors[i] * errors[j])).Evd(Symmetricity.Symmetric);
        var root = Matrix<double>.Build.Dense(size, size, (i, j) =>
            errors[i] * axes.EigenVectors[i, size - 1 - j] * Math.Sqrt(Math.Max(0, axes.EigenValues[size - 1 - j].Real)));
        double[][] scores = [.. Enumerable.Range(0, size).Select(axis => Scores(axis, count / 2))];
        return [.. Enumerable.Range(0, count / 2).SelectMany(point =>
        {
            var shift = root * Vector<double>.Build.Dense(size, axis => scores[axis][point]);
            return new[] { 1, -1 }.Select(sign => model.With([.. centre.Select((value, i) => value + (sign * shift[i]))]));
        })];
    }

    /// <summary>The middles of equal shares of a normal distribution, in Hammersley's order. The first axis has the lower half.</summary>
    private static double[] Scores(int axis, int count)
    {
        if (axis == 0)
            return [.. Enumerable.Range(0, count).Select(rank => StandardNormal.Quantile((rank + 0.5) / (2 * count)))];
        double[] scores = new double[count];
        foreach (var (rank, point) in Enumerable.Range(0, count).OrderBy(point => RadicalInverse(point + 1, Primes[axis - 1])).Index())
            scores[point] = StandardNormal.Quantile((rank + 0.5) / count);
        return scores;
    }

    private static double RadicalInverse(int number, int radix) =>
        number == 0 ? 0 : ((number % radix) + RadicalInverse(number / radix, radix)) / radix;
}
