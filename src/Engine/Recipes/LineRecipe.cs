using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;

namespace CoordSim.Engine.Recipes;

/// <summary>Expands an overhead line into an event group for each kind of stroke that it can meet.</summary>
internal static class LineRecipe
{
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
            [.. stress.Units.Select(unit => new StressedUnit(unit, new(line.Name, line.Consequences)))])
        {
            Ratings = stress.Ratings,
        };
    }
}
