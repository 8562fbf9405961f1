using System.CommandLine;
using CoordSim.Runner.Sweeps;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

internal sealed class MergeCommand : ResultCommand
{
    private readonly Argument<string[]> folders = new("DIR")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "The folder that the shards wrote to, or each of several",
    };

    private readonly Option<string?> id = new("--id")
    {
        HelpName = "ID",
        Description = "The sweep to merge, by its folder's name under pieces/ [default: the one started last]",
    };

    public MergeCommand()
        : base("merge", "Join a sweep's shards into the result that 'sweep' would give", kind: "sweep")
    {
        Output.Description = "The result folder [default: the first DIR]";
        Add(folders);
        Add(id);
    }

    protected override string DefaultFolder(string inputPath) => inputPath;

    protected override Job Plan(ParseResult parsed)
    {
        string[] given = parsed.GetRequiredValue(folders);
        var merge = SweepMerge.Of(given, parsed.GetValue(id));
        foreach (string note in merge.Notes)
            Messages.Tell(note);
        return new(given[0], merge.Record.Subject, SweepOutcome.Files, async bench =>
        {
            var outcome = await SweepOutcome.WriteAsync(merge.Record, merge.Results, bench);
            return merge.Lack(given[0]) is { } lack ? outcome with { Failure = $"{outcome.Failure}\n{lack}".TrimStart() } : outcome;
        });
    }
}
