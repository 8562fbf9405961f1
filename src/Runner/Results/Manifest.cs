using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Results;

/// <summary>
/// The files that the program wrote in a folder, each with its SHA-256, one a line as sha256sum prints them.
/// A file that is not listed, or has changed since, is the user's.
/// </summary>
internal sealed class Manifest(IReadOnlyDictionary<string, string> hashes)
{
    /// <summary>By path within the folder, with forward slashes.</summary>
    public IReadOnlyDictionary<string, string> Hashes => hashes;

    /// <summary>A missing manifest lists nothing, and neither does a damaged line.</summary>
    public static Manifest Read(string path)
    {
        var hashes = new Dictionary<string, string>();
        foreach (string line in File.Exists(path) ? File.ReadLines(path) : [])
        {
            if (line.Split("  ", 2) is [var hash, var name] && StaysInside(name))
                hashes[name] = hash;
        }

        return new(hashes);
    }

    public static string HashOf(string path)
    {
        using var file = File.OpenRead(path);
        return Fingerprint.Of(file);
    }

    public void Write(string path) => File.WriteAllText(
        path, string.Concat(hashes.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => $"{file.Value}  {file.Key}\n")));

    /// <summary>Whether the file is there, exactly as the program wrote it.</summary>
    public bool Owns(string folder, string name) =>
        hashes.TryGetValue(name, out string? hash)
        && new FileInfo(Path.Combine(folder, name)) is { Exists: true, LinkTarget: null } file
        && HashOf(file.FullName) == hash;

    private static bool StaysInside(string name) =>
        name.Split('/').All(part => part is not ("" or "." or "..") && !part.AsSpan().ContainsAny('\\', ':', '\0'));
}
