using System.Buffers;
using System.Globalization;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>The listing of a statistical ATP case: a row of signed peaks for each shot.</summary>
internal sealed class ListingRecording(string path, ReadOptions options, ListingHeader header) : Recording
{
    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.+-EeDd* ");

    public override string Format => "ATP statistical listing";

    public override IReadOnlyList<string> Files => [path];

    public override RowKind Rows => RowKind.Event;

    public override IReadOnlyList<Channel> Channels => header.Channels;

    public override IReadOnlyList<(string Name, string Value)> Facts
    {
        get
        {
            List<(string, string)> facts = [("Shots declared", header.Shots?.ToString(CultureInfo.InvariantCulture) ?? "not stated")];
            string[] doubtful = [.. Channels.Where(channel => channel.Unit == "").Select(channel => channel.Name)];
            if (doubtful.Length > 0)
                facts.Add(("Not known to be voltages", Wording.List(doubtful, "and")));
            return facts;
        }
    }

    /// <returns>Null if nothing shows that ATP wrote the file.</returns>
    /// <exception cref="InputException">The file is missing, or is a listing without shots.</exception>
    public static Recording? Open(string path, ReadOptions options)
    {
        using var lines = new LineReader(path, options);
        return ListingHeader.Read(path, lines) is { } header ? new ListingRecording(path, options, header) : null;
    }

    public override void Read(IReadOnlyList<int> channels, RowSink take, Action<Fault> warn, CancellationToken cancel)
    {
        using var lines = new LineReader(path, options);
        double[] peaks = new double[Channels.Count], values = new double[channels.Count];

        // Switching times and messages come first, in any number. The peaks are the last rows of numbers above their times.
        int depth = (Channels.Count + header.InRow - 1) / header.InRow;
        Queue<(string Text, long Line)> latest = [];
        long shots = 0, openedAt = 0, number = 0;
        bool ofOneSign = false;
        while (lines.Next(out var raw))
        {
            cancel.ThrowIfCancellationRequested();
            var line = raw.TrimStart('\f');
            if (line.Contains(ListingHeader.ShotMark, StringComparison.Ordinal) && !(line.Length > 50 && line[50] == '|'))
            {
                if (openedAt > 0)
                    throw Refusal(openedAt, 0, "this shot has no peaks above 'Times of maxima'; give the listing as ATP wrote it");
                number = lines.Ended ? NumberOf(line, number, lines.Number) : number;
                (openedAt, ofOneSign) = (lines.Number, false);
                latest.Clear();
            }
            else if (openedAt == 0)
            {
                continue;
            }
            else if (line.TrimStart().StartsWith("Variable maxima", StringComparison.Ordinal))
            {
                // On request, a shot lists its maxima and its minima ahead of its peaks.
                ofOneSign = true;
            }
            else if (line.TrimStart().StartsWith("Times of maxima", StringComparison.Ordinal))
            {
                if (!ofOneSign)
                {
                    Parse(latest, depth, peaks, lines.Number);
                    for (int i = 0; i < values.Length; i++)
                        values[i] = peaks[channels[i]];
                    take(++shots, values);
                    openedAt = 0;
                }

                ofOneSign = false;
                latest.Clear();
            }
            else if (header.Columns.FieldsIn(line) > 0 && !line.ContainsAnyExcept(OfNumbers))
            {
                latest.Enqueue((line.ToString(), lines.Number));
                if (latest.Count > depth)
                    latest.Dequeue();
            }
        }

        Count(shots, openedAt, warn);
    }

    private long NumberOf(ReadOnlySpan<char> line, long before, long at)
    {
        var words = line.TrimEnd(" :");
        if (!int.TryParse(words[(words.LastIndexOfAnyExceptInRange('0', '9') + 1)..], CultureInfo.InvariantCulture, out int number))
            return before + 1;
        return number > before ? number
            : throw Refusal(at, 0, $"shot {number} follows shot {before}, so the listing holds several cases; give each a file of its own");
    }

    private void Parse(Queue<(string Text, long Line)> rows, int depth, double[] peaks, long timesAt)
    {
        const string Cure = "give the listing as ATP wrote it, and see whether this shot diverged";
        if (rows.Count < depth)
            throw Refusal(timesAt, 0, $"{peaks.Length} peaks do not stand above this line; {Cure}");
        var columns = header.Columns;
        int done = 0;
        foreach (var (text, line) in rows)
        {
            int count = Math.Min(header.InRow, peaks.Length - done);

            // The fields are set to the right, so a row that has slipped would lose digits or signs to its neighbours.
            if (text.AsSpan().TrimEnd().Length != columns.Start(count))
                throw Refusal(line, 0, $"expected {count} peaks in fields {columns.Width} wide after {columns.Margin} columns; {Cure}");
            for (int index = 0; index < count; index++)
            {
                var field = columns.Field(text, index);
                if (!PlainNumber.TryParse(field, out peaks[done++]))
                    throw Refusal(line, columns.Start(index) + 1, $"the peak {Wording.Quote(field.ToString())} is no number; {Cure}");
            }
        }
    }

    private void Count(long shots, long cutAt, Action<Fault> warn)
    {
        if (shots == 0)
            throw Refusal(cutAt, 0, "the listing is cut short within its first shot; copy it again, or run the case to its end");
        string read = header.Shots is { } all ? $"{shots} whole shots are read, of {all} declared" : $"{shots} whole shots are read";
        if (cutAt > 0)
            warn(new(new(path, cutAt), $"the listing is cut short within this shot; {read}"));
        else if (shots < header.Shots)
            warn(new(new(path), $"the listing is cut short, or shots were taken out; {read}"));
        else if (shots > header.Shots)
            warn(new(new(path), $"the listing has more shots than NENERG says; {read}"));
    }

    private InputException Refusal(long line, int column, string message) => new Fault(new(path, line, column), message).ToException();
}
