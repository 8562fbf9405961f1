using System.Text.RegularExpressions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Manual;

/// <summary>Something that a page tells its reader to do.</summary>
internal abstract record Step;

/// <param name="Status">0, unless the line ends in a comment such as <c># exit status 1</c>.</param>
internal sealed record Typed(string[] Arguments, int Status) : Step;

/// <summary>A block of YAML whose first line is <c># Add to FILE</c>.</summary>
internal sealed record Added(string File, string Text) : Step;

/// <summary>A Markdown page of the manual, by its path from the top of the checkout.</summary>
internal sealed partial class Page(string name)
{
    private static readonly string[] Folders = ["docs", "scenarios"];

    private readonly string text = File.ReadAllText(Repository.PathOf(name)).ReplaceLineEndings("\n");

    public static IEnumerable<string> Names => Folders
        .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.md", SearchOption.AllDirectories))
        .Concat(Directory.GetFiles(Repository.Root, "*.md"))
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Order();

    /// <summary>The targets of the links and pictures that stay within the checkout.</summary>
    public IEnumerable<string> Links => Link().Matches(Span().Replace(Fence().Replace(text, ""), ""))
        .Select(link => link.Groups[1].Value).Where(target => !target.Contains(':'));

    /// <summary>The headings' anchors as GitHub makes them, which numbers those that repeat.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(Fence().Replace(text, ""))
        .Select(heading => NotInAnchor().Replace(Link().Replace(heading.Groups[1].Value, "").ToLowerInvariant(), "").Replace(' ', '-'))
        .CountBy(anchor => anchor)
        .SelectMany(same => Enumerable.Range(0, same.Value).Select(index => index == 0 ? same.Key : $"{same.Key}-{index}"));

    /// <summary>Commands on lines of their own, and those within sentences that name a shipped file. A block of text is output.</summary>
    public IEnumerable<Step> Steps => Instruction()
        .Matches(Fence().Replace(text, block => block.Value.StartsWith("```text", StringComparison.Ordinal) ? "" : block.Value)
            .Replace("\\\n", " "))
        .Select(Step (found) => found.Groups["file"].Success
            ? new Added(found.Groups["file"].Value, found.Groups["yaml"].Value)
            : Command(found.Groups["line"].Value));

    private static Typed Command(string line) => new(
        [.. Word().Matches(line).Select(word => word.Value).TakeWhile(word => word is not (['#', ..] or ['>', ..] or "|" or "&&"))
            .Select(word => word.Replace("\"", "").Replace("'", ""))],
        line.EndsWith("# exit status 1", StringComparison.Ordinal) ? 1 : 0);

    [GeneratedRegex("""
        ^```yaml\n\#\ Add\ to\ (?<file>\S+)\n(?<yaml>[^`]*)
        | ^\ *(\$\ )?(coordsim|dotnet\ run\ --project\ src/Runner\ -c\ Release\ --)\ (?<line>.+)
        | `coordsim\ (?<line>[^`\n]*scenarios/[^`\n]*)`
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Instruction();

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"`[^`\n]*`")]
    private static partial Regex Span();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"^#+ (.+)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchor();
}
