using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Surveys;

/// <summary>What one pass over a recording finds.</summary>
internal sealed class Survey
{
    private readonly ChannelSurvey[] channels;
    private readonly List<string> warnings = [];

    /// <param name="chosen">The indices of the channels to read.</param>
    /// <param name="drawn">Those among them whose outlines are kept.</param>
    /// <exception cref="InputException">The rows cannot be read for certain.</exception>
    public Survey(Recording recording, IReadOnlyList<int> chosen, IReadOnlySet<int> drawn)
    {
        channels = [.. chosen.Select(index => new ChannelSurvey(
            index, !drawn.Contains(index) ? null : recording.Rows == RowKind.Sample ? new Envelope() : new SortedPeaks()))];
        recording.Read(chosen, Take, fault => warnings.Add(fault.ToString()), CancellationToken.None);
    }

    public IReadOnlyList<ChannelSurvey> Channels => channels;

    public IReadOnlyList<string> Warnings => warnings;

    public long Rows { get; private set; }

    public double Start { get; private set; }

    public double End { get; private set; }

    public double LeastStep { get; private set; } = double.PositiveInfinity;

    public double GreatestStep { get; private set; }

    private void Take(double time, ReadOnlySpan<double> values)
    {
        if (Rows++ == 0)
            Start = time;
        else
            (LeastStep, GreatestStep) = (Math.Min(LeastStep, time - End), Math.Max(GreatestStep, time - End));
        End = time;
        for (int place = 0; place < channels.Length; place++)
            channels[place].Add(time, values[place]);
    }
}

/// <param name="index">Into the recording's channels.</param>
/// <param name="outline">Null if the channel is not drawn.</param>
internal sealed class ChannelSurvey(int index, IOutline? outline)
{
    private double least = double.PositiveInfinity, greatest = double.NegativeInfinity;

    public int Index => index;

    public IOutline? Outline => outline;

    /// <summary>Null if it has no value.</summary>
    public double? Least => least <= greatest ? least : null;

    public double? Greatest => least <= greatest ? greatest : null;

    public long Missing { get; private set; }

    public void Add(double time, double value)
    {
        if (double.IsFinite(value))
            (least, greatest) = (Math.Min(least, value), Math.Max(greatest, value));
        else
            (value, Missing) = (double.NaN, Missing + 1);
        outline?.Add(time, value);
    }
}
