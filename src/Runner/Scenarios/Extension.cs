using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios;

/// <summary>Reads a scenario's file, and lays it over those that it extends. What is bound afterwards is one plain document.</summary>
internal sealed class Extension
{
    private const int MostFiles = 10;

    public FaultList Faults { get; } = new();

    public List<Fault> Warnings { get; } = [];

    /// <summary>Those that were read, as their places name them.</summary>
    public List<string> Files { get; } = [];

    /// <exception cref="InputException">A file cannot be read, is not YAML, or does not say rightly what it extends.</exception>
    public Node Read(string path)
    {
        Files.Add(path);
        var (text, _, encoding) = TextFile.Read(path, ScenarioFile.LimitInMegabytes);
        if (encoding.IsGuessed)
        {
            Warnings.Add(
                new(new(path), $"the file is not in UTF-8, and was read as {encoding.Name}; check its names, or save it in UTF-8"));
        }

        var root = YamlReader.ReadFile(text, path, Faults)
            ?? throw new Fault(new(path), "the file is empty; 'coordsim init' writes a scenario to start from").ToException();
        if (root is not Mapping own || own.Find(ExtendsSection.Extends.Name) is not { } extends)
            return root;

        Node document = Base(path, extends).Without("name") with { Place = own.Place };
        foreach (var change in Changes(own))
        {
            Warnings.AddRange(change.Losses(document));
            document = change.ApplyTo(document, Faults);
        }

        return document;
    }

    private Mapping Base(string path, Entry extends)
    {
        if (extends.Value is not Scalar { IsNull: false, Text: var name } || name.Contains('\0'))
            throw Refusal("'extends' needs the path of one scenario, such as base.yaml");
        string file = Binding.Beside(path, name);
        if (!File.Exists(file))
            throw Refusal($"there is no file {Wording.Quote(name)} to extend; give its path from this file's folder");
        if (Files.Select(Path.GetFullPath).Contains(Path.GetFullPath(file)))
            throw Refusal($"{Wording.Quote(name)} leads back to this file; one of the scenarios must stand without 'extends'");
        if (Files.Count == MostFiles)
            throw Refusal($"more than {MostFiles} files extend one another; merge some of them");
        return Read(file) as Mapping ?? throw Refusal($"{Wording.Quote(name)} is not a scenario, which is a map of keys");

        InputException Refusal(string message) => new Fault(extends.Place ?? new(path), message).ToException();
    }

    /// <summary>The file's own keys, and then the paths under its 'set'.</summary>
    private IEnumerable<Override> Changes(Mapping own)
    {
        foreach (var (key, value, place) in own.Without(ExtendsSection.Extends.Name, ExtendsSection.Set.Name).Entries)
            yield return new([key], value, place ?? own.Place!);

        var set = own.Find(ExtendsSection.Set.Name);
        if (set is { Value: not (Mapping or Scalar { IsNull: true }) })
            Faults.Add(new(set.Place ?? own.Place!, "'set' needs a map of paths and values, such as { lines.north.length: 50 km }"));
        foreach (var entry in (set?.Value as Mapping)?.Entries ?? [])
        {
            if (Override.Of(entry, own.Place!, Faults) is { } change)
                yield return change;
        }
    }
}
