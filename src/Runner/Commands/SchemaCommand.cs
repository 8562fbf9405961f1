using System.CommandLine;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var markdown = new Option<bool>("--markdown") { Description = "Print it for people instead, as a reference of every key" };
        var command = new Command("schema", "Print the JSON Schema with which an editor completes and checks a scenario") { markdown };
        command.SetAction(parsed => Console.Out.Write(parsed.GetValue(markdown) ? KeyReference.Text() : ScenarioSchema.Text()));
        return command;
    }
}
