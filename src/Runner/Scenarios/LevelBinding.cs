using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios;

/// <summary>Binds a scenario once more for each of its levels.</summary>
internal static class LevelBinding
{
    /// <summary>Adds to the root's faults and warnings those that only a level has.</summary>
    /// <param name="root">Already read.</param>
    /// <param name="scenario">Null if it is at fault.</param>
    /// <returns>The existing level if one is stated, and the levels, each with that one or else the first as its own.</returns>
    public static (InsulationLevel? Existing, ValueList<InsulationLevel> Levels) Of(Site root, Scenario? scenario)
    {
        HashSet<Fault> known = [.. root.Binding.Faults.All, .. root.Binding.Warnings];
        var levels = Levels(root, scenario, known);
        var existing = Existing(root, levels, known);
        return (existing, [.. levels.Select(level => level with { Scenario = level.Scenario with { Existing = existing ?? levels[0] } })]);
    }

    private static InsulationLevel? Existing(Site root, ValueList<InsulationLevel> levels, HashSet<Fault> known)
    {
        if (root.Fields is not { } map || !map.Has(LevelsSection.Existing) || root.Binding.Faults.All.Count > 0)
            return null;
        var (name, changes) = map.Get(LevelsSection.Existing);
        if (changes is not null)
            return Bind(root, changes, known);
        if (levels.FirstOrDefault(level => level.Name == name) is { } named)
            return named;
        map.At(LevelsSection.Existing).Fault($"unknown level {Wording.Quote(name)}; " + (levels.Count > 0
            ? Wording.Suggest(name, [.. levels.Select(level => level.Name)])
            : "add 'levels', or give paths and values, such as { strengths.string.lightning.withstand: 1425 kV }"));
        return null;
    }

    private static ValueList<InsulationLevel> Levels(Site root, Scenario? scenario, HashSet<Fault> known)
    {
        if (root.Fields is not { } map)
            return [];
        if (map.Has(LevelsSection.Levels) && map.Has(LevelsSection.Standard))
            map.At(LevelsSection.Standard).Fault("the scenario has 'levels' and 'standard_levels'; keep only one");
        if (map.Has(LevelsSection.Levels))
        {
            return [.. map.OrStandIn(LevelsSection.Levels, new()).Sound
                .Select(level => Bind(root, level, known)).OfType<InsulationLevel>()];
        }

        if (!map.Has(LevelsSection.Standard) || scenario is null || root.Binding.Faults.All.Count > 0)
            return [];
        var choice = map.Get(LevelsSection.Standard);
        var groups = Planner.Plan(scenario).Groups;
        var stressed = groups.SelectMany(group => group.Units).Select(each => each.Unit.Strength.Name).ToHashSet();
        foreach (string idle in choice.Strengths.Where(name => !stressed.Contains(name)))
            map.At(LevelsSection.Standard).Fault($"nothing stresses the strength {Wording.Quote(idle)}, so its level cannot be judged");
        return InsulationLevel.Standard(scenario, choice.HighestVoltage, choice.Strengths, groups);
    }

    private static InsulationLevel? Bind(Site root, LevelChanges level, HashSet<Fault> known)
    {
        var binding = root.Binding.Afresh();
        Node node = ((Mapping)root.Node).Without(SweepSection.Sweep.Name);
        foreach (var change in level.Overrides)
        {
            binding.Warnings.AddRange(change.Losses(node));
            node = change.ApplyTo(node, binding.Faults);
        }

        bool bound = ScenarioShape.Root.TryRead(new(node, binding), out var scenario);
        foreach (var fault in Own(binding.Faults.All))
            root.Binding.Faults.Add(fault);
        root.Binding.Warnings.AddRange(Own(binding.Warnings));
        return bound ? new(level.Name, scenario!) : null;

        IEnumerable<Fault> Own(IEnumerable<Fault> found) => found.Where(fault => !known.Contains(fault))
            .Select(fault => fault with { Message = $"at the level {Wording.Quote(level.Name)}, {fault.Message}" });
    }
}
