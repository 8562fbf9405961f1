using CoordSim.Models.Quantities;

namespace CoordSim.Models.Insulation;

/// <summary>A stretch of a wave that is short enough to count as level.</summary>
/// <param name="Time">Of its middle.</param>
/// <param name="Age">The time since the surge arrived.</param>
/// <param name="Voltage">A magnitude, with the standing voltage.</param>
internal readonly record struct Slice(double Time, double Age, double Length, double Voltage);

/// <summary>The whole voltage across insulation, straight between its samples. The first is what stood there before the surge.</summary>
/// <param name="Samples">Volts over rising times, which need not be even.</param>
internal sealed record SampledWave(Polyline Samples)
{
    /// <summary>Volts. A voltage within this of the standing one is no surge: it starts no clock and has no effect.</summary>
    public const double Quiet = 1e3;

    /// <summary>A slice spans at most this share of the peak, and this time unless the wave would then have too many.</summary>
    private const double SliceRise = 1e-3, SliceTime = 20e-9, MostTimeSlices = 1e5;

    /// <summary>The 1.2/50 µs impulse as a double exponential with time constants of 68.2 and 0.405 µs, until 150 µs.</summary>
    public static SampledWave StandardImpulse(double peak)
    {
        double[] times = [.. Enumerable.Range(0, 401).Select(index => 150e-6 * Math.Pow(index / 400.0, 3))];
        double[] shape = [.. times.Select(time => Math.Exp(-time / 68.2e-6) - Math.Exp(-time / 0.405e-6))];
        double scale = peak / shape.Max();
        return new(new Polyline([.. times], [.. shape.Select(value => scale * value)]));
    }

    /// <summary>The magnitude of its extreme in one polarity, or zero.</summary>
    /// <param name="sign">One, or minus one.</param>
    public double Peak(int sign) => Math.Max(0, Samples.Y.Max(voltage => sign * voltage));

    /// <summary>The magnitude that a voltage of one polarity must pass to be a surge.</summary>
    public double Floor(int sign) => Math.Max(0, (sign * Samples.Y[0]) + Quiet);

    /// <summary>The parts of the surge in one polarity, in order.</summary>
    public IEnumerable<Slice> Slices(int sign)
    {
        var (times, voltages) = (Samples.X, Samples.Y);
        double floor = Floor(sign), rise = SliceRise * Math.Max(Peak(1), Peak(-1));
        double longest = Math.Max(SliceTime, (times[^1] - times[0]) / MostTimeSlices);
        double? arrival = null;
        for (int i = 1; i < times.Count && rise > 0; i++)
        {
            double start = times[i - 1], length = times[i] - start, change = voltages[i] - voltages[i - 1];
            int parts = (int)Math.Ceiling(Math.Max(Math.Abs(change) / rise, length / longest));
            for (int part = 0; part < parts; part++)
            {
                double share = (part + 0.5) / parts, time = start + (share * length), voltage = voltages[i - 1] + (share * change);
                if (Math.Abs(voltage - voltages[0]) > Quiet)
                    arrival ??= start + (part * length / parts);
                if (sign * voltage > floor && arrival is { } since)
                    yield return new(time, time - since, length / parts, sign * voltage);
            }
        }
    }
}
