using CoordSim.Engine.Transients.Lanes;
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
        ports = new(standing, Schedule);
        probes = new(Schedule, standing, ports);
        WaveReach.Trace(network, Schedule);
        WaveReach.FindHorizon(Watched(circuit), Schedule);
        twins = Twins.Merge(network, Standing);
        Island[] stepped = [.. network.Islands.Where(island => island.Original == island)];
        foreach (var near in network.Lines)
            near.Modal?.Arrive(near, Schedule);
        Connect([.. stepped.SelectMany(island => island.Ends).Where(end => end.Modal is null)]);

        var probed = circuit.Probes.DistinctBy(probe => (probe.From, probe.To)).SelectMany(probe => new[] { probe.From, probe.To })
            .Select(network.Find).OfType<(Island Island, int Index)>().ToLookup(node => node.Island.Original, node => node.Index);
        foreach (var island in stepped)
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
        return circuit.Probes.SelectMany(probe => new[] { probe.From, probe.To }).Select(node => network.Find(node)?.Island).OfType<Island>()
            .Concat(network.Islands.Where(island => island.Links.Any(link => link.Element is Arrester || gaps.Contains(link.Element.Name))));
    }

    /// <summary>Adds a delay for each pattern that an end can send.</summary>
    private void Connect(LineEnd[] ends)
    {
        Dictionary<Line, VaryingTravel> varying = new(ReferenceEqualityComparer.Instance);
        Dictionary<LineEnd, Slot> delivered = [];
        foreach (var end in ends.Where(end => end.Sends))
        {
            var line = (Line)end.Line;
            var travel = WaveReach.FixedTravel(line, Schedule);
            if (travel is null && !varying.ContainsKey(line))
                Schedule.Setups.Add(varying[line] = new(line, Schedule.Reserve(VaryingTravel.Size), Schedule.Step, Schedule.Steps));

            // A line is awake while either end is, since it must deliver what it holds after its sender has gone to sleep.
            int patterns = end.Basis.Patterns.Count, wake = Math.Min(end.Island.Wake, end.Far.Island.Wake);
            end.Departing = Schedule.Reserve(patterns);
            var arriving = delivered[end] = Schedule.Reserve(patterns);
            for (int k = 0; k < patterns && end.Island.Wake != Island.Never; k++)
            {
                if (travel is { } time)
                    Schedule.Delays.Add(wake, new(end.Departing + k, arriving + k, time));
                else
                    Schedule.VaryingDelays.Add(wake, new(end.Departing + k, arriving + k, Schedule.Reserve(), varying[line]));
            }
        }

        foreach (var end in ends)
            end.Arriving = delivered[end.Sender];
    }
}
