using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Surveys;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class InspectCommand : ResultCommand
{
    private const int UsualPanels = 12, MostPanels = 32;

    private readonly Argument<string> file = new("FILE") { Description = "A table, or a COMTRADE, ATP or PSCAD file" };

    private readonly Option<string[]> channel = new("--channel")
    {
        HelpName = "NAME",
        Description = "Read and plot only this channel, named as NAME, GROUP/NAME or '#12'; may be repeated",
    };

    private readonly ReadFlags reading;

    public InspectCommand()
        : base("inspect", "Show what is understood of a data file, and plot its channels")
    {
        file.Validators.Add(ScenarioOptions.RefuseOptions);
        Add(file);
        Add(channel);
        reading = new(this, withTime: true);
        Output.Description = "The result folder [default: results/<the file's name>-inspect]";
        Threads.Hidden = true;
    }

    protected override Job Plan(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        var options = reading.Options(parsed);
        var recording = DataFile.Open(path, options);
        if (parsed.GetValue(channel) is [_, ..] names)
            return Inspect([.. names.SelectMany(name => Named(recording.Channels, name)).Distinct().Order()], MostPanels, []);

        int[] all = [.. Enumerable.Range(0, recording.Channels.Count)];
        try
        {
            return Inspect(all, UsualPanels, []);
        }
        catch (InputException)
        {
            var mixed = MixedColumns.Of(recording);
            if (mixed.Count == 0 || mixed.Count == all.Length)
                throw;
            return Inspect([.. all.Except(mixed.Keys)], UsualPanels, [.. mixed.Values]);
        }

        Job Inspect(int[] chosen, int mostPanels, string[] warnings) => Read(path, options, recording, chosen, mostPanels, warnings);
    }

    private static Job Read(string path, ReadOptions options, Recording recording, int[] chosen, int mostPanels, string[] warnings)
    {
        int[][] sets = ChannelSets.Of(recording.Channels, chosen);
        int[][] panels = [.. sets.Take(mostPanels)];

        // A fault may lie in the last row, and a part of a file says nothing of its extremes. So all is read before anything is written.
        var survey = new Survey(recording, chosen, panels.SelectMany(panel => panel).ToHashSet());
        var summary = InspectSummary.Of(recording, survey, panels, UsageLines.Of(path, options, recording, sets));
        var pictures = panels.Chunk(ChannelPlots.PanelsInPicture).Select((_, picture) => PlotFolder.FileOf(ChannelPlots.NameOf(picture)));
        return new(
            path,
            new(Path.GetFileName(path), recording.Hash(), null, [.. warnings, .. survey.Warnings], null),
            [OutlineTable.Channels, OutlineTable.NameOf(recording.Rows), .. pictures],
            async bench =>
            {
                await OutlineTable.WriteAsync(bench.Folder, summary, survey, bench.Provenance(true));
                return new(summary, true, []);
            });
    }

    /// <summary>Every channel of that name, since looking at all of them is how a user tells them apart.</summary>
    private static int[] Named(IReadOnlyList<Channel> channels, string name)
    {
        if (ChannelNames.Find(channels, name.Trim()) is [_, ..] found)
            return found;
        string cure = ChannelNames.Cure(channels, name);
        throw new Fault(new("--channel"), $"the file has no channel of numbers named {Wording.Quote(name)}; {cure}").ToException();
    }
}
