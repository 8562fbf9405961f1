using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Results;

/// <summary>
/// A folder that receives a result whole or not at all. Files are written under <see cref="Staging"/> and appear on
/// <see cref="Commit"/>; only files that an earlier run wrote, and nobody has changed, are ever replaced or removed.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    private const string Unfinished = "unfinished";
    private const string RecordsName = ".coordsim";

    private readonly string root;
    private readonly Stage stage;
    private readonly FileStream stageLock;

    /// <summary>Leads from the root to a result that is drawn again.</summary>
    private readonly string inner;

    private ResultFolder(string root, IEnumerable<string> names, string inner)
    {
        (this.root, this.inner) = (root, inner);
        Directory.CreateDirectory(Records);
        using var turn = TakeTurn();
        if (Obstacles(names, Manifest.Read(ManifestPath)) is [_, ..] obstacles)
            throw InTheWay(obstacles);

        stage = Stage.New(root, Records);
        Directory.CreateDirectory(stage.Incoming);
        stageLock = FileLock.Take(stage.LockPath);
    }

    /// <summary>Where the new files are to be written.</summary>
    public string Staging => stage.Incoming;

    private string Records => Path.Combine(root, RecordsName);

    private string ManifestPath => ManifestOf(root);

    /// <summary>Makes sure, before any work is done, that the folder can take files of these names.</summary>
    public static ResultFolder Open(string path, IEnumerable<string> names) => Open(path, names, "");

    /// <summary>Opens a folder for <see cref="CommitRedrawn"/>.</summary>
    public static ResultFolder OpenToRedraw(string path)
    {
        var (root, inner) = Locate(path);
        return Open(root, [], inner);
    }

    /// <summary>Refuses a result whose figures or scenario are no longer those that were written.</summary>
    /// <param name="events">Whether events.parquet will be read. It may be very large, and no report shows it.</param>
    public static void RefuseChanged(string path, bool events = false)
    {
        var (root, inner) = Locate(path);
        var manifest = Manifest.Read(ManifestOf(root));
        string[] changed =
        [
            .. from name in manifest.Hashes.Keys
               let file = Path.GetFileName(name)
               where name == inner + file && file != ResultFiles.Report && !CsvTables.IsCsv(file) && (events || file != ResultFiles.Events)
               where File.Exists(Path.Combine(root, name)) && Manifest.HashOf(Path.Combine(root, name)) != manifest.Hashes[name]
               select $"{Path.Combine(path, file)}: this was changed or damaged after CoordSim wrote it, so a report would not be true.",
        ];
        if (changed.Length > 0)
            throw new InputException(string.Join('\n', [.. changed, "Restore it from a copy, or compute the result again."]));
    }

    /// <summary>The names of a stored result's tables. Only the manifest, if a copy has kept it, tells them from the user's.</summary>
    public static string[] TablesOf(string path)
    {
        var (root, inner) = Locate(path);
        var listed = Manifest.Read(ManifestOf(root)).Hashes;
        var names = Directory.GetFiles(path).Select(file => Path.GetFileName(file)).Where(CsvTables.IsTable);
        return [.. names.Where(name => !listed.ContainsKey(inner + ResultFiles.Summary) || listed.ContainsKey(inner + name))];
    }

    /// <summary>The CSV files that will outlive the commit as the user's, although they look like tables of the staged result.</summary>
    public string[] StrayCsv()
    {
        var manifest = Manifest.Read(ManifestPath);
        var names = CsvTables.NamesFor(Stage.FilesUnder(Staging)).Union(manifest.Hashes.Keys.Where(CsvTables.IsCsv));
        return [.. names.Where(name => !manifest.Owns(root, name)).Select(name => Path.Combine(root, name)).Where(File.Exists)];
    }

    /// <summary>Puts the staged files in place of those of the same names, and leaves all others but another result's CSV.</summary>
    /// <param name="summary">The text of the summary that they show. They never join another result.</param>
    public void CommitRedrawn(string summary)
    {
        using var turn = TakeTurn();
        string present = Path.Combine(root, inner + ResultFiles.Summary);
        if (File.Exists(present) && File.ReadAllText(present) != summary)
            throw InTheWay([$"{present}: this is another result than the one that was drawn."]);

        // A folder without a summary may have held the report of any result.
        string[] staged = Stage.FilesUnder(Staging);
        bool foreign = !File.Exists(present) && staged.Contains(ResultFiles.Report);

        // A copy of a result may lack the manifest. Whatever is there already, byte for byte, needs no replacing.
        foreach (string name in staged)
        {
            var (drawn, there) = (Path.Combine(Staging, name), Path.Combine(root, inner + name));
            if (File.Exists(there) && Manifest.HashOf(there) == Manifest.HashOf(drawn))
                File.Delete(drawn);
        }

        HashSet<string> names = [.. Stage.FilesUnder(Staging).Select(name => inner + name)];
        if (Obstacles(names, Manifest.Read(ManifestPath)) is [_, ..] obstacles)
            throw InTheWay(obstacles);
        Install(inner, name => names.Contains(name) || (foreign && CsvTables.IsCsv(name) && !staged.Contains(name)));
    }

    /// <summary>Puts the staged files in place of an earlier result or, if they are unfinished, beside it.</summary>
    /// <returns>The folder that holds them.</returns>
    public string Commit(bool finished)
    {
        try
        {
            using var turn = TakeTurn();
            bool beside = !finished && File.Exists(Path.Combine(root, ResultFiles.Summary));
            string prefix = beside ? Unfinished + "/" : "";
            Install(prefix, name => name.StartsWith(prefix, StringComparison.Ordinal));
            return beside ? Path.Combine(root, Unfinished) : root;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The run may have taken hours: its files must outlive the stage.
            string rescued = Path.Combine(root, "rescued-" + Guid.NewGuid().ToString("N")[..8]);
            Directory.Move(Staging, rescued);
            throw new IOException($"{fault.Message}\nEarlier results are as they were. The new ones are in {rescued}", fault);
        }
    }

    public void Dispose()
    {
        try
        {
            using var turn = TakeTurn();
            stageLock.Dispose();
            stage.Discard();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The next run clears the stage away; failing here would hide what really went wrong.
            stageLock.Dispose();
        }
    }

    private static ResultFolder Open(string path, IEnumerable<string> names, string inner)
    {
        const string Cure = "Choose another folder with --out.";
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException($"The result folder has no name. {Cure}");
        if (File.Exists(path))
            throw new InputException($"{path}: this is a file, and results need a folder. {Cure}");
        try
        {
            return new(path, names, inner);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException && !Disk.IsFull(fault))
        {
            throw new InputException($"{path}: results cannot be written here. {fault.Message.TrimEnd('.')}. {Cure}");
        }
    }

    /// <summary>An unfinished result, and that of one scenario among several, is listed in the manifest of a folder above it.</summary>
    private static (string Root, string Inner) Locate(string path)
    {
        const int Deepest = 3;
        var folder = Directory.Exists(path) ? new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))) : null;
        string inner = "";
        for (int depth = 0; depth < Deepest && folder?.Parent is { } above; depth++, folder = above)
        {
            inner = $"{folder.Name}/{inner}";
            if (Manifest.Read(ManifestOf(above.FullName)).Hashes.ContainsKey(inner + ResultFiles.Summary))
                return (above.FullName, inner);
        }

        return (path, "");
    }

    private static string ManifestOf(string root) => Path.Combine(root, RecordsName, "manifest");

    private static InputException InTheWay(string[] obstacles) =>
        new(string.Join('\n', [.. obstacles, "Move what is in the way, or choose another folder with --out."]));

    /// <param name="supersedes">Whether an earlier file of that name is to go.</param>
    private void Install(string prefix, Func<string, bool> supersedes)
    {
        var manifest = Manifest.Read(ManifestPath);
        string[] staged = Stage.FilesUnder(Staging);
        if (Obstacles(staged.Select(name => prefix + name), manifest) is [_, ..] obstacles)
            throw new IOException(string.Join('\n', obstacles));

        var arrivals = new Dictionary<string, string>();
        foreach (string name in staged)
        {
            string file = Path.Combine(Staging, prefix + name);
            if (prefix.Length > 0)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                File.Move(Path.Combine(Staging, name), file);
            }

            // Otherwise a power cut could leave the new names on files that never reached the disk.
            using (var handle = File.OpenHandle(file, access: FileAccess.ReadWrite))
                RandomAccess.FlushToDisk(handle);
            arrivals[prefix + name] = Manifest.HashOf(file);
        }

        var superseded = manifest.Hashes.ToLookup(file => supersedes(file.Key));
        string[] earlier = [.. superseded[true].Select(file => file.Key).Where(name => manifest.Owns(root, name))];
        stage.Exchange(earlier, new(arrivals), new(superseded[false].Concat(arrivals).ToDictionary()), ManifestPath);
    }

    /// <summary>Keeps other runs out while the folder is looked at or changed, and clears up after those that were killed.</summary>
    private Turn TakeTurn()
    {
        var turn = new Turn(Records);
        try
        {
            foreach (var left in Stage.All(root, Records).Where(other => other.IsAbandoned(turn)))
                left.Discard();
            return turn;
        }
        catch
        {
            turn.Dispose();
            throw;
        }
    }

    private string[] Obstacles(IEnumerable<string> names, Manifest manifest) =>
        [.. names.Select(name => Obstacle(name, manifest)).OfType<string>().Distinct()];

    private string? Obstacle(string name, Manifest manifest)
    {
        for (string? parent = Path.GetDirectoryName(name); !string.IsNullOrEmpty(parent); parent = Path.GetDirectoryName(parent))
        {
            if (File.Exists(Path.Combine(root, parent)))
                return $"{Path.Combine(root, parent)}: results need a folder of this name, and this is a file.";
        }

        string path = Path.Combine(root, name);
        if (!Path.Exists(path) || manifest.Owns(root, name))
            return null;
        return manifest.Hashes.ContainsKey(name)
            ? $"{path}: this was changed after CoordSim wrote it, so it will not be overwritten."
            : $"{path}: CoordSim did not write this, so it will not be overwritten.";
    }
}
