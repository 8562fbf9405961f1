using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports;

/// <summary>Which reader understands which file.</summary>
internal static class DataFile
{
    private static readonly Dictionary<string, Func<string, ReadOptions, Recording>> Readers = new(StringComparer.OrdinalIgnoreCase)
    {
    };

    /// <exception cref="InputException">The file is missing, cut short, or of a kind that is not read.</exception>
    public static Recording Open(string path, ReadOptions options) => Readers.TryGetValue(Path.GetExtension(path), out var open)
        ? open(path, options)
        : throw new Fault(new(path), "this kind of file is not read").ToException();
}
