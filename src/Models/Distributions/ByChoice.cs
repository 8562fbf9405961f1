using CoordSim.Models.Collections;

namespace CoordSim.Models.Distributions;

/// <summary>The value that an index picks from a list.</summary>
internal sealed record Chosen(EventValue Index, ValueList<EventValue> Options) : EventValue
{
    /// <summary>Where all options are alike, that one.</summary>
    public static EventValue Of(EventValue index, IEnumerable<EventValue> options)
    {
        ValueList<EventValue> all = [.. options];
        return all.All(all[0].Equals) ? all[0] : new Chosen(index, all);
    }

    public override double At(ReadOnlySpan<double> parameters) => Options[(int)Index.At(parameters)].At(parameters);
}

/// <summary>The distribution that an index picks from a list. Outside an event, the first stands for all.</summary>
/// <param name="FirstChooser">The index follows from the parameters from this one on, which are correlated with none.</param>
internal sealed record ChosenDistribution(EventValue Index, ValueList<Distribution> Options, int FirstChooser) : Distribution
{
    public Distribution In(ReadOnlySpan<double> parameters) => Options[(int)Index.At(parameters)];

    public override double FromNormal(double score) => Options[0].FromNormal(score);

    public override double ToNormal(double value) => Options[0].ToNormal(value);
}

/// <summary>Whole numbers that name things, each with its chance. It is their rank that rises with the score, not the number.</summary>
internal sealed record Ranked : Distribution
{
    private readonly ValueList<int> numbers;

    /// <summary>The chance of each rank and of those before it.</summary>
    private readonly ValueList<double> upTo;

    /// <param name="weights">Above zero, in the order of the ranks.</param>
    public Ranked(ValueList<int> numbers, IReadOnlyList<double> weights)
    {
        double total = weights.Sum(), sum = 0;
        (this.numbers, upTo) = (numbers, [.. weights.Select(weight => (sum += weight) / total)]);
    }

    public override double FromNormal(double score)
    {
        int rank = upTo.Span.BinarySearch(StandardNormal.Cdf(score));
        return numbers[Math.Min(rank < 0 ? ~rank : rank, numbers.Count - 1)];
    }

    public override double ToNormal(double value) =>
        numbers.IndexOf((int)value) is >= 0 and var rank ? StandardNormal.Quantile(Math.Min(1, upTo[rank])) : double.NegativeInfinity;
}
