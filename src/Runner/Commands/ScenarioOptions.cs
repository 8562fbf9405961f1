using System.CommandLine;
using System.CommandLine.Parsing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

/// <summary>The scenario that a command works on, and what the command line changes in it.</summary>
internal sealed class ScenarioOptions
{
    private readonly Argument<string> scenario = new("SCENARIO") { Description = "The scenario's YAML file" };

    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "PATH=VALUE",
        Description = "Change any key of the scenario, as in --set run.precision=2%; may be repeated",
    };

    private readonly Option<string?> seed = new("--seed") { HelpName = "N", Description = "The same as --set run.seed=N" };

    /// <summary>Adds SCENARIO, --set and --seed to the command.</summary>
    public ScenarioOptions(Command command)
    {
        scenario.Validators.Add(RefuseOptions);
        command.Add(scenario);
        command.Add(set);
        command.Add(seed);
    }

    /// <summary>The parser would take a misspelt option for a file's name.</summary>
    public static void RefuseOptions(ArgumentResult given)
    {
        if (given.Tokens.FirstOrDefault(token => token.Value.StartsWith('-')) is { } unknown)
            given.AddError($"Unknown option '{unknown.Value}'.");
    }

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(scenario);

    /// <summary>Loads a scenario that has events to simulate.</summary>
    public LoadedScenario LoadStudy(ParseResult parsed) => LoadStudy(parsed, Path(parsed));

    /// <inheritdoc cref="LoadStudy(ParseResult)"/>
    public LoadedScenario LoadStudy(ParseResult parsed, string path)
    {
        var loaded = ScenarioFile.Load(path, Sets(parsed));
        return loaded.Scenario.HasEvents ? loaded : throw new Fault(
            new(path),
            "the scenario has only a worksheet; use 'coordsim worksheet', or add a group under 'events' or a line under 'lines'")
            .ToException();
    }

    /// <summary>Loads a scenario that has a sweep, and checks every point.</summary>
    public SweepPoints LoadSweep(ParseResult parsed) => new ScenarioFile(Path(parsed)).Sweep(Sets(parsed));

    /// <summary>The changes, each as path=value, in the order in which they apply.</summary>
    public IReadOnlyList<string> Sets(ParseResult parsed)
    {
        string[] sets = parsed.GetValue(set) ?? [];
        return parsed.GetValue(seed) is { } value ? [.. sets, $"run.seed={value}"] : sets;
    }
}
