using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Samples;

/// <summary>What a measure gave: a signed peak for each event, and the waveforms if the files hold such.</summary>
internal sealed record SampleColumn(ValueList<double> Values, ValueList<RecordedWave> Waves, IReadOnlyList<Fault> Doubts);

/// <summary>One recording of peaks or of a waveform. It is read once for each measure, however many variants of a scenario ask.</summary>
internal sealed class SampleFile
{
    /// <summary>Peaks are held in memory.</summary>
    public const int MostEvents = 10_000_000;

    private readonly Dictionary<Measure, SampleColumn> known = [];
    private readonly Lock gate = new();

    /// <exception cref="InputException">The file cannot be read.</exception>
    public SampleFile(string path, ReadOptions options) => (Recording, Sheet) = (DataFile.Open(path, options), options.Sheet);

    public Recording Recording { get; }

    public string Path => Recording.Files[0];

    /// <summary>The sheets of one workbook are recordings of their own.</summary>
    public string? Sheet { get; }

    /// <summary>SHA-256 of all that it is read from.</summary>
    /// <exception cref="InputException">A file cannot be read.</exception>
    public string Hash => field ??= Recording.Hash();

    /// <summary>Takes all that is not yet known in one pass.</summary>
    /// <exception cref="InputException">The rows cannot be read, or cannot give what is asked.</exception>
    public SampleColumn[] Read(IReadOnlyList<Measure> measures)
    {
        lock (gate)
        {
            Measure[] wanted = [.. measures.Distinct().Where(measure => !known.ContainsKey(measure))];
            if (wanted.Length > 0)
            {
                var pass = new SamplePass(Recording, wanted);
                foreach (var (measure, column) in wanted.Zip(Recording.Rows == RowKind.Event ? pass.Peaks() : pass.Waveforms()))
                    known[measure] = column;
            }

            return [.. measures.Select(measure => known[measure])];
        }
    }
}
