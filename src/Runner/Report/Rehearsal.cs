using CoordSim.Engine.Estimation;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using Parquet;
using ScottPlot;

namespace CoordSim.Runner.Report;

/// <summary>
/// Writes a page, a plot and a table to nowhere on a spare core, while the first reads the input. Loading and compiling that code
/// takes far longer than running it, and would otherwise come after the computing, on one core.
/// </summary>
internal sealed class Rehearsal(Task work) : IAsyncDisposable
{
    private static readonly Lazy<Task> Once = new(() => Task.Run(RunAsync));

    public static Rehearsal Start(int threads) => new(Math.Min(threads, Environment.ProcessorCount) > 1 ? Once.Value : Task.CompletedTask);

    /// <summary>The process must not end while a thread draws in native code. A fault is left for the real work to meet and tell.</summary>
    public async ValueTask DisposeAsync() => await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private static async Task RunAsync()
    {
        await TableAsync();
        Plot();
        _ = ReportPage.Template.Value;
    }

    private static async Task TableAsync()
    {
        var columns = new Columns<int>().Text("text", _ => "text").Whole("whole", row => row).Number("number", row => row);
        using var file = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(columns.Schema(), file))
            await columns.WriteAsync(writer, [1, 2]);
        await using var table = new StoredTable(await ParquetReader.CreateAsync(file));
        await Task.WhenAll(table.TextAsync("text"), table.WholeAsync("whole"), table.NumberAsync("number"));
    }

    private static void Plot()
    {
        using var chart = new Chart("name", true, "subject", LinearScale.Around("x", 0, 1), new LogScale("y", 1, 10));
        chart.Area([(0, 1), (1, 1), (1, 2)], Colors.Gray, "area");
        chart.Marks([(0, 2)], Colors.Gray, "marks", MarkerShape.OpenCircle);
        chart.Curve([(0, 1), (1, 10)], Colors.Gray, "curve", LinePattern.Dashed);
        chart.Whisker(1, Estimate.Exact(2), Colors.Gray);
        chart.Note(0, 2, "note");
        _ = chart.Picture(height: 240);
    }
}
