using CoordSim.Models.Collections;

namespace CoordSim.Models.Lightning;

/// <summary>The envelope of corona around a shield wire, which adds to its capacitance and leaves its inductance.</summary>
internal static class Corona
{
    /// <summary>The field at the envelope's surface, in volts a metre.</summary>
    private const double Gradient = 1500e3;

    /// <summary>About twice the U50 of usual strings, in times the highest voltage, and its floor in volts.</summary>
    private const double UsualRatio = 8, LeastUsual = 500e3;

    /// <summary>The shield wires' voltage at which the envelope is taken. No strength enters it, so no circuit depends on one.</summary>
    public static double Voltage(OverheadLine line) => line.Model.CoronaVoltage ?? Math.Max(LeastUsual, UsualRatio * line.HighestVoltage);

    /// <summary>Solves R·ln(2h/R) = V/E. It is at least the wire's own radius, and at most 2h/e, where the left side is greatest.</summary>
    public static double Envelope(Wire wire, double voltage)
    {
        const int Halvings = 60;
        double low = wire.Radius, high = Math.Max(low, 2 * wire.MeanHeight / Math.E);
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = middle * Math.Log(2 * wire.MeanHeight / middle) < voltage / Gradient ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The line's wires; under corona each shield wire has the radius that gives it 60·√(ln(2h/r)·ln(2h/R)) ohm.</summary>
    public static ValueList<Wire> Wires(OverheadLine line) =>
        [.. line.Wires.Select((wire, index) => line.Model.Corona && index < line.ShieldWires.Count ? Enlarged(wire, Voltage(line)) : wire)];

    private static Wire Enlarged(Wire wire, double voltage)
    {
        double toImage = 2 * wire.MeanHeight;
        double mean = Math.Sqrt(Math.Log(toImage / wire.Radius) * Math.Log(toImage / Envelope(wire, voltage)));
        return wire with { Radius = toImage / Math.Exp(mean) };
    }
}
