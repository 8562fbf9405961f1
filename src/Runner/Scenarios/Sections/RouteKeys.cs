using CoordSim.Models.Collections;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static System.FormattableString;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A tower of a route as it is written, and where.</summary>
internal sealed record StatedTower(
    Place Place, string? Name, double? Footing, double? Span, double? Height, double? FlashDensity, double? Soil, bool? HasArresters);

/// <summary>A line's 'route': its towers in order, as a list or in a table.</summary>
internal static class RouteKeys
{
    public const int TowerLimit = 5000;
    private const int FaultsShown = 10;

    /// <summary>A stated length may differ from the sum of the spans by this share.</summary>
    private const double LengthLeeway = 0.01;

    private static readonly string[] Columns = ["name", "footing", "span", "height", "flash_density", "soil_resistivity", "arresters"];
    private static readonly Shape<StatedTower> Tower = Map(Describe);

    public static Key<ValueList<StatedTower>> Route { get; } = Key.Optional(
        "route",
        Either(site => site.Node is Documents.Sequence, ListOf(Tower, most: TowerLimit), TableKeys.Rows(Tower, Columns, 1, TowerLimit)),
        "The line's towers in order: a list, or a table's file with the same keys as columns. What a tower leaves out is the line's.");

    /// <summary>The sum of the spans.</summary>
    public static double Length(Fields line) => line.Get(Route).Sum(tower => tower.Span ?? line.Get(LinesSection.Span));

    /// <summary>The line with its route, if it has one. Its faults are reported.</summary>
    /// <param name="line">One without faults of its own.</param>
    public static OverheadLine Along(OverheadLine line, Fields map)
    {
        if (!map.Has(Route))
            return line;
        var stated = map.Get(Route);
        line = line with
        {
            Route = [.. stated.Select((tower, index) =>
                new RouteTower(tower.Name ?? Invariant($"{index + 1}"), tower.Span ?? line.Span, tower.Height ?? line.Tower.Height)
                {
                    Footing = tower.Footing,
                    FlashDensity = tower.FlashDensity,
                    SoilResistivity = tower.Soil,
                    HasArresters = tower.HasArresters ?? (line.Arresters is { } fitted && index % fitted.Every == 0),
                })],
        };
        foreach (var (tower, message) in RouteCheck.Faults(line).Take(FaultsShown))
            map.Site.Binding.Faults.Add(new(stated[tower].Place, $"tower {Wording.Quote(line.Route[tower].Name)}: {message}"));
        if (map.OrNull(LinesSection.Length) is { } length && Math.Abs(length - line.Length) > LengthLeeway * line.Length)
            map.At(LinesSection.Length).Fault($"the route's spans add up to {line.Length / 1e3:G5} km; remove 'length', or mend the spans");
        return line;
    }

    private static Func<Fields, StatedTower> Describe(KeySet keys)
    {
        var name = keys.Optional("name", Words.Text.Then(Name), "Its number in the route, if left out.");
        var footing = keys.Optional("footing", Numbers.Positive(Dimension.Resistance), "Its footing's resistance at low currents.");
        var span = keys.Optional("span", Numbers.Positive(Dimension.Length), "To the next tower; from the last one, to the line's end.");
        var height = keys.Optional("height", Numbers.Positive(Dimension.Length), "The height of its top. The wires move with it.");
        var density = keys.Optional("flash_density", LightningSection.Density, "Flashes to the ground around it and its span.");
        var soil = keys.Optional("soil_resistivity", Numbers.Positive(Dimension.Resistivity), "That of the soil around it.");
        var arresters = keys.Optional(
            "arresters",
            Either(site => site.Node is Documents.Scalar { Text: var text } && bool.TryParse(text, out _), Words.Flag, YesOrNo()),
            "Whether the line's arresters stand on it.");
        return map => new(
            map.Site.Place,
            map.Get(name, null),
            map.OrNull(footing),
            map.OrNull(span),
            map.OrNull(height),
            map.OrNull(density),
            map.OrNull(soil),
            map.Has(arresters) ? map.Get(arresters) : null);

        static Shape<bool> YesOrNo() => Words.Choice(("yes", true), ("no", false));
    }

    private static string? Name(string name, Site site) => name.Length > Words.NameLimit || name.Any(Wording.IsHidden)
        ? throw site.Refuse($"a tower's name has at most {Words.NameLimit} characters, all of them visible")
        : name;
}
