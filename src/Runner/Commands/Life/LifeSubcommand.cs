using System.CommandLine;
using System.Text.Json.Serialization;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>'life NAME FILE', whose results are of the kind 'life-NAME'.</summary>
internal abstract class LifeSubcommand : ResultCommand
{
    private readonly Argument<string> file = new("FILE");

    /// <param name="fileDescription">What FILE holds.</param>
    protected LifeSubcommand(string name, string description, string fileDescription)
        : base(name, description, $"life-{name}")
    {
        file.Description = fileDescription;
        file.Validators.Add(ScenarioOptions.RefuseOptions);
        Add(file);
        Output.Description = $"The result folder [default: results/<the file's name>-life-{name}]";
        Threads.Hidden = true;
    }

    protected override JsonSerializerContext Summaries => LifeJson.Published;

    protected string FileOf(ParseResult parsed) => parsed.GetRequiredValue(file);
}
