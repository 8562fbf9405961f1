using CoordSim.Engine.Records;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Samples;

/// <summary>One reading of a recording, which takes several measures together.</summary>
internal sealed class SamplePass
{
    /// <summary>In SI units. Nothing real comes near it, and single precision holds it.</summary>
    private const double Largest = 1e18;

    private readonly Recording recording;
    private readonly Measure[] measures;
    private readonly List<int> channels = [];
    private readonly (Tap Live, Tap? Other)[] taps;
    private readonly List<Fault> doubts = [];

    public SamplePass(Recording recording, Measure[] measures)
    {
        (this.recording, this.measures) = (recording, measures);
        taps = [.. measures.Select(measure => (TapOf(measure.Column), measure.Minus is { } minus ? TapOf(minus) : (Tap?)null))];
    }

    private Place Place => new(recording.Files[0]);

    public SampleColumn[] Peaks()
    {
        var columns = Array.ConvertAll(measures, _ => new List<double>());
        InputException? gap = null;
        recording.Read(channels, Take, doubts.Add, CancellationToken.None);

        // A reader knows the line of a gap, so its own fault goes first.
        if (gap is not null)
            throw gap;
        if (columns[0].Count == 0)
            throw Refusal("the file has no rows of peaks; give it a row for each event");
        return [.. columns.Select(column => new SampleColumn([.. column], [], doubts))];

        void Take(double time, ReadOnlySpan<double> values)
        {
            int row = columns[0].Count + 1;
            if (row > SampleFile.MostEvents)
                throw Refusal($"there are more than the limit of {SampleFile.MostEvents} rows of peaks; for a waveform, add 'time'");
            for (int i = 0; i < taps.Length; i++)
            {
                double value = taps[i].Live.Of(values);
                columns[i].Add(value);
                if (!(Math.Abs(value) <= Largest))
                    gap ??= Refusal($"data row {row} has no usable value of {measures[i].Label}; fill it in, or remove the row");
            }
        }
    }

    public SampleColumn[] Waveforms()
    {
        var meters = Array.ConvertAll(measures, measure => new WaveMeter(measure.Crests, measure.Criterion));
        var differences = Array.ConvertAll(taps, tap => tap.Other is { } other ? new SkewedDifference(other.Skew - tap.Live.Skew) : null);
        ClipDetector[] clips = [.. channels.Select(_ => new ClipDetector())];
        long[] missing = new long[measures.Length];
        recording.Read(channels, Take, doubts.Add, CancellationToken.None);
        foreach (var (_, channel) in clips.Zip(channels).Where(pair => pair.First.IsClipped))
        {
            doubts.Add(new(Place, $"{Wording.Quote(recording.Channels[channel].Name)} is flat at its peak, as if the recorder had "
                + "clipped it, so the risk may be too low; use a record with a wider range"));
        }

        return [.. measures.Select((measure, i) => Finish(measure, meters[i], missing[i]))];

        void Take(double time, ReadOnlySpan<double> values)
        {
            for (int i = 0; i < clips.Length; i++)
                clips[i].Add(values[i]);
            for (int i = 0; i < taps.Length; i++)
            {
                double live = taps[i].Live.Of(values);
                if ((taps[i].Other is { } other ? differences[i]!.Next(time, live, other.Of(values)) : live) is not { } value)
                    continue;
                if (double.IsNaN(value))
                    missing[i]++;
                else if (Math.Abs(value) <= Largest)
                    meters[i].Add(time, value);
                else
                    throw Refusal($"{measures[i].Label} is {value:G3} V at {time:G6} s, which is no voltage; leave this file out");
            }
        }
    }

    private SampleColumn Finish(Measure measure, WaveMeter meter, long missing)
    {
        if (meter.Samples == 0)
            throw Refusal($"{measure.Label} has no samples; choose another channel, or leave this file out");
        List<Fault> own = [.. doubts];
        if (missing > 0)
            own.Add(new(Place, $"{measure.Label} lacks samples, which are bridged, so a peak among them is lost; see 'coordsim inspect'"));
        try
        {
            var wave = meter.Finish(doubt => own.Add(new(Place, $"{measure.Label} {doubt}")));
            return new([wave.SignedPeak], [wave], own);
        }
        catch (SimulationException error)
        {
            throw Refusal($"{measure.Label} {error.Message}");
        }
    }

    private Tap TapOf(ColumnChoice choice)
    {
        var (index, factor) = choice.In(recording);
        var channel = recording.Channels[index];
        if (channel.ToPrimary is null && choice is { Ratio: null, Base: null, Dimension: Dimension.Voltage })
        {
            doubts.Add(new(Place, $"the file does not say whether {Wording.Quote(choice.Name)} holds primary values, and they are taken "
                + "as such; state 'ratio', which is 1 if they are"));
        }

        if (!channels.Contains(index))
            channels.Add(index);
        return new(channels.IndexOf(index), factor, channel.Skew);
    }

    private InputException Refusal(string message) => new Fault(Place, message).ToException();

    /// <param name="Slot">Among the values of a row.</param>
    private readonly record struct Tap(int Slot, double Factor, double Skew)
    {
        public double Of(ReadOnlySpan<double> values) => values[Slot] * Factor;
    }
}
