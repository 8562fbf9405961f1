using MathNet.Numerics.Integration;

namespace CoordSim.Models.Ageing;

/// <summary>Cumulative damage, d = ∫dt/L(E, T), over a history. The law's life is used up at 1.</summary>
internal sealed class Damage
{
    // Keeps sums finite where a law's life underflows.
    private const double LargestLogRate = 300;

    private readonly LifeLaw law;
    private readonly ServiceHistory history;

    // At the start of each period, and at the end of the last.
    private readonly double[] times, sums, weakenings;

    public Damage(LifeLaw law, ServiceHistory history)
    {
        (this.law, this.history) = (law, history);
        int count = history.Periods.Count;
        (times, sums, weakenings) = (new double[count + 1], new double[count + 1], new double[count + 1]);
        for (int i = 0; i < count; i++)
        {
            times[i + 1] = times[i] + history.Periods[i].Duration;
            sums[i + 1] = sums[i] + Within(i, 1);
            weakenings[i + 1] = weakenings[i] + Within(i, 1, weighted: true);
        }
    }

    /// <summary>Of one pass through the history.</summary>
    public double OfPass => sums[^1];

    public static double Of(LifeLaw law, Period period) => Within(law, period, 1, weighted: false);

    /// <summary>Of one pass through a period.</summary>
    public double OfPeriod(int index) => Within(index, 1);

    /// <param name="time">In seconds from the start.</param>
    public double At(double time) => Sum(sums, time, weighted: false);

    /// <summary>
    /// The exponent for the residual strength. Where the local exponent n varies, 1/(n + 1) is averaged over the damage done
    /// so far, so that strength never comes back.
    /// </summary>
    public double ExponentAt(double time) => At(time) is var damage and > 0
        ? (damage / Sum(weakenings, time, weighted: true)) - 1
        : Math.Max(0, law.Exponent(history.Periods[0].Stress, history.Periods[0].Kelvin));

    /// <summary>The time at which a damage is reached; infinite if it never is.</summary>
    public double TimeTo(double damage)
    {
        if (damage <= 0)
            return 0;
        if (OfPass == 0 || (!history.Repeats && damage > OfPass * (1 + 1e-12)))
            return double.PositiveInfinity;
        double passes = history.Repeats ? Math.Max(0, Math.Ceiling((damage / OfPass) - 1e-12) - 1) : 0;
        if (passes > 1e15)
            return passes * times[^1];

        double rest = Math.Clamp(damage - (passes * OfPass), double.Epsilon, OfPass);
        int index = LastBelow(sums, rest);
        return (passes * times[^1]) + times[index] + (history.Periods[index].Duration * ShareTo(index, rest - sums[index]));
    }

    /// <summary>The period at whose start a running sum is still under a value, and at whose end it no longer is.</summary>
    private static int LastBelow(double[] running, double value)
    {
        int low = 0, high = running.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = running[middle] < value ? (middle, high) : (low, middle);
        }

        return low;
    }

    private double ShareTo(int index, double damage)
    {
        if (history.Periods[index].IsSteady)
            return Math.Min(1, damage / Within(index, 1));
        double low = 0, high = 1;
        while (high - low > 1e-13 * high && high > 1e-30)
        {
            double middle = (low + high) / 2;
            (low, high) = Within(index, middle) < damage ? (middle, high) : (low, middle);
        }

        return high;
    }

    private double Sum(double[] running, double time, bool weighted)
    {
        double passes = history.Repeats ? Math.Floor(time / times[^1]) : 0;
        double rest = Math.Clamp(time - (passes * times[^1]), 0, times[^1]);
        if (rest == times[^1])
            return (passes + 1) * running[^1];
        int index = LastBelow(times, rest);
        double share = Math.Min(1, (rest - times[index]) / history.Periods[index].Duration);
        return (passes * running[^1]) + running[index] + Within(index, share, weighted);
    }

    private double Within(int index, double share, bool weighted = false) => Within(law, history.Periods[index], share, weighted);

    /// <summary>The damage of the first share of a period; if weighted, each part of it over its local n + 1.</summary>
    private static double Within(LifeLaw law, Period period, double share, bool weighted) => share <= 0
        ? 0
        : period.Duration * (period.IsSteady ? share * Rate(law, period, 0, weighted) : OverRamp(law, period, share, weighted));

    private static double OverRamp(LifeLaw law, Period period, double share, bool weighted)
    {
        // A threshold would hide a short end of the ramp from the rule's nodes, so the part that does no damage is cut off.
        double start = 0;
        if (((law as ProductLaw)?.OfStress ?? law) is MontanariLaw { Threshold: var threshold } && period.Stress != period.EndStress)
        {
            double crossing = Math.Clamp((threshold - period.Stress) / (period.EndStress - period.Stress), 0, share);
            (start, share) = period.EndStress > period.Stress ? (crossing, share) : (0, crossing);
        }

        return start < share
            ? GaussKronrodRule.Integrate(at => Rate(law, period, at, weighted), start, share, out _, out _, 1e-10, 12, 15)
            : 0;
    }

    private static double Rate(LifeLaw law, Period period, double share, bool weighted)
    {
        var (stress, kelvin) = period.At(share);
        double rate = Math.Exp(Math.Min(LargestLogRate, -law.LogLife(stress, kelvin)));
        return weighted && rate > 0 ? rate / (1 + Math.Max(0, law.Exponent(stress, kelvin))) : rate;
    }
}
