using System.Text;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>The lines of a file of any size as undecoded bytes, since binary rows may follow them. UTF-16 comes as UTF-8.</summary>
internal sealed class ByteLines : IDisposable
{
    private const int LongestLine = 8 << 20;

    private readonly string path;
    private readonly Stream stream;
    private byte[] buffer = new byte[1 << 16];
    private int start, end;
    private bool drained;

    public ByteLines(string path)
    {
        this.path = path;
        stream = RecordFiles.Open(path);
        end = stream.ReadAtLeast(buffer, 4, throwOnEndOfStream: false);
        var wide = buffer.AsSpan(0, end) switch
        {
            [0xFF, 0xFE, ..] or [>= 9, 0, >= 9, 0, >= 9, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, >= 9, 0, >= 9, 0, >= 9, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (wide is null)
            return;
        (stream.Position, end, Transcoded) = (0, 0, true);
        stream = Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8);
    }

    public bool Transcoded { get; }

    /// <summary>Of the line last read, from one.</summary>
    public long Number { get; private set; }

    /// <summary>The bytes before the next line.</summary>
    public long Offset { get; private set; }

    /// <summary>Whether the file ended within the line last read.</summary>
    public bool Unended { get; private set; }

    /// <param name="line">Lasts until the next call.</param>
    public bool Next(out ReadOnlySpan<byte> line)
    {
        int length;

        // Two more bytes tell CR from CR LF, and from the CR CR LF of a file that was converted twice.
        while (((length = buffer.AsSpan(start, end - start).IndexOfAny((byte)'\r', (byte)'\n')) < 0 || start + length + 2 >= end)
            && !drained)
        {
            Fill();
        }

        var rest = buffer.AsSpan(start, end - start);
        Unended = length < 0;
        line = Unended ? rest : rest[..length];
        int taken = line.Length + rest[line.Length..] switch
        {
            [] => 0,
            [(byte)'\r', (byte)'\r', (byte)'\n', ..] => 3,
            [(byte)'\r', (byte)'\n', ..] => 2,
            _ => 1,
        };
        if (Number == 0 && line.StartsWith(Encoding.UTF8.Preamble))
            line = line[Encoding.UTF8.Preamble.Length..];
        (start, Offset, Number) = (start + taken, Offset + taken, Number + 1);
        return taken > 0;
    }

    public void Dispose() => stream.Dispose();

    private void Fill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end >= LongestLine)
            throw new Fault(new(path, Number + 1), "this line is over 8 MB long, so it is no text; export the record again").ToException();
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);
        int count = stream.Read(buffer.AsSpan(end));
        (end, drained) = (end + count, count == 0);
    }
}
