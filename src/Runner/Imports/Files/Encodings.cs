using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>How a file's bytes become text.</summary>
/// <param name="IsGuessed">Whether it is a code page that nobody stated.</param>
internal sealed record FoundEncoding(Encoding Encoding, bool IsGuessed)
{
    public string Name => Encoding.CodePage switch
    {
        936 => "GBK",
        >= 1250 and <= 1258 and var page => $"Windows-{page}",
        _ => Encoding.WebName.ToUpperInvariant(),
    };

    /// <summary>For <see cref="Recording.Facts"/>.</summary>
    public (string Name, string Value) Fact(ReadOptions options) =>
        ("Encoding", IsGuessed ? $"{Name} (a guess; if names look wrong, state one as in {options.Spelling("encoding", "1250")})" : Name);
}

/// <summary>Finds the encoding of a user's file.</summary>
internal static class Encodings
{
    public const string Examples = "utf-8, utf-16, windows-1252, windows-1250, windows-1251 or gbk";

    /// <summary>An encoding by its name or the number of its code page; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.Trim().ToLowerInvariant().Replace("utf8", "utf-8").Replace("utf16", "utf-16").Replace("latin-", "latin");
        var pages = CodePagesEncodingProvider.Instance;
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, CultureInfo.InvariantCulture, out int n)
                ? n > 0 ? pages.GetEncoding(n) ?? Encoding.GetEncoding(n) : null
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A byte-order mark goes before what is stated, and that before a guess.</summary>
    /// <param name="bytes">The file, or its start.</param>
    /// <exception cref="InputException">The stated encoding is unknown.</exception>
    public static FoundEncoding Of(ReadOnlySpan<byte> bytes, ReadOptions options, string path) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new(Encoding.UTF32, false),
        [0xFF, 0xFE, ..] => new(Encoding.Unicode, false),
        [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, false),
        [0xEF, 0xBB, 0xBF, ..] => new(Encoding.UTF8, false),
        _ when options.Encoding is { } name => new(
            Named(name) ?? throw new Fault(new(path), $"unknown encoding {Wording.Quote(name)}; give {Examples}").ToException(), false),
        [not 0, 0, not 0, 0, ..] => new(Encoding.Unicode, false),
        [0, not 0, 0, not 0, ..] => new(Encoding.BigEndianUnicode, false),
        _ => IsUtf8(bytes) ? new(Encoding.UTF8, false) : new(CodePagesEncodingProvider.Instance.GetEncoding(CodePage(bytes))!, true),
    };

    /// <summary>The text without its byte-order mark or the Ctrl-Z of old DOS programs, and with line feeds alone between lines.</summary>
    /// <inheritdoc cref="Of"/>
    public static (string Text, FoundEncoding Encoding) Decode(ReadOnlySpan<byte> bytes, ReadOptions options, string path)
    {
        var found = Of(bytes, options, path);
        return (found.Encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n").Replace('\r', '\n'), found);
    }

    /// <summary>The start of a file may end within a character.</summary>
    private static bool IsUtf8(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) || (bytes.Length >= 4096
        && Utf8.ToUtf16(bytes, new char[bytes.Length], out _, out _, false, isFinalBlock: false) == OperationStatus.NeedMoreData);

    /// <summary>
    /// Western letters beyond ASCII stand alone, and Cyrillic or Chinese ones in runs. Chinese takes two bytes a character;
    /// read as Cyrillic, it has signs and capitals within its words.
    /// </summary>
    private static int CodePage(ReadOnlySpan<byte> bytes)
    {
        int all = 0, inRuns = 0, longest = 0, unlikeCyrillic = 0;
        bool isPaired = true;
        while (bytes.IndexOfAnyInRange<byte>(0xA1, 0xFF) is var start and >= 0)
        {
            bytes = bytes[start..];
            int length = bytes.IndexOfAnyExceptInRange<byte>(0xA1, 0xFF) is var end and >= 0 ? end : bytes.Length;
            (all, inRuns, longest) = (all + length, inRuns + (length > 1 ? length : 0), Math.Max(longest, length));
            isPaired &= length % 2 == 0 || length == bytes.Length;
            for (int i = 0; i < length; i++)
                unlikeCyrillic += bytes[i] is < 0xC0 and not (0xA8 or 0xB8) || (i > 0 && bytes[i - 1] >= 0xE0 && bytes[i] < 0xE0) ? 1 : 0;
            bytes = bytes[length..];
        }

        return longest < 3 || inRuns < 0.7 * all ? 1252 : isPaired && unlikeCyrillic > 0 ? 936 : unlikeCyrillic < 0.2 * all ? 1251 : 1252;
    }
}
