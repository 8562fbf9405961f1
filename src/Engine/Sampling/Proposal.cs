namespace CoordSim.Engine.Sampling;

/// <summary>The mixture that events' normal scores are drawn from.</summary>
internal sealed class Proposal
{
    /// <param name="components">Their shares are scaled to add up to one.</param>
    public Proposal(IReadOnlyCollection<Component> components)
        : this(components, components.Sum(component => component.Share))
    {
    }

    private Proposal(IEnumerable<Component> components, double total)
    {
        Components = [.. components.Select(component => component.With(component.Share / total))];
        IsPlain = Components.All(component => component.IsPlain);
        LargestWeight = IsPlain ? 1 : 1 / Components.Where(component => component.IsPlain).Sum(component => component.Share);
    }

    public Component[] Components { get; }

    public bool IsPlain { get; }

    /// <summary>No weight exceeds this: one over the share of plain draws.</summary>
    public double LargestWeight { get; }

    public static Proposal Plain(int dimensions) => new([Component.Centred(1, dimensions)]);

    /// <summary>The shares are not scaled again, which could change their last bits.</summary>
    public static Proposal Restore(BinaryReader reader) =>
        new(Enumerable.Range(0, reader.ReadInt32()).Select(_ => Component.Restore(reader)), total: 1);

    public static double Square(ReadOnlySpan<double> scores)
    {
        double square = 0;
        foreach (double score in scores)
            square += score * score;
        return square;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Components.Length);
        foreach (var component in Components)
            component.Save(writer);
    }

    /// <summary>The true density over the mixture's.</summary>
    public double Weight(ReadOnlySpan<double> scores) => IsPlain ? 1 : Math.Exp(LogWeight(scores));

    public double LogWeight(ReadOnlySpan<double> scores)
    {
        double square = Square(scores), largest = double.NegativeInfinity, sum = 0;
        foreach (var component in Components)
        {
            double ratio = component.LogRatio(scores, square);
            if (ratio > largest)
                (sum, largest) = ((sum * Math.Exp(largest - ratio)) + component.Share, ratio);
            else
                sum += component.Share * Math.Exp(ratio - largest);
        }

        return -largest - Math.Log(sum);
    }
}
