using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A data file as a scenario names it.</summary>
/// <param name="Path">Joined to the scenario's folder.</param>
internal sealed record NamedFile(string Path, ReadOptions Options);

/// <summary>A key that names a data file: by its path, or by a map of the path and how to read it.</summary>
internal static class FileKeys
{
    public const string File = "file";

    public static Shape<NamedFile> Shape { get; } = Either(
        site => site.Node is Mapping,
        Map<NamedFile>(keys =>
        {
            var file = keys.Required(File, Words.Text, "The file's path, from the scenario's folder.");
            var options = Options(keys);
            return map => new(map.Site.Binding.Locate(map.At(file).Node, map.Get(file)), options(map));
        }),
        Words.Text.Then((path, site) => new NamedFile(site.Binding.Locate(site.Node, path), new() { NeedsEveryPeak = true })))
        .DefinedAs("DataFile");

    /// <summary>Adds the keys that say how to read a file to a map. The key 'file' is left to the caller.</summary>
    /// <param name="withTime">Whether the file may be a table of waveforms.</param>
    public static Func<Fields, ReadOptions> Options(KeySet keys, bool withTime = false)
    {
        var encoding = keys.Optional("encoding", Words.Text.Then(Known), $"The encoding of its text, such as {Encodings.Examples}.");
        var mark = keys.Optional("decimal", Words.Choice<DecimalMark>(), "The decimal mark. The other one may then part thousands.");
        var separator = keys.Optional("separator", Words.Choice<Separator>(), "What stands between the cells of a row.");
        var sheet = keys.Optional("sheet", Words.Text, "The name of a workbook's sheet.");
        var header = keys.Optional(
            "header_row", Numbers.Whole(0, ReadOptions.LastHeaderRow), "The row that names the columns, from 1; 0 if none does.");
        var time = withTime ? keys.Optional("time", Words.Text, "The column of times of a waveform; none for a table of events.") : null;
        var unit = withTime ? keys.Optional("time_unit", Numbers.Unit(Dimension.Time), "The unit of the column of times.") : null;
        return map => new()
        {
            Encoding = map.Has(encoding) ? map.Get(encoding) : null,
            DecimalMark = map.Has(mark) ? map.Get(mark) : null,
            Separator = map.Has(separator) ? map.Get(separator) : null,
            Sheet = map.Has(sheet) ? map.Get(sheet) : null,
            HeaderRow = map.Has(header) ? (int)map.Get(header) : null,
            Time = time is not null && map.Has(time) ? map.Get(time) : null,
            TimeUnit = unit is null ? null : map.OrNull(unit),
            NeedsEveryPeak = true,
        };
    }

    /// <summary>A fault in the file keeps its own line. One that has none is laid to the key that names the file.</summary>
    public static T Read<T>(Site site, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (error.Fault is { Place.Line: > 0 } fault)
        {
            site.Binding.Faults.Add(fault);
            throw new AbandonedException();
        }
        catch (InputException error)
        {
            throw site.Refuse(error.Message);
        }
    }

    /// <summary>Puts the file's full path and hash into the scenario as it ran, in the form in which it was named.</summary>
    public static void Resolve(Site site, Node file) => site.Resolved = site.Resolved is Mapping map ? map.With(new(File, file)) : file;

    private static string Known(string name, Site site) =>
        Encodings.Named(name) is null ? throw site.Refuse($"unknown encoding {Wording.Quote(name)}; give {Encodings.Examples}") : name;
}
