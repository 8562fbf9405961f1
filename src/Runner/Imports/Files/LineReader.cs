using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>The lines of a text file of any size, in any encoding and with any line ends, without a string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private const int Longest = 1 << 20;

    private readonly string path;
    private readonly StreamReader reader;
    private char[] buffer = new char[1 << 13];
    private int start, end;
    private bool afterReturn;

    /// <exception cref="InputException">The file is missing or unreadable.</exception>
    public LineReader(string path, ReadOptions options)
    {
        this.path = path;
        var file = TextFile.Open(path);
        try
        {
            if (!file.CanSeek)
                throw new Fault(new(path), "a pipe cannot be read twice; save it as a file").ToException();
            byte[] head = new byte[1 << 13];
            var found = Encodings.Of(head.AsSpan(0, file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)), options, path);
            file.Position = 0;
            reader = new(file, found.Encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 14);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Of the latest line, from one.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the latest line had a line end, as one that was cut has not.</summary>
    public bool Ended { get; private set; }

    /// <param name="line">Lasts until the next call.</param>
    /// <exception cref="InputException">The line is past the limit.</exception>
    public bool Next(out ReadOnlySpan<char> line)
    {
        if (afterReturn && (start < end || Fill()) && buffer[start] == '\n')
            start++;
        int length;
        do
            length = buffer.AsSpan(start..end).IndexOfAny('\r', '\n');
        while (length < 0 && Fill());

        // Old DOS programs end a file with Ctrl-Z.
        Ended = length >= 0;
        line = Ended ? buffer.AsSpan(start, length) : buffer.AsSpan(start..end).TrimEnd('\u001A');
        afterReturn = Ended && buffer[start + length] == '\r';
        start = Ended ? start + length + 1 : end;
        if (!Ended && line.IsEmpty)
            return false;
        Number++;
        return true;
    }

    public void Dispose() => reader.Dispose();

    private bool Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == Longest)
            throw new Fault(new(path, Number + 1), $"the line is past the limit of {Longest} characters; is this text?").ToException();
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);
        int count = reader.ReadBlock(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
