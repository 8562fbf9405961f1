using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace CoordSim.Runner.Sweeps;

/// <param name="Remarks">What sbatch said besides the jobs' numbers.</param>
/// <param name="Failed">Whether the merge was waited for, and failed.</param>
internal sealed record SlurmReceipt(long Array, long Merge, string Remarks, bool Failed);

/// <summary>Hands jobs to Slurm.</summary>
/// <param name="sbatch">The command's path.</param>
internal sealed class SlurmQueue(string sbatch)
{
    /// <summary>Looks as a shell does. Left to itself, the runtime would first try the working directory.</summary>
    public static SlurmQueue On(string? searchPath) => new(
        (searchPath ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, "sbatch")))
            .FirstOrDefault(File.Exists)
        ?? throw new IOException(
            "--slurm needs Slurm's sbatch, which is not on the PATH. Run this on a cluster's login node, "
            + "or add --dry-run to print the scripts. Nothing was submitted."));

    public async Task<SlurmReceipt> SubmitAsync(SlurmJobs jobs)
    {
        // Slurm fails a job, without a word, whose log has no folder.
        Directory.CreateDirectory(jobs.Logs);
        var array = await CallAsync(jobs.Array);
        if (array.Job is not { } first)
            throw new IOException($"sbatch did not accept the job array, so nothing was submitted. {array.Reason}");

        var merge = await CallAsync(jobs.MergeAfter(first));
        return merge.Job is { } second
            ? new(first, second, $"{array.Said}\n{merge.Said}".Trim(), merge.Status != 0)
            : throw new IOException(
                $"the shards were submitted as job array {first}, but sbatch did not accept their merge. {merge.Reason}\n"
                + $"'scancel {first}' withdraws them. Otherwise, when they have ended, run: {jobs.MergeCommand}");
    }

    private async Task<Reply> CallAsync(SlurmJob job)
    {
        var start = new ProcessStartInfo(sbatch, job.Options)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        try
        {
            using var process = Process.Start(start)!;
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await FeedAsync(process.StandardInput, job.Script);
            await process.WaitForExitAsync();

            // The answer is "number" or "number;cluster". A site's wrapper may print lines of its own around it.
            string[] lines = (await output).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            string said = string.Join('\n', [.. lines.Where(line => Number(line) is null), await error]).Trim();
            return new(lines.Select(Number).LastOrDefault(number => number is not null), process.ExitCode, said);
        }
        catch (Win32Exception fault)
        {
            return new(null, null, fault.Message);
        }
    }

    private static async Task FeedAsync(StreamWriter input, string script)
    {
        try
        {
            await using (input)
                await input.WriteAsync(script);
        }
        catch (IOException)
        {
            // sbatch refuses a bad option before it reads the script, and its own message says why.
        }
    }

    private static long? Number(string line) =>
        long.TryParse(line.Split(';')[0], NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    private sealed record Reply(long? Job, int? Status, string Said)
    {
        public string Reason =>
            Status is null ? Said : $"It gave no job number, and ended with status {Status}:\n{Said}".TrimEnd(':', '\n');
    }
}
