using System.CommandLine;
using System.CommandLine.Completions;

namespace CoordSim.Runner.Commands;

/// <summary>Prints a shell's completion script, and answers that script when it asks what may come next.</summary>
internal static class CompletionCommand
{
    public static Command Create(Func<IReadOnlyList<string>, ParseResult> parse)
    {
        var shell = new Argument<string>("SHELL") { HelpName = "SHELL", Description = "bash, zsh, fish or powershell" };
        shell.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell");
        var line = new Option<string?>("--line") { Description = "The command line up to the cursor", Hidden = true };
        var command = new Command("completion", "Print the script with which a shell completes commands and options") { shell, line };
        command.SetAction(parsed => Console.Out.Write(parsed.GetValue(line) is { } typed
            ? string.Concat(Suggestions(typed, parse).Select(word => $"{word}\n"))
            : Script(parsed.GetRequiredValue(shell))));
        return command;
    }

    private static string Script(string shell)
    {
        using var reader = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream($"completion.{shell}")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>Only the program's own words are offered. Where there is none, the shell offers files, and quotes them itself.</summary>
    private static IEnumerable<string> Suggestions(string line, Func<IReadOnlyList<string>, ParseResult> parse)
    {
        int cut = line.LastIndexOf(' ') + 1;
        string begun = line[cut..];
        string[] before = [.. line[..cut].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1)];
        var command = parse(before).CommandResult.Command;
        var awaiting = command.Options.FirstOrDefault(option => option.Name == before.LastOrDefault() && option.ValueType != typeof(bool));

        // Help names an option's choices in lower case, as point|comma, and any other value in capitals.
        if (awaiting?.HelpName?.Split('|') is [[>= 'a' and <= 'z', ..], _, ..] choices)
            awaiting.CompletionSources.Add(choices);

        return (awaiting ?? (Symbol)command).GetCompletions(CompletionContext.Empty).Select(item => item.Label)
            .Where(word => word.StartsWith(begun, StringComparison.Ordinal))
            .Where(word => char.IsLetter(word[0]) || (begun.Length > 0 && word.StartsWith("--", StringComparison.Ordinal)))
            .Distinct();
    }
}
