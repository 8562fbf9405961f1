using CoordSim.Engine.LifeData.Bent;
using CoordSim.Engine.LifeData.Samples;

namespace CoordSim.Runner.Life;

/// <summary>Fits a sample with a threshold or as two populations, or names the cause why that cannot be done.</summary>
internal static class BentFits
{
    private const int FewestForThreshold = 4;
    private const string Cure = "use --distribution weibull";

    public static IReadOnlyList<string> Names { get; } = [BentFit.Threshold, BentFit.Mixture];

    /// <exception cref="Faults.InputException">The sample does not allow this fit.</exception>
    public static BentFit Of(LifeTable table, SortedSample sample, string name)
    {
        int fewest = name == BentFit.Threshold ? FewestForThreshold : TwoPopulationFit.FewestFailures;
        if (sample.Failures < fewest)
            throw table.Refusal($"too few failures: there are {sample.Failures}, and {name} needs at least {fewest}; {Cure}");
        if (name == BentFit.Mixture)
        {
            return TwoPopulationFit.Of(sample) ?? throw table.Refusal("the sample shows no two populations: from every start the "
                + $"search came back to one, or closed in on a few failures, where the likelihood has no finite maximum; {Cure}");
        }

        return ThresholdFit.Of(sample) ?? throw table.Refusal(sample.Exact > 0
            ? "the likelihood has no finite maximum: it rises as the location nears the first failure, where the shape is under one "
                + $"and the likelihood is unbounded. The sample gives no threshold; {Cure}"
            : $"the likelihood has no inner maximum: the inspections fit as well with the location at the first of them; {Cure}");
    }
}
