using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Commands;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Tests.Runner.Results;

/// <summary>Sweeps whose counts follow a formula.</summary>
internal static class SampleSweeps
{
    public static SweepAxis Withstand(int count, int step) =>
        Numbers("strengths.string.switching.withstand", "kV", Enumerable.Range(0, count).Select(index => 800.0 + (step * index)));

    public static SweepAxis Towers(params int[] counts) =>
        new("insulation.towers.count", AxisKind.Integer, null, [.. counts.Select(count => new SweepValue($"{count}", count))]);

    public static SweepAxis Numbers(string path, string unit, IEnumerable<double> values) =>
        new(path, AxisKind.Number, unit, [.. values.Select(value => new SweepValue($"{value} {unit}", value))]);

    public static SweepAxis Words(string path, params string[] words) =>
        new(path, AxisKind.Text, null, [.. words.Select(word => new SweepValue(word, null))]);

    public static SweepLayout Grid(params SweepAxis[] axes) => new(
        [.. axes.Zip(SweepTable.ColumnsOf(axes), (axis, column) => new StoredAxis(axis.Path, column, axis.Kind, axis.Unit, axis.Values))],
        IsGrid: true,
        [
            .. axes
                .Aggregate((int[][])[[]], (rows, axis) =>
                    [.. rows.SelectMany(_ => Enumerable.Range(0, axis.Values.Count), int[] (row, place) => [.. row, place])])
                .Select(places => new LayoutPoint(null, places)),
        ],
        Families: 1,
        Simulations: 1);

    public static SweepLayout AsCases(this SweepLayout grid, Func<int, string> name) =>
        grid with { IsGrid = false, Points = [.. grid.Points.Select((point, index) => point with { Name = name(index) })] };

    /// <summary>
    /// One flashover a year at 800 kV on 100 towers, a tenth for each 100 kV more, and times 1, 2, 3… along any other axis.
    /// </summary>
    public static List<PointResult> Results(this SweepLayout layout) => [.. layout.Points.Select((point, index) => Result(
        index,
        layout.Axes.Zip(point.Values, (axis, place) => axis switch
        {
            { Unit: "kV" } => Math.Pow(10, (800 - axis.Values[place].Number!.Value) / 100),
            { Kind: AxisKind.Integer } => axis.Values[place].Number!.Value / 100,
            _ => place + 1,
        }).Aggregate(1.0, (product, factor) => product * factor)))];

    /// <summary>Known to 10 %. A tenth are damages of a transformer, of which one in 1000 years is allowed.</summary>
    public static PointResult Result(int point, double flashovers)
    {
        var count = new Estimate(flashovers, 0.9 * flashovers, flashovers > 0 ? 1.1 * flashovers : 0.003);
        var yearly = new YearlyCounts(count, count, count.Times(0.1));
        var finding = new Finding("west/t1", Count.Damages, 1000, yearly.Damages);
        return new(point, yearly, [new("west/t1", null, yearly)], 1000, true, [finding], []);
    }

    /// <returns>The terminal's text.</returns>
    public static async Task<string> PublishAsync(this SweepLayout layout, IReadOnlyList<PointResult> results, string folder)
    {
        var summary = SweepSummary.Of(layout, results);
        var header = new Header(1, "sweep", "1", "A sweep", "hash", 7, results.Count == layout.Points.Count, summary.Warnings);
        var presentation = await Presenters.PresentAsync(StoredFolder.Create(folder, header, summary, "coordsim: 1"), folder);
        return string.Join('\n', presentation.Screen(folder));
    }
}
