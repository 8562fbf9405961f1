using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Lightning;

/// <summary>Equal arresters across some of a line's strings.</summary>
/// <param name="Device">As yet without its name and ends.</param>
/// <param name="Wires">The names of the phase wires that have one.</param>
/// <param name="Every">They stand on one tower in so many.</param>
/// <param name="Rating">As yet without its arrester and account.</param>
internal sealed record LineArresters(Arrester Device, ValueList<string> Wires, int Every = 1, ArresterRating? Rating = null)
{
    public const int MostApart = 10;

    /// <summary>A typical metal-oxide arrester under 8/20 µs impulses, from its voltage at 10 kA.</summary>
    public static Polyline MetalOxide(double at10kA)
    {
        double[] perUnit = [0, 0.5, 0.691, 0.725, 0.769, 0.819, 0.847, 0.881, 0.946, 1, 1.061, 1.109, 1.251];
        return new([0, 0.01, 1, 10, 100, 500, 1e3, 2e3, 5e3, 10e3, 15e3, 20e3, 40e3], [.. perUnit.Select(share => share * at10kA)]);
    }
}

/// <summary>The crest across an arrester that a source feeds through a resistance.</summary>
/// <param name="Open">The crest without the arrester.</param>
internal sealed record ArrestedCrest(EventValue Open, Arrester Device, double Resistance) : EventValue
{
    /// <summary>The arrester and the resistance in series.</summary>
    private readonly Arrester loop = Device with
    {
        Curve = Device.Curve with { Y = [.. Device.Curve.X.Zip(Device.Curve.Y, (current, voltage) => voltage + (Resistance * current))] },
    };

    public override double At(ReadOnlySpan<double> parameters)
    {
        double open = Open.At(parameters), size = Math.Abs(open);
        double beforeSpark = Math.Min(size, Device.Sparkover?.At(parameters) ?? 0);
        return Math.CopySign(Math.Max(beforeSpark, size - (Resistance * loop.CurrentAt(size))), open);
    }
}
