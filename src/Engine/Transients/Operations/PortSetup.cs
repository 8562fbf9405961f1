using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>The conductance that an element has within a step: a factor times its value, or over it.</summary>
internal sealed record Conductance(string Element, string Key, EventValue Value, double Factor, bool Proportional = false)
{
    public bool Varies => Value is not Constant;

    public double Of(double value) => Proportional ? Factor * value : Factor / value;
}

/// <summary>A conductance that differs by event. The island's matrix holds its base value, and a port draws the difference.</summary>
/// <param name="Damping">Null unless it is that of a stiff inductor or capacitor.</param>
/// <param name="Memory">The slot that goes with the damping.</param>
internal sealed record VaryingConductance(Conductance Conductance, double Base, Damping? Damping, Slot Memory)
{
    /// <summary>Whether it has its base value in every event until a contact shuts.</summary>
    public bool IsDormant => Damping is not null && !Conductance.Varies;
}

/// <summary>Works out, for one lane, how an island's ports act on one another under that event's conductances and contacts.</summary>
/// <param name="impedances">Between all ports under the base values, row by row: varying conductances, contacts, nonlinear ports.</param>
/// <param name="weights">A row for each varying conductance and contact, and in it a slot for each port.</param>
internal sealed class PortSetup(
    VaryingConductance[] varying, int contacts, INonlinearPort[] nonlinear, double[] impedances, Slot weights, CoupledPorts? coupling)
    : ILaneSetup
{
    /// <summary>Ohms. What a nonlinear port sees when a contact or a source shorts it.</summary>
    private const double LeastImpedance = 1e-6;

    private readonly int linear = varying.Length + contacts;

    public int Count => linear + nonlinear.Length;

    public int Varying => varying.Length;

    /// <summary>Whether a port draws nothing while all contacts are open.</summary>
    public bool IsDormant(int port) => port < varying.Length ? varying[port].IsDormant : port < linear;

    /// <summary>Whether all ports are dormant.</summary>
    public bool IsQuiet { get; } = nonlinear.Length == 0 && varying.All(port => port.IsDormant);

    public INonlinearPort[] Nonlinear => nonlinear;

    public CoupledPorts? Coupling => coupling;

    /// <summary>
    /// What a linear port draws for a volt of another's drive, or for an ampere of a nonlinear port.
    /// By reciprocity the latter is also what that port's drive gains for a volt of the linear one's.
    /// </summary>
    public Slot Weight(int row, int port) => weights + ((row * Count) + port);

    public void Load(Lane lane)
    {
        foreach (var port in nonlinear)
            port.Start(lane);

        // The weights of dormant ports are zero, as the slots are already.
        if (!IsQuiet)
            Tune(lane, 0);
    }

    /// <param name="shut">A bit for each contact.</param>
    public void Tune(Lane lane, ulong shut)
    {
        int count = Count;
        var matrix = lane.Scratch(count * count);
        impedances.CopyTo(matrix);
        for (int k = 0; k < varying.Length; k++)
        {
            var (conductance, baseValue, damping, memory) = varying[k];
            double value = conductance.Of(lane.Positive(conductance.Value, conductance.Element, conductance.Key));
            if (damping is not null)
                value *= Damping.Factor(lane[memory] = damping.Memory(shut), conductance.Proportional);
            Sweep.Connect(matrix, count, k, shut == 0 && varying[k].IsDormant ? 0 : value - baseValue);
        }

        for (int k = varying.Length; k < linear; k++)
        {
            if ((shut >> (k - varying.Length) & 1) == 1)
                Sweep.Short(matrix, count, k, impedances[k * (count + 1)]);
            else
                Sweep.Connect(matrix, count, k, 0);
        }

        for (int entry = 0; entry < linear * count; entry++)
            lane[weights + entry] = -matrix[entry];

        for (int k = 0; k < nonlinear.Length; k++)
        {
            var row = matrix.Slice(((linear + k) * count) + linear, nonlinear.Length);
            nonlinear[k].Tune(lane, Math.Max(row[k], LeastImpedance));
            coupling?.Tune(lane, k, row);
        }
    }
}
