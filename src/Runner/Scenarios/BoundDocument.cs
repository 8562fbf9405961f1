using CoordSim.Models.Collections;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios;

/// <summary>A document after binding, with or without faults.</summary>
/// <param name="Scenario">Null if it was abandoned.</param>
internal sealed record BoundDocument(Site Root, Scenario? Scenario, ValueList<InsulationLevel> Levels)
{
    public IReadOnlyList<Fault> Faults => Root.Binding.Faults.All;

    public IReadOnlyList<Fault> Warnings => Root.Binding.Warnings;

    public bool HasSweep => Root.Fields?.Has(SweepSection.Sweep) == true;

    /// <summary>Null if there is no sweep, or it is at fault.</summary>
    public SweepDesign? Design => HasSweep && !Root.Fields!.HasFault(SweepSection.Sweep.Name) ? Root.Fields.Get(SweepSection.Sweep) : null;

    public static BoundDocument Of(Node document, Binding binding)
    {
        var site = new Site(document, binding);
        ScenarioShape.Root.TryRead(site, out var scenario);
        if (scenario?.Budget is { } budget && binding.Faults.All.Count == 0)
            BudgetSection.Check(site.Fields!.At(BudgetSection.Budget), scenario, budget);
        var (existing, levels) = LevelBinding.Of(site, scenario);
        return new(site, scenario is null ? null : scenario with { Existing = existing }, levels);
    }

    /// <exception cref="InputException">With every fault that was found.</exception>
    public LoadedScenario Loaded()
    {
        Root.Binding.Faults.ThrowIfAny();
        return new(
            Scenario ?? throw new InvalidOperationException("The scenario was abandoned without a fault."),
            Root.Resolved,
            [.. Warnings.Select(warning => warning.ToString()).Distinct()])
        {
            Levels = Levels,
        };
    }
}
