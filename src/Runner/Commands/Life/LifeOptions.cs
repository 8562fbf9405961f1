using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The forms of flag that the subcommands of 'life' share.</summary>
internal static class LifeOptions
{
    public static Option<string?> Column(string name, string description) => new(name) { HelpName = "COLUMN", Description = description };

    public static Option<CellCondition[]> Failed() =>
        Conditions("--failed", "The rows that are failures; the others survived. May be repeated [default: all failed]");

    public static Option<CellCondition[]> Conditions(string name, string description) => new(name)
    {
        HelpName = "COLUMN=VALUE",
        Description = description,
        CustomParser = given =>
        {
            foreach (var token in given.Tokens.Where(token => CellCondition.Parse(token.Value) is null))
                given.AddError($"{name} takes COLUMN=VALUE, not {Quoted(token.Value)}.");
            return [.. given.Tokens.Select(token => CellCondition.Parse(token.Value)).OfType<CellCondition>()];
        },
    };

    /// <summary>One of a few words; null if the flag is not given.</summary>
    public static Option<string?> Word(string name, IReadOnlyList<string> words, string description) => new(name)
    {
        HelpName = string.Join('|', words),
        Description = description,
        CustomParser = given =>
        {
            string word = given.Tokens[^1].Value;
            if (!words.Contains(word))
                given.AddError($"{name} takes {Wording.List(words)}, not {Quoted(word)}.");
            return word;
        },
    };

    /// <summary>A plain number within bounds; null if the flag is not given.</summary>
    public static Option<double?> Number(string name, double least, double most, string description) => new(name)
    {
        HelpName = "NUMBER",
        Description = description,
        CustomParser = given =>
        {
            string text = given.Tokens[^1].Value;
            if (!PlainNumber.TryParse(text, out double value) || value < least || value > most)
                given.AddError($"{name} takes a number from {least:g} to {most:g}, not {Quoted(text)}.");
            return value;
        },
    };

    private static string Quoted(string text) => Wording.Printable(Wording.Quote(text));
}
