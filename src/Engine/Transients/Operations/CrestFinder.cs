using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>Finds the crests of a sampled voltage, and the steepness of the front of each.</summary>
internal static class CrestFinder
{
    public const int MostCrests = 1000;

    /// <summary>Between two crests of one polarity the voltage falls and rises by this share of its peak. Less is ripple.</summary>
    private const double Swing = 0.2;

    /// <summary>Volts. The rounding of a small difference of two large voltages must not pass for crests.</summary>
    private const double LeastSwing = 1;

    /// <summary>A front is measured between these shares of its rise, as that of a lightning impulse is in a test.</summary>
    private const double Foot = 0.3, Shoulder = 0.9;

    /// <summary>The positive crests in order, then the negative ones. The largest of each polarity is always among them.</summary>
    /// <param name="wave">The voltage at each step, from time zero.</param>
    /// <param name="extremes">Those of the wave.</param>
    /// <param name="step">Seconds.</param>
    public static ValueList<Crest> Find(ReadOnlySpan<double> wave, Stress extremes, double step) =>
        Find(wave, extremes, new Clock(step, []), wave[0]);

    /// <summary>The same for samples at any times.</summary>
    /// <param name="standing">The voltage just before the surge.</param>
    public static ValueList<Crest> Find(ReadOnlySpan<double> wave, Stress extremes, ReadOnlySpan<double> times, double standing) =>
        Find(wave, extremes, new Clock(1, times), standing);

    private static ValueList<Crest> Find(ReadOnlySpan<double> wave, Stress extremes, Clock clock, double standing)
    {
        List<Crest> crests = [];
        double swing = Math.Max(Swing * extremes.Peak, LeastSwing);
        if (extremes.Highest > 0)
            Follow(wave, 1, swing, clock, standing, crests);
        if (extremes.Lowest < 0)
            Follow(wave, -1, swing, clock, standing, crests);
        return [.. crests];
    }

    private static void Follow(ReadOnlySpan<double> wave, double sign, double swing, Clock clock, double standing, List<Crest> crests)
    {
        for (int now = 0; now < wave.Length;)
        {
            int top = now;
            double height = 0, level = 0;
            for (; now < wave.Length && (level = Magnitude(sign * wave[now])) > height - swing; now++)
            {
                if (level > height)
                    (top, height) = (now, level);
            }

            if (height > 0)
                crests.Add(new(sign * height, Steepness(wave[..(top + 1)], sign, clock, standing) / clock.Tick));
            if (crests.Count > MostCrests)
            {
                throw new SimulationException($"A voltage has more than {MostCrests} crests in one event. "
                    + "Give the circuit the losses that damp its ringing, or shorten the duration.");
            }

            for (double valley = level; now < wave.Length && (level = Magnitude(sign * wave[now])) < valley + swing; now++)
                valley = level < valley ? level : valley;
        }
    }

    /// <summary>
    /// Volts a tick. The rise counts from the standing voltage if that has the crest's polarity, and else from zero.
    /// The front runs from the last time at its foot to the first time after that at its shoulder.
    /// </summary>
    /// <param name="wave">From time zero to the crest.</param>
    private static double Steepness(ReadOnlySpan<double> wave, double sign, Clock clock, double standing)
    {
        double start = Magnitude(sign * standing), rise = (sign * wave[^1]) - start;
        double foot = start + (Foot * rise), shoulder = start + (Shoulder * rise);
        if (!(shoulder > foot))
            return 0;

        int before = wave.Length - 1;
        while (before >= 0 && sign * wave[before] > foot)
            before--;
        if (before < 0)
            return 0;
        int last = before;
        while (sign * wave[last + 1] < shoulder)
            last++;
        double first = sign * (wave[before + 1] - wave[before]), final = sign * (wave[last + 1] - wave[last]);
        if (last == before)
            return first / clock.Ticks(before, before + 1);
        double ticks = (((sign * wave[before + 1]) - foot) / first * clock.Ticks(before, before + 1)) + clock.Ticks(before + 1, last)
            + ((shoulder - (sign * wave[last])) / final * clock.Ticks(last, last + 1));
        return (shoulder - foot) / ticks;
    }

    private static double Magnitude(double voltage) => voltage > 0 ? voltage : 0;

    /// <param name="tick">Seconds.</param>
    /// <param name="times">In ticks; empty if each sample is one tick after the last.</param>
    private readonly ref struct Clock(double tick, ReadOnlySpan<double> times)
    {
        /// <summary>Two samples may share a time, and a front between them must still have a finite steepness.</summary>
        private const double Least = 1e-15;

        private readonly ReadOnlySpan<double> times = times;

        public double Tick => tick;

        public double Ticks(int from, int to) => times.IsEmpty ? to - from : Math.Max(times[to] - times[from], Least);
    }
}
