using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>A user's file as text, whichever editor or spreadsheet saved it.</summary>
/// <param name="Text">With plain spaces for non-breaking ones, and line feeds alone between lines.</param>
/// <param name="Hash">SHA-256 of the bytes.</param>
/// <param name="GuessedEncoding">Whether the file is not Unicode, and was taken as Windows-1252.</param>
internal sealed record TextFile(string Text, string Hash, bool GuessedEncoding)
{
    /// <exception cref="InputException">The file is missing, unreadable, too large or not text.</exception>
    public static TextFile Read(string path, int limitInMegabytes)
    {
        byte[] bytes = ReadBytes(path, limitInMegabytes);
        var unicode = UnicodeOf(bytes);
        string text = (unicode ?? CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes);

        // Old DOS programs end a file with Ctrl-Z.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.Contains('\0') || text.StartsWith("PK\u0003\u0004", StringComparison.Ordinal))
            throw Refusal(path, "this is not a text file; save it as plain text in UTF-8");
        text = PlainSpaces(text).Replace("\r\n", "\n").Replace('\r', '\n');
        return new(text, Convert.ToHexStringLower(SHA256.HashData(bytes)), unicode is null);
    }

    /// <summary>Text pasted from a report has non-breaking and thin spaces, which look like any other.</summary>
    public static string PlainSpaces(string text) =>
        text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ').Replace('\u2007', ' ');

    private static Encoding? UnicodeOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static byte[] ReadBytes(string path, int limitInMegabytes)
    {
        if (Directory.Exists(path))
            throw Refusal(path, "this is a folder; name a file");
        try
        {
            // A pipe or a device has no length, so the limit is held while reading.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, count);
                if (Math.Max(content.Length, file.CanSeek ? file.Length : 0) > limitInMegabytes * 1_000_000L)
                    throw Refusal(path, $"the file is larger than the limit of {limitInMegabytes} MB");
            }

            return content.ToArray();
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
