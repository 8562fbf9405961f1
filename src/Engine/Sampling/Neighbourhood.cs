using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CoordSim.Engine.Saving;
using CoordSim.Engine.Stresses;

namespace CoordSim.Engine.Sampling;

/// <summary>
/// Some points, and how much each has to say about any place: (1 + d²)⁻⁴, with the distance d measured on a scale of its own along
/// each axis. Its vectors are of one width on every processor, so that the sums are the same.
/// </summary>
internal sealed class Neighbourhood
{
    private const int Width = 8;

    /// <summary>The points that are left out, one at a time, to judge a choice of scales.</summary>
    private const int MostTrials = 384;

    /// <summary>For each axis, every point's score; then infinities, to fill the last vector.</summary>
    private readonly float[][] columns;
    private readonly float[] scales;

    /// <summary>Chooses the scales with which the points' values are best foretold from those of the others.</summary>
    /// <param name="values">Several series, each with a value for every point.</param>
    public Neighbourhood(IReadOnlyList<double[]> points, IReadOnlyList<float[]> values)
    {
        columns = [.. points[0].Select((_, axis) => Padded(points.Select(point => (float)point[axis]), float.PositiveInfinity))];
        scales = [.. columns.Select(_ => 1f)];
        double least = Error(points, values);
        foreach (float factor in (float[])[1 / 3f, 2])
        {
            for (int axis = 0; axis < scales.Length; axis++)
            {
                for (int tries = 0; tries < 2; tries++)
                {
                    float before = scales[axis];
                    scales[axis] *= factor;
                    double error = Error(points, values);
                    if (error < least)
                    {
                        least = error;
                        continue;
                    }

                    scales[axis] = before;
                    break;
                }
            }
        }
    }

    public Neighbourhood(BinaryReader saved)
    {
        scales = saved.ReadArray<float>();
        columns = [.. scales.Select(_ => saved.ReadArray<float>())];
    }

    /// <summary>The length of a series of values.</summary>
    public int Length => columns[0].Length;

    /// <summary>Makes a series of values, one for each point.</summary>
    public static float[] Padded(IEnumerable<float> values, float filling = 0)
    {
        float[] own = [.. values];
        return [.. own, .. Enumerable.Repeat(filling, (Width - (own.Length % Width)) % Width)];
    }

    public static double Dot(ReadOnlySpan<float> shares, ReadOnlySpan<float> values)
    {
        var sum = Vector256<float>.Zero;
        for (int i = 0; i < shares.Length; i += Width)
            sum += Vector256.Create(shares[i..]) * Vector256.Create(values[i..]);
        return Vector256.Sum(sum);
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteArray<float>(scales);
        foreach (float[] column in columns)
            writer.WriteArray<float>(column);
    }

    /// <summary>Writes each point's say about a place, and returns the sum.</summary>
    /// <param name="without">A point that is to have none.</param>
    public double Weigh(ReadOnlySpan<double> place, Span<float> says, int without = -1)
    {
        var vectors = MemoryMarshal.Cast<float, Vector256<float>>(says);
        says.Fill(1);
        for (int axis = 0; axis < columns.Length; axis++)
        {
            var column = MemoryMarshal.Cast<float, Vector256<float>>(columns[axis].AsSpan());
            var (here, scale) = (Vector256.Create((float)place[axis]), Vector256.Create(scales[axis]));
            for (int i = 0; i < vectors.Length; i++)
            {
                var offset = (column[i] - here) * scale;
                vectors[i] += offset * offset;
            }
        }

        if (without >= 0)
            says[without] = float.PositiveInfinity;
        var sum = Vector256<float>.Zero;
        foreach (ref var say in vectors)
        {
            say *= say;
            say = Vector256<float>.One / (say * say);
            sum += say;
        }

        return Vector256.Sum(sum) + double.Epsilon;
    }

    /// <summary>The rows of some places, with near ones together: they are halved again and again along their longest side.</summary>
    public int[] Arranged(DrawTable places)
    {
        int[] rows = [.. Enumerable.Range(0, places.Events)];
        double[] keys = new double[rows.Length];
        Halve(rows);
        return rows;

        void Halve(Span<int> some)
        {
            var (longest, length) = (0, 0.0);
            for (int axis = 0; axis < scales.Length; axis++)
            {
                var (low, high) = (double.MaxValue, double.MinValue);
                foreach (int row in some)
                    (low, high) = (Math.Min(low, places[row][axis]), Math.Max(high, places[row][axis]));
                if ((high - low) * scales[axis] > length)
                    (longest, length) = (axis, (high - low) * scales[axis]);
            }

            for (int i = 0; i < some.Length; i++)
                keys[i] = places[some[i]][longest];
            keys.AsSpan(0, some.Length).Sort(some);
            if (some.Length <= 4)
                return;
            Halve(some[..(some.Length / 2)]);
            Halve(some[(some.Length / 2)..]);
        }
    }

    /// <summary>The squared errors, in which every series counts alike.</summary>
    private double Error(IReadOnlyList<double[]> points, IReadOnlyList<float[]> values)
    {
        float[] says = new float[Length];
        double[] sizes = [.. values.Select(series => 1 + Dot(series, series))];
        double error = 0;
        for (int point = 0; point < points.Count; point += 1 + (points.Count / MostTrials))
        {
            double total = Weigh(points[point], says, without: point);
            for (int series = 0; series < values.Count; series++)
            {
                double miss = (Dot(says, values[series]) / total) - values[series][point];
                error += miss * miss / sizes[series];
            }
        }

        return error;
    }
}
