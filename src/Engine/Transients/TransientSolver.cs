using System.Runtime.Intrinsics;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;

namespace CoordSim.Engine.Transients;

/// <summary>
/// Solves the events of a circuit, one in each lane of a vector. An event's result does not depend on which others share its vector.
/// A solver keeps its memory from call to call, so each thread needs its own.
/// </summary>
/// <param name="bits">The width of the vectors: 128, 256 or 512. The runtime makes up one that the processor lacks from halves.</param>
internal sealed class TransientSolver(int bits)
{
    /// <summary>The steps between two looks at the cancellation token and at which islands are awake.</summary>
    private const int Stride = 32;

    /// <summary>A peak below this share of the event's largest is not worth a warning that it still rises.</summary>
    private const double NegligibleShare = 1e-3;

    private readonly int lanes = bits is 128 or 256 or 512 ? bits / 32 : throw new ArgumentOutOfRangeException(nameof(bits));
    private readonly Workspace workspace = new();

    /// <summary>
    /// A solver on the fastest vectors for this processor. With 256-bit registers that is 512 bits: the two halves share
    /// the work of fetching an operation, and fill each other's waits.
    /// </summary>
    public TransientSolver()
        : this(Vector256.IsHardwareAccelerated ? 512 : 128)
    {
    }

    /// <summary>Writes, for each of the rows, a stress for each probe and a duty for each arrester.</summary>
    /// <exception cref="SimulationException">An event drew an impossible value, or its result is not finite.</exception>
    public void Solve(CompiledCircuit circuit, DrawTable draws, ReadOnlySpan<int> rows, StressTable stresses, CancellationToken cancel)
    {
        var schedule = circuit.Schedule;
        int opening = schedule.Steps - (int)Math.Ceiling(PeakDetector.ClosingShare * schedule.Steps);
        for (int first = 0; first < rows.Length; first += lanes)
        {
            var events = rows.Slice(first, Math.Min(lanes, rows.Length - first));
            Load(circuit, draws, events);
            Advance(schedule, 1, opening, cancel);
            foreach (ref readonly var detector in circuit.Peaks)
                detector.Mark(workspace);
            Advance(schedule, opening + 1, schedule.Steps, cancel);
            Finish(schedule);
            for (int lane = 0; lane < events.Length; lane++)
                Read(circuit, workspace.Lane(lane), stresses.Stresses(events[lane]), stresses.Duties(events[lane]));
        }
    }

    /// <summary>Solves one row, and gives each probe's voltage and then each arrester's current, from time zero on.</summary>
    public double[][] Record(CompiledCircuit circuit, DrawTable draws, int row, CancellationToken cancel)
    {
        Load(circuit, draws, [row]);
        (Slot Slot, double Scale, double Offset)[] channels =
        [
            .. circuit.Peaks.ToArray().Select(probe => (probe.Reading, probe.Scale, probe.AtStart.At(workspace.Row(0)))),
            .. circuit.Duties.ToArray().Select(arrester => (arrester.Current, 1.0, 0.0)),
        ];
        double[][] waves = [.. channels.Select(_ => new double[circuit.Schedule.Steps + 1])];
        for (int step = 0; step <= circuit.Schedule.Steps; step++)
        {
            Advance(circuit.Schedule, Math.Max(step, 1), step, cancel);
            for (int k = 0; k < channels.Length; k++)
                waves[k][step] = channels[k].Offset + (channels[k].Scale * workspace.Lane(0)[channels[k].Slot]);
        }

        return waves;
    }

    private static void Read(CompiledCircuit circuit, Lane lane, Span<Stress> stresses, Span<Duty> duties)
    {
        double largest = 0;
        for (int probe = 0; probe < circuit.Peaks.Length; probe++)
        {
            if (circuit.Peaks[probe].Diverged(lane))
            {
                throw new SimulationException(
                    $"The voltage between '{circuit.Probes[probe].From}' and '{circuit.Probes[probe].To}' diverges: it is not finite. "
                    + "Look for a value with a wrong unit, or a distribution that needs bounds.");
            }

            stresses[probe] = circuit.Peaks[probe].Read(lane);
            largest = Math.Max(largest, stresses[probe].Peak);
        }

        foreach (ref var stress in stresses[..circuit.Peaks.Length])
        {
            if (stress.Peak < NegligibleShare * largest)
                stress = stress with { StillRising = false };
        }

        for (int arrester = 0; arrester < circuit.Duties.Length; arrester++)
            duties[arrester] = circuit.Duties[arrester].Read(lane, circuit.Schedule);
    }

    /// <summary>Spare lanes repeat the last event, so that they can neither fail nor slow the others.</summary>
    private void Load(CompiledCircuit circuit, DrawTable draws, ReadOnlySpan<int> events)
    {
        var schedule = circuit.Schedule;

        // A few events finish sooner in a narrower vector, whose arithmetic is the same.
        int width = events.Length <= Lanes256.Count ? Math.Min(lanes, Lanes256.Count) : lanes;
        workspace.Reset(width, schedule.SlotCount, circuit.Width);
        for (int lane = 0; lane < workspace.Lanes; lane++)
        {
            if (lane < events.Length)
                circuit.Fill(workspace.Row(lane), draws[events[lane]]);
            else
                workspace.Row(lane - 1).CopyTo(workspace.Row(lane));
        }

        foreach (var setup in schedule.Setups)
        {
            for (int lane = 0; lane < workspace.Lanes; lane++)
                setup.Load(workspace.Lane(lane));
        }

        foreach (ref readonly var delay in schedule.VaryingDelays.All)
            delay.Allocate(workspace);
    }

    private void Finish(Schedule schedule)
    {
        if (workspace.Lanes == Lanes512.Count)
            schedule.Finish<Lanes512>(workspace);
        else if (workspace.Lanes == Lanes256.Count)
            schedule.Finish<Lanes256>(workspace);
        else
            schedule.Finish<Lanes128>(workspace);
    }

    private void Advance(Schedule schedule, int first, int last, CancellationToken cancel)
    {
        for (int from = first; from <= last; from += Stride)
        {
            cancel.ThrowIfCancellationRequested();
            int to = Math.Min(from + Stride - 1, last);
            if (workspace.Lanes == Lanes512.Count)
                schedule.Advance<Lanes512>(workspace, from, to);
            else if (workspace.Lanes == Lanes256.Count)
                schedule.Advance<Lanes256>(workspace, from, to);
            else
                schedule.Advance<Lanes128>(workspace, from, to);
        }
    }
}
