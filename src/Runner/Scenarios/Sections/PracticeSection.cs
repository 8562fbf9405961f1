using CoordSim.Models.Quantities;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The maps whose keys a practice fills.</summary>
internal enum PracticePart
{
    Lightning,
    Line,
    Tower,
    LineModel,
    StationModel,
}

/// <summary>What CIGRE's brochure 63 and IEEE 1243 choose, as defaults.</summary>
internal static class PracticeSection
{
    /// <summary>A tower's height over its width at the ground, where neither that nor its impedance is known.</summary>
    private const double Slenderness = 5;

    /// <summary>In metres: the soil's resistivity over the footing's resistance, as Hileman (1999) takes it.</summary>
    private const double ResistivityPerOhm = 20;

    private static readonly Row[] Table =
    [
        new(PracticePart.Lightning, "statistics", "cigre", "ieee", "the guide's first negative strokes"),
        new(PracticePart.Lightning, "wave", "cigre", "ramp", "the guide's form of the current"),
        new(PracticePart.Lightning, "front", null, "2 us", "the front of the guide's one wave"),
        new(PracticePart.Lightning, "channel", "none", "none", "the stroke is an ideal source"),
        new(PracticePart.LineModel, "attraction", "eriksson", "eriksson", "a strip of 28·H^0.6 + b"),
        new(PracticePart.LineModel, "tower_share", "60 %", "60 %", "the guide's allowance for strokes to the span"),
        .. from part in (PracticePart[])[PracticePart.LineModel, PracticePart.StationModel]
           from row in (Row[])
           [
               new(part, "striking_distance", "brown-whitehead", "ieee-1243", "the guide's electrogeometric model"),
               new(part, "flashover", "leader", "volt-time", "how the guide judges a wave"),
           ]
           select row,
        new(PracticePart.LineModel, "corona", "false", "true", "CIGRE leaves it out, on the safe side, and IEEE counts it"),
        new(PracticePart.LineModel, "ionisation", "true", "false", "CIGRE lowers a footing with its current, and IEEE does not"),
        new(PracticePart.LineModel, "induced", (_, map) => IsShielded(map) ? "none" : "rusck", "counted only without shield wires"),
        new(PracticePart.LineModel, "duration", "50 us", null, "long enough for the concave wave's slow fronts"),
        new(PracticePart.Tower, "velocity", null, "255 m/us", "0.85 of the speed of light"),
        new(PracticePart.Tower, "base_width", (_, map) => BaseWidth(map), "assumed: a fifth of the tower's height") { IsAssumed = true },
        new(PracticePart.Line, "soil_resistivity", Resistivity, "assumed: 20 m times the footing's resistance") { IsAssumed = true },
    ];

    public static Key<Guide> Practice { get; } = Key.Optional(
        "practice", Words.Choice<Guide>(), "Chooses the lightning models as CIGRE's brochure 63 or IEEE 1243 would. Stated keys win.");

    /// <summary>Lets the scenario's practice fill these keys.</summary>
    public static void FollowPractice(this KeySet keys, PracticePart part) => keys.Preset(map => Fill(map, part));

    /// <summary>Null without a practice. All else must have been read.</summary>
    public static Practice? Of(Fields scenario) =>
        scenario.Has(Practice) ? new(scenario.Get(Practice), [.. scenario.Site.Binding.Choices.Distinct()]) : null;

    private static IEnumerable<Entry> Fill(Fields map, PracticePart part)
    {
        var (site, scenario) = (map.Site, map.Site.Around(Practice));
        if (!scenario.Has(Practice))
            yield break;
        string? owner = part switch { PracticePart.Lightning => null, PracticePart.Line => site.Name, _ => site.Parent.Name };
        foreach (var row in Table.Where(row => row.Part == part))
        {
            if (row.Value(scenario.Get(Practice), map) is not { } value)
                continue;
            string? stated = site.Node.At([row.Name]) is { } node ? NodeWriter.ToLine(node) : null;
            string key = part == PracticePart.Line ? row.Name : $"{site.Name}.{row.Name}";
            if (!row.IsAssumed || stated is null || stated == value)
                site.Binding.Choices.Add(new(owner, key, value, row.Reason, stated == value ? null : stated));
            yield return new(row.Name, Key.Written(value));
        }
    }

    private static bool IsShielded(Fields model) =>
        model.Site.Parent.Node.At([WireKeys.ShieldWires.Name]) is Mapping { Entries.Count: > 0 };

    private static string? BaseWidth(Fields tower) => tower.Site.Node.At(["impedance"]) is null
        ? WrittenQuantity.Format(tower.Get(TowerKeys.Height) / Slenderness, Dimension.Length)
        : null;

    /// <summary>None for rods or a counterpoise, whose resistance follows from the soil.</summary>
    private static string? Resistivity(Guide guide, Fields line)
    {
        var footing = line.Site.Follow(TowerKeys.Tower.Name, "footing");
        bool ionises = line.Site.Node.At(["model", "ionisation"]) is Scalar stated ? stated.Text == "true" : guide == Guide.Cigre;
        return ionises && line.Has(TowerKeys.Tower) && !footing.HasKeyLike("rods") && !footing.HasKeyLike("counterpoise")
            ? WrittenQuantity.Format(ResistivityPerOhm * line.Get(TowerKeys.Tower).Footing.Median, Dimension.Resistivity)
            : null;
    }

    /// <param name="Value">As a user would write it; null where the practice leaves the key alone.</param>
    private sealed record Row(PracticePart Part, string Name, Func<Guide, Fields, string?> Value, string Reason)
    {
        public Row(PracticePart part, string name, string? cigre, string? ieee, string reason)
            : this(part, name, (guide, _) => guide == Guide.Cigre ? cigre : ieee, reason)
        {
        }

        /// <summary>Whether it stands in for a fact about the line, so that stating that fact overrides no choice.</summary>
        public bool IsAssumed { get; init; }
    }
}
