using System.Runtime.CompilerServices;

namespace CoordSim.Engine.Transients.Lanes;

internal static class LaneMath
{
    /// <summary>A float's exponent starts at this bit value, and has this bias.</summary>
    private const float Octave = 1 << 23, Bias = 127;

    /// <summary>
    /// A power to within 0.1 %, with the same bits at every width, and several times faster than the framework's exponential and logarithm.
    /// The value must be above zero, and the result between 1e-30 and 1e30.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static TLanes Power<TLanes>(TLanes value, float exponent)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Infinity has the bits of the exponent set, and no others.
        TLanes octaves = float.PositiveInfinity;
        var whole = value & octaves;
        var part = (value ^ whole ^ 1f) - 1f;
        var series = TLanes.MultiplyAdd(TLanes.MultiplyAdd(-0.081782f, part, 0.3177903f), part, -0.6740759f);
        var logarithm = TLanes.MultiplyAdd(TLanes.MultiplyAdd(series, part, 1.4380676f), part, Log2(whole)) * exponent;

        whole = TLanes.FromBits((logarithm + Bias) * Octave) & octaves;
        part = logarithm - Log2(whole);
        series = TLanes.MultiplyAdd(TLanes.MultiplyAdd(0.0785795f, part, 0.2262419f), part, 0.6951786f);
        return whole * TLanes.MultiplyAdd(series, part, 1f);
    }

    [MethodImpl(Compile.Inline)]
    private static TLanes Log2<TLanes>(TLanes powerOfTwo)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.MultiplyAdd(TLanes.Bits(powerOfTwo), 1 / Octave, -Bias);
}
