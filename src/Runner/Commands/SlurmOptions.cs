using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;
using CoordSim.Runner.Sweeps;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

/// <summary>The options with which 'sweep' hands its work to Slurm. It reads the command's other options by name.</summary>
internal sealed partial class SlurmOptions
{
    private const int UsualShards = 16;
    private const int MostShards = 10_000;

    private readonly Option<bool> slurm = new("--slurm") { Description = "Submit the sweep to Slurm as a job array, and then its merge" };

    private readonly Option<int> shards = CommonOptions.Count(
        "--shards", MostShards, $"With --slurm: the array's tasks, at most one for each piece of work [default: {UsualShards}]");

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        HelpName = "OPTION",
        Description = "With --slurm: pass an option to sbatch, as in --sbatch=--time=2:00:00; may be repeated",
    };

    private readonly Option<bool> dryRun = new("--dry-run") { Description = "With --slurm: print the scripts instead of submitting them" };

    public SlurmOptions(Command command)
    {
        command.Add(slurm);
        command.Add(shards);
        command.Add(sbatch);
        command.Add(dryRun);
        command.Validators.Add(given =>
        {
            foreach (string fault in Faults(given))
                given.AddError(fault);
        });
    }

    public bool Wanted(ParseResult parsed) => parsed.GetValue(slurm);

    /// <summary>Submits a sweep whose every point is known to be sound, and returns the exit status.</summary>
    public async Task<int> SubmitAsync(ParseResult parsed, string scenario, IReadOnlyList<string> sets, string folder, SweepRecord sweep)
    {
        string? threads = Given(parsed.CommandResult, "--threads")?.Tokens[^1].Value;
        var jobs = new SlurmJobs(
            SlurmJobs.ThisProgram(Environment.ProcessPath!),
            [Path.GetFullPath(scenario), .. sets.Select(set => $"--set={set}"), .. Stated("--threads", threads)],
            Path.GetFullPath(folder),
            sweep.Id,
            Math.Min(sweep.Plan.Pieces.Count, parsed.GetValue(shards) is > 0 and var wanted ? wanted : UsualShards),
            [.. Stated("--cpus-per-task", threads), .. parsed.GetValue(sbatch) ?? []])
        {
            Csv = parsed.GetValue<bool>("--csv"),
        };
        var receipt = parsed.GetValue(dryRun) ? null : await SlurmQueue.On(Environment.GetEnvironmentVariable("PATH")).SubmitAsync(jobs);

        if (receipt is { Remarks.Length: > 0 })
            Messages.Tell(receipt.Remarks);
        bool json = parsed.GetValue<bool>("--json");
        Console.Out.Write(json ? Json(jobs, receipt) : receipt is null ? jobs.Submission : Screen(jobs, receipt));
        if (receipt is not { Failed: true })
            return ExitStatus.Done;
        Messages.Tell($"error: the merge failed; its log in {jobs.Logs} says why.");
        return ExitStatus.Failed;

        static string[] Stated(string option, string? value) => value is null ? [] : [$"{option}={value}"];
    }

    private static string Screen(SlurmJobs jobs, SlurmReceipt receipt) => $"""
        Submitted {Figures.Count(jobs.Shards, "shard")} as job array {receipt.Array}, and the merge as job {receipt.Merge}.
        The results will be in {PlainText.Line(jobs.Folder)}, and the jobs' logs under {SlurmJobs.LogFolder}/ there.
        'squeue --jobs {receipt.Array},{receipt.Merge}' shows the jobs, and 'scancel {receipt.Array} {receipt.Merge}' stops them.

        """;

    private static string Json(SlurmJobs jobs, SlurmReceipt? receipt)
    {
        return ResultJson.Text(new JsonObject
        {
            ["format"] = Provenance.Format,
            ["submitted"] = receipt is not null,
            ["id"] = jobs.Id,
            ["shards"] = jobs.Shards,
            ["out"] = jobs.Folder,
            ["logs"] = jobs.Logs,
            ["array"] = Job(receipt?.Array, jobs.Array),
            ["merge"] = Job(receipt?.Merge, receipt is null ? jobs.Merge : jobs.MergeAfter(receipt.Array)),
        });

        static JsonObject Job(long? number, SlurmJob job) => new()
        {
            ["job_id"] = number,
            ["options"] = new JsonArray([.. job.Options.Select(option => JsonValue.Create(option))]),
            ["script"] = job.Script,
        };
    }

    private static OptionResult? Given(CommandResult command, string name) =>
        command.Children.OfType<OptionResult>().FirstOrDefault(given => given.Option.Name == name && !given.Implicit);

    private IEnumerable<string> Faults(CommandResult command)
    {
        if (Given(command, slurm.Name) is null)
        {
            return new Option[] { shards, sbatch, dryRun }
                .Where(option => Given(command, option.Name) is not null)
                .Select(option => $"{option.Name} needs --slurm.");
        }

        return Given(command, "--shard") is not null
            ? ["--slurm runs every shard; leave out --shard, or give their number with --shards."]
            : (Given(command, sbatch.Name)?.Tokens ?? []).Select(token => Refusal(token.Value)).OfType<string>();
    }

    private static string? Refusal(string option) => option.Split('=')[0] switch
    {
        _ when !OneOption().IsMatch(option) =>
            $"--sbatch takes one option with its value, as in --sbatch=--partition=short, not {Wording.Quote(option)}.",
        "--array" or ['-', 'a', ..] => "--slurm makes the array itself; give its size with --shards.",
        "--wrap" or "--test-only" or "--quiet" or "-Q" =>
            $"sbatch must take the script and name its job, so {Wording.Quote(option)} cannot be passed on; --dry-run prints the scripts.",
        _ => null,
    };

    [GeneratedRegex(@"\A(--[a-z][a-z-]*(=.*)?|-[A-Za-z]\S*)\z", RegexOptions.Singleline)]
    private static partial Regex OneOption();
}
