using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Pscad;

/// <summary>The rows of one .out file: after a line of heading, the time and up to ten channels.</summary>
internal sealed class OutFile(string path, ReadOptions options, int channels) : IDisposable
{
    public const string CutCure = "copy the run's files again, or run the case to its end";

    private readonly LineReader lines = new(path, options);
    private readonly Range[] fields = new Range[channels + 1];
    private long rows;

    /// <summary>The length that all rows have had; -1 once they differ.</summary>
    private int width;

    public double Time { get; private set; } = double.NegativeInfinity;

    /// <summary>NaN where the file has no finite number.</summary>
    public double[] Values { get; } = new double[channels];

    /// <summary>Which of the channels to convert.</summary>
    public bool[] Wanted { get; } = new bool[channels];

    public Place Place => new(path, lines.Number);

    /// <summary>The time of a file's last row, found without reading the others; NaN if it is not plain to see.</summary>
    public static double LastTime(string path)
    {
        using var file = TextFile.Open(path);
        byte[] tail = new byte[Math.Min(file.Length, 1024)];
        file.Position = file.Length - tail.Length;
        file.ReadAtLeast(tail, tail.Length, throwOnEndOfStream: false);

        // What follows the last line end may be cut.
        var text = Encoding.Latin1.GetString(tail).AsSpan();
        text = text[..(text.LastIndexOfAny('\r', '\n') + 1)].TrimEnd();
        var row = text[(text.LastIndexOfAny('\r', '\n') + 1)..].TrimStart();
        return row.IndexOfAny(' ', '\t') is > 0 and var end && PlainNumber.TryParse(row[..end], out double time) ? time : double.NaN;
    }

    public bool Next()
    {
        while (lines.Next(out var line))
        {
            int count = Split(line);
            if (count == 0 || (lines.Number == 1 && !IsRow(line, count)))
                continue;
            if (!lines.Ended && (count < fields.Length || (rows > 1 && line.Length < width)))
                throw Refusal(0, $"the file is cut short within this row; {CutCure}");
            if (count != fields.Length)
                throw Refusal(0, $"{count} columns, where the .inf file has the time and {channels} channels; are both of one run?");
            if (!PlainNumber.TryParse(line[fields[0]], out double time) || time < Time)
                throw Refusal(fields[0].Start.Value + 1, "the time falls or is no number; give the file as PSCAD wrote it");
            (Time, width) = (time, rows++ == 0 || width == line.Length ? line.Length : -1);
            for (int i = 0; i < channels; i++)
            {
                if (Wanted[i] && !PlainNumber.TryParse(line[fields[i + 1]], out Values[i]))
                    Values[i] = Missing(line[fields[i + 1]], fields[i + 1].Start.Value + 1);
            }

            return true;
        }

        return false;
    }

    public void Dispose() => lines.Dispose();

    /// <summary>Whether the heading was taken off.</summary>
    private bool IsRow(ReadOnlySpan<char> line, int count)
    {
        bool numbers = count == fields.Length;
        foreach (var field in fields)
            numbers = numbers && PlainNumber.TryParse(line[field], out _);
        return numbers;
    }

    private int Split(ReadOnlySpan<char> line)
    {
        int count = 0;
        for (int end = 0; line[end..].IndexOfAnyExcept(' ', '\t') is >= 0 and var gap; count++)
        {
            int start = end + gap;
            end = line[start..].IndexOfAny(' ', '\t') is >= 0 and var length ? start + length : line.Length;
            if (count < fields.Length)
                fields[count] = start..end;
        }

        return count;
    }

    private double Missing(ReadOnlySpan<char> field, int column) =>
        field.TrimStart("+-") is "NaN" or "Inf" or "Infinity" || !field.ContainsAnyExcept('*') ? double.NaN
        : throw Refusal(column, $"{Wording.Quote(field.ToString())} is no number; give the file as PSCAD wrote it");

    private InputException Refusal(int column, string message) => new Fault(Place with { Column = column }, message).ToException();
}
