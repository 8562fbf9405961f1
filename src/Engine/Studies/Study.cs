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

    /// <summary>The years that a run follows. The groups are then as in the last of them, which is the weakest.</summary>
    public int? ServiceLife { get; init; }

    /// <summary>Those that meet stress, each once.</summary>
    public IEnumerable<Strength> AgeingStrengths => Groups.SelectMany(group => group.Units).Select(each => each.Unit.Strength)
        .Where(strength => strength.Ageing is not null).DistinctBy(strength => strength.Name);

    /// <summary>Whether events are spent on the towers of its routes, beyond what the totals need.</summary>
    public bool RefinesTowers { get; init; }

    /// <summary>The groups of the existing level that the growth of its reclosures rests on.</summary>
    public IEnumerable<EventGroup> EarlierGroups => Existing?.Groups.Where(group => group.TripsAnyReclosedIn(Groups)) ?? [];

    /// <summary>The simulation of each group, and then of each earlier one.</summary>
    public IEnumerable<SimulationKey> Simulations => Groups.Concat(EarlierGroups).Select(group => SimulationKey.Of(group, Run));

    /// <param name="year">Of service, from one.</param>
    public Study InYear(int year) => this with { Groups = [.. Groups.Select(group => group.InYear(year))] };
}
