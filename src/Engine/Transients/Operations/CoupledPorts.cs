using System.Runtime.CompilerServices;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Several nonlinear ports on one island. A port's drive is its open voltage less the drops that the others' currents cause.
/// Newton's method finds the drives together, shortening a move that does not lower the residual. The ports' own solutions
/// bound each slope by the island's admittance, which keeps the method tame however steep a curve is.
/// It starts from the drops of the last two steps carried on, which is often close enough already.
/// </summary>
/// <param name="element">Names the island in a message.</param>
internal readonly unsafe struct CoupledPorts(string element, FootingPort[] footings, ArresterPort[] arresters, Slot first) : IOperation
{
    private const int MostIterations = 2000, MostSlack = 10;
    private const float Rounding = 6e-8f, Tolerance = 4e-7f, LargestDrop = 300;

    /// <summary>Volts. It keeps the ports of a quiet island from iterating on nothing.</summary>
    private const float LeastScale = 1e-6f;

    /// <summary>No port has this slope, so it has the Jacobian factored anew.</summary>
    private const double NoSlope = 1e30;

    private readonly int count = footings.Length + arresters.Length;
    private readonly Slot[] drives = [.. footings.Select(port => port.Drive), .. arresters.Select(port => port.Drive)];
    private readonly Slot[] currents = [.. footings.Select(port => port.Current), .. arresters.Select(port => port.Current)];

    public double Cost => count * (25 + (count * (5 + (0.3 * count))));

    private Slot Residuals => Open(count);

    private Slot Moves => Residuals + count;

    private Slot Starts => Moves + count;

    private Slot Drops => Starts + count;

    private Slot EarlierDrops => Drops + count;

    /// <summary>The slopes that the Jacobian was last factored for.</summary>
    private Slot Slopes => EarlierDrops + count;

    private Slot Jacobian => Slopes + count;

    public static int Size(int ports) => (7 * ports) + (2 * ports * ports);

    /// <summary>The voltage of a port while none of them draws a current. Footings come first.</summary>
    public Slot Open(int port) => first + port;

    /// <summary>Sets the impedances from a port to the others in one lane. That to itself stays zero.</summary>
    public void Tune(Lane lane, int port, ReadOnlySpan<double> impedances)
    {
        for (int other = 0; other < count; other++)
            lane[Mutual(port) + other] = other == port ? 0 : impedances[other];
        lane[Slopes + port] = NoSlope;
    }

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes> => Solve(slots, TLanes.All);

    /// <summary>Lanes outside the mask keep every bit.</summary>
    [MethodImpl(Compile.Hot)]
    public void Solve<TLanes>(Slots<TLanes> slots, in TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes* residuals = slots.From(Residuals), moves = slots.From(Moves), starts = slots.From(Starts);
        TLanes* open = slots.From(first), drops = slots.From(Drops), earlier = slots.From(EarlierDrops);
        for (int k = 0; k < count; k++)
        {
            slots[drives[k]] = TLanes.Select(mask, open[k] - (drops[k] + (drops[k] - earlier[k])), slots[drives[k]]);
            earlier[k] = TLanes.Select(mask, drops[k], earlier[k]);
        }

        var unsolved = mask;
        var search = new LineSearch<TLanes>();
        for (int iteration = 1; iteration <= MostIterations; iteration++)
        {
            // A wild move can leave currents so large that the residual rounds to zero. So the error includes their rounding,
            // and the drops widen the tolerance only while they are in proportion to the ports' voltages.
            TLanes voltage = TLanes.Max(SolveEach(footings, slots, unsolved), SolveEach(arresters, slots, unsolved));
            TLanes error = 0f, scale = voltage;
            for (int k = 0; k < count; k++)
            {
                var drop = drops[k] = Drop(slots, k, out var size);
                residuals[k] = slots[drives[k]] - (open[k] - drop);
                error = TLanes.Max(error, TLanes.MultiplyAdd(size, Rounding, TLanes.Abs(residuals[k])));
                scale = TLanes.Max(scale, TLanes.Min(size, TLanes.MultiplyAdd(voltage, LargestDrop, TLanes.Abs(open[k]))));
            }

            // The tolerance starts at a few roundings, and gives way slowly so that rounding cannot hold a lane up.
            unsolved &= TLanes.Above(error, scale * (Tolerance * Math.Min(iteration, MostSlack)));
            if (!TLanes.Any(unsolved))
                return;

            if (NoteSlopes(slots))
                PortJacobian.Factor(count, slots.From(Mutual(0)), slots.From(Slopes), slots.From(Jacobian));
            PortJacobian.Solve(count, slots.From(Jacobian), residuals);
            var searching = search.Next(error);
            for (int k = 0; k < count; k++)
            {
                moves[k] = TLanes.Select(searching, moves[k], residuals[k]);
                starts[k] = TLanes.Select(searching, starts[k], slots[drives[k]]);
                slots[drives[k]] = TLanes.Select(unsolved, starts[k] - (search.Share * moves[k]), slots[drives[k]]);
            }
        }

        throw Unsolved(element);
    }

    /// <returns>The largest of the ports' voltage scales.</returns>
    [MethodImpl(Compile.Hot)]
    private static TLanes SolveEach<TPort, TLanes>(TPort[] ports, Slots<TLanes> slots, in TLanes mask)
        where TPort : struct, INonlinearPort
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes scale = LeastScale;
        foreach (ref var port in ports.AsSpan())
        {
            port.Solve(slots, mask);
            scale = TLanes.Max(scale, port.VoltageScale(slots));
        }

        return scale;
    }

    private static SimulationException Unsolved(string element) =>
        new($"No currents were found for the arresters and footings around '{element}'. Check their values, or shorten the step.");

    private Slot Mutual(int row) => Jacobian + ((count + row) * count);

    /// <summary>What the other ports' present currents take from a drive, and the size of all the terms that make that drive up.</summary>
    [MethodImpl(Compile.Inline)]
    private TLanes Drop<TLanes>(Slots<TLanes> slots, int port, out TLanes size)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var mutual = slots.From(Mutual(port));
        TLanes sum = 0f, sizes = TLanes.Abs(slots[Open(port)]);
        foreach (var current in currents)
        {
            var drop = *mutual++ * slots[current];
            sum += drop;
            sizes += TLanes.Abs(drop);
        }

        size = sizes;
        return sum;
    }

    /// <returns>Whether any has changed in any lane. An arrester's or a core's does so only at a corner of its curve.</returns>
    [MethodImpl(Compile.Hot)]
    private bool NoteSlopes<TLanes>(Slots<TLanes> slots)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var slopes = slots.From(Slopes);
        bool changed = false;
        for (int k = 0; k < count; k++)
        {
            var slope = k < footings.Length ? footings[k].Slope(slots) : arresters[k - footings.Length].Slope(slots);
            changed |= TLanes.Any(slope ^ slopes[k]);
            slopes[k] = slope;
        }

        return changed;
    }
}
