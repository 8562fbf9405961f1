using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>Turns a circuit into a schedule and the detectors on it.</summary>
internal sealed class CircuitCompiler
{
    private readonly Network network;
    private readonly PortCompiler ports;
    private readonly ProbeCompiler probes;
    private readonly Dictionary<Arrester, Arrester> twins;
    private readonly Dictionary<Island, Form[]> voltages = [];

    public CircuitCompiler(Circuit circuit, ParameterSpace space)
    {
        Schedule = new(circuit.Step, Math.Max(1, (int)Math.Round(circuit.Duration / circuit.Step)));
        Standing = new(circuit, space.Count);
        network = new(circuit, space, Standing.Charge);
        var standing = new StandingForms(Standing, Schedule);
        var strengths = circuit.Elements.OfType<Gap>().Index().ToDictionary(gap => gap.Item.Name, gap => Standing.Width + (2 * gap.Index));
        ports = new(standing, Schedule, strengths);
        probes = new(Schedule, standing, ports);
        WaveReach.Trace(network, Schedule);
        WaveReach.FindHorizon(Watched(circuit), Schedule);
        twins = Twins.Merge(network, Standing);
        var probed = circuit.Probes.DistinctBy(probe => (probe.From, probe.To)).SelectMany(NodesOf)
            .ToLookup(node => node.Island.Original, node => node.Index);
        var lines = new LineCompiler(Schedule);
        var dead = network.Islands.Where(island => island.Original == island)
            .ToLookup(island => !probed.Contains(island) && lines.IsDeadEnd(island));
        foreach (var near in network.Lines)
            near.Modal?.Arrive(near, Schedule);
        lines.Connect(stepped: dead[false], deadEnds: dead[true]);
        foreach (var island in dead[false])
            voltages[island] = new IslandCompiler(island, Schedule, ports, probes).Compile([.. probed[island]]);
        foreach (var near in network.Lines)
            near.Modal?.Depart(near, Schedule);
    }

    public Schedule Schedule { get; }

    public StandingVoltages Standing { get; }

    public PeakDetector Watch(Probe probe)
    {
        var (from, to) = (Voltage(probe.From), Voltage(probe.To));
        return probes.Watch(probe, from.Form - to.Form, Math.Min(from.Wake, to.Wake));
    }

    public DutyDetector Watch(Arrester arrester) => ports[twins.GetValueOrDefault(arrester, arrester)];

    private (Form Form, int Wake) Voltage(string node) =>
        network.Find(node) is var (island, index) ? (voltages[island.Original][index], island.Wake) : (Form.Zero, Island.Never);

    /// <summary>The islands of which some result tells: those with a probe, an arrester, or a gap that a probe stands for.</summary>
    private IEnumerable<Island> Watched(Circuit circuit)
    {
        HashSet<string?> gaps = [.. circuit.Probes.Select(probe => probe.Gap)];
        return circuit.Probes.SelectMany(NodesOf).Select(node => node.Island).Concat(
            network.Islands.Where(island => island.Links.Any(link => link.Element is Arrester || gaps.Contains(link.Element.Name))));
    }

    private IEnumerable<(Island Island, int Index)> NodesOf(Probe probe) =>
        new[] { network.Find(probe.From), network.Find(probe.To) }.OfType<(Island, int)>();
}
