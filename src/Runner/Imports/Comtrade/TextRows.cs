using System.Globalization;
using System.Text;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Rows in ASCII: a number, a stamp, the analogue values and the states, between commas.</summary>
internal static class TextRows
{
    /// <summary>Old DOS programs end a file with Ctrl-Z, and some recorders fill its last block with zeros.</summary>
    public static ReadOnlySpan<byte> Blanks => " \t\0\u001A"u8;

    public static void Read(Configuration configuration, DataPart part, RowScaler scaler, CancellationToken cancel)
    {
        using var lines = new ByteLines(part.Path);
        int width = 2 + configuration.Analogues.Count + configuration.Statuses;
        int[] channels = scaler.Channels, starts = new int[channels.DefaultIfEmpty(-1).Max() + 4];
        double[] values = new double[channels.Length];
        Fault? odd = null;
        while (lines.Next(out var whole))
        {
            cancel.ThrowIfCancellationRequested();
            var line = whole.Trim(Blanks);
            if (lines.Number <= part.Line || line.IndexOfAnyExcept((byte)',') < 0)
                continue;
            int fields = line.Count((byte)',') + 1;
            if (fields < width && RecordParts.Marker(line).Success)
                break;

            // Only the last line may be cut short.
            if (odd is not null)
                throw odd.ToException();
            if (fields < width || (fields > width && line.TrimEnd(", "u8).Count((byte)',') >= width))
            {
                odd = Misfit(new(part.Path, lines.Number), line, fields, width);
                if (fields > width || scaler.Rows == 0)
                    throw odd.ToException();
                continue;
            }

            // Without states after it, a number that the file's end has cut would look whole.
            if (lines.Unended && configuration.Statuses == 0 && scaler.Rows + 1 < configuration.DeclaredRows)
            {
                odd = new(new(part.Path, lines.Number), "");
                break;
            }

            Split(line, starts);
            for (int index = 0; index < channels.Length; index++)
            {
                double raw = Field(line, channels[index] + 2);
                values[index] = raw == 99_999 || (raw == 999_999 && configuration.Year == 1991) ? double.NaN : raw;
            }

            double stamp = Field(line, 1);
            scaler.Take(Math.Abs(stamp) < 1e20 ? stamp : double.NaN, values);
        }

        if (odd is not null)
            scaler.Warn($"the last line, {odd.Place.Line}, is not a whole row and is left out");

        double Field(ReadOnlySpan<byte> line, int index)
        {
            var text = line[starts[index]..(starts[index + 1] - 1)];
            return Number(text) ?? throw new Fault(
                new(part.Path, lines.Number),
                $"field {index + 1} is {Wording.Quote(Encoding.UTF8.GetString(text).Trim())}, not a number; mend it, or leave it empty")
                .ToException();
        }
    }

    private static Fault Misfit(Place place, ReadOnlySpan<byte> line, int fields, int width) => new(place, line.Contains((byte)0)
        ? "these rows are binary, but the configuration says ASCII; mend its type, or check that the two belong together"
        : $"expected {width} fields between commas (a number, a stamp and each channel), not {fields}; "
            + "check that the configuration belongs to these rows, and that numbers have a decimal point");

    /// <summary>Finds where the first fields start. The one after the last starts past the line's end.</summary>
    private static void Split(ReadOnlySpan<byte> line, int[] starts)
    {
        int found = 1;
        for (int at = 0; at < line.Length && found < starts.Length; at++)
        {
            if (line[at] == ',')
                starts[found++] = at + 1;
        }

        if (found < starts.Length)
            starts[found] = line.Length + 1;
    }

    /// <summary>NaN if the field is empty, and null if it is no number.</summary>
    private static double? Number(ReadOnlySpan<byte> text)
    {
        text = text.Trim((byte)' ');

        // Nearly every field is a short whole number.
        var digits = text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;
        long whole = 0;
        int at = 0;
        for (; at < digits.Length && at < 15 && (uint)(digits[at] - '0') <= 9; at++)
            whole = (10 * whole) + (digits[at] - '0');
        if (at > 0 && at == digits.Length)
            return text[0] == '-' ? -whole : whole;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && !double.IsInfinity(value)
            ? value
            : text.Trim(Blanks).IsEmpty ? double.NaN : null;
    }
}
