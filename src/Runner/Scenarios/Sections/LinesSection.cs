using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Models.Scenarios;
using CoordSim.Models.Standards;
using CoordSim.Models.Switching;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Sections.WireKeys;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A line as each class of stress sees it. At least one does.</summary>
internal sealed record StatedLine(OverheadLine? Struck, SwitchedLine? Switched)
{
    public string Name => Struck?.Name ?? Switched!.Name;

    public Consequences Consequences => Struck?.Consequences ?? Switched!.Consequences;

    public double HighestVoltage => Struck?.HighestVoltage ?? Switched!.HighestVoltage;

    /// <summary>Those that a standard level rates. Only above 245 kV does it have a switching withstand between phases.</summary>
    public IEnumerable<Strength> Strengths => Switched is { HighestVoltage: > StandardLevels.TopOfRangeOne }
        ? Switched.Strengths.Distinct()
        : [Struck?.Insulators ?? Switched!.Insulators];
}

internal static class LinesSection
{
    public static Key<double> HighestVoltage { get; } = Key.Required(
        "highest_voltage", Numbers.Quantity(Dimension.Voltage, Bounds.NotNegative), "The system's highest rms voltage between phases.");

    public static Key<double> Length { get; } =
        Key.Optional("length", Numbers.Positive(Dimension.Length), "The length of the whole line, unless a 'route' gives it.");

    public static Key<double> Span { get; } = Key.Required("span", Numbers.Positive(Dimension.Length), "The distance between towers.");

    public static Key<double> SoilResistivity { get; } =
        Key.Optional("soil_resistivity", Numbers.Positive(Dimension.Resistivity), "That of the soil, as lightning sees it.");

    public static Key<Strength> Insulators { get; } =
        Key.Required("insulators", StrengthsSection.Reference, "The name of the strings' strength.");

    public static Key<Named<StatedLine>> Lines { get; } = Key.Optional(
        "lines",
        NamesOf(Map(DescribeLine), most: 100).Then((lines, _) =>
        {
            new SwitchingFaults(lines).Report();
            return lines;
        }),
        "Overhead lines by name. Each expands into a group for each kind of stroke and each operation of its breaker.");

    /// <summary>The name of a line that lightning can strike.</summary>
    public static Shape<OverheadLine> Struck { get; } = Words.Reference(Lines, "line").Then((line, site) =>
        line.Struck ?? throw site.Refuse($"lightning cannot strike the line {site.Describe()}; give it a 'tower' and its 'phases'"));

    /// <summary>The scenario with those lines that each class of stress meets.</summary>
    public static Scenario With(this Scenario scenario, ValueList<StatedLine> lines) => scenario with
    {
        Lines = [.. lines.Select(line => line.Struck).OfType<OverheadLine>()],
        SwitchedLines = [.. lines.Select(line => line.Switched).OfType<SwitchedLine>()],
    };

    /// <summary>The highest voltage of the line around a site, which must be live to be switched.</summary>
    public static double SwitchedVoltage(Site site) => site.Find(HighestVoltage) is > 0 and var volts
        ? volts
        : throw site.Around(HighestVoltage).At(HighestVoltage).Refuse("a line with 'switching' needs a highest voltage above zero");

    /// <summary>Zero if it is not given, which is a fault on record.</summary>
    public static double LengthOf(Fields line) => line.Has(RouteKeys.Route) ? RouteKeys.Length(line) : line.Get(Length, 0);

