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
    }

    public Component[] Components { get; }

    public bool IsPlain { get; }

    /// <summary>No weight exceeds this: one over the share of plain draws.</summary>
    public double LargestWeight => IsPlain ? 1
        : 1 / Components.Where(component => component.IsPlain).Sum(component => component.Share) / (Sieve is null ? 1 : Sieve.PlainKept);

    /// <summary>Null if every draw becomes an event.</summary>
    public Sieve? Sieve { get; private init; }

    public static Proposal Plain(int dimensions) => new([Component.Centred(1, dimensions)]);

    /// <summary>The shares are not scaled again, which could change their last bits.</summary>
    public static Proposal Restore(BinaryReader reader) =>
        new(Enumerable.Range(0, reader.ReadInt32()).Select(_ => Component.Restore(reader)), total: 1)
        {
            Sieve = reader.ReadBoolean() ? new(reader) : null,
        };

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
        writer.Write(Sieve is not null);
        Sieve?.Save(writer);
    }

    public Proposal With(Sieve sieve) => new(Components, total: 1) { Sieve = sieve };

    /// <summary>The chances that a draw at this place came from a plain component, and from a wide one.</summary>
    public (double Plain, double Wide) Origins(ReadOnlySpan<double> scores)
    {
        double square = Square(scores), logWeight = LogWeight(scores), plain = 0, wide = 0;
        foreach (var component in Components)
        {
            if (component.IsPlain)
                plain += component.Share * Math.Exp(logWeight);
            else if (component.IsWide)
                wide += component.Share * Math.Exp(component.LogRatio(scores, square) + logWeight);
        }

        return (plain, wide);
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
