using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>A .pl4 file in the PISA form: a header, 16 bytes for each channel, and rows of single-precision numbers, time first.</summary>
internal sealed class PlotRecording : Recording
{
    private const int HeaderBytes = 80, NameBytes = 16;

    /// <summary>The time of the row with which ATP may close a plot file.</summary>
    private const float EndMark = -9999;

    /// <summary>Two units in the last place of a single-precision number.</summary>
    private const double Rounding = 2.4e-7;

    private readonly string path;
    private readonly double step;
    private readonly long start, rows;
    private readonly List<Fault> doubts = [];

    /// <exception cref="InputException">The file is missing, cut short, or in another form.</exception>
    public PlotRecording(string path)
    {
        this.path = path;
        using var file = TextFile.Open(path);
        if (!file.CanSeek)
            throw Refusal("a pipe cannot be read twice; save it as a file");
        byte[] header = new byte[HeaderBytes + NameBytes];
        int got = file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (got < header.Length && header is [0x84, ..])
            throw Cut("within its header");
        long twice = Word(48), end = Word(56) - 1, count = twice / 2;
        start = Word(52) - 1;
        if (got < header.Length || twice % 2 != 0 || count is 0 or > Outputs.Most || start < HeaderBytes + count * NameBytes
            || !IsName(header.AsSpan(HeaderBytes)))
        {
            throw OtherForm(header.AsSpan(0, got));
        }

        if (start > file.Length)
            throw Cut("within its header");

        byte[] names = new byte[count * NameBytes];
        file.Position = HeaderBytes;
        file.ReadExactly(names);
        Channels = Named([.. names.Chunk(NameBytes)]);

        // By way of its shortest digits, which are those that the user typed.
        string typed = BinaryPrimitives.ReadSingleLittleEndian(header.AsSpan(40)).ToString(CultureInfo.InvariantCulture);
        step = double.Parse(typed, CultureInfo.InvariantCulture);
        rows = CountRows(end, file.Length);
        Facts = [("Time step", $"{typed} s")];

        long Word(int at) => BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(at));
    }

    public override string Format => "ATP plot file, PISA form";

    public override IReadOnlyList<string> Files => [path];

    public override RowKind Rows => RowKind.Sample;

    public override IReadOnlyList<Channel> Channels { get; }

    public override IReadOnlyList<(string Name, string Value)> Facts { get; }

    private int RowBytes => sizeof(float) * (Channels.Count + 1);

    public override void Read(IReadOnlyList<int> channels, RowSink take, Action<Fault> warn, CancellationToken cancel)
    {
        doubts.ForEach(warn);
        using var file = TextFile.Open(path);
        file.Position = start;
        int[] offsets = [.. channels.Select(channel => sizeof(float) * (channel + 1))];
        double[] values = new double[offsets.Length];
        int width = RowBytes, batch = Math.Max(1, (1 << 16) / width);
        byte[] bytes = new byte[batch * width];
        double first = 0, stride = 0, before = double.NegativeInfinity, time = before;
        bool warned = false;
        for (long row = 0; row < rows; row++)
        {
            if (row % batch == 0)
            {
                cancel.ThrowIfCancellationRequested();
                int wanted = (int)Math.Min(batch, rows - row) * width;
                if (file.ReadAtLeast(bytes.AsSpan(0, wanted), wanted, throwOnEndOfStream: false) < wanted)
                    throw Cut("since it was opened");
            }

            var cells = bytes.AsSpan((int)(row % batch) * width, width);
            float stamp = BinaryPrimitives.ReadSingleLittleEndian(cells);
            if (stamp == EndMark && row == rows - 1 && row > 0)
                return;
            if (!float.IsFinite(stamp) || stamp < before)
                throw Refusal($"the time of row {row + 1} falls or is no number, so the file is damaged; run the case again");

            // At 1 s a stamp is good to only a tenth of a step of 1 µs, which would spoil a steepness. The steps are counted instead.
            first = row == 0 ? Math.Round(stamp / step) : first;
            stride = row == 1 ? Math.Round(stamp / step) - first : stride;
            double counted = (first + row * stride) * step;
            time = Math.Max(time, Math.Abs(counted - stamp) <= Rounding * Math.Abs(stamp) ? counted : stamp);
            before = stamp;
            for (int i = 0; i < offsets.Length; i++)
            {
                values[i] = BinaryPrimitives.ReadSingleLittleEndian(cells[offsets[i]..]);
                if (double.IsFinite(values[i]))
                    continue;
                if (!warned)
                    warn(new(new(path), $"{Wording.Quote(Channels[channels[i]].Name)} is no number in row {row + 1}; did ATP diverge?"));
                (values[i], warned) = (double.NaN, true);
            }

            take(time, values);
        }
    }

    private static bool IsName(ReadOnlySpan<byte> name) =>
        name is [(byte)' ', (byte)' ', (byte)' ' or >= (byte)'0' and <= (byte)'9', >= (byte)'0' and <= (byte)'9', ..];

    private Channel[] Named(byte[][] entries)
    {
        if (Array.FindIndex(entries, entry => !IsName(entry)) is >= 0 and var bad)
            throw Refusal($"the name of channel {bad + 1} of {entries.Length} is damaged; run the case again");
        var outputs = entries
            .Select(entry => Encoding.Latin1.GetString(entry).Replace('\0', ' '))
            .Select(text => (Type: text[..4].Trim(), From: text[4..10].Trim(), To: text[10..].Trim()))
            .ToArray();
        var withEnergy = outputs.Where(output => output.Type == "7").Select(output => (output.From, output.To)).ToHashSet();
        return [.. outputs.Select(output => (output.Type, Outputs.Branch(output.From, output.To)) switch
        {
            ("4", var name) => Outputs.Voltage(output.To == "" ? output.From : name),

            // ATP puts out a branch's power with its energy, and files it among the voltages.
            ("8", var name) when withEnergy.Contains((output.From, output.To)) => Outputs.Other(name),
            ("8", var name) => Outputs.Voltage(name),
            ("9", var name) => Outputs.Current(name),
            ("7", var name) => Outputs.Energy(name),
            (_, var name) => Outputs.Other(output.To == "" ? output.From : name),
        })];
    }

    /// <param name="end">Where the header says that the rows end; not beyond their start if ATP never came to write it.</param>
    private long CountRows(long end, long length)
    {
        // The field holds 32 bits.
        if (end <= start || (uint)end == (uint)length)
            end = length;
        if (end > length)
            throw Cut($"after {(length - start) / RowBytes} of its {(end - start) / RowBytes} rows");
        if ((end - start) % RowBytes != 0)
            throw Cut($"within row {(end - start) / RowBytes + 1}");
        if (end == start)
            throw Cut("before its first row");
        if (end < length)
            doubts.Add(new(new(path), $"{length - end} bytes follow the end that the header declares, and are left out"));
        return (end - start) / RowBytes;
    }

    private InputException OtherForm(ReadOnlySpan<byte> head)
    {
        if (head.IsEmpty)
            return Refusal("the file is empty; copy it again, or run the case to its end");
        string form = head is [_, _, 0, 0, ..] ? "in Fortran's unformatted form"
            : !head.ContainsAnyInRange((byte)0, (byte)8) ? "in a text form (formatted or 'widenn')"
            : "in the older C-like form, or damaged";
        return Refusal($"this .pl4 file is {form}, and only the PISA form is read; "
            + "set NEWPL4 = 2 and leave FMTPL4 blank in ATP's STARTUP file and run the case again, or convert the file to COMTRADE");
    }

    private InputException Cut(string where) => Refusal($"the .pl4 file is cut short {where}; copy it again, or run the case to its end");

    private InputException Refusal(string message) => new Fault(new(path), message).ToException();
}
