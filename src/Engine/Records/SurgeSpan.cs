using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Records;

/// <summary>The samples of a record that a simulation would have given: from the standing voltage to the end of the surge.</summary>
internal readonly record struct SurgeSpan(int First, int Last)
{
    /// <summary>A surge moves by this share of the peak within this many seconds. At 60 Hz the power frequency moves by 3.8 %.</summary>
    private const double Move = 0.1, Within = 100e-6;

    /// <summary>Seconds that the span goes on after the last such move.</summary>
    private const double Tail = 10e-3;

    /// <summary>Peaks a second: a little above the greatest slope at 60 Hz.</summary>
    private const double Drift = 400;

    /// <summary>A front starts where its slope has fallen to this share of that at which it was noticed.</summary>
    private const double Toe = 0.1;

    /// <summary>Noise crosses the first voltage more often than this before the surge, and a forerunner of the surge does not.</summary>
    private const int MostCrossings = 3;

    /// <summary>Null if the record holds no surge.</summary>
    public static SurgeSpan? Of(ReadOnlySpan<double> times, ReadOnlySpan<double> voltages, double peak)
    {
        int noticed = 0, earlier = 0, last = 0;
        for (int now = 1, then = 0; now < times.Length; now++)
        {
            while (then + 1 < now && times[then + 1] <= times[now] - Within)
                then++;
            if (Math.Abs(voltages[now] - voltages[then]) <= Move * peak * Math.Max(1, (times[now] - times[then]) / Within)
                && Math.Abs(voltages[now] - voltages[now - 1]) <= Move * peak * Math.Max(1, (times[now] - times[now - 1]) / Within))
            {
                continue;
            }

            if (noticed == 0)
                (noticed, earlier) = (now, then);
            last = now;
        }

        if (noticed == 0)
            return null;
        double end = times[last] + Tail;
        while (last + 1 < times.Length && times[last] < end)
            last++;
        return new(StartsQuiet(times, voltages, noticed, peak) ? 0 : Foot(times, voltages, earlier, noticed, peak), last);
    }

    /// <summary>Whether the first thing to leave the first voltage is the surge, and neither noise nor the power frequency.</summary>
    private static bool StartsQuiet(ReadOnlySpan<double> times, ReadOnlySpan<double> voltages, int noticed, double peak)
    {
        int left = 1, crossings = 0;
        while (left < noticed && Math.Abs(voltages[left] - voltages[0]) <= SampledWave.Quiet)
            left++;
        int calm = left - 1;
        while (Math.Abs(voltages[calm] - voltages[0]) > SampledWave.Quiet / 2)
            calm--;
        for (int i = 2; i <= noticed; i++)
            crossings += (voltages[i] - voltages[0]) * (voltages[i - 1] - voltages[0]) < 0 ? 1 : 0;

        // A lead-in without any noise is level; whatever leaves it soon before the surge belongs to that.
        bool still = left > 2 && voltages[1] == voltages[0] && voltages[2] == voltages[0] && voltages[left / 2] == voltages[0];
        bool fast = Math.Abs(voltages[left] - voltages[calm]) > Drift * peak * (times[left] - times[calm]);
        return fast && times[noticed] - times[left] <= Within && (crossings <= MostCrossings || still)
            && !Returns(voltages[..noticed], left);
    }

    /// <summary>Whether the voltage is mostly back at its first value before the surge, as after a flicker of one bit.</summary>
    private static bool Returns(ReadOnlySpan<double> voltages, int left) =>
        2 * voltages[left..].Count(voltages[0]) > voltages.Length - left;

    /// <summary>Where a line of gentle slope touches the front from below.</summary>
    private static int Foot(ReadOnlySpan<double> times, ReadOnlySpan<double> voltages, int earlier, int noticed, double peak)
    {
        int sign = Math.Sign(voltages[noticed] - voltages[earlier]), half = noticed - 1;
        while (half > earlier && sign * (voltages[noticed] - voltages[half]) < Move * peak / 2)
            half--;
        double slope = Math.Max(Drift * peak, Toe * sign * (voltages[noticed] - voltages[half]) / (times[noticed] - times[half]));
        int foot = half;
        for (int i = half - 1; i >= earlier; i--)
        {
            if (sign * (voltages[foot] - voltages[i]) > slope * (times[foot] - times[i]))
                foot = i;
        }

        return foot;
    }
}
