using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Where a group's stresses come from: distributions, recordings, or a circuit.</summary>
internal static class StressSection
{
    private const int MostCrests = 1000;

    private static readonly Key<long> Crests = Key.Optional(
        "crests", Numbers.Whole(1, MostCrests), "The number of equal crests in each wave, for a curve with 'crests: each'.");

    public static Shape<UnitStress> OfUnit { get; } = FirstOf<UnitStress>(
        (site => IsWrittenAs(site, "across", CircuitSection.Circuit), Map(DescribeProbe)),
        (site => IsWrittenAs(site, "column", Samples), Map(keys => SampleKeys.DescribeStress(keys, Crests))),
        (site => site.HasKeyLike("peak") || site.HasKeyLike("steepness") || site.HasKeyLike(Crests.Name), Map(DescribeWave)),
        (_ => true, RandomSection.Value(Dimension.Voltage, Bounds.Any, site => site.Name).Then((peak, _) => new UnitStress(Peak: peak))));

    private static Key<SampleSet> Samples => SampleKeys.Samples;

    /// <summary>Refuses a group with two sources, or with a key that its source has no use for.</summary>
    public static void CheckKeys(Fields group)
    {
        Key[] others = [CircuitSection.Circuit, RandomSection.Random, RandomSection.Correlations];
        if (group.Has(Samples) && others.FirstOrDefault(group.Has) is { } other)
            throw group.At(other).Refuse($"a group with 'samples' takes all its stresses from them; remove '{other.Name}'");
    }

    public static StressSource Source(Fields group, Named<UnitStress> stresses)
    {
        if (group.Has(Samples))
            return SampleKeys.Source(group, stresses.All());

        if (!group.Has(CircuitSection.Circuit))
        {
            return new DistributedStress(RandomSection.Space(group, !stresses.HasFault), [.. stresses.All().Select(stress => stress.Peak!)])
            {
                Waves = [.. stresses.All().Select(stress => new StatedWave<EventValue>(stress.Steepness, stress.Crests))],
            };
        }

        var circuit = group.Get(CircuitSection.Circuit) with { Probes = [.. stresses.Sound.Select(stress => stress.Probe!)] };
        var site = group.At(CircuitSection.Circuit);
        var space = RandomSection.Space(group, CircuitSection.Doubtful(site).Count == 0);
        CircuitSection.Check(circuit, space, site);
        return new CircuitStress(space, circuit);
    }

    /// <summary>Whether a stress has the form that goes with a source; refuses one that disagrees with its group.</summary>
    private static bool IsWrittenAs(Site site, string key, Key source)
    {
        var group = site.Around(source);
        if (group.Has(Samples) && group.Has(CircuitSection.Circuit))
            throw new AbandonedException();
        bool written = site.HasKeyLike(key);
        if (written == group.Has(source))
            return written;
        throw written
            ? group.Site.Refuse($"a stress with '{key}' needs the key '{source.Name}' in its group; add it to {group.Site.Label}")
            : site.Refuse($"in a group with '{source.Name}', the stress on {site.Label} needs the key '{key}'");
    }

    private static Func<Fields, UnitStress> DescribeProbe(KeySet keys)
    {
        var across = keys.Required(
            "across", ListOf(Words.Text.Then(KnownNode), 2, 2), "The two nodes of the circuit that it stands between, the live one first.");
        return map => map.Get(across) is var nodes && nodes[0] != nodes[1]
            ? new(Probe: new(nodes[0], nodes[1]))
            : throw map.At(across).Refuse("'across' needs two different nodes");
    }

    private static string KnownNode(string node, Site site)
    {
        var nodes = site.Find(CircuitSection.Circuit).Elements.SelectMany(element => element.Nodes).Prepend(Circuit.Ground);
        return nodes.Contains(node)
            ? node
            : throw site.Refuse($"unknown node {Wording.Quote(node)}; {Wording.Suggest(node, [.. nodes.Distinct()])}");
    }

    private static Func<Fields, UnitStress> DescribeWave(KeySet keys)
    {
        var peak = keys.Required(
            "peak", RandomSection.Value(Dimension.Voltage, Bounds.Any, site => site.Parent.Name), "The peak voltage, with its sign.");
        var steepness = keys.Optional(
            "steepness",
            RandomSection.OfElement(Dimension.VoltageRate, Bounds.Positive).Then(EventValue? (value, _) => value),
            "The steepness of the front, for a curve with 'by_steepness'.");
        keys.Add(Crests);
        return map => new(Peak: map.Get(peak)) { Steepness = map.Get(steepness, null), Crests = (int)map.Get(Crests, 1) };
    }
}
