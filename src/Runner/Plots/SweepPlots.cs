using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Plots;

/// <summary>Chooses and draws the plots that suit a sweep's axes.</summary>
internal static class SweepPlots
{
    public const int MostMeasures = 8;
    private const int MostFrames = 12;

    /// <summary>The files that <see cref="Draw"/> may write.</summary>
    public static IReadOnlyList<string> Files { get; } =
        [.. Enumerable.Range(1, MostMeasures).SelectMany(number => new[] { $"sweep-{number}", $"map-{number}" }).Select(PlotFolder.FileOf)];

    /// <param name="number">Of the measure, from 1; it names the files.</param>
    public static List<(string Path, string Caption)> Draw(
        Header header, SweepSummary summary, SweepGrid grid, SweepMeasure measure, int number, PlotFolder plots)
    {
        var counts = SweepScales.Counts(measure, summary.Points);
        List<(string, string)> drawn = [];
        if (grid.Axes is [] or [{ Numeric: false }])
        {
            Save("sweep", ", with 95 % intervals", "Each dot is a variant, and its bar the 95 % interval.",
                sheet => new SweepDots(sheet, grid, measure, counts).Draw(summary.Points));
            return drawn;
        }

        var all = grid.Slices(2);
        var slices = SweepGrid.Spread(all, MostFrames);
        string part = slices.Count < all.Count ? $"; {slices.Count} of {all.Count} slices" : "";
        string rest = slices.Count < all.Count ? $" The frames are evenly spaced slices; {SweepTable.Name} has all." : "";
        if (grid.Axes.Count > 1)
        {
            Save("map", part, $"Each cell is a variant; the cells are of one size, however far apart their values.{rest}",
                sheet => new SweepMap(sheet, grid, measure, counts).Draw(slices));
        }

        Save("sweep", $", with 95 % intervals{part}", $"A variant meets a criterion if all its interval is under the dashed line.{rest}",
            sheet => new SweepCurves(sheet, grid, measure, counts).Draw(slices));
        return drawn;

        void Save(string kind, string subject, string caption, Action<Sheet> draw)
        {
            using var sheet = new Sheet();
            draw(sheet);
            string path = plots.PathOf($"{kind}-{number}");
            sheet.Save(path, header.Name, header.Finished, counts.Label + subject);
            drawn.Add((path, caption));
        }
    }
}
