using System.Collections.Concurrent;
using CoordSim.Models.Collections;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Samples;

/// <summary>The samples that the variants of one scenario have opened, so that none is opened twice.</summary>
internal sealed class SampleStore
{
    private readonly ConcurrentDictionary<(string, ReadOptions), Lazy<SampleFile>> files = [];
    private readonly ConcurrentDictionary<ValueList<(string, ReadOptions)>, Lazy<SampleSet>> sets = [];

    /// <summary>How a file is read of which only the path is stated.</summary>
    public static ReadOptions Usual { get; } = new() { NeedsEveryPeak = true };

    /// <param name="patterns">Paths or patterns, each with the way to read its files.</param>
    /// <exception cref="InputException">A pattern matches nothing, or a file cannot be read.</exception>
    public SampleSet Open(ValueList<(string Path, ReadOptions Options)> patterns) => sets.GetOrAdd(patterns, _ => new(() =>
    {
        (string Path, ReadOptions Options)[] named = [.. patterns
            .SelectMany(pattern => FilePattern.Matches(pattern.Path).Select(path => (path, pattern.Options)))
            .Take(FilePattern.MostFiles + 1)];
        return named.Length > FilePattern.MostFiles
            ? throw new InputException($"there are more than the limit of {FilePattern.MostFiles} files; name fewer")
            : new(EachFile.Map(named, file => files.GetOrAdd(file, _ => new(() => new(file.Path, file.Options))).Value));
    })).Value;

    /// <summary>The hash of what a pattern matches, where the way to read it is not known.</summary>
    /// <exception cref="InputException">It matches nothing, or a file cannot be opened.</exception>
    public string Hash(string pattern)
    {
        try
        {
            return Open([(pattern, Usual)]).Hash;
        }
        catch (InputException)
        {
            return Fingerprint.Joined(EachFile.Map(FilePattern.Matches(pattern), Fingerprint.OfFile));
        }
    }
}
