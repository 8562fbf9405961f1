using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The service life, and how a strength falls over it.</summary>
internal static class AgeingKeys
{
    /// <summary>Every year is scored in every event.</summary>
    private const int LongestLife = 100;

    public static Key<int> ServiceLife { get; } = Key.Optional(
        "service_life",
        Numbers.Quantity(Dimension.Years, new(1, LongestLife)).Then((years, site) => years == Math.Floor(years)
            ? (int)years
            : throw site.Refuse($"{site.Label} needs a whole number of years, not {site.Describe()}")),
        "The years in service, each of which is scored with the strengths that 'ageing' has left.");

    public static Key<Weakening> Ageing { get; } =
        Key.Optional("ageing", Map(Describe), "How U50 falls over the service life: by a table, a rate or a life model.");

    /// <summary>Each year would need transients of its own, and the last need not be the worst: a weak string shields a station.</summary>
    public static void RefuseAgedGaps(Site strengths, Scenario scenario)
    {
        var aged = scenario.GapStrengths.Where(each => each.Strength.Ageing is not null);
        foreach (var (strength, owner) in aged.DistinctBy(each => each.Strength.Name))
        {
            strengths.Follow(strength.Name, Ageing.Name).Fault(
                $"{Wording.Quote(strength.Name)} flashes as a gap in the circuit of {Wording.Quote(owner)}, so its age would change the "
                + "stresses; remove its 'ageing', and compare ages as 'levels' that set its 'age_factor'");
        }
    }

    private static Func<Fields, Weakening> Describe(KeySet keys)
    {
        var table = keys.Optional(
            "table",
            ListOf(Pair(Numbers.Quantity(Dimension.Years, Bounds.NotNegative), Numbers.Share(), "[20 yr, 90 %]")),
            "Points of age and the share of U50 that is left, with straight lines between them.");
        var rate = keys.Optional(
            "rate", Numbers.Quantity(Dimension.YearlyShare, new(0, 1)), "The share of the stated U50 that is lost in each year.");
        var byModel = AgeingModelKeys.Describe(keys);
        keys.ExactlyOne(table, rate, AgeingModelKeys.Model);
        return map =>
        {
            var root = map.Site.Around(ServiceLife);
            int years = root.Has(ServiceLife)
                ? root.Get(ServiceLife)
                : throw map.Site.Refuse("'ageing' needs the years in service; add them at the top, as in 'service_life: 40 yr'");
            if (map.HasFault())
                throw new AbandonedException();
            if (byModel(map, years) is { } modelled)
                return modelled;
            if (map.Has(table))
                return Weakening.Of(Curve(map.Get(table), years, map.At(table)).At, years, "a table");
            double loss = map.Get(rate);
            return Weakening.Of(age => 1 - (loss * age), years, $"a loss of {100 * loss:0.####} % a year");
        };
    }

    private static Polyline Curve(ValueList<(double Age, double Share)> points, int years, Site site)
    {
        if (points[0].Age > 0)
            points = [(0, 1), .. points];
        foreach (var (before, after) in points.Zip(points.Skip(1)))
        {
            if (after.Age <= before.Age)
                throw site.Refuse($"the ages of {site.Label} must rise, but {after.Age:0.###} yr follows {before.Age:0.###} yr");
            if (after.Share > before.Share)
            {
                throw site.Refuse($"the share of U50 rises at {after.Age:0.###} yr, and ageing never adds strength; "
                    + "study the years after a renewal as a service life of their own");
            }
        }

        return points[^1].Age >= years || points[^1].Share == 0
            ? new([.. points.Select(point => point.Age)], [.. points.Select(point => point.Share)])
            : throw site.Refuse(
                $"{site.Label} ends at {points[^1].Age:0.###} yr, within the service life; add a point at {years} yr or later");
    }
}
