using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

/// <summary>Several scenarios that one command works on.</summary>
internal static class ScenarioSet
{
    private const int MostScenarios = 100;

    /// <summary>The files that are named, and for a folder its YAML files in the order of their names.</summary>
    /// <exception cref="InputException">A folder has none, they are too many, or two share a name.</exception>
    public static string[] Files(IReadOnlyList<string> paths)
    {
        string[] files = [.. paths.SelectMany(path => Directory.Exists(path) ? Within(path) : [path])];
        if (files.Length > MostScenarios)
            throw new Fault(new(paths[0]), $"these are {files.Length} scenarios; give at most {MostScenarios} at a time").ToException();
        if (files.GroupBy(NameOf, StringComparer.OrdinalIgnoreCase).FirstOrDefault(alike => alike.Count() > 1) is { } twins)
        {
            throw new Fault(new(twins.Last()), $"its results would take the place of those of {twins.First()}; rename or leave out one")
                .ToException();
        }

        return files;
    }

    public static string NameOf(string file) => Path.GetFileName(CommonOptions.DefaultOut(file));

    /// <summary>The folder that is named first, or that holds the first file.</summary>
    public static string Home(string first) => Directory.Exists(first)
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(first))
        : Path.GetDirectoryName(Path.GetFullPath(first))!;

    /// <summary>Its seed is null unless all have the same.</summary>
    public static Subject Subject(string home, IReadOnlyList<Job> jobs, IEnumerable<string> warnings) => new(
        Path.GetFileName(home) is [_, ..] name ? name : "scenarios",
        Fingerprint.OfText(string.Concat(jobs.Select(job => job.Subject.Hash))),
        jobs.Select(job => job.Subject.Seed).Distinct().ToArray() is [var seed] ? seed : null,
        [.. warnings.Union(jobs.SelectMany(job => job.Subject.Warnings))],
        null);

    private static string[] Within(string folder) => Directory.EnumerateFiles(folder, "*", new EnumerationOptions())
        .Where(file => Path.GetExtension(file).ToUpperInvariant() is ".YAML" or ".YML")
        .OrderBy(Path.GetFileNameWithoutExtension, StringComparer.Ordinal).ToArray() is [_, ..] files
        ? files
        : throw new Fault(new(folder), "this folder has no .yaml file; name a scenario, or a folder of them").ToException();
}
