using CoordSim.Models.Collections;

namespace CoordSim.Models.Distributions;

/// <summary>Makes an event a flash of several strokes, each of which is solved by itself.</summary>
/// <param name="Stroke">The index of the parameter that says which one is being solved, from one.</param>
/// <param name="Count">The number of strokes in an event.</param>
/// <param name="MeanCount">Its mean.</param>
/// <param name="Most">Its greatest value.</param>
internal sealed record StrokeSeries(int Stroke, EventValue Count, double MeanCount, int Most)
{
    /// <summary>The parameters that seldom decide an event, those of its third and later strokes.</summary>
    public ValueList<int> Minor { get; init; } = [];
}

/// <summary>The value for the stroke that is being solved.</summary>
internal sealed record ByStroke(int Stroke, ValueList<EventValue> Values) : EventValue
{
    public override double At(ReadOnlySpan<double> parameters) => Values[(int)parameters[Stroke] - 1].At(parameters);
}

/// <summary>
/// The normal score of the k-th largest of a flash's subsequent strokes, from k independent normal scores. The largest of m uniform
/// draws is U^(1/m), and the others are uniform below it (Rényi, 1953).
/// </summary>
/// <param name="Strokes">Their number in the flash, the first stroke included.</param>
internal sealed record RankedScore(EventValue Strokes, ValueList<EventValue> Scores) : EventValue
{
    public override double At(ReadOnlySpan<double> parameters)
    {
        double left = Strokes.At(parameters), logChance = 0;
        foreach (var each in Scores.Span)
        {
            double score = each.At(parameters), tail = StandardNormal.Cdf(-Math.Abs(score));
            logChance += (score < 0 ? Math.Log(tail) : Probability.Log1p(-tail)) / Math.Max(1, --left);
        }

        return StandardNormal.Quantile(Math.Exp(logChance), -Probability.Expm1(logChance));
    }
}

/// <summary>The value of a distribution at a normal score.</summary>
internal sealed record AtScore(Distribution Distribution, EventValue Score) : EventValue
{
    /// <summary>Less than 1e-23 of a distribution lies beyond this score.</summary>
    private const double FarScore = 10;

    public override double At(ReadOnlySpan<double> parameters) =>
        Distribution.FromNormal(Math.Clamp(Score.At(parameters), -FarScore, FarScore));
}
