using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class RunPresenter
{
    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var result = await ResultFiles.ReadAsync(folder.Root, folder.Summary<Summary>());
        Block[] pictures = [.. StudySections.Towers(folder, result, plots), .. StudySections.Stations(folder, result, plots)];
        return new(
            [.. StudySections.Verdict(result.Summary)],
            [.. pictures, .. StudySections.All(result, plots, LeadingSection.Of(result.Summary))],
            where => SummaryScreen.Lines(result.Summary, where));
    }
}
