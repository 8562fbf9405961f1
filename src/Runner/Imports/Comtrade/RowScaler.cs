using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Turns raw rows of either form into times and values, and keeps count of what is odd in them.</summary>
internal sealed class RowScaler(Configuration configuration, string path, IReadOnlyList<int> channels, RowSink take, Action<Fault> warn)
{
    /// <summary>So many samples running at the end of the declared range suggest a saturated input.</summary>
    private const int ClippedRun = 3;

    /// <summary>The range of a converter of 12 bits. A narrower one is that of the data, and says nothing of the recorder.</summary>
    private const double LeastRange = 2047;

    private readonly Analogue[] analogues = [.. channels.Select(index => configuration.Analogues[index])];
    private readonly (long Missing, int Run, bool Clipped)[] counts = new (long, int, bool)[channels.Count];
    private readonly Clock clock = new(configuration, path);

    public int[] Channels { get; } = [.. channels];

    public long Rows => clock.Rows;

    /// <param name="values">Raw, of <see cref="Channels"/>, and NaN where missing. They are scaled in place.</param>
    public void Take(double stamp, Span<double> values)
    {
        for (int index = 0; index < values.Length; index++)
        {
            var analogue = analogues[index];
            ref var count = ref counts[index];
            double raw = values[index], value = (analogue.A * raw) + analogue.B;
            count.Run = (raw == analogue.Greatest || raw == analogue.Least) && Math.Abs(raw) >= LeastRange ? count.Run + 1 : 0;
            count.Clipped |= count.Run >= ClippedRun;
            if (!double.IsFinite(value))
                (value, count.Missing) = (double.NaN, count.Missing + 1);
            values[index] = value;
        }

        take(clock.Next(stamp), values);
    }

    public void Warn(string message) => warn(new(new(path), message));

    public void Finish()
    {
        long declared = configuration.DeclaredRows;
        if (Rows == 0)
            throw new Fault(new(path), "the record holds no samples, so it is empty or cut short; copy or export it again").ToException();
        clock.Finish(Warn);
        if (Rows < declared)
            Warn($"there are {Rows} rows, fewer than the {declared} declared; the record may be cut short, and its peak may be lost");
        else if (Rows > declared && declared > 0)
            Warn($"there are {Rows} rows, more than the {declared} declared; all are read");

        long missing = counts.Sum(count => count.Missing);
        if (missing > 0)
            Warn($"values of {Names(index => counts[index].Missing > 0)} are missing, {missing} in all; a peak among them is lost");
        if (counts.Any(count => count.Clipped))
            Warn($"values of {Names(index => counts[index].Clipped)} stay at the end of the declared range, so the peak may be clipped");
    }

    private string Names(Func<int, bool> chosen) =>
        Wording.List(Enumerable.Range(0, analogues.Length).Where(chosen).Select(index => analogues[index].Channel.Name), "and");
}
