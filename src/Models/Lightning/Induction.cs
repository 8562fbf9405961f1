using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Models.Lightning;

/// <summary>The crest that a stroke beside a line puts across a string is 30 ohm·I·h/s, and the models differ in the height h.</summary>
internal static class Induction
{
    /// <summary>That height for each phase. With strong screening it may be negative.</summary>
    public static double[] Heights(OverheadLine line)
    {
        if (line.Model.Induced != InducedVoltage.Rusck)
            return [.. line.Phases.Select(phase => phase.Wire.MeanHeight)];

        // Rusck (1958), with the effective height of IEEE 1410 over lossy soil.
        double speed = line.Model.ReturnStrokeVelocity / Physics.SpeedOfLight;
        double factor = 1 + (speed / Math.Sqrt(2 - (speed * speed))), deeper = 0.25 * Math.Sqrt(line.SoilResistivity ?? 0);
        double[] free = [.. line.Wires.Select(wire => factor * (wire.MeanHeight + deeper))];
        return line.ShieldWires.Count == 0 ? free : Screened(line, free);
    }

    /// <summary>
    /// The shield wires are earthed at the nearest tower, whose footing carries the currents that leave along them both ways.
    /// Those lower the phases' voltages and raise the tower's, and a string sees the difference.
    /// </summary>
    private static double[] Screened(OverheadLine line, double[] free)
    {
        int shields = line.ShieldWires.Count;
        var impedance = Coupling.Impedance([.. line.Wires]).At([]) + (2 * line.Tower.Footing.Median);
        var currents = impedance.SubMatrix(0, shields, 0, shields).Solve(Vector<double>.Build.Dense(free[..shields]));
        var lowered = impedance.SubMatrix(shields, line.Phases.Count, 0, shields) * currents;
        return [.. free[shields..].Zip(lowered, (voltage, less) => voltage - less)];
    }
}

/// <summary>Where across a line a stroke ends whose leader comes down some way beyond the strip that the line itself takes.</summary>
/// <param name="Side">Uniform from zero to one; the lower half is the left.</param>
internal sealed record StruckBeside(Exposure Exposure, EventValue Peak, EventValue Beyond, EventValue Side) : EventValue
{
    public override double At(ReadOnlySpan<double> parameters) =>
        Exposure.StruckBeside(Peak.At(parameters), Math.CopySign(Beyond.At(parameters), Side.At(parameters) - 0.5));
}

/// <summary>The level distance from a stroke to a wire.</summary>
internal sealed record DistanceAcross(EventValue Stroke, double Wire) : EventValue
{
    /// <summary>In metres; it keeps the induced voltage finite.</summary>
    private const double Least = 1;

    public override double At(ReadOnlySpan<double> parameters) => Math.Max(Least, Math.Abs(Stroke.At(parameters) - Wire));
}
