using CoordSim.Engine.Scoring;
using CoordSim.Engine.Transients.Compilation;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients;

/// <summary>A circuit made ready for stepping. It never changes, so any number of threads may solve it at once.</summary>
internal sealed class CompiledCircuit
{
    /// <summary>The cost is that on 256-bit vectors, whatever the machine has, so that plans made by it are the same everywhere.</summary>
    private const int CostLanes = 8;

    private readonly PeakDetector[] peaks;
    private readonly DutyDetector[] duties;
    private readonly StandingVoltages standing;
    private GapStrength[] gaps;

    private CompiledCircuit(Circuit circuit, CircuitCompiler compiler)
    {
        Probes = circuit.Probes;
        peaks = [.. circuit.Probes.Select(compiler.Watch)];
        duties = [.. circuit.Elements.OfType<Arrester>().Select(compiler.Watch)];
        (Schedule, standing, gaps) = (compiler.Schedule, compiler.Standing, GapsOf(circuit));
        Cost = (Schedule.Seal() / CostLanes) + Schedule.Steps + (30 * (Schedule.Setups.Count + peaks.Length));
    }

    /// <summary>A rough time for one event, in nanoseconds.</summary>
    public double Cost { get; }

    public IReadOnlyList<Probe> Probes { get; }

    public Schedule Schedule { get; }

    /// <summary>The length of a lane's row.</summary>
    public int Width => standing.Width + (2 * gaps.Length);

    /// <summary>One for each probe, in order.</summary>
    public ReadOnlySpan<PeakDetector> Peaks => peaks;

    /// <summary>One for each arrester, in the order of the elements.</summary>
    public ReadOnlySpan<DutyDetector> Duties => duties;

    /// <param name="circuit">One in which <see cref="CircuitCheck"/> finds no fault.</param>
    public static CompiledCircuit Compile(Circuit circuit, ParameterSpace space) => new(circuit, new CircuitCompiler(circuit, space));

    /// <summary>Another circuit, which differs in its gaps' strengths alone, without compiling it.</summary>
    public CompiledCircuit WithStrengthsOf(Circuit other)
    {
        var copy = (CompiledCircuit)MemberwiseClone();
        copy.gaps = GapsOf(other);
        return copy;
    }

    /// <summary>Writes an event's parameters, its standing voltages, and each gap's strength in both polarities.</summary>
    public void Fill(Span<double> row, ReadOnlySpan<double> draws)
    {
        standing.Fill(row[..standing.Width], draws);
        for (int gap = 0, place = standing.Width; gap < gaps.Length; gap++, place += 2)
            (row[place], row[place + 1]) = gaps[gap].At(draws);
    }

    private static GapStrength[] GapsOf(Circuit circuit) => [.. circuit.Elements.OfType<Gap>().Select(gap => new GapStrength(gap))];
}
