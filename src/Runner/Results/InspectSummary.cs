using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Surveys;

namespace CoordSim.Runner.Results;

/// <summary>The fields of an inspection's summary.json.</summary>
/// <param name="Time">Null where rows are events, or there are none.</param>
/// <param name="ChannelsInFile">More than are listed, if some were chosen.</param>
/// <param name="Panels">The numbers of the channels in each panel of the plots.</param>
/// <param name="ScenarioLines">An example of a group that uses the file; empty if no channel can be a voltage.</param>
internal sealed record InspectSummary(
    string FileFormat,
    IReadOnlyList<string> Files,
    IReadOnlyList<FileFact> Facts,
    RowKind RowKind,
    long Rows,
    RecordedTime? Time,
    int ChannelsInFile,
    IReadOnlyList<InspectedChannel> Channels,
    IReadOnlyList<int[]> Panels,
    IReadOnlyList<string> ScenarioLines)
{
    public static InspectSummary Of(Recording recording, Survey survey, IEnumerable<int[]> panels, IReadOnlyList<string> scenarioLines)
    {
        var channels = survey.Channels.Select(found =>
        {
            var channel = recording.Channels[found.Index];
            return new InspectedChannel(
                found.Index + 1,
                channel.Name,
                channel.Unit,
                channel.Phase,
                channel.Group,
                found.Least,
                found.Greatest,
                channel.ToPrimary,
                found.Missing);
        });
        bool timed = recording.Rows == RowKind.Sample && survey.Rows > 0;
        return new(
            recording.Format,
            recording.Files,
            [.. recording.Facts.Select(fact => new FileFact(fact.Name, fact.Value))],
            recording.Rows,
            survey.Rows,
            timed ? new(survey.Start, survey.End, Math.Min(survey.LeastStep, survey.GreatestStep), survey.GreatestStep) : null,
            recording.Channels.Count,
            [.. channels],
            [.. panels.Select(panel => panel.Select(index => index + 1).ToArray())],
            scenarioLines);
    }
}

internal sealed record FileFact(string Name, string Value);

/// <summary>In seconds. The steps of a single row are zero.</summary>
internal sealed record RecordedTime(double StartS, double EndS, double LeastStepS, double GreatestStepS);

/// <param name="Number">From one, in the order of the file.</param>
/// <param name="Min">As recorded; null if every value is missing.</param>
/// <param name="Ratio">Primary over recorded; null if the file does not tell.</param>
internal sealed record InspectedChannel(
    int Number, string Name, string Unit, string Phase, string Group, double? Min, double? Max, double? Ratio, long Missing);
