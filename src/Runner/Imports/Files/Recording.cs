namespace CoordSim.Runner.Imports.Files;

/// <summary>An analogue channel of a recording, or a column of numbers.</summary>
/// <param name="Name">As the file has it, trimmed. Names may repeat.</param>
/// <param name="Unit">As the file has it, or as its format implies; empty if neither says.</param>
internal sealed record Channel(string Name, string Unit)
{
    /// <summary>A table's header as written, with the unit; it names the column too. Empty in other files.</summary>
    public string Title { get; init; } = "";

    /// <summary>Empty if the file does not say.</summary>
    public string Phase { get; init; } = "";

    /// <summary>The circuit or group that the file puts it in; may be empty.</summary>
    public string Group { get; init; } = "";

    /// <summary>The system's value over the recorded one. Null if the file does not tell whether its values are secondary ones.</summary>
    public double? ToPrimary { get; init; } = 1;

    /// <summary>Seconds by which its samples follow the time of their row.</summary>
    public double Skew { get; init; }
}

/// <summary>What a row of a recording is.</summary>
internal enum RowKind
{
    /// <summary>An instant: the whole recording is one event.</summary>
    Sample,

    /// <summary>An event, whose values are signed peaks.</summary>
    Event,
}

/// <param name="time">Seconds, never falling; the row's number from one where rows are events.</param>
/// <param name="values">Those of the channels asked for, as recorded; NaN where one is missing. They last until the call returns.</param>
internal delegate void RowSink(double time, ReadOnlySpan<double> values);

/// <summary>A data file whose header has been understood. It keeps no file open, and may be read by several threads at once.</summary>
internal abstract class Recording
{
    /// <summary>In words, such as "COMTRADE 1999, binary".</summary>
    public abstract string Format { get; }

    /// <summary>Every file that it is read from, the one that the user named first.</summary>
    public abstract IReadOnlyList<string> Files { get; }

    public abstract RowKind Rows { get; }

    public abstract IReadOnlyList<Channel> Channels { get; }

    /// <summary>What else was understood or assumed, for people: a station, a date, an encoding, a decimal mark.</summary>
    public virtual IReadOnlyList<(string Name, string Value)> Facts => [];

    /// <summary>SHA-256 of its content, which a reader may hold because it came through a pipe.</summary>
    /// <exception cref="Faults.InputException">A file cannot be read.</exception>
    public virtual string Hash() => Fingerprint.Joined([.. Files.Select(Fingerprint.OfFile)]);

    /// <summary>Hands over the rows in order, in memory that does not grow with their number.</summary>
    /// <param name="channels">Indices into <see cref="Channels"/>.</param>
    /// <param name="warn">Told what is odd but readable, in the header too.</param>
    /// <exception cref="Faults.InputException">The rows cannot be read for certain.</exception>
    public abstract void Read(IReadOnlyList<int> channels, RowSink take, Action<Faults.Fault> warn, CancellationToken cancel);
}
