using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Lightning;

namespace CoordSim.Engine.Recipes;

/// <summary>One span of a uniform line, whose groups a route's are mixed from.</summary>
/// <param name="Soil">Its resistivity; zero if none is stated.</param>
internal readonly record struct RouteShape(double Height, double Span, double Soil, bool HasArresters);

/// <summary>A tower, or the span after it, as one kind of stroke meets it.</summary>
/// <param name="Tower">Its index in the route.</param>
/// <param name="Shapes">With their shares in it, and the yearly strokes that each adds.</param>
internal sealed record RouteSite(int Tower, ValueList<(RouteShape Shape, double Share, double PerYear)> Shapes)
{
    public double PerYear => Shapes.Sum(each => each.PerYear);
}

/// <summary>
/// Expands a line whose towers differ. It has the groups of a uniform line, and each event draws the tower that it strikes,
/// so the cost of the totals does not grow with the number of towers.
/// </summary>
/// <param name="usualDensity">The flash density of towers that state none.</param>
/// <param name="uniform">Gives the groups of a line whose towers are all alike.</param>
internal sealed class RouteRecipe(OverheadLine line, double usualDensity, Func<OverheadLine, IEnumerable<EventGroup>> uniform)
{
    private const double HeightRatio = 1.2, SpanRatio = 1.45, SoilRatio = 2.5;

    private readonly ValueList<RouteTower> route = line.Route;
    private readonly Dictionary<RouteShape, EventGroup[]> expanded = [];
    private readonly RouteGrid heights = new(Places(line.Route).Select(place => place.Height), HeightRatio);
    private readonly RouteGrid spans = new(Places(line.Route).Select(place => place.Span), SpanRatio);
    private readonly RouteGrid soils = new(line.Route.Select(tower => tower.SoilResistivity ?? line.SoilResistivity ?? 0), SoilRatio);

    /// <summary>Circuits with arresters are dearer and run longer, so strokes near arresters make groups of their own.</summary>
    public IEnumerable<EventGroup> Groups() =>
        from kind in Expand(new(route[0].Height, route[0].Span, line.SoilResistivity ?? 0, false))
        let offsets = kind.Units.Select(each => each.Unit.Tower ?? 0).Distinct().ToArray()
        from family in Enumerable.Range(0, route.Count).GroupBy(tower => offsets.Any(at => line.TowerAt(tower + at).HasArresters))
        orderby family.Key
        let sites = family.Select(tower => Site(kind, tower, inSpan: offsets.Sum() > 0, family.Key)).ToArray()
        let mixed = new RouteGroup(line, offsets, sites, shape => Of(kind, shape)).Mixed()
        select family.Key && route.Any(tower => !tower.HasArresters) ? mixed with { Name = $"{mixed.Name}/arresters" } : mixed;

    private static IEnumerable<(double Height, double Span)> Places(ValueList<RouteTower> route) =>
        Enumerable.Range(0, route.Count).SelectMany(tower => new[] { Place(route, tower, false), Place(route, tower, true) });

    /// <summary>
    /// A span hangs at the mean height of its ends, and a tower has the mean of its two spans. The span before the first tower is
    /// taken to be like that after the last, which keeps the line's length.
    /// </summary>
    private static (double Height, double Span) Place(ValueList<RouteTower> route, int tower, bool inSpan) => inSpan
        ? ((route[tower].Height + route[Math.Min(tower + 1, route.Count - 1)].Height) / 2, route[tower].Span)
        : (route[tower].Height, (route[tower].Span + route[(tower + route.Count - 1) % route.Count].Span) / 2);

    private RouteSite Site(EventGroup kind, int tower, bool inSpan, bool hasArresters)
    {
        var (height, span) = Place(route, tower, inSpan);

        // In a circuit the soil acts through the footings alone, which each event sets for itself. The simple formula ignores it.
        (double Point, double Share)[] grounds = kind.Source is CircuitStress || line.Model.Induced == InducedVoltage.Simple
            ? [(line.SoilResistivity ?? 0, 1)]
            : soils.Around(route[tower].SoilResistivity ?? line.SoilResistivity ?? 0);

        // No shape may have towers that take every stroke.
        bool fits = spans.Around(span)[0].Point > 2 * heights.Around(height)[^1].Point;
        double density = (route[tower].FlashDensity ?? usualDensity) / usualDensity;
        return new(tower,
        [
            .. from tall in fits ? heights.Around(height) : [(height, 1)]
               from wide in fits ? spans.Around(span) : [(span, 1)]
               from ground in grounds
               let shape = new RouteShape(tall.Point, wide.Point, ground.Point, hasArresters)
               let share = tall.Share * wide.Share * ground.Share
               select (shape, share, share * density * Of(kind, shape).PerYear),
        ]);
    }

    private EventGroup Of(EventGroup kind, RouteShape shape) => Expand(shape).Single(group => group.Name == kind.Name);

    private EventGroup[] Expand(RouteShape shape)
    {
        if (!expanded.TryGetValue(shape, out var groups))
        {
            var one = line.Uniform(shape.Height, shape.Span, shape.HasArresters);
            expanded[shape] = groups = [.. uniform(one with { SoilResistivity = shape.Soil > 0 ? shape.Soil : null })];
        }

        return groups;
    }
}
