using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Results;

/// <summary>A result folder of any command, opened for reading.</summary>
internal sealed class StoredFolder
{
    private readonly ReadOnlyMemory<byte> json;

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

        json = ResultJson.Read(path);
        int format = FormatOf(json.Span)
            ?? throw new InputException($"{path}: CoordSim did not write this, and neither reads nor replaces it. Name another folder.");
        if (format > Provenance.Format)
        {
            throw new InputException(
                $"{path}: this is in format {format}, and CoordSim {Provenance.ProgramVersion} reads format {Provenance.Format}. "
                + "Use a later CoordSim.");
        }

        Header = Summary<Header>();
    }

    public string Root { get; }

    /// <summary>The text of summary.json.</summary>
    public string Json => Encoding.UTF8.GetString(json.Span);

    public Header Header { get; }

    /// <summary>Writes the files that every result has.</summary>
    /// <param name="summary">The command's own fields.</param>
    /// <param name="types">The list that holds the summary's type, if <see cref="ResultJson"/> does not.</param>
    public static StoredFolder Create(string root, Header header, object summary, string? scenarioYaml, JsonSerializerContext? types = null)
    {
        using (var file = File.Create(Path.Combine(root, ResultFiles.Summary)))
            ResultJson.Write(file, header, summary, types);
        if (scenarioYaml is not null)
            File.WriteAllText(Path.Combine(root, ResultFiles.Scenario), scenarioYaml);
        return new(root);
    }

    public string PathOf(string name) => Path.Combine(Root, name);

    public T Summary<T>() => ResultJson.Parse<T>(json.Span);

    public T Summary<T>(JsonTypeInfo<T> type) => ResultJson.Parse(json.Span, type);

    /// <summary>Null unless it is an object with a command and a format.</summary>
    private static int? FormatOf(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        var (format, command) = ((int?)null, false);
        for (reader.Read(); reader.Read() && reader.TokenType == JsonTokenType.PropertyName; reader.Skip())
        {
            command |= reader.ValueTextEquals("command");
            if (reader.ValueTextEquals("format") && reader.Read() && reader.TokenType == JsonTokenType.Number)
                format = reader.TryGetInt32(out int number) ? number : null;
        }

        return command ? format : null;
    }
}
