namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Connects conductances across the ports of a symmetric impedance matrix Z, by the sweep operator (Goodnight, 1979). With the ports S
/// connected and the others N open, A(S,S) = −(Z(S,S) + R)⁻¹, A(S,N) = (Z(S,S) + R)⁻¹·Z(S,N), and A(N,N) is the impedance left.
/// </summary>
internal static class Sweep
{
    /// <summary>An impedance that has fallen to this share of what it was is a short circuit, but for rounding.</summary>
    private const double Shorted = 1e-11;

    /// <param name="matrix">Row by row.</param>
    /// <param name="conductance">It may be negative.</param>
    public static void Connect(Span<double> matrix, int count, int port, double conductance) =>
        Pivot(matrix, count, port, conductance / (1 + (conductance * matrix[(port * count) + port])));

    /// <summary>A port that others have shorted already carries no current.</summary>
    /// <param name="original">The port's impedance before any was connected.</param>
    public static void Short(Span<double> matrix, int count, int port, double original)
    {
        double left = matrix[(port * count) + port];
        Pivot(matrix, count, port, left > Shorted * original ? 1 / left : 0);
    }

    private static void Pivot(Span<double> matrix, int count, int port, double gain)
    {
        var row = matrix.Slice(port * count, count);

        // Most contacts are open, and change nothing for the other ports.
        for (int i = 0; i < count && gain != 0; i++)
        {
            double share = gain * row[i];
            for (int j = 0; j < count && i != port; j++)
                matrix[(i * count) + j] -= share * row[j];
        }

        for (int i = 0; i < count; i++)
            row[i] = matrix[(i * count) + port] = gain * row[i];
        row[port] = -gain;
    }
}
