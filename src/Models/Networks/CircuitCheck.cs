using CoordSim.Models.Distributions;
using static System.FormattableString;

namespace CoordSim.Models.Networks;

/// <param name="Element">The element at fault, or null if it is the circuit as a whole.</param>
/// <param name="Key">The scenario key at fault, of the element or else of the circuit.</param>
/// <param name="Message">What is wrong, and the cure.</param>
internal sealed record CircuitFault(string? Element, string? Key, string Message);

/// <summary>Finds everything that would keep a circuit from being solved.</summary>
internal static class CircuitCheck
{
    public static IEnumerable<CircuitFault> Faults(Circuit circuit, ParameterSpace space)
    {
        var nodes = circuit.Elements.SelectMany(element => element.Nodes).Where(node => node != Circuit.Ground).ToHashSet();
        List<CircuitFault> size = [.. Size(circuit, nodes.Count)];
        if (size.Count > 0)
            return size;

        var (elements, charge) = (new ElementCheck(circuit, space), new ChargedNodes(circuit));
        List<CircuitFault> faults =
        [
            .. Timing(circuit), .. elements.Faults(), .. Sources(circuit, charge), .. Probes(circuit, nodes), .. Connections(circuit),
            .. Islands(circuit, nodes), .. charge.Faults,
        ];
        if (faults.Count == 0)
            faults = StandingCheck.Faults(circuit, space);
        return faults.Count > 0 ? faults : ResonanceCheck.Faults(circuit, space.Medians(), elements.Fits);
    }

    private static IEnumerable<CircuitFault> Size(Circuit circuit, int nodes)
    {
        if (circuit.Elements.Count > CircuitLimits.Elements)
            yield return TooMany(circuit.Elements.Count, "elements", CircuitLimits.Elements);
        if (nodes > CircuitLimits.Nodes)
            yield return TooMany(nodes, "nodes", CircuitLimits.Nodes);

        static CircuitFault TooMany(int count, string what, int limit) =>
            new(null, "elements", $"the circuit has {count} {what}, and the limit is {limit}; leave out what is far from the insulation");
    }

    private static IEnumerable<CircuitFault> Timing(Circuit circuit)
    {
        double steps = circuit.Duration / circuit.Step;
        if (!(circuit.Step > 0))
        {
            yield return new(null, "step", "the step must be above zero; lightning needs about 10 ns");
        }
        else if (!(steps >= 1))
        {
            yield return new(null, "duration", "the duration is shorter than one step; lengthen it, or shorten the step");
        }
        else if (steps > CircuitLimits.Steps + 0.5)
        {
            string count = Invariant($"the run takes {steps:G3} steps, and the limit is {CircuitLimits.Steps}");
            yield return new(null, "duration", $"{count}; shorten the duration, or lengthen the step");
        }
        else if (steps * circuit.Probes.Count(probe => probe.Crests || probe.Criterion is not null) > CircuitLimits.CrestSamples)
        {
            string count = Invariant($"judging whole waves would keep more than {CircuitLimits.CrestSamples} samples of voltages");
            yield return new(null, "duration", $"{count}; shorten the duration, lengthen the step, or stress fewer units");
        }
    }

    private static IEnumerable<CircuitFault> Sources(Circuit circuit, ChargedNodes charge)
    {
        if (!circuit.Elements.Any(element => element is CurrentSource or SineSource) && !charge.Voltages.Any())
            yield return new(null, "elements", "the circuit has no source, so nothing happens; add an element of type current or sine");
    }

    private static IEnumerable<CircuitFault> Probes(Circuit circuit, HashSet<string> nodes)
    {
        var named = circuit.Probes.SelectMany(probe => new[] { probe.From, probe.To }).Concat(circuit.Standing.Select(at => at.Node));
        foreach (string node in named.Distinct().Where(node => node != Circuit.Ground && !nodes.Contains(node)))
            yield return new(null, "across", $"no element is connected to the node '{node}'; name a node of the circuit, or ground");
        foreach (var probe in circuit.Probes.Distinct().Where(probe => probe.From == probe.To))
            yield return new(null, "across", $"there is no voltage between '{probe.From}' and itself; name two different nodes");

        var standing = circuit.Standing.Select(at => at.Node).ToHashSet();
        foreach (var footing in circuit.Elements.OfType<Footing>().Where(footing => standing.Contains(footing.At)))
            yield return new(footing.Name, "at", $"the node '{footing.At}' is earthed, so no voltage can stand on it; move the footing");
    }

    private static IEnumerable<CircuitFault> Connections(Circuit circuit)
    {
        const string Cure = "connect it, or correct its name";

        var groups = NodeGroups.Paths(circuit.Elements);
        HashSet<string> reported = [groups.Root(Circuit.Ground)];
        var uses = circuit.Elements.SelectMany(element => element.Nodes)
            .Concat(circuit.Probes.SelectMany(probe => new[] { probe.From, probe.To }))
            .CountBy(node => node).ToDictionary();
        foreach (var element in circuit.Elements)
        {
            foreach (string node in element.Nodes)
            {
                if (reported.Add(groups.Root(node)))
                    yield return new(element.Name, null, $"the node '{node}' is floating: it has no path to ground; {Cure}");
                else if (element is Branch && node != Circuit.Ground && uses[node] == 1 && groups.Root(node) == groups.Root(Circuit.Ground))
                    yield return new(element.Name, null, $"the node '{node}' is floating: nothing else uses it; {Cure}");
            }
        }
    }

    private static IEnumerable<CircuitFault> Islands(Circuit circuit, HashSet<string> nodes)
    {
        var islands = NodeGroups.Islands(circuit.Elements);
        var held = NodeGroups.Held(circuit.Elements);
        return Crowded(nodes, "nodes", CircuitLimits.IslandNodes)
            .Concat(Crowded(Places(IsNonlinear), "arresters, footings and cores", CircuitLimits.IslandPorts))
            .Concat(Crowded(Places(branch => branch is Gap or Switch), "gaps and switches", CircuitLimits.IslandContacts))
            .Concat(Crowded(Places(IsRandom), "elements of random value", CircuitLimits.IslandRandomValues));

        static bool IsNonlinear(Branch branch) => branch is Arrester or Footing or SaturatingInductor;

        static bool IsRandom(Branch branch) =>
            branch is Resistor { Value: not Constant } or Inductor { Value: not Constant } or Capacitor { Value: not Constant };

        IEnumerable<string> Places(Func<Branch, bool> kind) =>
            circuit.Elements.OfType<Branch>().Where(kind)
                .Select(branch => branch.Nodes.FirstOrDefault(node => !held.Contains(node), Circuit.Ground));

        IEnumerable<CircuitFault> Crowded(IEnumerable<string> members, string what, int limit) =>
            members.CountBy(islands.Root).Where(island => island.Value > limit).Select(island => new CircuitFault(
                null,
                "elements",
                $"{island.Value} {what} are joined to '{island.Key}' with no line between them, and the limit is {limit}; "
                + "model the longer connections as lines"));
    }
}
