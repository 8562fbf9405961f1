using CoordSim.Engine.Saving;

namespace CoordSim.Engine.Sampling;

/// <summary>A normal distribution of scores, round unless it has a frame.</summary>
internal sealed class Component(double share, double[] mean, double scale, Frame? frame = null)
{
    private readonly int[] shifted = [.. Enumerable.Range(0, mean.Length).Where(axis => mean[axis] != 0)];
    private readonly double logVolume = (mean.Length * Math.Log(scale)) + (frame?.LogVolume ?? 0);

    public double Share => share;

    public double[] Mean => mean;

    /// <summary>The number of axes along which the mean is not zero.</summary>
    public int Shifts => shifted.Length;

    public bool IsPlain => scale == 1 && Shifts == 0 && frame is null;

    public bool IsWide => scale > 1;

    public static Component Centred(double share, int dimensions, double scale = 1) => new(share, new double[dimensions], scale);

    public static Component Restore(BinaryReader reader) =>
        new(reader.ReadDouble(), reader.ReadArray<double>(), reader.ReadDouble(), reader.ReadBoolean() ? new(reader) : null);

    public void Save(BinaryWriter writer)
    {
        writer.Write(share);
        writer.WriteArray<double>(mean);
        writer.Write(scale);
        writer.Write(frame is not null);
        frame?.Save(writer);
    }

    public Component With(double newShare, double? newScale = null) => new(newShare, mean, newScale ?? scale, frame);

    /// <summary>Turns standard normal scores into a draw from this component.</summary>
    public void Place(Span<double> scores)
    {
        frame?.Shape(scores);
        for (int axis = 0; axis < mean.Length; axis++)
            scores[axis] = mean[axis] + (scale * scores[axis]);
    }

    /// <summary>The logarithm of this density over the standard normal one.</summary>
    /// <param name="square">The sum of the scores' squares.</param>
    public double LogRatio(ReadOnlySpan<double> scores, double square)
    {
        double distance = square + (frame?.ExtraDistance(scores, mean) ?? 0);
        foreach (int axis in shifted)
            distance += mean[axis] * (mean[axis] - (2 * scores[axis]));
        return (0.5 * (square - (distance / (scale * scale)))) - logVolume;
    }
}
