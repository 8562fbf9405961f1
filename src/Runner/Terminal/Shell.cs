using System.Text;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>Commands that users copy into a shell, where every name must stay one word of text.</summary>
internal static class Shell
{
    /// <param name="folder">The result folder, whose scenario has the run's overrides and seed; empty for the current one.</param>
    public static string Replay(string folder, string group, long number)
    {
        // A word that begins with a dash would be taken for an option.
        string scenario = Path.Combine(folder.StartsWith('-') ? Path.Combine(".", folder) : folder, ResultFiles.Scenario);
        string word = Word(scenario.Replace(Path.DirectorySeparatorChar, '/'));
        return $"coordsim replay {word} --group{(group.StartsWith('-') ? '=' : ' ')}{Word(group)} --event {number}";
    }

    /// <summary>Quoted as POSIX shells want it and, as far as the text allows, so that those of Windows read it alike.</summary>
    public static string Word(string text)
    {
        if (text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || "/._-".Contains(letter)))
            return text;
        if (PlainText.Line(text) != text)
            return $"$'{string.Concat(text.Select(Escaped))}'";
        return text.Any("\"$`\\!%“”„".Contains) ? $"'{text.Replace("'", @"'\''")}'" : $"\"{text}\"";
    }

    /// <summary>By bytes, since a shell in the C locale, as a batch job's often is, leaves a \u escape as it stands.</summary>
    private static string Escaped(char letter) =>
        letter is '\\' or '\'' ? $"\\{letter}"
        : PlainText.Line($"{letter}").Length == 1 ? $"{letter}"
        : string.Concat(Encoding.UTF8.GetBytes([letter]).Select(part => $"\\x{part:x2}"));
}
