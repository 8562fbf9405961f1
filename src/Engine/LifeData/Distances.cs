namespace CoordSim.Engine.LifeData;

/// <summary>How far a complete sample lies from a fit.</summary>
/// <param name="Kolmogorov">The largest gap between the two cumulative distributions.</param>
/// <param name="AndersonDarling">The squared gap, summed with more weight in the tails.</param>
internal readonly record struct Distances(double Kolmogorov, double AndersonDarling)
{
    /// <param name="sorted">Rising.</param>
    public static Distances Of(LikelihoodFit fit, IReadOnlyList<double> sorted) => Of(fit.Family, fit.Location(), fit.Scale, sorted);

    public static Distances Of(Family family, double location, double scale, IReadOnlyList<double> sorted)
    {
        var (law, count) = (family.Law, sorted.Count);
        double gap = 0, sum = 0;
        for (int i = 0; i < count; i++)
        {
            double z = (family.ToAxis(sorted[i]) - location) / scale, below = law.LogBelow(z);
            gap = Math.Max(gap, Math.Abs(Math.Exp(below) - ((i + 0.5) / count)) + (0.5 / count));
            sum += (((2.0 * i) + 1) * below) + (((2.0 * (count - i)) - 1) * law.LogAbove(z));
        }

        return new(gap, -count - (sum / count));
    }
}
