using System.Diagnostics;

namespace CoordSim.Runner.Results;

/// <summary>
/// Keeps other processes out of a folder for a moment. Beside a lock it holds a file that only one of them can create, since
/// locks on a network's disk may do nothing, or bind only the processes of one machine.
/// </summary>
internal sealed class Turn : IDisposable
{
    /// <summary>The file of a process that was killed in its turn is removed after this long.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(10);

    private readonly FileStream held;
    private readonly string token;

    public Turn(string folder)
    {
        string path = Path.Combine(folder, "lock");
        token = Path.Combine(folder, "turn");
        held = FileLock.Take(path);
        try
        {
            using var second = FileLock.TryTake(path);
            LocksWork = second is null;
            Create(token);
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    /// <summary>Whether a lock in the folder keeps out at least the processes of this machine.</summary>
    public bool LocksWork { get; }

    public void Dispose()
    {
        using (held)
            File.Delete(token);
    }

    private static void Create(string token)
    {
        const int ExistsOnUnix = 17;
        const int ExistsOnWindows = unchecked((int)0x80070050);
        (DateTime Made, long Seen) last = default;
        while (true)
        {
            try
            {
                File.OpenHandle(token, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite).Dispose();
                return;
            }
            catch (IOException fault) when (fault.HResult is ExistsOnUnix or ExistsOnWindows)
            {
                // Timed by this machine's clock, which may differ from the disk's.
                if (File.GetLastWriteTimeUtc(token) is var made && made != last.Made)
                    last = (made, Stopwatch.GetTimestamp());
                else if (Stopwatch.GetElapsedTime(last.Seen) > Longest)
                    File.Delete(token);
                Thread.Sleep(20);
            }
        }
    }
}
