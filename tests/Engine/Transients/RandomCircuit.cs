using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using static CoordSim.Tests.Engine.Transients.Circuits;

namespace CoordSim.Tests.Engine.Transients;

/// <summary>A few clusters of lumped elements joined by lines, with a third of all values differing by event.</summary>
internal sealed class RandomCircuit
{
    private const double Step = 10e-9;

    private readonly Random random;
    private readonly bool contacts;
    private readonly ParameterSpaceBuilder parameters = new();
    private readonly List<Element> elements = [];

    /// <param name="contacts">With gaps and switches. Nothing is then stiff, since the reference has only Gear's formula.</param>
    /// <param name="mirrored">With a copy of all but the struck cluster, in which one element may differ, dead ends and few probes.</param>
    /// <param name="more">Further clusters.</param>
    public RandomCircuit(int seed, bool contacts, bool mirrored = false, int more = 0)
    {
        (random, this.contacts) = (new(seed), contacts);
        string[][] clusters = [.. Enumerable.Range(0, more + random.Next(1, 4) + (mirrored ? 1 : 0)).Select(Cluster)];
        for (int i = 1; i < clusters.Length; i++)
        {
            for (int lines = random.Next(1, 3); lines > 0; lines--)
                AddLine(clusters[random.Next(i)], clusters[i]);
        }

        if (mirrored)
        {
            // At the struck node they would quicken it so much that the stroke is smoothed.
            Array.ForEach(clusters[1..], AddDeadEnds);
            clusters = [.. clusters, .. Mirror(clusters)];
        }

        // Behind a capacitor no inductor's current is forced, so the stroke is not smoothed, which the reference does not do.
        string[] nodes = [.. clusters.SelectMany(cluster => cluster)];
        string struck = Pick(clusters[0]);
        elements.Add(Capacitance("stray", struck, Ground, Value(0.1e-9, 0.3e-9)));
        elements.Add(Stroke(struck, new Scaled(Value(10e3, 150e3), (2 * random.Next(2)) - 1), Value(1e10, 2e11), 1.5e-6));
        if (random.Next(3) == 0)
            elements.Add(new MatchedLine("matched", [Pick(nodes)], Impedance(1)));
        int rarely = mirrored ? 9 : 3;
        ValueList<Probe> probes = mirrored
            ? [.. ToGround(struck, Pick(nodes)), new(Ground, struck), new(nodes[0], Pick(nodes[1..]))]
            : [.. ToGround(nodes), new(nodes[0], nodes[^1])];
        Circuit = new(Step, 200 * Step, [.. elements], probes)
        {
            Standing = [.. nodes.Where(node => !elements.OfType<Footing>().Any(footing => footing.At == node) && random.Next(rarely) == 0)
                .Select(node => new StandingVoltage(node, new Sum(Value(1e3, 200e3), -100e3)))],
        };
        Space = parameters.Build();
    }

    public Circuit Circuit { get; }

    public ParameterSpace Space { get; }

    public double[][] Events(int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(_ => Space.Parameters.Select(parameter => parameter.Distribution.Quantile(random.NextDouble())).ToArray()),
    ];

    private string[] Cluster(int number)
    {
        string[] nodes = [.. Enumerable.Range(0, random.Next(2, 5)).Select(i => $"n{number}.{i}")];
        foreach (string node in nodes)
            elements.Add(Shunt(node, Value(50, 1000)));
        for (int branches = random.Next(7); branches > 0; branches--)
        {
            string name = $"e{elements.Count}", from = Pick(nodes), to = Pick([Ground, .. nodes.Where(node => node != from)]);
            elements.Add(random.Next(contacts ? 10 : 6) switch
            {
                0 => new Resistor(name, from, to, Value(1, 1000)),
                1 => new Inductor(name, from, to, new Scaled(Value(5e-6, 100e-6), contacts ? 20 : 1)),
                2 => Capacitance(name, from, to, Value(0.1e-9, 10e-9)),
                3 => new Footing(name, from, Value(5, 100), Value(100, 2000), Value(300e3, 1000e3)),
                6 => new Switch(name, from, to, Value(0.1e-6, 1.5e-6)),
                > 6 => ContactTests.GapOf(from, to, new(Between(250e3, 900e3), 20e3), Value(0.1, 2)) with { Name = name },
                _ => new Arrester(name, from, to, MetalOxide with { Y = Scale(MetalOxide.Y, Between(0.3, 1)) }),
            });
        }

        return nodes;

        static ValueList<double> Scale(ValueList<double> values, double factor) => [.. values.Select(value => factor * value)];
    }

