using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>What can be wrong with a sweep whatever the scenario: paths that overlap, and values that repeat.</summary>
internal static class SweepChecks
{
    private const int RepeatsShown = 3;

    /// <exception cref="AbandonedException">The sweep is at fault.</exception>
    public static void Check(Factor[] factors, Site site)
    {
        if (factors.Sum(factor => factor.Paths.Count) is > SweepDesign.PathLimit and var count)
            throw site.Refuse($"the sweep changes {count} paths; give at most {SweepDesign.PathLimit}");
        List<Fault> faults = [.. Overlaps(factors)];
        foreach (var factor in factors)
        {
            foreach (var (repeat, first) in SweptValues.Repeats(factor.Variants).Take(RepeatsShown))
            {
                if (factor.IsTable)
                    site.Binding.Warnings.Add(new(repeat.Place, $"this case sets the same values as the one at {first.Place}"));
                else
                    faults.Add(new(repeat.Place, $"this repeats the value at {first.Place}; remove one"));
            }
        }

        faults.ForEach(site.Binding.Faults.Add);
        if (faults.Count > 0)
            throw new AbandonedException();
    }

    /// <summary>In a table, one case may set a map as a whole and another a value in it.</summary>
    private static IEnumerable<Fault> Overlaps(Factor[] factors)
    {
        var all = factors.SelectMany(factor => factor.Paths.Select(path => (Factor: factor, Path: path))).ToArray();
        return
            from later in all.Index()
            from earlier in all.Take(later.Index)
            let one = earlier.Path
            let two = later.Item.Path
            where one.Holds(two.Steps) || two.Holds(one.Steps)
            where !ReferenceEquals(earlier.Factor, later.Item.Factor)
                || earlier.Factor.Variants.Any(each => each.Sets(one) && each.Sets(two))
            select new Fault(two.Place, $"{Wording.Quote(two.Text)} overlaps {Wording.Quote(one.Text)} at {one.Place}, "
                + "so one would overwrite the other; sweep only one of them");
    }
}
