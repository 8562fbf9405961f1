using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Sweeps;

/// <summary>
/// The work that a result folder holds of one sweep. Any number of processes may write to it at once without locks: a piece's
/// result is the same whoever computes it, any of its checkpoints leads to that result, and each file arrives by a rename.
/// </summary>
/// <param name="folder">The result folder.</param>
/// <param name="id">The sweep's <see cref="SweepRecord.Id"/>.</param>
internal sealed class PieceStore(string folder, string id)
{
    private const string Pieces = "pieces";
    private const int IdLength = 16;

    /// <summary>No write takes this long, so a temporary file of this age is a killed process's.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    public string Id => id;

    public string Root { get; } = Path.Combine(folder, Pieces, id);

    private string RecordPath => Path.Combine(Root, "sweep");

    public static string IdOf(byte[] hash) => Convert.ToHexStringLower(hash)[..IdLength];

    /// <summary>The sweeps that were begun in a folder.</summary>
    public static PieceStore[] In(string folder) => !Directory.Exists(Path.Combine(folder, Pieces)) ? [] :
    [
        .. from path in Directory.GetDirectories(Path.Combine(folder, Pieces)).Order(StringComparer.Ordinal)
           let name = Path.GetFileName(path)
           where name.Length == IdLength && name.All(char.IsAsciiHexDigitLower)
           where Directory.EnumerateFiles(path).Any(file => !file.EndsWith(SealedFile.Temporary, StringComparison.Ordinal))
           select new PieceStore(folder, name),
    ];

    /// <summary>Makes the store if need be, and notes in it how the sweep was last started.</summary>
    public static PieceStore Begin(string folder, SweepRecord record)
    {
        var store = new PieceStore(folder, record.Id);
        foreach (var file in Directory.CreateDirectory(store.Root).GetFiles("*" + SealedFile.Temporary))
        {
            if (file.Exists && DateTime.UtcNow - file.LastWriteTimeUtc > Abandoned)
                file.Delete();
        }

        SealedFile.Write(store.RecordPath, PieceJson.Bytes(record));
        return store;
    }

    /// <summary>Null if it is missing or damaged.</summary>
    public SweepRecord? ReadRecord() => PieceJson.Parse<SweepRecord>(SealedFile.Read(RecordPath));

    /// <summary>Null if the piece is unfinished or damaged.</summary>
    public IReadOnlyList<PointResult>? Read(int piece) => PieceJson.Parse<PointResult[]>(SealedFile.Read(ResultPath(piece)));

    /// <summary>Whether the piece has a file, be it whole or not.</summary>
    public bool HasFile(int piece) => File.Exists(ResultPath(piece));

    public void Write(int piece, IReadOnlyList<PointResult> results) => SealedFile.Write(ResultPath(piece), PieceJson.Bytes(results));

    public byte[]? ReadCheckpoint(int piece) => SealedFile.Read(CheckpointPath(piece));

    public void WriteCheckpoint(int piece, byte[] state) => SealedFile.Write(CheckpointPath(piece), state);

    /// <summary>Changes as long as a process is at work on the piece.</summary>
    public DateTime LastCheckpoint(int piece) => File.GetLastWriteTimeUtc(CheckpointPath(piece));

    /// <summary>Tells other processes to leave the piece alone. Null if one of them has claimed it.</summary>
    public IDisposable? TryClaim(int piece) => FileLock.TryTake(LockPath(piece));

    /// <summary>Removes what a finished piece no longer needs. Whoever claims it hereafter finds its result.</summary>
    public void Tidy(int piece)
    {
        try
        {
            File.Delete(CheckpointPath(piece));
            File.Delete(LockPath(piece));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a file that another process has open. Left behind, it does no harm.
        }
    }

    private string ResultPath(int piece) => Path.Combine(Root, $"{piece:D6}.piece");

    private string CheckpointPath(int piece) => Path.Combine(Root, $"{piece:D6}.checkpoint");

    private string LockPath(int piece) => Path.Combine(Root, $"{piece:D6}.lock");
}
