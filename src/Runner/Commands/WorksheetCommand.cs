using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Commands;

internal sealed class WorksheetCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    private readonly Option<string?> from = new("--from")
    {
        HelpName = "DIR",
        Description = "Take the 2 % values of slow_front's groups from this result of 'run', in place of running them",
    };

    public WorksheetCommand()
        : base("worksheet", "Take representative overvoltages through the chain of IEC 60071-2 to a standard level")
    {
        scenario = new(this);
        Add(from);
    }

    protected override Job Plan(ParseResult parsed)
    {
        string path = scenario.Path(parsed);
        var loaded = ScenarioFile.Load(path, scenario.Sets(parsed));
        var sheet = loaded.Scenario.Worksheet
            ?? throw new Fault(new(path), "the scenario has no 'worksheet'; add one, as docs/worksheet.md shows").ToException();
        string? folder = parsed.GetValue(from);
        bool takes = sheet.Equipment.Any(each => each.SlowFront.Groups.Count > 0);
        if (folder is not null && !takes)
            throw new Fault(new(path), "nothing is taken from --from; add 'groups: [NAME]' under 'slow_front'").ToException();
        var study = takes && folder is null ? SurgeSource.Plan(loaded.Scenario, path) : null;
        return new(path, Subject.Of(loaded), [StoredWorksheet.Table, PlotFolder.FileOf(WithstandPlot.Name)], async bench =>
        {
            var source = folder is not null ? await SurgeSource.ReadAsync(folder)
                : study is not null ? await SurgeSource.RunAsync(study, path, bench)
                : null;
            var (filled, taken) = source?.Fill(sheet) ?? (sheet, []);
            var summary = StoredWorksheet.Of(filled, taken);
            await StoredWorksheet.WriteAsync(bench.PathOf(StoredWorksheet.Table), summary, bench.Provenance(true));
            return new(summary, true, [.. source?.Warnings(taken) ?? [], .. StoredWorksheet.Warnings(summary)]);
        });
    }
}
