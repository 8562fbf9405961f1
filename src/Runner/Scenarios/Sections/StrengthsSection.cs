using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class StrengthsSection
{
    private const double HighestAltitude = 6000;

    private static readonly Key<InsulationKind> Kind = Key.Defaulting(
        "kind",
        Words.Choice<InsulationKind>(),
        InsulationKind.External,
        "External insulation recovers and feels the weather; a breakdown of internal insulation is always an outage and a damage.");

    public static Key<Named<Strength>> Strengths { get; } =
        Key.Optional("strengths", NamesOf(Map(DescribeStrength)), "Kinds of insulation by name, each with its effect curves.");

    public static Shape<Strength> Reference { get; } = Words.Reference(Strengths, "strength");

    public static Shape<Strength> UnderLightning { get; } =
        Reference.Then((named, site) => RequireCurve(named, StressClass.Lightning, site));

    public static Strength StandIn { get; } = new("", InsulationKind.External, null, null);

    /// <summary>Refuses a strength that has no curve for the stress that it meets at a site.</summary>
    public static Strength RequireCurve(Strength strength, StressClass stressClass, Site site)
    {
        string word = Words.Choice<StressClass>().Write(stressClass);
        return strength.CurveFor(stressClass) is not null
            ? strength
            : throw site.Refuse($"{site.Label} meets {word} stress, but the strength {Wording.Quote(strength.Name)} has no curve for it; "
                + $"add '{word}' to that strength");
    }

    private static Func<Fields, Strength> DescribeStrength(KeySet keys)
    {
        keys.Add(Kind);
        var lightning = keys.Optional("lightning", CurveShapes.Of(StressClass.Lightning, Kind), "The effect curve under lightning surges.");
        var switching = keys.Optional("switching", CurveShapes.Of(StressClass.Switching, Kind), "The effect curve under switching surges.");
        var altitude = keys.Optional(
            "altitude",
            Numbers.Quantity(Dimension.Length, new(0, HighestAltitude)),
            "The height above the sea, whose thinner air lowers the U50 of external insulation.");
        var age = keys.Optional("age_factor", Numbers.Plain(new(0.1, 1)), "Multiplies U50: the share of its strength that age has left.");
        var ageing = keys.Add(AgeingKeys.Ageing);
        var safety = keys.Optional(
            "safety_factor", Numbers.Plain(new(1, 3)), "Divides U50; 1.05 is usual for external and 1.15 for internal insulation.");
        return map =>
        {
            if (map.Has(altitude) && map.Get(Kind) == InsulationKind.Internal)
                map.At(altitude).Warn("'altitude' has no effect on internal insulation; remove it");
            else if (map.Has(altitude) && map.At(switching).HasKeyLike("power_frequency"))
                map.At(altitude).Warn("'power_frequency' allows for 400 m already, and 'altitude' acts on top; give 'u50' instead");
            return new(map.Site.Name, map.Get(Kind), map.Get(lightning, null), map.Get(switching, null))
            {
                Altitude = map.Get(altitude, StandIn.Altitude),
                AgeFactor = map.Get(age, StandIn.AgeFactor),
                Ageing = map.Has(ageing) ? map.Get(ageing) : null,
                SafetyFactor = map.Get(safety, StandIn.SafetyFactor),
            };
        };
    }
}
