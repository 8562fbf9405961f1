using System.CommandLine;
using System.CommandLine.Invocation;
using CoordSim.Engine.Stresses;
using CoordSim.Runner.Commands;
using CoordSim.Runner.Commands.Life;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner;

/// <summary>The commands, and the one place where whatever goes wrong in them becomes a message and an exit status.</summary>
internal static class CommandLine
{
    public static RootCommand Root()
    {
        var root = new RootCommand("Monte Carlo insulation coordination: how often insulation flashes over, and why.")
        {
            new RunCommand(),
            ReportCommand.Create(),
            new LevelsCommand(),
            new SizeCommand(),
            new BudgetCommand(),
            new CriticalCommand(),
            new SweepCommand(),
            new MergeCommand(),
            new ReplayCommand(),
            new WorksheetCommand(),
            new InspectCommand(),
            LifeCommand.Create(),
            CheckCommand.Create(),
            InitCommand.Create(),
            SchemaCommand.Create(),
            CompletionCommand.Create(Parse),
        };
        HelpExamples.AddTo(root);
        return root;
    }

    // A name that begins with @ is a file to study, not a list of further arguments.
    public static ParseResult Parse(IReadOnlyList<string> arguments) => Root().Parse(arguments, new() { ResponseFileTokenReplacer = null });

    public static async Task<int> RunAsync(string[] arguments)
    {
        var parsed = Parse(arguments is [] ? ["--help"] : arguments);
        if (parsed.Action is ParseErrorAction)
            return Fail(ExitStatus.BadInput, UsageFaults(parsed));

        try
        {
            return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (InputException fault)
        {
            return Fail(ExitStatus.BadInput, fault.Message);
        }
        catch (OperationCanceledException)
        {
            return Fail(ExitStatus.Interrupted, "Interrupted before there was an answer. Nothing was written.");
        }
        catch (Exception fault) when (fault is SimulationException or IOException or UnauthorizedAccessException)
        {
            return Fail(ExitStatus.Failed, $"error: {fault.Message}");
        }
        catch (Exception fault)
        {
            return Fail(ExitStatus.Failed, $"error: a defect in CoordSim stopped the command. Please report it with this text:\n{fault}");
        }
    }

    private static string UsageFaults(ParseResult parsed)
    {
        string command = HelpExamples.NameOf(parsed.CommandResult);

        // The parser lists choices with tabs, which a message would show as control characters.
        var faults = parsed.Errors.Select(error => $"{command}: {error.Message.Replace("\n\t", " ")}").Distinct();
        return string.Join('\n', [.. faults, $"'{command} --help' shows how it is used."]);
    }

    private static int Fail(int status, string message)
    {
        Messages.Tell(message);
        return status;
    }
}
