using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace CoordSim.Runner.Commands;

/// <summary>The parser's own help, followed by examples of the command.</summary>
internal sealed class HelpExamples(HelpAction usual) : SynchronousCommandLineAction
{
    private static readonly string[] Lines =
    [
        "coordsim init station",
        "coordsim init line --out studies",
        "coordsim check station.yaml",
        "coordsim run station.yaml",
        "coordsim run line.yaml --set run.precision=2% --csv --out results/fine",
        "coordsim report results/station --csv",
        "coordsim levels study.yaml",
        "coordsim size distribution.yaml --strength string --class switching --max-flashovers 0.01",
        "coordsim budget study.yaml",
        "coordsim critical line.yaml",
        "coordsim sweep grid.yaml",
        "coordsim sweep grid.yaml --shard 1/4 --out results/grid",
        "coordsim sweep grid.yaml --slurm --shards 40 --threads 8 --sbatch=--partition=short",
        "coordsim merge results/grid",
        "coordsim replay circuit.yaml --group stroke --event 5 --spice",
        "coordsim worksheet study.yaml --set worksheet.altitude=1500m",
        "coordsim inspect fault.cfg",
        "coordsim inspect recorded-peaks.csv --separator comma --decimal point",
        "coordsim life fit times.csv --time hours --failed status=1",
        "coordsim life fit oven.csv --time hours --stress celsius --law arrhenius --at 130",
        "coordsim life damage year.csv --model winding.yaml --service 25yr",
        "coordsim life plan winding.yaml --test 11kV --test-time 100h --service 25yr",
        "coordsim life remaining ramps.csv --time time_s --stress voltage_kV --ramp --at 6.35kV --size 48",
        "coordsim life curve series.csv --level U --failed result=flash",
        "coordsim life diagnose absorption.csv --measurement polarisation --specimen specimen",
        "coordsim schema > scenario.schema.json",
        "coordsim completion bash > coordsim.bash",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpExamples((HelpAction)help.Action!);
    }

    /// <summary>The command as it is typed, such as "coordsim life fit".</summary>
    public static string NameOf(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{NameOf(parent)} {command.Command.Name}" : "coordsim";

    public override int Invoke(ParseResult parseResult)
    {
        int status = usual.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string line in Of(parseResult.CommandResult))
            output.WriteLine($"  {line}");
        return status;
    }

    /// <summary>The program as a whole shows a first study, and a group of commands the first example of each.</summary>
    private static IEnumerable<string> Of(CommandResult command) =>
        command.Parent is null ? FirstOfEach("coordsim", ["init", "check", "run"])
        : command.Command.Subcommands is { Count: > 0 } group ? FirstOfEach(NameOf(command), group.Select(each => each.Name))
        : Beginning(NameOf(command));

    private static IEnumerable<string> FirstOfEach(string parent, IEnumerable<string> names) =>
        names.SelectMany(name => Beginning($"{parent} {name}").Take(1));

    private static IEnumerable<string> Beginning(string name) => Lines.Where(line => line.StartsWith($"{name} ", StringComparison.Ordinal));
}
