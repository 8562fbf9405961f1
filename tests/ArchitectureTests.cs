using System.Text.RegularExpressions;
using System.Xml.Linq;
using CoordSim.Tests.Support;

namespace CoordSim.Tests;

public sealed partial class ArchitectureTests
{
    [Theory]
    [InlineData("Models")]
    [InlineData("Engine", "CoordSim.Models")]
    [InlineData("Runner", "CoordSim.Engine")]
    public void References_point_one_way(string project, params string[] allowed) =>
        Assert.Equal(allowed,
            XDocument.Load(Repository.PathOf("src", project, $"CoordSim.{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value)));

    [Theory]
    [InlineData("Models")]
    [InlineData("Engine")]
    [InlineData("Runner")]
    public void Folders_form_no_cycle(string project)
    {
        var uses = Directory.GetDirectories(Repository.PathOf("src", project)).ToDictionary(
            folder => Path.GetFileName(folder),
            folder => Sources(folder).SelectMany(file => Regex.Matches(File.ReadAllText(file), $@"\b{project}\.(\w+)[.;]"))
                .Select(match => match.Groups[1].Value).Where(name => name != Path.GetFileName(folder)).ToHashSet());
        while (uses.Keys.FirstOrDefault(folder => !uses[folder].Overlaps(uses.Keys)) is { } leaf)
            uses.Remove(leaf);
        Assert.Empty(uses.Select(left => $"{left.Key} uses {string.Join(", ", left.Value.Intersect(uses.Keys))}"));
    }

    /// <summary>A folder uses another if it names one of its types, and sees it by a using or by lying within it.</summary>
    [Fact]
    public void Subfolders_form_no_cycle()
    {
        var folders = Sources(Repository.PathOf("src")).Select(file => Comment().Replace(File.ReadAllText(file), ""))
            .ToLookup(code => Namespace().Match(code).Groups[1].Value);
        var types = folders.ToDictionary(
            folder => folder.Key,
            folder => folder.SelectMany(code => Declared().Matches(code)).Select(type => type.Groups[1].Value).ToHashSet());
        var uses = (
            from folder in folders
            from code in folder
            let words = Word().Matches(code).Select(word => word.Value).Except(types[folder.Key]).ToHashSet()
            from other in types.Keys
            where code.Contains($"using {other};") || folder.Key.StartsWith(other + ".", StringComparison.Ordinal)
            where words.Overlaps(types[other]) && other != folder.Key
            select (User: folder.Key, Used: other)).ToHashSet();
        Assert.Contains(("CoordSim.Runner.Plots.Life", "CoordSim.Runner.Plots"), uses);

        while (uses.RemoveWhere(use => !uses.Any(next => next.User == use.Used) || !uses.Any(last => last.Used == use.User)) > 0)
            continue;
        Assert.Empty(uses);
    }

    [Theory]
    [InlineData("Models")]
    [InlineData("Engine")]
    public void Only_the_runner_touches_files_and_the_terminal(string project) =>
        Assert.DoesNotContain(Sources(Repository.PathOf("src", project)), file => Outside().IsMatch(File.ReadAllText(file)));

    private static string[] Sources(string folder) => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

    [GeneratedRegex(@"\b(Console|File|Directory)\.[A-Z]|\bFileStream\b")]
    private static partial Regex Outside();

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^internal [a-z ]*(?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declared();

    [GeneratedRegex(@"(?<![.\w])[A-Z]\w*")]
    private static partial Regex Word();
}
