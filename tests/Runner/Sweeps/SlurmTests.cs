using System.Text.Json.Nodes;
using CoordSim.Runner.Sweeps;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Runner.Sweeps;

/// <summary>Submission to a stand-in for sbatch, which keeps each call's arguments and script under the job's number, from 101.</summary>
public sealed class SlurmTests : IDisposable
{
    private const string Accepts = """
        cd "$(dirname "$0")"
        job=101; [[ -e 101.sh ]] && job=102
        printf '%s\0' "$@" >$job.arguments
        cat >$job.sh
        echo "Welcome to the cluster"; echo "$job;cluster"
        """;

    private readonly ScratchFolder scratch = new();

    public SlurmTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "The scripts are run by bash.");

    internal static string Grid =>
        File.ReadAllText(Repository.PathOf("tests", "Validation", "Cases", "level-against-length", "scenario.yaml"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Any_text_reaches_the_program_and_sbatch_as_it_was_typed_when_the_printed_script_is_run()
    {
        string[] parts = ["a", " ", "'", "\"", "$HOME", "$(echo x)", "`", "%j", "\\", "\n", "\nEND\n", "!", "*", "č", "\u2028"];
        var text = Gen.Int[0, parts.Length - 1].Array[1, 6].Select(picks => string.Concat(picks.Select(pick => parts[pick])));
        scratch.WriteScript("sbatch", Accepts);
        string echo = scratch.WriteScript("the program", """printf '%s\0' "$@" >"$(dirname "$0")/seen.arguments" """);
        Gen.Select(text, text).Holds(
            (name, value) =>
            {
                File.Delete(scratch.PathOf("101.sh"));
                var jobs = new SlurmJobs([echo], [value], scratch.PathOf("out", name), "1d", 3, [$"--comment={value}"]);

                Assert.Equal(0, Bash(scratch.Write("submit.sh", jobs.Submission)).Status);

                Assert.Equal(jobs.Array.Options, Arguments("101"));
                Assert.Equal(jobs.MergeAfter(101).Options, Arguments("102"));
                Bash("101.sh", task: 2);
                Assert.Equal(["sweep", value, "--out", jobs.Folder, "--id", "1d", "--shard", "2/3"], Arguments("seen"));
                Bash("102.sh");
                Assert.Equal(["merge", jobs.Folder, "--id", "1d"], Arguments("seen"));
            },
            count: 30);
    }

    [Fact]
    public async Task The_merge_follows_the_array_however_that_ends_and_is_alone_waited_for()
    {
        var jobs = Jobs("--dependency=afterok:7", "--wait");

        var receipt = await new SlurmQueue(scratch.WriteScript("sbatch", $"{Accepts}\nexit $((job - 101))")).SubmitAsync(jobs);

        Assert.Equal((101, 102, true), (receipt.Array, receipt.Merge, receipt.Failed));
        Assert.Equal(["--parsable", $"--output={scratch.Root}/5%%/logs/shard-%A_%a.log", "--dependency=afterok:7"], Arguments("101"));
        Assert.Equal(["--wait", "--dependency=afterany:101"], Arguments("102")[^2..]);
        Assert.Contains("\n#SBATCH --array=1-3\n", File.ReadAllText(scratch.PathOf("101.sh")));
        Assert.True(Directory.Exists(jobs.Logs));
    }

    [Theory]
    [InlineData("echo 'invalid partition' >&2; exit 1", "nothing was submitted.*status 1:\ninvalid partition")]
    [InlineData("echo fine", "no job number")]
    [InlineData("[[ $* == *afterany* ]] && { echo 'limit' >&2; exit 1; }; echo 7", "job array 7.*limit.*scancel 7.*coordsim merge")]
    public async Task A_refusal_says_why_and_what_was_submitted(string sbatch, string message)
    {
        var fault = await Assert.ThrowsAsync<IOException>(() => new SlurmQueue(scratch.WriteScript("sbatch", sbatch)).SubmitAsync(Jobs()));

        Assert.Matches($"(?s){message}", fault.Message);
    }

    [Fact]
    public async Task An_sbatch_that_is_missing_or_cannot_be_run_is_named()
    {
        Assert.Contains("not on the PATH", Assert.Throws<IOException>(() => SlurmQueue.On(scratch.Root)).Message);

        scratch.Write("sbatch", "");
        var fault = await Assert.ThrowsAsync<IOException>(() => SlurmQueue.On(scratch.Root).SubmitAsync(Jobs()));
        Assert.Contains("nothing was submitted", fault.Message);
    }

    [Fact]
    public void The_jobs_start_the_program_as_it_was_started()
    {
        Assert.Equal(["/home/a/.dotnet/tools/coordsim"], SlurmJobs.ThisProgram("/home/a/.dotnet/tools/coordsim"));
        Assert.Equal(["/usr/bin/dotnet", Path.Combine(AppContext.BaseDirectory, "coordsim.dll")], SlurmJobs.ThisProgram("/usr/bin/dotnet"));
    }

    [Theory]
    [InlineData("--dry-run needs --slurm")]
    [InlineData("--shards takes", "--slurm", "--shards", "0")]
    [InlineData("leave out --shard", "--slurm", "--shard", "1/2")]
    [InlineData("--partition=short, not '-p long'", "--slurm", "--sbatch", "-p long")]
    [InlineData("makes the array itself", "--slurm", "--sbatch=--array=1-9")]
    [InlineData("'--quiet' cannot be passed on", "--slurm", "--sbatch=--quiet")]
    [InlineData("towers.count", "--slurm", "--set", "insulation.towers.count.x=1")]
    public async Task Bad_input_is_refused_before_any_script_is_made(string message, params string[] options)
    {
        var exit = await DryRunAsync(options);

        Assert.Equal((2, ""), (exit.Status, exit.Output));
        Assert.Contains(message, exit.Error);
    }

    [Fact]
    public async Task A_dry_run_writes_nothing_and_has_no_more_shards_than_pieces()
    {
        var printed = (await DryRunAsync("--slurm", "--json", "--shards=99", "--threads=4", "--sbatch", "--time=5", "--seed=3")).Json();

        Assert.False((bool)printed["submitted"]! || Directory.Exists(scratch.PathOf("out")));
        Assert.InRange((int)printed["shards"]!, 1, 6);
        Assert.Equal(["--cpus-per-task=4", "--time=5"], printed["array"]!["options"]!.AsArray().GetValues<string>().TakeLast(2));
        Assert.Contains("\"--set=run.seed=3\" \"--threads=4\"", (string)printed["array"]!["script"]!);
    }

    [Fact]
    public void A_scenario_edited_while_the_jobs_wait_gives_no_result()
    {
        scratch.WriteScript("sbatch", Accepts);
        scratch.Write("grid.yaml", Grid);
        var start = Coordsim.StartInfo(scratch.Root, "sweep", "grid.yaml", "--slurm", "--shards=1", "--out=out");
        Assert.StartsWith("Submitted 1 shard as job array 101", Coordsim.Run(start.WithSlurmFrom(scratch.Root, "/dev/null")).Output);
        scratch.Write("grid.yaml", Grid.Replace("600 kV", "610 kV"));

        var (task, merge) = (Bash("101.sh", task: 1), Bash("102.sh"));

        Assert.Equal((2, 1), (task.Status, merge.Status));
        Assert.Contains("has changed", task.Error);
        Assert.Contains("6 of 6 points missing", merge.Error);
        Assert.All(
            Directory.GetFiles(scratch.Root, "summary.json", SearchOption.AllDirectories),
            file => Assert.False((bool)JsonNode.Parse(File.ReadAllText(file))!["finished"]!));
    }

    private SlurmJobs Jobs(params string[] options) => new(["coordsim"], ["/grid.yaml"], scratch.PathOf("5%"), "1d", 3, options);

    private Task<Exit> DryRunAsync(params string[] options) =>
        InProcess.RunAsync(["sweep", scratch.Write("grid.yaml", Grid), "--out", scratch.PathOf("out"), "--dry-run", .. options]);

    private string[] Arguments(string call) => File.ReadAllText(scratch.PathOf($"{call}.arguments")).Split('\0')[..^1];

    private Exit Bash(string script, int task = 0)
    {
        var start = Programs.StartInfo(scratch.Root, "bash", script).WithSlurmFrom(scratch.Root, "/dev/null");
        start.Environment["SLURM_ARRAY_TASK_ID"] = $"{task}";
        start.Environment["LC_ALL"] = "C";
        return Coordsim.Run(start);
    }
}