    /// <summary>Up to two equal wires from one node, which end on resistors or on ground.</summary>
    private void AddDeadEnds(string[] cluster)
    {
        var (from, impedance, length, load) = (Pick(cluster), Between(100, 400), Between(4, 60), Value(1, 1e5));
        for (int wires = random.Next(3); wires > 0; wires--)
        {
            string name = $"e{elements.Count}", tip = random.Next(5) == 0 ? Ground : name;
            elements.Add(Wire(from, tip, impedance, length) with { Name = name });
            if (tip != Ground)
                elements.Add(Shunt(tip, load));
        }
    }

    private string[][] Mirror(string[][] clusters)
    {
        // A node that no probe names needs a second element.
        elements.AddRange(clusters.SelectMany(cluster => cluster).Select(node => new Resistor($"leak at {node}", node, Ground, 1e4)));
        HashSet<string> own = [.. clusters.Skip(1).SelectMany(cluster => cluster)];
        own.UnionWith([.. elements.Where(element => element.Nodes.Any(own.Contains)).Select(element => element.Name)]);
        own.UnionWith([.. elements.OfType<Resistor>().Where(resistor => own.Contains(resistor.From)).Select(resistor => resistor.To)]);
        own.Remove(Ground);
        Element[] copied = [.. elements.Where(element => element.Nodes.Any(own.Contains))];
        int odd = random.Next(3 * copied.Length);
        foreach (var (index, element) in copied.Index())
        {
            var copy = element switch
            {
                Line line => line with { From = [.. line.From.Select(Twin)], To = [.. line.To.Select(Twin)] },
                Footing footing => footing with { At = Twin(footing.At), From = Twin(footing.At) },
                Branch branch => branch with { From = Twin(branch.From), To = Twin(branch.To) },
                _ => element,
            };
            elements.Add((index == odd ? Altered(copy) : copy) with { Name = $"{element.Name}'" });
        }

        return [.. clusters.Skip(1).Select(cluster => cluster.Select(Twin).ToArray())];

        string Twin(string node) => own.Contains(node) ? $"{node}'" : node;
    }

    private Element Altered(Element element) => element switch
    {
        Line line => line with { Length = Value(4, 120) },
        Resistor resistor => resistor with { Value = new Scaled(resistor.Value, 2) },
        Inductor inductor => inductor with { Value = new Scaled(inductor.Value, 2) },
        Capacitor capacitor => capacitor with { Value = new Scaled(capacitor.Value, 2) },
        Footing footing => footing with { Resistivity = Value(100, 2000) },
        Arrester arrester => arrester with { Curve = MetalOxide },
        _ => element,
    };

    private Capacitor Capacitance(string name, string from, string to, EventValue farads)
    {
        if (!contacts)
            return new(name, from, to, farads);
        elements.Add(new Resistor($"{name} series", from, name, 300));
        return new(name, name, to, farads);
    }

    private void AddLine(string[] from, string[] to)
    {
        int wires = random.Next(1, 4);
        elements.Add(new Line($"e{elements.Count}", End(from), End([.. to, Ground]), Impedance(wires), Value(4, 120), Value(2e8, 3e8)));

        ValueList<string> End(string[] nodes) => [.. Enumerable.Range(0, wires).Select(_ => Pick(nodes))];
    }

    private SurgeImpedance Impedance(int wires)
    {
        double[] own = [.. Enumerable.Range(0, wires).Select(_ => Between(300, 500))];
        return wires == 1
            ? SurgeImpedance.OfWire(Value(30, 500))
            : SurgeImpedance.Of(wires, (i, j) => i == j ? own[i] : (own[i] + own[j]) / 8);
    }

    private EventValue Value(double low, double high) =>
        random.Next(3) == 0 ? parameters.Draw("value", new Uniform(low, high), Dimension.Number) : Between(low, high);

    private double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    private string Pick(string[] nodes) => nodes[random.Next(nodes.Length)];
}
