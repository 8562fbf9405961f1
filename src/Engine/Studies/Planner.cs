using CoordSim.Engine.Recipes;
using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Lightning;
using CoordSim.Models.Scenarios;
using CoordSim.Models.Shielding;
using CoordSim.Models.Stations;

namespace CoordSim.Engine.Studies;

internal static class Planner
{
    /// <summary>Expands a scenario's objects into event groups.</summary>
    /// <param name="surveyed">Kept by a caller that plans the same stations many times.</param>
    public static Study Plan(Scenario scenario, PlanExposures? surveyed = null)
    {
        surveyed ??= new();
        var ofLines = scenario.Lines.SelectMany(line => LineRecipe.Groups(line, Climate(), scenario.Conditions));
        var ofBreakers = scenario.SwitchedLines
            .SelectMany(line => new LineSwitchingRecipe(line, scenario.SwitchedLines).Groups(scenario.Conditions));
        var ofStations = scenario.Stations.SelectMany(station =>
            (station.IsStruck ? FlashKinds.Groups(Climate(), kind => Struck(station, kind)) : [])
            .Concat(station.Switching is null ? [] : new StationSwitchingRecipe(station).Groups(scenario.Conditions)));
        ValueList<EventGroup> groups = [.. scenario.Groups, .. ofLines, .. ofBreakers, .. ofStations];
        return new(
            scenario.Name,
            groups,
            [
                .. scenario.Lines.Select(line => new StudyObject(line.Name, line.Length))
                    .Union(scenario.SwitchedLines.Select(line => new StudyObject(line.Name, line.Length))),
                .. scenario.LinesOfGroups.Select(name => new StudyObject(name, null)),
                .. scenario.Stations.SelectMany(StationRecipe.Objects).Select(name => new StudyObject(name, null)),
            ],
            scenario.Conditions,
            scenario.Run)
        {
            Existing = scenario.Existing is var (level, existing) && groups.Any(group => group.Recloses is not null)
                ? Plan(existing, surveyed) with { Name = level }
                : null,
        };

        IEnumerable<EventGroup> Struck(Station station, LightningClimate kind) =>
            new StationRecipe(station, kind, scenario.Conditions).Groups(surveyed);

        LightningClimate Climate() =>
            scenario.Lightning ?? throw new ArgumentException("A scenario with lines or stations needs its lightning.", nameof(scenario));
    }
}
