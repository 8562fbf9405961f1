using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A path that a sweep changes.</summary>
/// <param name="Place">Where it is first written.</param>
internal sealed record SweptPath(IReadOnlyList<string> Steps, Place Place)
{
    public string Text { get; } = string.Join('.', Steps);

    /// <summary>Whether this is the other path, or leads to it.</summary>
    public bool Holds(IReadOnlyList<string> other) => other.Take(Steps.Count).SequenceEqual(Steps);

    public Override To(Node value) => new(Steps, value, Place);
}

/// <summary>One setting of a factor: a value of a list or a range, or a case.</summary>
/// <param name="Name">Only a case has one.</param>
internal sealed record Variant(IReadOnlyList<Override> Changes, Place Place, string? Name = null)
{
    public bool Sets(SweptPath path) => Changes.Any(change => change.Path.SequenceEqual(path.Steps));
}

/// <summary>What a sweep varies independently of the rest: one path, several that move together, or the table of cases.</summary>
internal sealed record Factor(IReadOnlyList<SweptPath> Paths, IReadOnlyList<Variant> Variants, Place Place, bool IsTable = false);

/// <summary>A sweep as it is written. Its points are all combinations of its factors' variants, the last factor changing fastest.</summary>
internal sealed class SweepDesign(IReadOnlyList<Factor> factors)
{
    public const int PointLimit = 100_000, PathLimit = 100;

    public IReadOnlyList<Factor> Factors => factors;

    public IReadOnlyList<SweptPath> Paths { get; } = [.. factors.SelectMany(factor => factor.Paths)];

    /// <summary>What is doubtful in the sweep itself.</summary>
    public IReadOnlyList<Fault> Warnings { get; init; } = [];

    public int Count => Stride(-1);

    /// <summary>The number of points from one variant of a factor to its next.</summary>
    public int Stride(int factor) => factors.Skip(factor + 1).Aggregate(1, (product, each) => product * each.Variants.Count);

    /// <summary>The position of a point's variant in a factor.</summary>
    public int Choice(int point, int factor) => point / Stride(factor) % factors[factor].Variants.Count;

    public IEnumerable<Variant> VariantsAt(int point) => factors.Select((factor, index) => factor.Variants[Choice(point, index)]);

    public IEnumerable<Override> ChangesAt(int point) => VariantsAt(point).SelectMany(variant => variant.Changes);

    public string? NameAt(int point) => VariantsAt(point).Select(variant => variant.Name).FirstOrDefault(name => name is not null);
}