    private static Func<Fields, StatedLine> DescribeLine(KeySet keys)
    {
        keys.Keys.AddRange([HighestVoltage, Length, Span, TowerKeys.Tower, ShieldWires, PhaseWires, Insulators, SoilResistivity]);
        keys.Add(LineArresterKeys.Arresters);
        keys.Add(RouteKeys.Route);
        keys.Keys.AddRange([TerrainKeys.GroundSlope, TerrainKeys.Obstacles]);
        var spanGap = keys.Optional(
            "span_gap",
            StrengthsSection.UnderLightning,
            "The name of the strength of the air between a struck shield wire and the phases; unscored without it.");
        keys.FollowPractice(PracticePart.Line);
        var model = LightningModelKeys.AddModel(keys, ofStation: false);
        var switching = keys.Add(SwitchingSection.Switching);
        var consequences = ConsequencesSection.AddOverride(keys);
        return map =>
        {
            if (!map.Has(Length) && !map.Has(RouteKeys.Route))
                map.Site.Fault($"{map.Site.Label} lacks the key '{Length.Name}': {Length.Clause}");
            bool isStruck = map.Has(TowerKeys.Tower) || map.Has(spanGap) || map.Has(LineArresterKeys.Arresters) || !map.Has(switching);
            var struck = isStruck ? ReadStruck(map, spanGap, model) with { Consequences = consequences(map) } : null;
            if (map.Has(switching) && isStruck != map.Site.Around(LightningSection.Lightning).Has(LightningSection.Lightning))
            {
                string lacking = isStruck ? "the scenario has no 'lightning'" : "it has no 'tower'";
                map.Site.Warn($"the counts of the line {map.Site.Label} hold switching alone, since {lacking}");
                struck = null;
            }

            var line = new StatedLine(struck, map.Has(switching) ? map.Get(switching) with { Consequences = consequences(map) } : null);
            WarnOfWeakness(line, map.Site);
            return line;
        };
    }

    private static void WarnOfWeakness(StatedLine line, Site site)
    {
        var weak = StrengthCheck.TooWeak(
        [
            (Insulators.Name, $"a string of '{line.Name}'", line.Struck?.Insulators ?? line.Switched!.Insulators, line.HighestVoltage),
            ("span_gap", $"a span of '{line.Name}'", line.Struck?.SpanGap, line.HighestVoltage),
            ("switching.between_phases", $"a span of '{line.Name}'", line.Switched?.BetweenPhases, line.HighestVoltage),
        ]);
        foreach (var (path, message) in weak)
            site.Follow(path.Split('.')).Warn(message);
    }

    private static OverheadLine ReadStruck(Fields map, Key<Strength> spanGap, Key<LightningModel> model)
    {
        Key[] lacking = [.. new Key[] { TowerKeys.Tower, PhaseWires }.Where(key => !map.Has(key))];
        foreach (var key in lacking)
            map.Site.Fault($"{map.Site.Label} lacks the key '{key.Name}': {key.Clause}");
        var strings = map.OrStandIn(Insulators, StrengthsSection.StandIn);
        bool isRated = map.HasFault(Insulators.Name) || StrengthsSection.UnderLightning.TryRead(map.At(Insulators), out _);
        var line = new OverheadLine(
            map.Site.Name,
            map.OrStandIn(HighestVoltage, 0),
            map.HasFault(Length.Name) || map.HasFault(RouteKeys.Route.Name) ? 0 : LengthOf(map),
            map.Get(Span),
            lacking.Length == 0 ? map.Get(TowerKeys.Tower) : throw new AbandonedException(),
            map.Get(ShieldWires).Sound,
            map.Get(PhaseWires).Sound is [_, ..] sound ? sound : throw new AbandonedException(),
            isRated ? strings : StrengthsSection.StandIn,
            map.Has(spanGap) ? map.OrStandIn(spanGap, StrengthsSection.StandIn) : null,
            map.OrStandIn(model, new()),
            new());
        line = line with { SoilResistivity = map.OrNull(SoilResistivity) };
        if (map.Has(LineArresterKeys.Arresters))
            line = line with { Arresters = map.OrStandIn(LineArresterKeys.Arresters, null) };
        line = line with { Terrain = TerrainKeys.Read(map) };
        if (line is { SpanGap: not null, Model.TowerShare: not null })
            map.Site.Warn($"the 'span_gap' of the line {map.Site.Label} is not scored; to score it, give 'tower_share: by-height'");
        var criterion = line.Model.Flashover;
        line = line.WithStrengths((strength, _) => strength.JudgedBy(criterion));
        foreach (var (path, message) in LineCheck.Faults(line).Where(fault => !map.HasFault(fault.Path.Split('.')[0])))
            map.Site.Follow(path.Split('.')).Fault(message);
        return map.HasFault() || LineCheck.Faults(line).Any() ? line : RouteKeys.Along(line, map);
    }
}
