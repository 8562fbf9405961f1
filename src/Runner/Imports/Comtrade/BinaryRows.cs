using CoordSim.Runner.Faults;
using static System.Buffers.Binary.BinaryPrimitives;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Little-endian rows: a 32-bit number, a 32-bit stamp, the analogue values, and 16 states to a word.</summary>
internal sealed class BinaryRows(Configuration configuration, DataPart part, RowScaler scaler)
{
    private const int BlockBytes = 1 << 16;

    private readonly int size =
        8 + (configuration.Analogues.Count * (configuration.Type == DataType.Binary ? 2 : 4)) + ((configuration.Statuses + 15) / 16 * 2);

    public void Read(CancellationToken cancel)
    {
        using var file = RecordFiles.Open(part.Path);
        long length = Math.Max(0, part.Length ?? file.Length - part.Offset), declared = configuration.DeclaredRows;
        file.Position = part.Offset;
        byte[] block = new byte[Math.Max(4, BlockBytes / size) * size];
        double[] values = new double[scaler.Channels.Length];
        uint last = 0, step = 1;
        long breaks = 0;
        for (long left = length / size * size; left > 0;)
        {
            cancel.ThrowIfCancellationRequested();
            var rows = block.AsSpan(0, (int)Math.Min(left, block.Length));
            file.ReadExactly(rows);
            for (left -= rows.Length; !rows.IsEmpty; rows = rows[size..])
            {
                var row = rows[..size];
                uint number = ReadUInt32LittleEndian(row), rise = unchecked(number - last);
                bool follows = scaler.Rows == 0 || rise == 1 || rise == step || (last == ushort.MaxValue && number == 0);

                // Recorders fill a file's last block with one byte, or leave in it what their memory held.
                if (!follows && (!row.ContainsAnyExcept(row[0]) || (scaler.Rows >= declared && declared > 1)))
                    continue;
                if (scaler.Rows == 1 && rise == 1 << 24)
                    throw Refusal("these rows are big-endian, which COMTRADE does not allow; export the record again, as ASCII");
                if (!follows && scaler.Rows > 1)
                    breaks++;
                (step, last) = (scaler.Rows == 0 ? 1 : rise, number);
                Take(row, values);
            }

            // Rows of another size than the configuration's would give plausible numbers. Their running number gives them away.
            if (breaks > 1 && 8 * breaks > scaler.Rows && length != declared * size)
                throw Misfit();
        }

        long spare = length - (scaler.Rows * size);
        if (breaks > 0)
            scaler.Warn($"the rows' running number jumps {breaks} times, so rows may be lost or damaged");
        if (spare > 0 && scaler.Rows > 0)
            scaler.Warn($"{spare} spare bytes make no row, and are left out");
    }

    private void Take(ReadOnlySpan<byte> row, double[] values)
    {
        int[] channels = scaler.Channels;
        for (int index = 0; index < channels.Length; index++)
            values[index] = Raw(row[8..], channels[index]);
        uint stamp = ReadUInt32LittleEndian(row[4..]);
        scaler.Take(stamp == uint.MaxValue ? double.NaN : stamp, values);
    }

    private double Raw(ReadOnlySpan<byte> values, int channel) => configuration.Type switch
    {
        DataType.Binary => ReadInt16LittleEndian(values[(2 * channel)..]) switch
        {
            -1 when configuration.Year == 1991 => double.NaN,
            short.MinValue when configuration.Year != 1991 || configuration.Analogues[channel].Least > short.MinValue => double.NaN,
            var raw => raw,
        },
        DataType.Binary32 => ReadInt32LittleEndian(values[(4 * channel)..]) is not int.MinValue and var raw ? raw : double.NaN,
        _ => ReadSingleLittleEndian(values[(4 * channel)..]) is var raw && Math.Abs(raw) < float.MaxValue ? raw : double.NaN,
    };

    private InputException Misfit() => Refusal(
        $"these are not the rows of {size} bytes that the configuration describes, since their numbers do not run on; "
        + "check its type and its counts of channels, and that the two belong together");

    private InputException Refusal(string message) => new Fault(new(part.Path), message).ToException();
}
