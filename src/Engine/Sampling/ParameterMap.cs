using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Sampling;

/// <summary>Turns independent normal scores into the values of parameters, correlated through a Gaussian copula.</summary>
internal sealed class ParameterMap(ParameterSpace space)
{
    /// <summary>Beyond this score the normal tail underflows.</summary>
    private const double FarthestScore = 37;

    private readonly double[][]? factor = space.Correlations.Count == 0
        ? null
        : (space.CorrelationFactor() ?? throw new ArgumentException("The correlations cannot all hold.", nameof(space))).ToRowArrays();

    /// <summary>A distribution is chosen after the parameters that choose it.</summary>
    private readonly int[] order = [.. Enumerable.Range(0, space.Count).OrderByDescending(axis =>
        space.Parameters.Any(each => each.Distribution is ChosenDistribution chosen && axis >= chosen.FirstChooser))];

    public DrawTable Values(DrawTable scores)
    {
        var values = new DrawTable(scores.Events, space.Count);
        scores.Weights.CopyTo(values.Weights, 0);
        double[] independent = new double[space.Count];
        for (int row = 0; row < scores.Events; row++)
        {
            scores[row].CopyTo(independent);
            foreach (int axis in order)
            {
                double score = Math.Clamp(Correlated(independent, axis), -FarthestScore, FarthestScore);
                var distribution = space.Parameters[axis].Distribution;
                values[row][axis] = (distribution is ChosenDistribution chosen ? chosen.In(values[row]) : distribution).FromNormal(score);
                if (space.Parameters[axis].Population is { } population)
                    independent[axis] = Math.Clamp(population.ToNormal(values[row][axis]), -FarthestScore, FarthestScore);
            }
        }

        return values;
    }

    private double Correlated(ReadOnlySpan<double> scores, int axis)
    {
        if (factor is null)
            return scores[axis];
        double sum = 0;
        for (int other = 0; other <= axis; other++)
            sum += factor[axis][other] * scores[other];
        return sum;
    }
}
