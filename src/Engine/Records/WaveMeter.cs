using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Records;

/// <summary>Measures a recorded voltage, sample by sample, as a probe measures a simulated one.</summary>
/// <param name="crests">Whether every crest and its steepness are wanted, beside the extremes.</param>
internal sealed class WaveMeter(bool crests, FlashoverCriterion? criterion)
{
    /// <summary>Seconds between the samples at the peak. The criteria turn on the first few microseconds.</summary>
    private const double DoubtfulStep = 0.5e-6, LongestStep = 5e-6, Rounding = 1.001;

    /// <summary>A peak is in doubt if both of its neighbours are lower by this share.</summary>
    private const double Spike = 0.1;

    private const int FewestOnFront = 3;

    /// <summary>The share of the peak beyond which the thinning of a long record is worth a word.</summary>
    private const double DoubtfulError = 0.01;

    /// <summary>In peaks: the most that a judged voltage may rise and fall in all. The work grows with it.</summary>
    private const double MostTravel = 5000;

    private readonly WaveBuffer? buffer = crests || criterion is not null ? new() : null;
    private double highest, lowest, peak, lastTime, lastVoltage, step = double.PositiveInfinity, fall;
    private bool atPeak;

    public long Samples { get; private set; }

    /// <param name="time">Never falling.</param>
    public void Add(double time, double voltage)
    {
        if (Math.Abs(voltage) > peak)
        {
            (peak, atPeak) = (Math.Abs(voltage), true);
            (step, fall) = Samples == 0 ? (double.PositiveInfinity, 0) : (time - lastTime, Math.Abs(voltage - lastVoltage));
        }
        else if (atPeak)
        {
            (step, fall, atPeak) = (Math.Min(step, time - lastTime), Math.Min(fall, Math.Abs(voltage - lastVoltage)), false);
        }

        (highest, lowest) = (voltage > highest ? voltage : highest, voltage < lowest ? voltage : lowest);
        (lastTime, lastVoltage) = (time, voltage);
        Samples++;
        buffer?.Add(time, voltage);
    }

    /// <param name="doubt">Told what weakens the result, in words that follow the voltage's name.</param>
    /// <exception cref="SimulationException">The record cannot give what is asked, in such words too.</exception>
    public RecordedWave Finish(Action<string> doubt)
    {
        var wave = new RecordedWave(highest, lowest);
        if (fall > Spike * peak && !atPeak)
            doubt("has its peak in one sample that stands out, so the true peak may be higher, or be a glitch; record at a higher rate");
        if (buffer is null)
            return wave;
        if (buffer.Error > DoubtfulError * peak)
            doubt("is so long and rough that, away from its extremes, it was smoothed by over 1 % of its peak; cut it to the surge");
        var surge = SurgeSpan.Of(buffer.Times, buffer.Voltages, peak);
        return wave with
        {
            Crests = crests ? [.. Crests(buffer, surge, doubt).Select(crest => (crest.Voltage, crest.Steepness))] : null,
            Equivalent = criterion is null ? null : Equivalent(buffer, surge, criterion, doubt),
        };
    }

    private Crest[] Crests(WaveBuffer wave, SurgeSpan? surge, Action<string> doubt)
    {
        try
        {
            Crest[] found = [.. CrestFinder.Find(wave.Voltages, new(highest, lowest), wave.Times, wave.Voltages[surge?.First ?? 0])];
            if (found.Any(crest => Math.Abs(crest.Voltage) == peak && crest.Steepness * step * FewestOnFront > peak))
                doubt($"has fewer than {FewestOnFront} samples on its front, so its steepness may be too low; record at a higher rate");
            return found;
        }
        catch (SimulationException error)
        {
            throw new SimulationException($"has more than the limit of {CrestFinder.MostCrests} crests; cut it to the surge", error);
        }
    }

    private (double Positive, double Negative) Equivalent(WaveBuffer wave, SurgeSpan? surge, FlashoverCriterion judge, Action<string> doubt)
    {
        if (peak > 0 && step > LongestStep * Rounding)
        {
            throw new SimulationException($"has {step * 1e6:G3} us between the samples at its peak, and a 'criterion' needs "
                + $"{LongestStep * 1e6:G3} us or less; record at a higher rate, or judge this strength by its peak");
        }

        if (surge is not var (first, last))
            return (highest, -lowest);
        if (step > DoubtfulStep * Rounding)
            doubt($"has over {DoubtfulStep * 1e6:G3} us between samples at its peak, so its criterion is rough; record at a higher rate");

        double travel = 0;
        for (int i = first; i < last; i++)
            travel += Math.Abs(wave.Voltages[i + 1] - wave.Voltages[i]);
        if (travel > MostTravel * peak)
            throw new SimulationException($"swings through more than the limit of {MostTravel} times its peak; cut it to the surge");

        var judged = new SampledWave(new Polyline(new(wave.Times[first..(last + 1)]), new(wave.Voltages[first..(last + 1)])));
        return (Side(1), Side(-1));

        // What lies outside the surge counts by its peak.
        double Side(int sign) => Math.Max(
            judge.Equivalent(judged, sign), Math.Max(Top(wave.Voltages[..first], sign), Top(wave.Voltages[(last + 1)..], sign)));
    }

    private static double Top(ReadOnlySpan<double> voltages, int sign)
    {
        double top = 0;
        foreach (double voltage in voltages)
            top = Math.Max(top, sign * voltage);
        return top;
    }
}
