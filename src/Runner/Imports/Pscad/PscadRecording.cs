using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Pscad;

/// <summary>A PSCAD run: the .inf file names the channels, and each .out file holds ten of them.</summary>
internal sealed partial class PscadRecording : Recording
{
    private const int InFile = 10, MostChannels = 10_000;

    private readonly string inf;
    private readonly ReadOptions options;
    private readonly string[] outs;

    /// <param name="named">The file that the user named, if not the .inf.</param>
    /// <exception cref="InputException">The .inf file is missing, or not one of PSCAD's.</exception>
    public PscadRecording(string inf, ReadOptions options, string? named = null)
    {
        (this.inf, this.options) = (inf, options);
        Channels = ReadChannels();
        outs = [.. Enumerable.Range(1, (Channels.Count + InFile - 1) / InFile).Select(number => PscadFiles.Out(inf, number))];
        Files = [.. new[] { named ?? inf, inf }.Concat(outs.Where(File.Exists)).Distinct()];
    }

    public override string Format => "PSCAD output";

    public override IReadOnlyList<string> Files { get; }

    public override RowKind Rows => RowKind.Sample;

    public override IReadOnlyList<Channel> Channels { get; }

    /// <remarks>Found on demand: it lists the folder, which each of a thousand runs should not.</remarks>
    public override IReadOnlyList<(string Name, string Value)> Facts =>
        PscadFiles.Siblings(inf) is { } runs ? [("Multiple run", runs)] : [];

    public override void Read(IReadOnlyList<int> channels, RowSink take, Action<Fault> warn, CancellationToken cancel)
    {
        var open = new SortedDictionary<int, OutFile>();
        try
        {
            foreach (int channel in channels.DefaultIfEmpty(0))
            {
                int part = channel / InFile;
                if (!open.TryGetValue(part, out var file))
                    open[part] = file = OpenPart(part);
                file.Wanted[channel % InFile] = true;
            }

            OutFile[] files = [.. open.Values];
            var sources = channels.Select(channel => (open[channel / InFile].Values, Index: channel % InFile)).ToArray();
            double[] values = new double[sources.Length];
            bool warned = false;
            while (Advance(files))
            {
                cancel.ThrowIfCancellationRequested();
                for (int i = 0; i < values.Length; i++)
                    values[i] = sources[i].Values[sources[i].Index];
                if (!warned && Array.FindIndex(values, double.IsNaN) is >= 0 and var bad)
                {
                    string name = Wording.Quote(Channels[channels[bad]].Name);
                    warn(new(open[channels[bad] / InFile].Place, $"{name} is no number here; did the run diverge?"));
                    warned = true;
                }

                take(files[0].Time, values);
            }

            // A file that is cut between two rows looks whole, but for the others of its run.
            if (double.IsInfinity(files[0].Time))
                throw new Fault(new(files[0].Place.Source), $"the file is cut short before its first row; {OutFile.CutCure}").ToException();
            var others = outs.Where((path, part) => !open.ContainsKey(part) && File.Exists(path));
            if (others.FirstOrDefault(path => OutFile.LastTime(path) > files[0].Time) is { } longer)
                throw Shorter(files[0], longer);
        }
        finally
        {
            foreach (var file in open.Values)
                file.Dispose();
        }
    }

    private static bool Advance(OutFile[] files)
    {
        var first = files[0];
        bool more = first.Next();
        foreach (var file in files.AsSpan(1))
        {
            if (file.Next() != more)
                throw more ? Shorter(file, first.Place.Source) : Shorter(first, file.Place.Source);
            if (file.Time != first.Time)
                throw new Fault(file.Place, $"the time is not that of {first.Place}; are the files of one run?").ToException();
        }

        return more;
    }

    private static InputException Shorter(OutFile file, string other) => new Fault(
        file.Place,
        $"the file is cut short: it ends before {Wording.Quote(Path.GetFileName(other))} does; {OutFile.CutCure}").ToException();

    private OutFile OpenPart(int part)
    {
        int first = part * InFile, count = Math.Min(InFile, Channels.Count - first);
        return File.Exists(outs[part]) ? new(outs[part], options, count) : throw new Fault(
            new(outs[part]),
            $"no such file; it holds channels {first + 1} to {first + count} of {Wording.Quote(Path.GetFileName(inf))}, "
            + "so put it beside that file").ToException();
    }

    private List<Channel> ReadChannels()
    {
        List<Channel> channels = [];
        string[] lines = TextFile.Read(inf, 16, options).Text.Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            string line = lines[index].TrimEnd();
            if (line.Length == 0)
                continue;
            var place = new Place(inf, index + 1);
            if (channels.Count == MostChannels)
                throw new Fault(place, $"the run has more than the limit of {MostChannels} channels").ToException();
            string next = (channels.Count + 1).ToString(CultureInfo.InvariantCulture);
            if (Entry().Match(line) is not { Success: true } entry || entry.Groups[1].Value != next || line.Count('"') % 2 != 0)
                throw new Fault(place, $"expected 'PGB({next}) Output Desc=\"...\"'; is this a PSCAD .inf file, and whole?").ToException();
            channels.Add(new(entry.Groups[2].Value.Trim(), Unit().Match(line).Groups[1].Value.Trim())
            {
                Group = Group().Match(line).Groups[1].Value.Trim(),
            });
        }

        return channels.Count > 0 ? channels
            : throw new Fault(new(inf), "the file names no channel; give the case an output channel, and run it again").ToException();
    }

    [GeneratedRegex("""^\s*PGB\(\s*([0-9]+)\s*\)\s+\w+\s+Desc="([^"]*)["]""")]
    private static partial Regex Entry();

    [GeneratedRegex("""\sGroup="([^"]*)["]""")]
    private static partial Regex Group();

    [GeneratedRegex("""\sUnits="([^"]*)["]""")]
    private static partial Regex Unit();
}
