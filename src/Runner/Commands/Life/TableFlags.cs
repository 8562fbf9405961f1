using System.CommandLine;
using CoordSim.Runner.Life;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The flags of every table that 'life' reads: its form, and the rows to use.</summary>
internal sealed class TableFlags
{
    private readonly Option<CellCondition[]> where =
        LifeOptions.Conditions("--where", "Use only the rows with this value, or with != those without it; may be repeated");

    private readonly ReadFlags reading;

    /// <summary>Adds the flags to a command. Call it last, so that the help lists them last.</summary>
    public TableFlags(Command command)
    {
        command.Options.Add(where);
        reading = new(command);
    }

    /// <summary>Call it when all columns are read, since reading them may add warnings.</summary>
    public static Subject SubjectOf(LifeTable table, params IEnumerable<string> warnings) => new(
        string.Join(", ", table.Where.Select(each => each.ToString()).Prepend(Path.GetFileName(table.Path))),
        table.Hash(),
        null,
        [.. table.Warnings, .. warnings],
        null);

    public LifeTable Open(ParseResult parsed, string path) => new(path, reading.Options(parsed), parsed.GetValue(where) ?? []);
}
