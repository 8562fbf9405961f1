using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>Puts detectors on the probes. Those whose voltages are multiples of one another share one reading and its extremes.</summary>
internal sealed class ProbeCompiler(Schedule schedule, StandingForms standing, PortCompiler ports)
{
    /// <summary>By the first slot of their forms.</summary>
    private readonly Dictionary<Slot, List<(Form Form, Slot Reading)>> readings = [];

    private readonly HashSet<Slot> watched = [];

    /// <summary>A slot for a node's voltage, in which a detector can watch it without a copy.</summary>
    public Slot Reserve()
    {
        var reading = schedule.Reserve(PeakDetector.Size);
        readings[reading] = [(Form.Of(reading), reading)];
        return reading;
    }

    /// <param name="surge">The probe's voltage, without the standing one.</param>
    /// <param name="wake">The first step at which that can be other than zero.</param>
    public PeakDetector Watch(Probe probe, Form surge, int wake)
    {
        var swing = standing.Swing(probe.From, probe.To);
        wake = swing.Count > 0 ? 1 : wake;
        var (reading, scale) = Reading(surge.Plus(1, swing), wake, scalable: probe is { Crests: false, Criterion: null });
        CrestDetector? crests = probe.Crests ? new(reading, schedule.Reserve(schedule.Steps + 1), schedule) : null;
        Slot? gap = probe.Gap is { } name ? ports.StateOf(name) : null;
        var atStart = standing.AtStart(probe.From, probe.To);
        SeverityDetector? severity = probe.Criterion is { } criterion ? new(criterion, atStart, reading, schedule) : null;
        var detector = new PeakDetector(atStart, reading, crests, gap, severity?.Result) { Scale = scale };
        if (watched.Add(reading))
            schedule.Peaks.Add(wake, detector);
        if (crests is { } wanted)
            schedule.Crests.Add(wake, wanted);
        if (severity is { } judged)
        {
            schedule.Severities.Add(wake, judged);
            schedule.Setups.Add(judged);
        }

        return detector;
    }

    private (Slot Reading, double Scale) Reading(Form form, int wake, bool scalable)
    {
        if (!readings.TryGetValue(form.First, out var candidates))
            readings[form.First] = candidates = [];
        foreach (var (known, slot) in candidates)
        {
            var (factor, terms) = form.Holds(known);
            if (terms > 0 && terms == form.Count && (scalable || factor == 1))
                return (slot, factor);
        }

        var reading = schedule.Reserve(PeakDetector.Size);
        form.Emit(schedule.Readings, wake, reading);
        candidates.Add((form, reading));
        return (reading, 1);
    }
}
