using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Models.Distributions;

/// <param name="Name">Keys the parameter's random numbers, so adding another parameter leaves this one's draws as they were.</param>
internal sealed record RandomParameter(string Name, Distribution Distribution, Dimension Dimension)
{
    /// <summary>
    /// Null unless the distribution is this one reweighted. Its correlations with later parameters then refer to this one's scores,
    /// so that their distribution for a given value is not changed by the weights. It has none with earlier ones.
    /// </summary>
    public Distribution? Population { get; init; }
}

/// <summary>The correlation of two parameters' normal scores; for log-normal ones, that of their logarithms.</summary>
internal sealed record Correlation(int First, int Second, double Coefficient);

/// <summary>All that is drawn for one event.</summary>
internal sealed record ParameterSpace(ValueList<RandomParameter> Parameters, ValueList<Correlation> Correlations)
{
    public static ParameterSpace Empty { get; } = new([], []);

    /// <summary>Null unless an event is a flash of several strokes.</summary>
    public StrokeSeries? Series { get; init; }

    public int Count => Parameters.Count;

    /// <summary>The parameters of a typical event.</summary>
    public double[] Medians() => [.. Parameters.Select(parameter => parameter.Distribution.Median)];

    /// <summary>The lower triangle that turns independent scores into correlated ones; null if the correlations cannot all hold.</summary>
    public Matrix<double>? CorrelationFactor()
    {
        var matrix = Matrix<double>.Build.DenseIdentity(Count);
        foreach (var (first, second, coefficient) in Correlations)
            matrix[first, second] = matrix[second, first] = coefficient;
        return matrix.Evd(Symmetricity.Symmetric).EigenValues.All(value => value.Real > 1e-10) ? matrix.Cholesky().Factor : null;
    }
}

/// <summary>Collects the parameters of an event while its circuit or formulas are put together.</summary>
internal sealed class ParameterSpaceBuilder
{
    private readonly List<RandomParameter> parameters = [];
    private readonly List<Correlation> correlations = [];
    private StrokeSeries? series;

    /// <summary>The value of a new parameter, or a constant if the distribution has no spread.</summary>
    public EventValue Draw(string name, Distribution distribution, Dimension dimension, Distribution? population = null)
    {
        if (distribution is Certain certain)
            return certain.Value;
        parameters.Add(new(name, distribution, dimension) { Population = population });
        return new Drawn(parameters.Count - 1);
    }

    /// <summary>It has no effect on a constant.</summary>
    public void Correlate(EventValue one, EventValue other, double coefficient)
    {
        if (coefficient != 0 && one is Drawn first && other is Drawn second)
            correlations.Add(new(first.Index, second.Index, coefficient));
    }

    /// <summary>Makes each event a flash, and gives its number of strokes.</summary>
    /// <param name="perFlash">The chances of one, two, three … strokes.</param>
    public EventValue DrawStrokes(ValueList<double> perFlash)
    {
        var counts = new Counted(perFlash);
        var count = Draw("strokes", counts, Dimension.Number);
        series = new(parameters.Count, count, counts.Mean, perFlash.Count) { Minor = [parameters.Count] };
        parameters.Add(new("worst_stroke", new Certain(1), Dimension.Number));
        return count;
    }

    /// <summary>A value of its own for each stroke, if events are flashes.</summary>
    /// <param name="later">Draws the value of each later stroke in turn, given what its parameters' names start with.</param>
    public EventValue ForEachStroke(EventValue first, Func<string, EventValue> later)
    {
        if (series is null)
            return first;
        var second = later("stroke2.");
        int major = parameters.Count;
        ValueList<EventValue> values = [first, second, .. Enumerable.Range(3, series.Most - 2).Select(number => later($"stroke{number}."))];
        series = series with { Minor = [.. series.Minor, .. Enumerable.Range(major, parameters.Count - major)] };
        return new ByStroke(series.Stroke, values);
    }

    public ParameterSpace Build() => new([.. parameters], [.. correlations]) { Series = series };
}
