using System.CommandLine.Invocation;
using CoordSim.Runner;
using CoordSim.Runner.Commands;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Manual;

/// <summary>Follows each page from top to bottom in an empty folder, with few events. The figures that it shows are not compared.</summary>
public sealed class CommandTests
{
    private static readonly string[] Few = ["--set", "run.events=16", "--set", "run.sampling=plain"];

    public static TheoryData<string> Pages => [.. Page.Names.Where(name => new Page(name).Steps.Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_commands_of_a_page_parse_and_run_where_their_files_exist(string page)
    {
        using var folder = new ScratchFolder();
        foreach (var step in new Page(page).Steps)
        {
            if (step is Added added)
                File.AppendAllText(folder.PathOf(added.File), added.Text);
            if (step is not Typed(var typed, int status))
                continue;

            string shown = $"coordsim {string.Join(' ', typed)}";
            var parsed = CommandLine.Parse(typed);
            Assert.False(parsed.Action is ParseErrorAction, $"{shown}: {string.Join(' ', parsed.Errors)}");
            if (CanRun(typed, folder))
            {
                var exit = await InProcess.RunAsync(Placed(Reduced(typed), folder));
                Assert.True(exit.Status == status, $"{shown} exits {exit.Status}: {exit.Error}");
            }
            else
            {
                Assert.False(page.StartsWith("docs/tutorials/", StringComparison.Ordinal), $"{shown} cannot be run where it stands.");
            }
        }
    }

    [Fact]
    public void The_readme_and_the_tutorials_have_commands_to_follow()
    {
        Assert.Contains(new Page("README.md").Steps, step => step is Typed { Arguments: ["run", "scenarios/line-400kv-portal.yaml"] });
        var sweep = new Page("docs/tutorials/sweep.md").Steps.ToList();
        Assert.Contains(sweep, step => step is Added { File: "line.yaml" });
        Assert.Contains(sweep, step => step is Typed { Arguments: ["merge", "results/grid"], Status: 1 });
    }

    /// <summary>A test never submits to a cluster.</summary>
    private static bool CanRun(string[] typed, ScratchFolder folder) =>
        (!typed.Contains("--slurm") || typed.Contains("--dry-run"))
        && (typed[0] == "init" || typed.Any(IsShipped) || (typed is [_, var file, ..] && IsMade(file, folder)));

    private static bool IsShipped(string word) => word.StartsWith("scenarios/", StringComparison.Ordinal);

    private static bool IsMade(string word, ScratchFolder folder) => !Path.IsPathRooted(word) && Path.Exists(folder.PathOf(word));

    private static string[] Reduced(string[] typed) => typed switch
    {
        ["replay", ..] => [.. typed.Select((word, index) => index > 0 && typed[index - 1] == "--event" ? "1" : word)],
        ["critical", "scenarios/line-110kv-fir.yaml"] => [.. typed, "--group", "fir/shielding", "--set", "run.precision=50%"],
        ["sweep", "scenarios/sweep-345kv-grid.yaml"] => [.. typed, .. Few, "--set", "sweep={ lines.benchmark.tower.footing: [5 ohm] }"],
        ["run" or "levels" or "sweep" or "size" or "budget", ..] => [.. typed, .. Few],
        _ => typed,
    };

    /// <summary>The tests share one working directory, so every path is made a full one, that of the default result folder too.</summary>
    private static string[] Placed(string[] typed, ScratchFolder folder)
    {
        string[] words = typed.Contains("--out") || typed[0] is "merge" or "report" ? typed : [.. typed, "--out", DefaultOut(typed)];
        return
        [
            .. words.Select((word, index) => IsShipped(word) ? Shipped(word)
                : index > 0 && (words[index - 1] == "--out" || IsMade(word, folder)) ? folder.PathOf(word)
                : word),
        ];
    }

    /// <summary>A whole folder of studies takes too long even with few events, so its first one stands for it.</summary>
    private static string Shipped(string word) => Repository.PathOf(word) is var path && Directory.Exists(path)
        ? Directory.GetFiles(path, "*.yaml").Order().First()
        : path;

    private static string DefaultOut(string[] typed) => typed switch
    {
        ["init", ..] => ".",
        ["run", var file, ..] => CommonOptions.DefaultOut(file),
        ["life", var command, var file, ..] => $"{CommonOptions.DefaultOut(file)}-life-{command}",
        _ => $"{CommonOptions.DefaultOut(typed[1])}-{typed[0]}",
    };
}
