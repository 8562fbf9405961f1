using System.Text.Json;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Results;

/// <summary>A result folder of any command, opened for reading.</summary>
internal sealed class StoredFolder
{
    /// <exception cref="InputException">It is no result folder, or one in a later format.</exception>
    /// <exception cref="JsonException">Its summary is damaged.</exception>
    public StoredFolder(string root)
    {
        Root = root;
        if (!Directory.Exists(root))
            throw new InputException($"{root}: there is no such folder. Name the folder that a command printed after 'Results:'.");
        string path = PathOf(ResultFiles.Summary);
        if (!File.Exists(path))
            throw new InputException($"{root}: this is not a result folder, since it has no {ResultFiles.Summary}.");

        Json = File.ReadAllText(path);
        var fields = JsonElement.Parse(Json);
        if (fields.ValueKind != JsonValueKind.Object
            || !fields.TryGetProperty("command", out _)
            || !fields.TryGetProperty("format", out var format))
        {
            throw new InputException($"{path}: CoordSim did not write this, and neither reads nor replaces it. Name another folder.");
        }

        if (format.GetInt32() > Provenance.Format)
        {
            throw new InputException(
                $"{path}: this is in format {format}, and CoordSim {Provenance.ProgramVersion} reads format {Provenance.Format}. "
                + "Use a later CoordSim.");
        }

        Header = Summary<Header>();
    }

    public string Root { get; }

    /// <summary>The text of summary.json.</summary>
    public string Json { get; }

    public Header Header { get; }

    /// <summary>Writes the files that every result has.</summary>
    /// <param name="summary">The command's own fields.</param>
    public static StoredFolder Create(string root, Header header, object summary, string? scenarioYaml)
    {
        File.WriteAllText(Path.Combine(root, ResultFiles.Summary), ResultJson.Text(header, summary));
        if (scenarioYaml is not null)
            File.WriteAllText(Path.Combine(root, ResultFiles.Scenario), scenarioYaml);
        return new(root);
    }

    public string PathOf(string name) => Path.Combine(Root, name);

    public T Summary<T>() => ResultJson.Parse<T>(Json);
}
