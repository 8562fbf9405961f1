using System.Diagnostics;
using System.Text.Json.Nodes;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Sweeps;

/// <summary>Sweeps through the one-node Slurm that .ci/with-slurm starts, and through no other.</summary>
public sealed class SlurmClusterTests : IDisposable
{
    private static readonly string Cluster = Environment.GetEnvironmentVariable("COORDSIM_TEST_SLURM") ?? "";

    private readonly ScratchFolder scratch;
    private readonly string scenario;

    public SlurmClusterTests()
    {
        Assert.SkipWhen(Cluster.Length == 0, "No Slurm was started for the tests; run them under .ci/with-slurm.");
        scratch = new();

        // Two stresses make two families, and so two pieces.
        scenario = scratch.Write("it's a $grid.yaml", SlurmTests.Grid.Replace(
            "insulation.towers.count: [100, 400]", "events.closing.stress.towers.normal.mean: [600 kV, 620 kV]"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_sweep_with_a_requeued_task_equals_a_plain_run()
    {
        string folder = scratch.PathOf("50 %j \"of\"\n$HOME's");
        string[] sweep = ["sweep", scenario, "--set", "run.events=1000000", "--set", "name=100 % of $it", "--json"];

        var submitted = Submit([.. sweep, "--out", folder, "--sbatch=--hold"]);
        string array = $"{submitted["array"]!["job_id"]}";

        // A shell watches for the task to claim its piece, since busy tests could keep this process from looking in time.
        // It halts the task there, lest that finish before Slurm has passed on the order. Slurm wakes it with the signal to end.
        const string Requeue = """
            set -e; scontrol release "$1"
            until [[ $(find "$2" -name '*.lock') ]]; do sleep 0.02; done
            job=$(squeue --noheader --format=%A --jobs="$1")
            kill -STOP $(scontrol listpids "$job" | awk 'NR > 1 { print $1 }')
            scontrol requeue "$1"
            """;
        Assert.Equal(0, Run(Programs.StartInfo(scratch.Root, "bash", "-c", Requeue, "requeue", $"{array}_1", folder)).Status);
        Slurm("scontrol", "release", $"{array}_2,{submitted["merge"]!["job_id"]}");
        await UntilAsync(() => Slurm("squeue", "--noheader", "--format=%T", $"--jobs={array}_1") == "PENDING");

        // Slurm holds a requeued job for two minutes. It kills one that starts again within the second in which it was ended.
        Slurm("scontrol", "update", $"JobId={array}_1", "StartTime=now+3");
        var plain = await InProcess.RunAsync([.. sweep, "--out", scratch.PathOf("plain")]);
        await EndAsync(submitted);

        Assert.Equal(6, plain.Json()["points"]!.AsArray().Count);
        Assert.All(["summary.json", "sweep.parquet"], name =>
            Assert.Equal(File.ReadAllBytes(scratch.PathOf("plain", name)), File.ReadAllBytes(Path.Combine(folder, name))));
        string log = File.ReadAllText(Path.Combine(folder, "logs", $"shard-{array}_1.log"));
        Assert.Matches("(?s)Shard 1/2: 0 of 3.*work is kept.*Shard 1/2: 3 of 3", log);
    }

    [Fact]
    public async Task The_merge_runs_after_a_cancelled_task_and_names_its_shard()
    {
        string folder = scratch.PathOf(@"back\slash %A");

        var submitted = Submit("sweep", scenario, "--json", "--out", folder, "--sbatch=--hold");
        var (array, merge) = (submitted["array"]!["job_id"], submitted["merge"]!["job_id"]);
        Slurm("scancel", $"{array}_2");
        Slurm("scontrol", "release", $"{array}_1,{merge}");
        await EndAsync(submitted);

        Assert.Contains("in shard 2/2", File.ReadAllText(Path.Combine(folder, "logs", $"merge-{merge}.log")));
        Assert.Contains("JobState=FAILED", Slurm("scontrol", "show", "job", $"{merge}"));
    }

    private static Exit Run(ProcessStartInfo start) =>
        Coordsim.Run(start.WithSlurmFrom(Path.Combine(Cluster, "bin"), Path.Combine(Cluster, "slurm.conf")));

    private static async Task UntilAsync(Func<bool> reached)
    {
        for (long start = Stopwatch.GetTimestamp(); !reached(); await Task.Delay(100, TestContext.Current.CancellationToken))
            Assert.True(Stopwatch.GetElapsedTime(start).TotalMinutes < 4, "Slurm's jobs hang.");
    }

    private JsonNode Submit(params string[] arguments) => Run(Coordsim.StartInfo(scratch.Root, [.. arguments, "--slurm"])).Json();

    private Task EndAsync(JsonNode submitted) =>
        UntilAsync(() => Slurm("squeue", "--noheader", $"--jobs={submitted["merge"]!["job_id"]}").Length == 0);

    private string Slurm(string command, params string[] arguments)
    {
        var exit = Run(Programs.StartInfo(scratch.Root, Path.Combine(Cluster, "bin", command), arguments));
        Assert.True(exit.Status == 0, $"{command}: {exit.Error}");
        return exit.Output.Trim();
    }
}
