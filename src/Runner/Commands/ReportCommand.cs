using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Report;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

internal static class ReportCommand
{
    public static Command Create()
    {
        var source = new Argument<string>("DIR") { Description = "The result folder of any command" };
        var output = new Option<string?>("--out") { HelpName = "DIR", Description = "Write them to another folder instead" };
        var json = CommonOptions.Json();
        var csv = CommonOptions.Csv();
        var command = new Command("report", "Draw a result folder's plots and report.html again") { source, output, json, csv };
        command.SetAction(async (parsed, _) =>
        {
            var (stored, presentation, where) =
                await RedrawAsync(parsed.GetRequiredValue(source), parsed.GetValue(output), parsed.GetValue(csv));
            ResultCommand.Show(stored, presentation, stored.Header.Warnings, parsed.GetValue(json), stored.Root, where);
        });
        return command;
    }

    /// <param name="target">Null to write into the result folder itself.</param>
    /// <returns>The result, and the path of its new report.</returns>
    public static async Task<(StoredFolder Stored, Presentation Presentation, string Report)> RedrawAsync(
        string source, string? target, bool csv = false)
    {
        try
        {
            var stored = new StoredFolder(source);
            Presenters.Of(stored);
            ResultFolder.RefuseChanged(source, events: csv);

            using var folder = ResultFolder.OpenToRedraw(target ?? source);
            var presentation = await Presenters.PresentAsync(stored, folder.Staging);
            var warnings = await CsvTables.WriteAsync(csv ? ResultFolder.TablesOf(source) : [], source, folder.Staging);
            folder.CommitRedrawn(stored.Json);
            Messages.Warn(warnings);
            return (stored, presentation, Path.Combine(target ?? source, ResultFiles.Report));
        }
        catch (Exception fault) when (fault is FileNotFoundException or not (InputException or IOException or UnauthorizedAccessException))
        {
            // Every command presents its folder before it publishes it, so one that cannot be presented has changed since.
            throw new InputException(
                $"{source}: this result is damaged. {fault.Message.TrimEnd('.')}.\nRestore it from a copy, or compute it again.");
        }
    }
}
