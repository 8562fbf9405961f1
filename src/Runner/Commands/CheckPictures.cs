using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

/// <summary>Draws a scenario's towers and stations before any run, so that a mistake in them is seen at once.</summary>
internal static class CheckPictures
{
    public const string Suffix = "-check";

    /// <summary>A sound scenario passes its check even where the default folder cannot take the pictures.</summary>
    /// <param name="output">The folder that was asked for, if one was.</param>
    /// <returns>The paths of the pictures.</returns>
    public static string[] Draw(Scenario scenario, string scenarioPath, string? output)
    {
        try
        {
            bool any = scenario.Stations.Count + scenario.Lines.Count > 0;
            return any ? Draw(scenario, output ?? CommonOptions.DefaultOut(scenarioPath) + Suffix) : [];
        }
        catch (InputException fault) when (output is null)
        {
            Messages.Warn([$"The pictures were not drawn. {fault.Message.ReplaceLineEndings(" ")}"]);
            return [];
        }
    }

    private static string[] Draw(Scenario scenario, string target)
    {
        if (File.Exists(Path.Combine(target, ResultFiles.Summary)))
            throw new InputException($"{target}: this holds a result, which is left as it is. Choose another folder with --out.");

        using var folder = ResultFolder.OpenToRedraw(target);
        DrawnPlot[] plots =
        [
            .. TowerPlot.Draw(scenario.Name, StoredTowers.Of(scenario), new(folder.Staging)),
            .. StationPlots.Draw(scenario.Name, [.. scenario.Stations.Select(StoredStation.Of)], null, new(folder.Staging)),
        ];
        folder.CommitRedrawn(summary: "");
        return [.. plots.Select(plot => Path.Combine(target, Path.GetRelativePath(folder.Staging, plot.Path)))];
    }
}
