namespace CoordSim.Engine.Records;

/// <summary>
/// Holds a wave of any length in bounded memory. A short one is kept whole. A long one loses the samples that lie on straight lines,
/// within a tolerance that doubles until the rest fits; those around its highest and its lowest voltage always stay.
/// </summary>
internal sealed class WaveBuffer(int capacity = WaveBuffer.Capacity)
{
    public const int Capacity = 1 << 18;

    /// <summary>Volts.</summary>
    private const double FirstTolerance = 1;

    private readonly int guard = capacity / 16;
    private double[] times = new double[256], voltages = new double[256];
    private double tolerance;
    private int count, thinned;

    public ReadOnlySpan<double> Times => times.AsSpan(0, count);

    public ReadOnlySpan<double> Voltages => voltages.AsSpan(0, count);

    /// <summary>Volts: the most by which a lost sample lies off the wave that is kept. It is the sum of the doubling tolerances.</summary>
    public double Error => 2 * tolerance;

    public void Add(double time, double voltage)
    {
        if (count == capacity)
        {
            MakeRoom();
        }
        else if (count == times.Length)
        {
            Array.Resize(ref times, Math.Min(4 * count, capacity));
            Array.Resize(ref voltages, times.Length);
        }

        (times[count], voltages[count]) = (time, voltage);
        count++;
    }

    private void MakeRoom()
    {
        tolerance = Math.Max(tolerance, FirstTolerance);
        Thin(thinned);
        while (count > capacity / 2)
        {
            tolerance *= 2;
            Thin(0);
        }
    }

    /// <summary>A sample goes if a line from the last one kept to the next passes all between. The newest stay.</summary>
    private void Thin(int from)
    {
        int highest = 0, lowest = 0;
        for (int i = 1; i < count; i++)
            (highest, lowest) = (voltages[i] > voltages[highest] ? i : highest, voltages[i] < voltages[lowest] ? i : lowest);

        int kept = from, end = count - guard;
        double least = double.NegativeInfinity, most = double.PositiveInfinity;
        for (int i = from + 1; i < count; i++)
        {
            double span = times[i] - times[kept], rise = voltages[i] - voltages[kept];
            if (i < end && Math.Abs(i - highest) > guard && Math.Abs(i - lowest) > guard)
            {
                if (span > 0)
                {
                    (least, most) = (Math.Max(least, (rise - tolerance) / span), Math.Min(most, (rise + tolerance) / span));
                    double slope = (voltages[i + 1] - voltages[kept]) / (times[i + 1] - times[kept]);
                    if (slope >= least && slope <= most)
                        continue;
                }
                else if (Math.Abs(rise) <= tolerance)
                {
                    continue;
                }
            }

            kept++;
            (times[kept], voltages[kept]) = (times[i], voltages[i]);
            (least, most) = (double.NegativeInfinity, double.PositiveInfinity);
        }

        count = kept + 1;
        thinned = count - guard;
    }
}
