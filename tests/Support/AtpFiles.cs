using System.Globalization;
using System.Text;

namespace CoordSim.Tests.Support;

/// <summary>Writes files in the forms of ATP.</summary>
internal static class AtpFiles
{
    /// <summary>A .pl4 file in the PISA form.</summary>
    /// <param name="channels">The type is 4 for a node voltage, 8 for a branch voltage, 9 for a current and 7 for an energy.</param>
    /// <param name="value">Of a row and a channel.</param>
    public static byte[] Plot((int Type, string From, string To)[] channels, double step, int rows, Func<int, int, double> value)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        int start = 80 + 16 * channels.Length + 32;
        writer.Write([0x84, .. "01-Jan-26  12.00.00"u8, .. new byte[20]]);
        writer.Write((float)step);
        foreach (int word in new[] { 0, 2 * channels.Length, start + 1, start + 1 + 4 * rows * (channels.Length + 1), 0, 0, 0, 0, 0 })
            writer.Write(word);
        foreach (var (type, from, to) in channels)
            writer.Write(Encoding.Latin1.GetBytes($"{type,4}{from,-6}{to,-6}"));
        writer.Write(new byte[32]);
        for (int row = 0; row < rows; row++)
        {
            writer.Write((float)(row * step));
            for (int channel = 0; channel < channels.Length; channel++)
                writer.Write((float)value(row, channel));
        }

        return bytes.ToArray();
    }

    /// <summary>A statistical listing.</summary>
    /// <param name="names">Nodes as <c>A</c> and branches as <c>A-B</c>, the currents last.</param>
    /// <param name="shots">The peaks of each, in volts and amperes. They are written to five digits, and the negative ones touch.</param>
    public static string Listing(string[] names, IReadOnlyList<double[]> shots, int currents = 0, int width = 11)
    {
        List<string> lines =
        [
            $"Column headings for the {names.Length} EMTP output variables",
            $"  First {names.Length - currents} output variables are voltage differences",
            $"  Next {currents} output variables are branch currents",
            $"NENERG = {shots.Count}",
            "otherwise blank space.",
        ];
        foreach (string[][] row in names.Select(name => $"{name}-".Split('-')).Chunk(10))
            lines.AddRange(["", Row("", row.Select(name => $"{name[0],-6}")), Row("", row.Select(name => $"{name[1],-6}")).TrimEnd()]);
        foreach (var (index, peaks) in shots.Index())
        {
            lines.AddRange([$"   Random switching times for simulation number {index + 1}  :", $"{1,36}  1.2500000E-02", ""]);
            var fields = peaks.Select(peak => peak.ToString("0.0000E+00", CultureInfo.InvariantCulture));
            lines.AddRange(fields.Chunk(10).Select(row => Row("", row)));
            lines.AddRange(peaks.Chunk(10).Select((row, wrap) => Row(wrap == 0 ? "Times of maxima :" : "", row.Select(_ => ".015"))));
        }

        return string.Join('\n', lines) + "\n";

        string Row(string margin, IEnumerable<string> fields) =>
            margin.PadRight(7 + width) + string.Concat(fields.Select(text => text.PadLeft(width)));
    }
}
