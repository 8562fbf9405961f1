using System.Text.RegularExpressions;
using CoordSim.Runner.Commands;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed partial class ServerTests : IDisposable
{
    private static readonly string Scenario = Repository.PathOf("tests", "Validation", "Cases", "one-gap", "scenario.yaml");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(64, null, null, 64)]
    [InlineData(64, "4", "16", 4)]
    [InlineData(64, null, "16", 16)]
    [InlineData(2, "8", null, 2)]
    [InlineData(64, "0", "2(x3)", 64)]
    [InlineData(4096, null, null, 1024)]
    public void The_threads_are_those_that_Slurm_and_the_system_both_allow(int processors, string? perTask, string? onNode, int threads)
    {
        var variables = new Dictionary<string, string?> { ["SLURM_CPUS_PER_TASK"] = perTask, ["SLURM_CPUS_ON_NODE"] = onNode };

        Assert.Equal(threads, CommonOptions.AllowedThreads(processors, variables.GetValueOrDefault));
    }

    [Fact]
    public void A_process_confined_to_one_processor_takes_one_thread()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/taskset"), "The affinity is set with taskset.");
        string first = FirstProcessor().Match(File.ReadAllText("/proc/self/status")).Groups[1].Value;
        string[] help = ["dotnet", .. Coordsim.StartInfo(scratch.Root, "run", "--help").ArgumentList];

        var exit = Coordsim.Run(Programs.StartInfo(scratch.Root, "taskset", ["--cpu-list", first, .. help]));

        Assert.Matches(@"(?s)--threads.*?\[default:\s+1\]", exit.Output);
    }

    [Fact]
    public async Task Without_a_home_or_a_terminal_a_run_draws_the_same_plots_and_loads_neither_fontconfig_nor_ICU()
    {
        Assert.SkipUnless(File.Exists("/etc/ld.so.cache"), "The libraries are listed by glibc's loader.");
        var start = Coordsim.StartInfo(scratch.Root, "run", Scenario, "--out", "bare");
        foreach (string name in start.Environment.Keys.Where(name => !name.StartsWith("DOTNET_ROOT", StringComparison.Ordinal)).ToArray())
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "de_DE.ISO-8859-1";
        start.Environment["LD_DEBUG"] = "files";
        start.Environment["LD_DEBUG_OUTPUT"] = scratch.PathOf("loaded");

        var bare = Coordsim.Run(start);
        await InProcess.RunAsync("run", Scenario, "--out", scratch.PathOf("usual"));

        Assert.Equal((0, ""), (bare.Status, bare.Error));
        Assert.DoesNotMatch("[\e\r]", bare.Output);
        Assert.All(["summary.json", "plots/causes.png"], name =>
            Assert.Equal(File.ReadAllBytes(scratch.PathOf("usual", name)), File.ReadAllBytes(scratch.PathOf("bare", name))));
        string loaded = string.Concat(Directory.GetFiles(scratch.Root, "loaded.*").Select(File.ReadAllText));
        Assert.Contains("libSkiaSharp", loaded);
        Assert.DoesNotMatch("libfontconfig|libicu|libX11", loaded);
    }

    [GeneratedRegex(@"Cpus_allowed_list:\s*(\d+)")]
    private static partial Regex FirstProcessor();
}
