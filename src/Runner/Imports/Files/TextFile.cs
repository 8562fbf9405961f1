using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>A user's file as text, whichever editor or spreadsheet saved it.</summary>
/// <param name="Text">With plain spaces for non-breaking ones, and line feeds alone between lines.</param>
/// <param name="Hash">SHA-256 of the bytes.</param>
internal sealed record TextFile(string Text, string Hash, FoundEncoding Encoding)
{
    /// <exception cref="InputException">The file is missing, unreadable, too large or not text.</exception>
    public static TextFile Read(string path, int limitInMegabytes, ReadOptions? options = null)
    {
        byte[] bytes = ReadBytes(path, limitInMegabytes);
        var (text, encoding) = Encodings.Decode(bytes, options ?? new(), path);
        if (text.Contains('\0') || text.StartsWith("PK\u0003\u0004", StringComparison.Ordinal))
            throw Refusal(path, "this is not a text file; save it as plain text in UTF-8");
        return new(PlainSpaces(text), Fingerprint.Of(bytes), encoding);
    }

    /// <summary>Text pasted from a report has non-breaking and thin spaces, which look like any other.</summary>
    public static string PlainSpaces(string text) =>
        text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ').Replace('\u2007', ' ');

    /// <summary>Opens any file of a user's, text or not.</summary>
    /// <exception cref="InputException">The file is missing or unreadable.</exception>
    public static FileStream Open(string path) =>
        Guarded(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    public static byte[] ReadBytes(string path, int limitInMegabytes)
    {
        using var file = Open(path);
        return ReadBytes(path, file, limitInMegabytes);
    }

    /// <inheritdoc cref="ReadBytes(string, int)"/>
    public static byte[] ReadBytes(string path, Stream file, int limitInMegabytes) => Guarded(path, () =>
    {
        // A pipe or a device has no length, so the limit is held while reading.
        using var content = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, count);
            if (Math.Max(content.Length, file.CanSeek ? file.Length : 0) > limitInMegabytes * 1_000_000L)
                throw Refusal(path, $"the file is larger than the limit of {limitInMegabytes} MB");
        }

        return content.ToArray();
    });

    private static T Guarded<T>(string path, Func<T> read)
    {
        if (Directory.Exists(path))
            throw Refusal(path, "this is a folder; name a file");
        try
        {
            return read();
        }
        catch (FileNotFoundException)
        {
            throw Refusal(path, Neighbour(path) is { } meant ? $"no such file; did you mean {Wording.Quote(meant)}?" : "no such file");
        }
        catch (DirectoryNotFoundException)
        {
            throw Refusal(path, $"no such file; there is no folder {Wording.Quote(Path.GetDirectoryName(path) ?? path)}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, $"the file cannot be read: {error.Message}");
        }
    }

    private static string? Neighbour(string path)
    {
        var files = new DirectoryInfo(Path.GetDirectoryName(Path.GetFullPath(path))!).EnumerateFiles("*", new EnumerationOptions());
        return Wording.Closest(Path.GetFileName(path), files.Take(10_000).Select(file => file.Name));
    }

    private static InputException Refusal(string path, string message) => new Fault(new(path), message).ToException();
}
