using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Studies;

/// <summary>Something with yearly counts of its own.</summary>
/// <param name="Length">Of a line; null for other objects.</param>
internal sealed record StudyObject(string Name, double? Length);

/// <summary>Groups that agree in this have the same events and stresses.</summary>
internal sealed record SimulationKey(string Name, StressSource Source, RunSettings Run)
{
    public static SimulationKey Of(EventGroup group, RunSettings run) => new(group.Name, group.Source, run);
}

/// <summary>A scenario with its objects expanded into event groups: all that the engine needs for a run.</summary>
internal sealed record Study(
    string Name, ValueList<EventGroup> Groups, ValueList<StudyObject> Objects, ValueList<Condition> Conditions, RunSettings Run)
{
    /// <summary>The study at its existing level, under that level's name. Reclosures grow by the flashovers beyond its own.</summary>
    public Study? Existing { get; init; }

    /// <summary>Whether events are spent on the towers of its routes, beyond what the totals need.</summary>
    public bool RefinesTowers { get; init; }

    /// <summary>The groups of the existing level that the growth of its reclosures rests on.</summary>
    public IEnumerable<EventGroup> EarlierGroups => Existing?.Groups.Where(group => group.TripsAnyReclosedIn(Groups)) ?? [];

    /// <summary>The simulation of each group, and then of each earlier one.</summary>
    public IEnumerable<SimulationKey> Simulations => Groups.Concat(EarlierGroups).Select(group => SimulationKey.Of(group, Run));
}
