using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;

namespace CoordSim.Engine.Recipes;

/// <summary>Expands an overhead line into an event group for each kind of stroke that it can meet.</summary>
internal static class LineRecipe
{
    /// <summary>Of all polarities, along its route if it has one.</summary>
    /// <param name="conditions">The weather that strings meet if they flash in the circuit.</param>
    public static IEnumerable<EventGroup> Groups(OverheadLine line, LightningClimate climate, ValueList<Condition> conditions)
    {
        return FlashKinds.Groups(climate, kind => line.Route.Count == 0
            ? Uniform(line, kind)
            : new RouteRecipe(line, climate.FlashDensity, alike => Uniform(alike, kind)).Groups());

        IEnumerable<EventGroup> Uniform(OverheadLine alike, LightningClimate kind) =>
            Groups(alike, kind).Select(group => line.Model.Strings == LineStrings.Gaps ? FlashingStrings.In(group, conditions) : group);
    }

    /// <summary>Of one polarity, as if all towers were the line's own.</summary>
    /// <param name="line">One in which <see cref="LineCheck"/> finds no fault.</param>
    public static IEnumerable<EventGroup> Groups(OverheadLine line, LightningClimate climate)
    {
        var incidence = Incidence.Of(line, climate.Peak);
        if (Incidence.HasTowerStrokes(line))
            yield return Group("tower", incidence.Towers, StruckLine.AtTower(line, climate with { Peak = incidence.Peaks }));
        if (Incidence.HasSpanStrokes(line))
            yield return Group("span", incidence.Spans, StruckLine.InSpan(line, climate with { Peak = incidence.Peaks }));

        yield return Group("shielding", incidence.Phases, StruckLine.OnPhase(line, climate with { Peak = incidence.PhasePeaks }));
        if (line.Model.Induced != InducedVoltage.None)
            yield return Group("nearby", incidence.Nearby, NearbyStrokes.Of(line, climate, incidence));

        EventGroup Group(string kind, double strip, LineStress stress) => new(
            $"{line.Name}/{kind}",
            StressClass.Lightning,
            climate.FlashDensity * line.Length * strip,
            stress.Source,
            [.. stress.Units.Select(unit => new StressedUnit(Placed(line, unit), new(line.Name, line.Consequences)))])
        {
            Ratings = stress.Ratings,
        };
    }

    /// <summary>The last part of a unit's name is that of its wire.</summary>
    private static InsulationUnit Placed(OverheadLine line, InsulationUnit unit) => unit with
    {
        Tower = TowerRow.NumberIn(unit.Name),
        Circuit = line.Phases.First(phase => unit.Name.EndsWith($"/{phase.Wire.Name}", StringComparison.Ordinal)).Circuit,
    };
}
