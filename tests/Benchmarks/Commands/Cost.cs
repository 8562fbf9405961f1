using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CoordSim.Benchmarks.Commands;

internal sealed class BenchException(string message) : Exception(message);

/// <summary>What whole processes took, start-up included.</summary>
/// <param name="Elapsed">Until the last had ended, in seconds.</param>
/// <param name="Processor">User and system time of all, in seconds.</param>
/// <param name="Memory">The sum of their peak resident sizes, in bytes.</param>
/// <param name="Output">What the first printed.</param>
internal sealed record Cost(double Elapsed, double Processor, long Memory, string Output)
{
    private const int PollMilliseconds = 25;

    /// <summary>Runs the programs side by side.</summary>
    public static Cost Of(params ProcessStartInfo[] programs)
    {
        double before = OfChildren();
        var clock = Stopwatch.StartNew();
        var running = Array.ConvertAll(programs, Start);
        var texts = Array.ConvertAll(running, one => (Out: one.StandardOutput.ReadToEndAsync(), Error: one.StandardError.ReadToEndAsync()));
        long[] peaks = new long[running.Length];
        while (Array.Find(running, one => !one.HasExited) is { } busy)
        {
            foreach (var (index, one) in running.Index())
                peaks[index] = Math.Max(peaks[index], Resident(one));
            busy.WaitForExit(PollMilliseconds);
        }

        double elapsed = clock.Elapsed.TotalSeconds;
        double processor = OperatingSystem.IsWindows() ? running.Sum(one => one.TotalProcessorTime.TotalSeconds) : OfChildren() - before;
        foreach (var (one, text) in running.Zip(texts))
        {
            if (one.ExitCode != 0)
                throw new BenchException($"{one.StartInfo.FileName} ended with status {one.ExitCode}:\n{text.Error.Result}");
        }

        var cost = new Cost(elapsed, processor, peaks.Sum(), texts[0].Out.Result);
        Array.ForEach(running, one => one.Dispose());
        return cost;
    }

    private static Process Start(ProcessStartInfo program)
    {
        program.RedirectStandardOutput = program.RedirectStandardError = true;
        try
        {
            return Process.Start(program)!;
        }
        catch (Win32Exception)
        {
            throw new BenchException($"{program.FileName} cannot be started. Install it, and put it on the PATH.");
        }
    }

    /// <summary>The system's high-water mark, or the present size where it keeps none. Zero once the process has ended.</summary>
    private static long Resident(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }

    /// <summary>On Unix an ended process's times survive only in its parent's totals.</summary>
    private static double OfChildren()
    {
        if (OperatingSystem.IsWindows())
            return 0;

        // struct rusage begins with two pairs of seconds and microseconds; macOS keeps the latter in 32 bits.
        const int Children = -1;
        nint[] usage = new nint[18];
        return GetUsage(Children, usage) == 0
            ? usage[0] + usage[2] + (1e-6 * ((int)usage[1] + (int)usage[3]))
            : throw new BenchException("The system gives no processor times.");
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetUsage(int who, [Out] nint[] usage);
}
