using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Rising;

/// <summary>The specimens' exposures under one law. They stay logarithms, since they overflow at high exponents.</summary>
internal sealed class Exposed
{
    /// <summary>What turns densities of the logarithms of the exposures into those of the times.</summary>
    private readonly double jacobian;

    public Exposed(Specimen[] specimens, Acceleration law)
    {
        Rows = new (double, double, double)[specimens.Length];
        for (int i = 0; i < specimens.Length; i++)
        {
            var (one, (low, high)) = (specimens[i], specimens[i].LogExposure(law));
            Rows[i] = (low, high, one.Time.Weight);
            jacobian += one.IsTimed ? one.Time.Weight * (law.LogAt(one.LastStress) - low) : 0;
        }
    }

    public (double Low, double High, double Weight)[] Rows { get; }

    /// <summary>With zeros for the derivatives by the exponent.</summary>
    public Expansion At(Family family, Vector<double> point)
    {
        double location = point[0], logPrecision = point[2], precision = Math.Exp(logPrecision), value = jacobian;
        double shift = 0, stretch = 0, shiftTwice = 0, mixed = 0, stretchTwice = 0, exact = 0;
        foreach (var (low, high, weight) in Rows)
        {
            var term = RowTerm.Of(family.Law, precision * (low - location), precision * (high - location), 1, 0);
            (value, exact) = (value + (weight * term.Value), exact + (low == high ? weight : 0));
            (shift, stretch) = (shift + (weight * term.Shift), stretch + (weight * term.Stretch));
            (shiftTwice, mixed) = (shiftTwice + (weight * term.ShiftTwice), mixed + (weight * term.Mixed));
            stretchTwice += weight * term.StretchTwice;
        }

        double across = -precision * (mixed + shift);
        return new(
            point, double.IsNaN(value) ? double.NegativeInfinity : value + (exact * logPrecision),
            Vector<double>.Build.Dense([-precision * shift, 0, stretch + exact]),
            Matrix<double>.Build.Dense(3, 3, [precision * precision * shiftTwice, 0, across, 0, 0, 0, across, 0, stretchTwice + stretch]));
    }
}
