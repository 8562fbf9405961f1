using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class EventsSection
{
    public static Key<StressClass> Class { get; } =
        Key.Required("class", Words.Choice<StressClass>(), "Which of a strength's curves applies, lightning or switching.");

    public static Key<Named<EventGroup>> Events { get; } = Key.Optional(
        "events", NamesOf(Map(DescribeGroup), most: 1000), "Groups of events by name: kinds of cause, each with a yearly count.");

    private static Func<Fields, EventGroup> DescribeGroup(KeySet keys)
    {
        keys.Add(Class);
        var perYear = keys.Required("per_year", Numbers.Plain(Bounds.NotNegative), "How many such events there are in a year.");
        var consequences = ConsequencesSection.AddOverride(keys, site => OperationKeys.LineAt(site)?.Consequences);
        var operation = OperationKeys.Add(keys);
        keys.Add(RandomSection.Random);
        keys.Add(SampleKeys.Samples);
        keys.Add(FitKeys.Fit);
        keys.Add(CircuitSection.Circuit);
        var stress = keys.Required(
            "stress", NamesOf(StressSection.OfUnit, least: 1), "The peak voltage on each stressed unit, by its name under 'insulation'.");
        keys.Add(RandomSection.Correlations);
        return map =>
        {
            var stresses = map.Get(stress);
            var units = stresses.Each(UnitAt);
            StressSection.CheckKeys(map);

            var source = StressSection.Source(map, stresses.Each(site => Fitted(stresses[site.Name], units, site)));
            source = FitKeys.Applied(map, source, [.. units.All()], map.Get(Class));
            var account = new Account(map.Get(OperationKeys.Line, null), consequences(map));
            double? voltage = OperationKeys.LineAt(map.Site)?.HighestVoltage is > 0 and var highest ? highest : null;
            var stressed = units.All()
                .Select(unit => new StressedUnit(unit with { HighestVoltage = unit.HighestVoltage ?? voltage }, account));
            return new(map.Site.Name, map.Get(Class), map.Get(perYear), source, [.. stressed])
            {
                Operation = operation(map),
                Condition = map.Get(OperationKeys.Condition, null),
                Ratings = CircuitSection.Ratings(map, account),
            };
        };
    }

    /// <summary>A stress whose unit is at fault stays as it is, so that the checks of its source go ahead.</summary>
    private static UnitStress Fitted(UnitStress stress, Named<InsulationUnit> units, Site site) =>
        units.Holds(site.Name)
            ? GapKeys.Bound(stress, units[site.Name], site).For(units[site.Name].Strength.Nominal(site.Find(Class)), site)
            : stress;

    private static InsulationUnit UnitAt(Site site)
    {
        var unit = site.Refer(InsulationSection.Insulation, site.Name, "insulation unit", site.KeyPlace);
        StrengthsSection.RequireCurve(unit.Strength, site.Find(Class), site);
        return unit;
    }
}
