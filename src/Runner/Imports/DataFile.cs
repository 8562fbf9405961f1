using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Atp;
using CoordSim.Runner.Imports.Comtrade;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Pscad;
using CoordSim.Runner.Imports.Tables;

namespace CoordSim.Runner.Imports;

/// <summary>Which reader understands which file.</summary>
internal static class DataFile
{
    private static readonly Dictionary<string, Func<string, ReadOptions, Recording?>> Readers = new(StringComparer.OrdinalIgnoreCase)
    {
        [".cfg"] = ComtradeRecording.OpenPair,
        [".dat"] = ComtradeRecording.OpenPair,
        [".cff"] = ComtradeRecording.Open,
        [".pl4"] = (path, _) => new PlotRecording(path),
        [".lis"] = ListingRecording.Open,
        [".inf"] = (path, options) => new PscadRecording(path, options),
        [".out"] = PscadFiles.OpenOut,
        [".psout"] = (path, _) => throw PscadFiles.Psout(path),
    };

    /// <exception cref="InputException">The file is missing, cut short, or of a kind that is not read.</exception>
    public static Recording Open(string path, ReadOptions options) => Readers.TryGetValue(Path.GetExtension(path), out var open)
        && open(path, options) is { } recording
        ? recording
        : new TableRecording(path, options);
}
