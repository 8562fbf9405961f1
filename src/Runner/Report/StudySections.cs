using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Report;

/// <summary>One study in a report, be it a run or one of another command's variants.</summary>
internal static class StudySections
{
    /// <summary>Draws the <see cref="StudyPlots"/>, and gives the sections up to the methods.</summary>
    /// <param name="more">What is to stand between the rankings and the plots.</param>
    public static IEnumerable<Block> All(StoredResult result, PlotFolder plots, params IEnumerable<Block> more) =>
    [
        .. ServiceSection.Of(result.Summary, plots),
        .. EquipmentSection.Of(result.Summary),
        .. LineSections.Of(result.Summary),
        .. RankingSections.Causes(result.Summary),
        .. SwitchingSections.Of(result.Summary),
        .. RankingSections.Units(result.Summary),
        .. RankingSections.Arresters(result.Summary),
        .. FitSection.Of(result.Summary),
        .. more,
        new Heading("Plots"),
        .. StudyPlots.Draw(result, plots).Select(plot => new Figure(plot.Path, plot.Caption)),
        .. MethodsSection.Of(result.Summary),
    ];

    /// <summary>The verdict, the yearly counts, and how far they can be relied on.</summary>
    public static IEnumerable<Block> Verdict(Summary summary) => VerdictSection.Of(summary);

    /// <summary>Draws the towers of the lines that a folder holds, if any.</summary>
    public static Block[] Towers(StoredFolder folder, StoredResult result, PlotFolder plots) =>
        Headed("Towers", TowerPlot.Draw(result.Summary.Name, StoredTowers.Read(folder.Root), plots));

    /// <summary>Draws the stations that a folder holds, if any.</summary>
    public static Block[] Stations(StoredFolder folder, StoredResult result, PlotFolder plots) =>
        Headed("Stations", StationPlots.Draw(result.Summary.Name, StoredStations.Read(folder.Root, result.Summary), result, plots));

    private static Block[] Headed(string heading, IReadOnlyList<DrawnPlot> drawn) =>
        drawn.Count > 0 ? [new Heading(heading), .. drawn.Select(plot => new Figure(plot.Path, plot.Caption))] : [];
}
