using System.Globalization;
using CoordSim.Models.Distributions;

namespace CoordSim.Runner.Life;

/// <summary>A normal effect curve as the file that a strength's 'table' reads.</summary>
internal static class CurveFile
{
    public const string Name = "curve.csv";

    /// <summary>A table ends, and a risk comes from the tail. At 8 sigma the chance is 6e-16.</summary>
    private const int Sigmas = 8;

    /// <summary>Straight lines between points h apart overstate the chance at z by (hz)²/8 at most: 0.32 % at the end.</summary>
    private const int PointsPerSigma = 50;

    /// <param name="u50">In volts, as sigma is.</param>
    public static string Text(double u50, double sigma)
    {
        const int Last = Sigmas * PointsPerSigma;
        double[] scores =
            [.. Enumerable.Range(-Last, (2 * Last) + 1).Select(step => (double)step / PointsPerSigma).Where(z => u50 + (z * sigma) > 0)];
        return "voltage [kV],chance [%]\n" + string.Concat(scores.Select(z => string.Create(
            CultureInfo.InvariantCulture,
            $"{(u50 + (z * sigma)) / 1e3:G14},{(z == scores[0] ? 0 : 100 * StandardNormal.Cdf(z)):G12}\n")));
    }
}
