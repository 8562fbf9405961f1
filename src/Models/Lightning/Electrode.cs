namespace CoordSim.Models.Lightning;

/// <summary>Equal conductors in uniform soil, whose resistance follows from their sizes.</summary>
/// <param name="Length">Of each.</param>
internal abstract record Electrode(int Count, double Length, double Radius)
{
    /// <summary>Of all together, at low current and frequency.</summary>
    public abstract double Resistance(double resistivity);
}

/// <summary>Upright rods from the surface down, evenly spaced on a circle.</summary>
/// <param name="Spacing">Between neighbours.</param>
internal sealed record Rods(int Count, double Length, double Radius, double Spacing) : Electrode(Count, Length, Radius)
{
    public override double Resistance(double resistivity) => resistivity * Enumerable.Range(0, Count).Average(other =>
        Potential(other == 0 ? Radius : Spacing * Math.Sin(Math.PI * other / Count) / Math.Sin(Math.PI / Count)));

    /// <summary>The mean along a rod, for a unit current and resistivity, from one at a distance and its image (Dwight, 1936).</summary>
    private double Potential(double distance)
    {
        double apart = distance / (2 * Length);
        return (Math.Asinh(1 / apart) - double.Hypot(1, apart) + apart) / (Math.Tau * Length);
    }
}

/// <summary>Buried level wires that leave the tower's foot at equal angles.</summary>
internal sealed record Counterpoise(int Count, double Length, double Radius, double Depth) : Electrode(Count, Length, Radius)
{
    /// <summary>The permeability of free space over 2π, in henries a metre.</summary>
    private const double Linkage = 2e-7;

    /// <summary>From end to end, of all the wires in parallel.</summary>
    public double Inductance => Linkage * Length * Slenderness / Count;

    private double Slenderness => Math.Log(2 * Length / Math.Sqrt(2 * Radius * Depth)) - 1;

    /// <summary>Sunde (1949).</summary>
    public override double Resistance(double resistivity) => resistivity / (Count * Math.PI * Length)
        * (Slenderness + Enumerable.Range(1, Count - 1).Sum(other => Math.Log(1 + (1 / Math.Sin(Math.PI * other / Count)))));
}
