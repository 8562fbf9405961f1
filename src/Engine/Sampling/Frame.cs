using CoordSim.Engine.Saving;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.Sampling;

/// <summary>
/// The principal directions of a cloud of failures, within some of the axes, and its width along each. Failures crowd against the
/// edge of their region, so the cloud is thin across it; and strata drawn along these directions cut that edge cleanly.
/// </summary>
internal sealed class Frame
{
    /// <summary>A proposal must be somewhat wider than its target, or the weights get a heavy tail.</summary>
    private const double Widening = 1.25, LeastWidth = 0.35;

    private readonly int[] axes;
    private readonly double[][] directions;
    private readonly double[] widths;

    /// <param name="effectivePoints">Widths that so few points could show by chance are taken as one (Marchenko and Pastur, 1967).</param>
    public Frame(int[] axes, Matrix<double> covariance, double effectivePoints)
    {
        this.axes = axes;
        var principal = covariance.Evd(Symmetricity.Symmetric);
        double noise = (1 + Math.Sqrt(axes.Length)) / Math.Sqrt(effectivePoints);
        directions = principal.EigenVectors.ToColumnArrays();
        widths = [.. principal.EigenValues.Select(variance => Math.Sqrt(Math.Max(0, variance.Real)))
            .Select(width => Math.Abs(width - 1) <= noise ? 1 : Math.Max(LeastWidth, width < 1 ? Math.Min(1, Widening * width) : width))];
    }

    public Frame(BinaryReader saved)
    {
        (axes, widths) = (saved.ReadArray<int>(), saved.ReadArray<double>());
        directions = [.. axes.Select(_ => saved.ReadArray<double>())];
    }

    public double LogVolume => widths.Sum(Math.Log);

    public void Save(BinaryWriter writer)
    {
        writer.WriteArray<int>(axes);
        writer.WriteArray<double>(widths);
        foreach (double[] direction in directions)
            writer.WriteArray<double>(direction);
    }

    /// <summary>Turns standard normal scores into offsets of this shape.</summary>
    public void Shape(Span<double> scores)
    {
        Span<double> offsets = stackalloc double[axes.Length];
        for (int k = 0; k < axes.Length; k++)
        {
            for (int i = 0; i < axes.Length; i++)
                offsets[i] += directions[k][i] * widths[k] * scores[axes[k]];
        }

        for (int i = 0; i < axes.Length; i++)
            scores[axes[i]] = offsets[i];
    }

    /// <summary>What measuring in this frame's widths adds to the squared distance of a point from the mean.</summary>
    public double ExtraDistance(ReadOnlySpan<double> scores, double[] mean)
    {
        double extra = 0;
        for (int k = 0; k < axes.Length; k++)
        {
            double along = 0;
            for (int i = 0; i < axes.Length; i++)
                along += directions[k][i] * (scores[axes[i]] - mean[axes[i]]);
            extra += along * along * ((1 / (widths[k] * widths[k])) - 1);
        }

        return extra;
    }
}
