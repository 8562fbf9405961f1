using System.CommandLine;
using CoordSim.Runner;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Commands;

public sealed class HelpTests
{
    public static TheoryData<string> Commands => [.. Below("", CommandLine.Root())];

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task EveryCommandHasExamplesThatParse(string command)
    {
        var (status, output, _) = await InProcess.RunAsync([.. Words(command), "--help"]);

        Assert.Equal(0, status);
        Assert.Contains("Usage:", output);
        string[] examples = output.Split("Examples:")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            Assert.StartsWith($"coordsim{command} ", example);
            Assert.Empty(CommandLine.Parse(Words(example.Split('>')[0])[1..]).Errors);
        });
    }

    [Fact]
    public void TheManualListsEveryCommand()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs", "commands.md"));

        Assert.All(CommandLine.Root().Subcommands, command => Assert.Contains($"| `coordsim {command.Name}", manual));
    }

    [Theory]
    [InlineData("coordsim re", "replay report")]
    [InlineData("/opt/coordsim  life d", "damage diagnose")]
    [InlineData("coordsim init ", "circuit distribution line recorded station")]
    [InlineData("coordsim completion ", "bash fish powershell zsh")]
    [InlineData("coordsim run a.yaml --se", "--seed --set")]
    [InlineData("coordsim run a.yaml --csv --j", "--json")]
    [InlineData("coordsim size a.yaml --class ", "lightning switching")]
    [InlineData("coordsim life fit a.csv --method rank", "rank-x rank-y")]
    [InlineData("coordsim life fit a.csv --start ", "")]
    [InlineData("coordsim run ", "")]
    [InlineData("coordsim run /", "")]
    [InlineData("coordsim run a.yaml --out ", "")]
    [InlineData("coordsim run @a \"$(b --threads x --h", "--help")]
    public async Task CompletionOffersTheProgramsWordsAndLeavesFilesToTheShell(string line, string expected)
    {
        var (status, output, error) = await InProcess.RunAsync("completion", "bash", "--line", line);

        Assert.Equal((0, ""), (status, error));
        Assert.Equal(Words(expected), Words(output).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public async Task EachShellsScriptAsksTheProgram(string shell) =>
        Assert.Contains($" completion {shell} --line ", (await InProcess.RunAsync("completion", shell)).Output);

    [Fact]
    public async Task AnUnknownShellIsRefusedWithTheKnownOnes()
    {
        var (status, output, error) = await InProcess.RunAsync("completion", "csh");

        Assert.Equal((2, ""), (status, output));
        Assert.Contains("'fish' 'powershell'", error);
    }

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> Below(string path, Command command) =>
        [path, .. command.Subcommands.SelectMany(each => Below($"{path} {each.Name}", each))];
}
