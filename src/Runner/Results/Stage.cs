namespace CoordSim.Runner.Results;

/// <summary>
/// One run's private place inside a result folder, and the exchange of its files for earlier ones. The exchange is a row of
/// renames that ends with that of the manifest. Until then it can be taken back, by this process or by the next.
/// </summary>
/// <param name="folder">The result folder.</param>
/// <param name="path">The stage's own folder.</param>
internal sealed class Stage(string folder, string path)
{
    private const string Prefix = "stage-";

    /// <summary>A stage whose lock tells nothing is taken for a killed run's at this age.</summary>
    private static readonly TimeSpan LongestRun = TimeSpan.FromDays(30);

    private static readonly string Host = "@" + Uri.EscapeDataString(Environment.MachineName);

    /// <summary>Held by the run, so that others can tell a stage in use from one that a killed run left.</summary>
    public string LockPath => Path.Combine(path, "lock");

    public string Incoming => Path.Combine(path, "new");

    private string Outgoing => Path.Combine(path, "old");

    private string ArrivalsPath => Path.Combine(path, "arrivals");

    private string NextManifestPath => Path.Combine(path, "manifest");

    /// <param name="records">Where the folder's stages lie.</param>
    public static Stage New(string folder, string records) => new(folder, Path.Combine(records, $"{Prefix}{Guid.NewGuid():N}{Host}"));

    /// <inheritdoc cref="New"/>
    public static IEnumerable<Stage> All(string folder, string records) =>
        Directory.GetDirectories(records, Prefix + "*").Select(path => new Stage(folder, path));

    /// <summary>The files under a folder, by their paths within it, with forward slashes.</summary>
    public static string[] FilesUnder(string root) => Directory.Exists(root)
        ? Array.ConvertAll(
            Directory.GetFiles(root, "*", SearchOption.AllDirectories), file => Path.GetRelativePath(root, file).Replace('\\', '/'))
        : [];

    /// <summary>Takes the earlier files out of the folder, puts the arrivals in, and replaces the folder's manifest.</summary>
    public void Exchange(IReadOnlyList<string> earlier, Manifest arrivals, Manifest next, string manifestPath)
    {
        arrivals.Write(ArrivalsPath);
        next.Write(NextManifestPath);
        try
        {
            // The summary leaves first and comes last, so a folder that has one is whole.
            Move(earlier.OrderByDescending(IsSummary), folder, Outgoing);
            Move(arrivals.Hashes.Keys.OrderBy(IsSummary), Incoming, folder);
            File.Move(NextManifestPath, manifestPath, overwrite: true);
        }
        catch
        {
            TakeBack();
            throw;
        }

        foreach (string name in earlier)
            RemoveEmptyParents(name);
    }

    /// <summary>Whether its run was killed. An exchange lies within one turn, so one that is seen in another was cut short.</summary>
    public bool IsAbandoned(Turn turn)
    {
        using var free = FileLock.TryTake(LockPath);
        bool lockTells = turn.LocksWork && path.EndsWith(Host, StringComparison.Ordinal);
        return free is not null
            && (lockTells || File.Exists(NextManifestPath) || DateTime.UtcNow - Directory.GetLastWriteTimeUtc(path) > LongestRun);
    }

    /// <summary>Deletes the stage, after taking back an exchange that was cut short.</summary>
    public void Discard()
    {
        TakeBack();
        Directory.Delete(path, recursive: true);
    }

    private static bool IsSummary(string name) => Path.GetFileName(name) == ResultFiles.Summary;

    private static void Move(IEnumerable<string> names, string from, string to)
    {
        foreach (string name in names)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name))!);
            File.Move(Path.Combine(from, name), Path.Combine(to, name));
        }
    }

    private void TakeBack()
    {
        if (!File.Exists(NextManifestPath))
            return;
        var arrivals = Manifest.Read(ArrivalsPath);
        var arrived = arrivals.Hashes.Keys.Where(name => !File.Exists(Path.Combine(Incoming, name)) && arrivals.Owns(folder, name));
        Move(arrived.OrderByDescending(IsSummary), folder, Incoming);
        Move(FilesUnder(Outgoing).Where(name => !Path.Exists(Path.Combine(folder, name))).OrderBy(IsSummary), Outgoing, folder);
        File.Delete(NextManifestPath);
    }

    private void RemoveEmptyParents(string name)
    {
        for (string? parent = Path.GetDirectoryName(name); !string.IsNullOrEmpty(parent); parent = Path.GetDirectoryName(parent))
        {
            var inside = new DirectoryInfo(Path.Combine(folder, parent));
            if (inside is { Exists: true, LinkTarget: null } && !inside.EnumerateFileSystemInfos().Any())
                inside.Delete();
        }
    }
}
