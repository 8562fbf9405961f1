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
    /// <summary>Expands a scenario's objects into event groups, as they are in the last year of its service life.</summary>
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
        if (scenario.ServiceLife is not null && groups.SelectMany(group => group.Gaps).Any(gap => gap.Strength.Ageing is not null))
            throw new ArgumentException("A gap that flashes in a circuit cannot age.", nameof(scenario));
        Study study = new(
            scenario.Name,
            groups,
            [
                .. scenario.Lines.Select(line => new StudyObject(line.Name, line.Length))
                    .Union(scenario.SwitchedLines.Select(line => new StudyObject(line.Name, line.Length))),
                .. scenario.LinesOfGroups.Select(name => new StudyObject(name, null)),
                .. scenario.Stations.SelectMany(StationRecipe.Objects).Select(name => new StudyObject(name, null)),
            ],
            scenario.Conditions,
            scenario.Run);

        // The recorded reclosures belong to the first year, and grow with the flashovers that age adds.
        var recorded = groups.All(group => group.Recloses is null) ? null
            : scenario.Existing is var (level, existing) ? Plan(existing, surveyed) with { Name = level }
            : study.AgeingStrengths.Any() ? study with { Name = "as written" }
            : null;
        return study.InYear(scenario.ServiceLife ?? 1) with { Existing = recorded?.InYear(1), ServiceLife = scenario.ServiceLife };

        IEnumerable<EventGroup> Struck(Station station, LightningClimate kind) =>
            new StationRecipe(station, kind, scenario.Conditions).Groups(surveyed);

        LightningClimate Climate() =>
            scenario.Lightning ?? throw new ArgumentException("A scenario with lines or stations needs its lightning.", nameof(scenario));
    }
}
