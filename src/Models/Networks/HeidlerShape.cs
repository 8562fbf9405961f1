using CoordSim.Models.Quantities;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Models.Networks;

/// <summary>Heidler's wave with a crest of one: (1/η)·x¹⁰/(1 + x¹⁰)·exp(−t/τ2), x = t/τ1.</summary>
/// <param name="Rise">τ1, in seconds.</param>
/// <param name="Decay">τ2, in seconds.</param>
/// <param name="Correction">η.</param>
internal readonly record struct HeidlerShape(double Rise, double Decay, double Correction)
{
    public const int Exponent = 10;

    /// <summary>The table of shapes runs down from this τ1/τ2. No greater one shortens the tail by much.</summary>
    private const double GreatestRatio = 2;

    private const int Shapes = 500, ShapesPerLog = 32;

    /// <summary>Over the logarithm of tail over front: the logarithm of τ1/τ2, and the front over τ1.</summary>
    private static readonly (Polyline LogRatio, Polyline Front) Table = Tabulate();

    /// <param name="front">The time from 30 to 90 % of the crest, over 0.6.</param>
    /// <param name="tail">The time to half value from where the line through those two points starts.</param>
    public static HeidlerShape Of(double front, double tail)
    {
        double length = Math.Log(tail / front), ratio = Math.Exp(Table.LogRatio.At(length)), rise = front / Table.Front.At(length);
        return new(rise, rise / ratio, Uncorrected(Crest(ratio), ratio));
    }

    private static double Uncorrected(double x, double ratio) => Math.Exp(-ratio * x) / (1 + Math.Pow(x, -Exponent));

    /// <summary>The root of x·(1 + xⁿ) = n·τ2/τ1, which Newton's method nears from above.</summary>
    private static double Crest(double ratio)
    {
        const int Iterations = 5;
        double target = Exponent / ratio, x = Math.Pow(target, 1.0 / (Exponent + 1));
        for (int i = 0; i < Iterations; i++)
        {
            double power = Math.Pow(x, Exponent);
            x -= ((x * (1 + power)) - target) / (1 + ((Exponent + 1) * power));
        }

        return x;
    }

    private static (Polyline, Polyline) Tabulate()
    {
        var rows = Enumerable.Range(0, Shapes).Select(index =>
        {
            double logRatio = Math.Log(GreatestRatio) - ((double)index / ShapesPerLog), ratio = Math.Exp(logRatio), crest = Crest(ratio);
            double top = Uncorrected(crest, ratio);
            double Reaches(double share, double from, double to) =>
                Brent.FindRoot(x => (Uncorrected(x, ratio) / top) - share, from, to, 1e-7);

            double early = Reaches(0.3, 0.1, crest), front = (Reaches(0.9, 0.1, crest) - early) / 0.6;
            double tail = Reaches(0.5, crest, crest + (3 / ratio)) - (early - (0.3 * front));
            return (Length: Math.Log(tail / front), LogRatio: logRatio, Front: front);
        }).ToArray();
        Polyline logRatios = new([.. rows.Select(row => row.Length)], [.. rows.Select(row => row.LogRatio)]);
        return (logRatios, logRatios with { Y = [.. rows.Select(row => row.Front)] });
    }
}
