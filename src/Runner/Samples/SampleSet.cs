using CoordSim.Models.Collections;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Samples;

/// <summary>The recordings of one group, in order: waveforms, which are an event each, or files of peaks, which add their rows.</summary>
internal sealed class SampleSet
{
    private readonly SampleFile[] files;
    private readonly Dictionary<Measure, SampleColumn> known = [];
    private readonly HashSet<ColumnChoice> sound = [];
    private readonly Lock gate = new();

    /// <param name="named">A recording may be among them several times, under any of its files. It counts once.</param>
    /// <exception cref="InputException">They are not of one kind.</exception>
    public SampleSet(IEnumerable<SampleFile> named)
    {
        files = [.. named.DistinctBy(file => (file.Recording.Files.Select(Path.GetFullPath).Min(StringComparer.Ordinal), file.Sheet))];
        if (files.FirstOrDefault(file => file.Recording.Rows != files[0].Recording.Rows) is { } odd)
        {
            var (waves, peaks) = HasWaveforms ? (files[0], odd) : (odd, files[0]);
            throw new InputException(Wording.Printable(
                $"{waves.Path} is a waveform, and {peaks.Path} holds peaks; name files of one kind, or make two groups"));
        }

        Hash = Fingerprint.Joined(EachFile.Map(files, file => file.Hash));
    }

    public string Hash { get; }

    public bool HasWaveforms => files[0].Recording.Rows == RowKind.Sample;

    /// <summary>Each file, named from the folder that they share, and its number of events. It is known once something is read.</summary>
    public ValueList<(string File, int Rows)> Origins { get; private set; } = [];

    /// <exception cref="InputException">A file lacks the column, or leaves its scale in doubt.</exception>
    public void Check(ColumnChoice choice)
    {
        lock (gate)
        {
            if (!sound.Contains(choice))
                EachFile.Map(files, file => choice.In(file.Recording));
            sound.Add(choice);
        }
    }

    /// <exception cref="InputException">A file cannot be read, or cannot give what is asked.</exception>
    public SampleColumn[] Read(IReadOnlyList<Measure> measures)
    {
        lock (gate)
        {
            Measure[] wanted = [.. measures.Distinct().Where(measure => !known.ContainsKey(measure))];
            if (wanted.Length > 0)
            {
                var read = EachFile.Map(files, file => file.Read(wanted));
                if (read.Sum(columns => (long)columns[0].Values.Count) > SampleFile.MostEvents)
                    throw new InputException($"the files have more than the limit of {SampleFile.MostEvents} events; name fewer");
                foreach (var (index, measure) in wanted.Index())
                    known[measure] = Joined([.. read.Select(columns => columns[index])]);
                Origins = [.. Names().Zip(read, (name, columns) => (name, columns[0].Values.Count))];
            }

            return [.. measures.Select(measure => known[measure])];
        }
    }

    /// <summary>A doubt that many files share is told once, whatever its figures.</summary>
    private static SampleColumn Joined(SampleColumn[] parts) => parts is [var only] ? only : new(
        [.. parts.SelectMany(part => part.Values)],
        [.. parts.SelectMany(part => part.Waves)],
        [.. parts.SelectMany(part => part.Doubts.Distinct()).GroupBy(Gist).SelectMany(Told)]);

    private static string Gist(Fault doubt) => string.Concat(doubt.Message.Split('\'')
        .Select((part, index) => index % 2 == 1 ? part : string.Concat(part.Where(char.IsLetter))));

    private static IEnumerable<Fault> Told(IEnumerable<Fault> like) =>
        like.Select(doubt => doubt.Place.Source).Distinct().Count() is > EachFile.MostNamed and var count
            ? [like.First() with { Message = $"{like.First().Message} (likewise in {count - 1} more files)" }]
            : like;

    private IEnumerable<string> Names()
    {
        string[] paths = [.. files.Select(file => Path.GetFullPath(file.Path).Replace('\\', '/'))];
        int shared = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        int start = paths[0].AsSpan(0, shared).LastIndexOf('/') + 1;
        return paths.Select(path => path[start..]);
    }
}
