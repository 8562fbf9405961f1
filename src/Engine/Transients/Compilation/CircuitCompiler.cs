using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>Turns a circuit into a schedule and the detectors on it.</summary>
internal sealed class CircuitCompiler
{
    private readonly Network network;
    private readonly StandingForms standing;
    private readonly PortCompiler ports;
    private readonly Dictionary<Island, Form[]> voltages = [];

    public CircuitCompiler(Circuit circuit, ParameterSpace space)
    {
        Schedule = new(circuit.Step, Math.Max(1, (int)Math.Round(circuit.Duration / circuit.Step)));
        Standing = new(circuit, space.Count);
        network = new(circuit, space, Standing.Charge);
        standing = new(Standing, Schedule);
        ports = new(standing, Schedule);
        WaveReach.Trace(network, Schedule);
        foreach (var near in network.Lines)
        {
            if (near.Modal is { } waves)
                waves.Arrive(near, Schedule);
            else
                Connect(near, (Line)near.Line);
        }

        var probed = circuit.Probes.SelectMany(probe => new[] { probe.From, probe.To }).CountBy(node => node).ToDictionary();
        foreach (var island in network.Islands)
            voltages[island] = new IslandCompiler(island, Schedule, ports).Compile(probed);
        foreach (var near in network.Lines)
            near.Modal?.Depart(near, Schedule);
    }

    public Schedule Schedule { get; }

    public StandingVoltages Standing { get; }

    public PeakDetector Watch(Probe probe)
    {
        var reading = Schedule.Reserve(PeakDetector.Size);
        CrestDetector? crests = probe.Crests ? new(reading, Schedule.Reserve(Schedule.Steps + 1), Schedule) : null;
        Slot? gap = probe.Gap is { } name ? ports.StateOf(name) : null;
        var atStart = standing.AtStart(probe.From, probe.To);
        SeverityDetector? severity = probe.Criterion is { } criterion ? new(criterion, atStart, reading, Schedule) : null;
        var detector = new PeakDetector(atStart, reading, crests, gap, severity?.Result);
        var (from, to) = (Voltage(probe.From), Voltage(probe.To));
        var swing = standing.Swing(probe.From, probe.To);
        int wake = swing.Count > 0 ? 1 : Math.Min(from.Wake, to.Wake);
        (from.Form - to.Form).Plus(1, swing).Emit(Schedule.Readings, wake, detector.Reading);
        Schedule.Peaks.Add(wake, detector);
        if (crests is { } wanted)
            Schedule.Crests.Add(wake, wanted);
        if (severity is { } judged)
        {
            Schedule.Severities.Add(wake, judged);
            Schedule.Setups.Add(judged);
        }

        return detector;
    }

    public DutyDetector Watch(Arrester arrester) => ports[arrester];

    private (Form Form, int Wake) Voltage(string node) =>
        network.Find(node) is var (island, index) ? (voltages[island][index], island.Wake) : (Form.Zero, Island.Never);

    /// <summary>Adds a delay for each pattern that can travel along a line, either way.</summary>
    private void Connect(LineEnd near, Line line)
    {
        var travel = WaveReach.FixedTravel(line, Schedule);
        VaryingTravel? varying = null;
        if (travel is null)
            Schedule.Setups.Add(varying = new(line, Schedule.Reserve(VaryingTravel.Size), Schedule.Step, Schedule.Steps));

        foreach (var end in new[] { near, near.Far })
        {
            int patterns = end.Basis.Patterns.Count, wake = end.Island.Wake;
            (end.Departing, end.Far.Arriving) = (Schedule.Reserve(patterns), Schedule.Reserve(patterns));
            for (int k = 0; k < patterns && wake != Island.Never; k++)
            {
                if (travel is { } time)
                    Schedule.Delays.Add(wake, new(end.Departing + k, end.Far.Arriving + k, Schedule.Reserve(time.Whole), time));
                else
                    Schedule.VaryingDelays.Add(wake, new(end.Departing + k, end.Far.Arriving + k, Schedule.Reserve(), varying!));
            }
        }
    }
}
