using CoordSim.Tests.Support;

namespace CoordSim.Tests.Validation;

/// <summary>Runs every folder under Cases as a command line, on three threads and, unless it is slow, on one.</summary>
public sealed class ValidationTests
{
    public static TheoryData<string, string> Cases =>
    [
        .. from folder in new DirectoryInfo(ValidationCase.Root).GetDirectories()
           from entry in ValidationCase.In(folder.Name)
           orderby folder.Name
           select (folder.Name, entry.Name),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task The_program_gives_the_independent_answer(string folder, string name)
    {
        var entry = ValidationCase.In(folder).Single(entry => entry.Name == name);
        Assert.NotEmpty(entry.Source);
        using var scratch = new ScratchFolder();
        var exit = await RunAsync("3");
        if (entry.Refused is not null)
        {
            Assert.Equal(2, exit.Status);
            Assert.All(entry.Refused, word => Assert.Contains(word, exit.Error));
            Assert.DoesNotContain("   at ", exit.Error);
            return;
        }

        var result = exit.Json();
        Assert.NotEmpty(entry.Expect!);
        Assert.All(entry.Expect!, answer => answer.Value.Check(result, answer.Key));
        Assert.All(entry.Writes ?? [], pattern => Assert.NotEmpty(Directory.GetFiles(scratch.PathOf("3"), pattern)));
        if (!entry.Slow)
            Assert.Equal(exit.Output, (await RunAsync("1")).Output);

        Task<Exit> RunAsync(string threads) =>
            InProcess.RunAsync([.. entry.Command.Select(Located), "--json", "--out", scratch.PathOf(threads), "--threads", threads]);

        string Located(string word) => Path.Combine(ValidationCase.Root, folder, word) is var path && File.Exists(path) ? path : word;
    }
}
