using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Sweeps;

/// <summary>One call of sbatch, which reads the script from its standard input.</summary>
internal sealed record SlurmJob(IReadOnlyList<string> Options, string Script);

/// <summary>
/// A sweep as Slurm runs it: an array with a task for each shard, and then the merge. No user's text stands in an #SBATCH line,
/// where Slurm has no quoting that holds every character. It goes into sbatch's arguments and the scripts' quoted words.
/// </summary>
/// <param name="Program">The words that start this program.</param>
/// <param name="Arguments">Those of 'sweep' that every task shares, but for the folder.</param>
/// <param name="Folder">The result folder's full path.</param>
/// <param name="Id">The sweep's. The jobs refuse any other, which is what a scenario edited while they wait would be.</param>
/// <param name="UserOptions">For sbatch, each one word.</param>
internal sealed record SlurmJobs(
    IReadOnlyList<string> Program,
    IReadOnlyList<string> Arguments,
    string Folder,
    string Id,
    int Shards,
    IReadOnlyList<string> UserOptions)
{
    public const string LogFolder = "logs";

    /// <summary>The merge follows however the tasks end, so that it can name what is missing.</summary>
    private const string After = "--dependency=afterany:";

    /// <summary>Whether the merge also writes its tables as CSV.</summary>
    public bool Csv { get; init; }

    public string Logs => Path.Combine(Folder, LogFolder);

    /// <summary>Waiting for the array would hold back the merge, so only the merge is waited for.</summary>
    public SlurmJob Array => Job(
        UserOptions.Where(option => option is not ("--wait" or "-W")),
        ["--job-name=coordsim-sweep", $"--array=1-{Shards}"],
        "shard-%A_%a.log",
        $"{Words([.. Program, "sweep", .. Arguments, "--out", Folder, "--id", Id])} --shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"");

    /// <summary>Without its dependency, which needs the array's number.</summary>
    public SlurmJob Merge => Job(UserOptions, ["--job-name=coordsim-merge"], "merge-%j.log", MergeCommand);

    public string MergeCommand => Words([.. Program, "merge", Folder, "--id", Id, .. Csv ? ["--csv"] : (string[])[]]);

    /// <summary>A script for bash that submits both jobs.</summary>
    public string Submission => $$"""
        #!/usr/bin/env bash
        set -euo pipefail
        mkdir -p {{Shell.Word(Logs)}}

        submit_array() {
        sbatch {{Words(Array.Options)}} <<'END'
        {{Array.Script}}END
        }
        array=$(submit_array | grep -E '^[0-9]+(;|$)' | tail -n 1)
        echo "$array"

        sbatch {{Words(Merge.Options)}} "{{After}}${array%%;*}" <<'END'
        {{Merge.Script}}END

        """;

    /// <summary>How this process was started: as an executable, which a tool's shim is too, or as a library under dotnet.</summary>
    public static string[] ThisProgram(string process) =>
        Path.GetFileNameWithoutExtension(process) == "dotnet" ? [process, typeof(SlurmJobs).Assembly.Location] : [process];

    /// <summary>The dependency comes last, and so replaces any of the user's, which the array has already waited for.</summary>
    public SlurmJob MergeAfter(long array) => Merge with { Options = [.. Merge.Options, $"{After}{array}"] };

    private static string Words(IEnumerable<string> words) => string.Join(' ', words.Select(Shell.Word));

    /// <summary>With exec, Slurm's SIGTERM reaches the program itself, and the job lasts until its checkpoint is written.</summary>
    private SlurmJob Job(IEnumerable<string> options, string[] directives, string log, string command)
    {
        string[] shared = ["--nodes=1", "--ntasks=1", "--requeue", "--open-mode=append"];
        var header = directives.Concat(shared).Select(directive => $"#SBATCH {directive}\n");
        var (output, redirection) = Logging(log);
        string script = $"#!/usr/bin/env bash\n{string.Concat(header)}{redirection}exec {command}\n";
        return new(["--parsable", $"--output={output}", .. options], script);
    }

    /// <summary>Slurm reads %% in a log's path as %, but drops every backslash. Under such a folder the script opens the log.</summary>
    private (string Output, string Redirection) Logging(string log)
    {
        if (!Logs.Contains('\\'))
            return ($"{Logs.Replace("%", "%%")}/{log}", "");
        string name = log.Replace("%A", "${SLURM_ARRAY_JOB_ID}").Replace("%a", "${SLURM_ARRAY_TASK_ID}").Replace("%j", "${SLURM_JOB_ID}");
        return ("/dev/null", $"exec >>{Shell.Word(Logs)}/\"{name}\" 2>&1\n");
    }
}
