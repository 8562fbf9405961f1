using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Where a record's rows lie.</summary>
/// <param name="Line">The lines before them.</param>
/// <param name="Offset">The bytes before them.</param>
/// <param name="Length">In bytes; null if they run to the file's end.</param>
internal sealed record DataPart(string Path, long Line = 0, long Offset = 0, long? Length = null);

/// <summary>A record's configuration and rows, from a .cfg with its .dat or from one .cff.</summary>
/// <param name="Path">The file that holds the configuration.</param>
/// <param name="Configuration">Its lines, each where it stands in that file, with empty ones for all others before.</param>
/// <param name="IsUnicode">Whether those were UTF-16, and are now UTF-8.</param>
internal sealed partial record RecordParts(string Path, byte[] Configuration, bool IsUnicode, DataPart Data)
{
    private const int MostMegabytes = 16;
    private const int LongestMarker = 120;

    public static RecordParts Of(string path)
    {
        if (RecordFiles.Is(path, ".cff"))
            return Read(path, null);
        if (RecordFiles.Is(path, ".cfg"))
            return Read(path, new(RecordFiles.Beside(path, ".dat") ?? throw Lone(path, "configuration", ".dat", "holds the samples")));
        string configuration = RecordFiles.Beside(path, ".cfg") ?? throw Lone(path, "data file", ".cfg", "names and scales the channels");
        return Read(configuration, new(path));
    }

    /// <summary>Matches a line that opens a part of a .cff, however its dashes, colon, spaces and case came out.</summary>
    public static Match Marker(ReadOnlySpan<byte> line) =>
        line.Length > LongestMarker ? Match.Empty : MarkerPattern().Match(Encoding.UTF8.GetString(line));

    private static InputException Lone(string path, string kind, string lacking, string purpose)
    {
        string other = Wording.Quote(System.IO.Path.ChangeExtension(System.IO.Path.GetFileName(path), lacking));
        string table = lacking == ".cfg" ? ". If it is a plain table, give it a header row" : "";
        return new Fault(new(path), $"this is a COMTRADE {kind} without its {lacking}, which {purpose}; put {other} beside it{table}")
            .ToException();
    }

    /// <param name="data">Null if the rows are in the same file.</param>
    private static RecordParts Read(string path, DataPart? data)
    {
        using var lines = new ByteLines(path);
        using var text = new MemoryStream();
        bool wanted = true;
        while (lines.Next(out var line))
        {
            if (lines.Offset > MostMegabytes * 1_000_000L)
                throw new Fault(new(path), $"what precedes the samples is larger than the limit of {MostMegabytes} MB").ToException();
            if (Marker(line) is { Success: true } marker)
            {
                string part = marker.Groups["part"].Value.ToUpperInvariant();
                if (part == "DAT")
                {
                    data ??= new(path, lines.Number, lines.Offset, StatedLength(path, lines.Offset, marker.Groups["bytes"].Value));
                    break;
                }

                wanted = part == "CFG";
            }
            else if (wanted)
            {
                text.Write(line);
            }

            text.WriteByte((byte)'\n');
        }

        const string NoData = "no line '--- file type: DAT ---' opens the samples, so this is no COMTRADE .cff, or it is cut short; "
            + "copy or export it again";
        return new(path, text.ToArray(), lines.Transcoded, data ?? throw new Fault(new(path), NoData).ToException());
    }

    /// <summary>A marker's count of bytes is believed only where another part begins after so many.</summary>
    private static long? StatedLength(string path, long offset, string count)
    {
        using var file = RecordFiles.Open(path);
        if (!long.TryParse(count, CultureInfo.InvariantCulture, out long length) || length >= file.Length - offset)
            return null;
        byte[] next = new byte[LongestMarker];
        return Marker(next.AsSpan(0, RandomAccess.Read(file.SafeFileHandle, next, offset + length))).Success ? length : null;
    }

    [GeneratedRegex(@"\A\W*file[\s_]*type\W*(?<part>CFG|INF|HDR|DAT)A?\b\W*([a-z]+(32)?)?\W*(?<bytes>[0-9]*)", RegexOptions.IgnoreCase)]
    private static partial Regex MarkerPattern();
}
