using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Surveys;

namespace CoordSim.Runner.Results;

/// <summary>The tables of an inspection: every channel's figures, and the points through which the plotted ones are drawn.</summary>
internal static class OutlineTable
{
    public const string Channels = "channels.parquet";

    public static string NameOf(RowKind kind) => Layout(kind).Name;

    public static async Task WriteAsync(string folder, InspectSummary summary, Survey survey, Provenance provenance)
    {
        await new Columns<InspectedChannel>()
            .Whole("channel", row => row.Number)
            .Text("name", row => row.Name)
            .Text("unit", row => row.Unit)
            .Text("phase", row => row.Phase)
            .Text("group", row => row.Group)
            .Number("min", row => row.Min)
            .Number("max", row => row.Max)
            .Number("ratio", row => row.Ratio)
            .Whole("missing", row => row.Missing)
            .WriteAsync(Path.Combine(folder, Channels), summary.Channels, provenance);

        var (name, x, y) = Layout(summary.RowKind);
        var rows = summary.Channels.Zip(survey.Channels)
            .SelectMany(pair => pair.Second.Outline?.Points() ?? [], (pair, point) => (pair.First, point.X, point.Y));
        await new Columns<(InspectedChannel Channel, double X, double Y)>()
            .Whole("channel", row => row.Channel.Number)
            .Text("name", row => row.Channel.Name)
            .Text("unit", row => row.Channel.Unit)
            .Number(x, row => row.X)
            .Number(y, row => double.IsNaN(row.Y) ? null : row.Y)
            .WriteAsync(Path.Combine(folder, name), [.. rows], provenance);
    }

    /// <summary>The points by their channel's number. One that is missing is not finite.</summary>
    public static async Task<ILookup<long, (double X, double Y)>> ReadAsync(string folder, RowKind kind)
    {
        var (name, x, y) = Layout(kind);
        await using var table = await StoredTable.OpenAsync(Path.Combine(folder, name));
        var (channels, across, up) = (await table.WholeAsync("channel"), await table.NumberAsync(x), await table.NumberAsync(y));
        return channels.Index().ToLookup(row => row.Item, row => (across[row.Index], up[row.Index]));
    }

    private static (string Name, string X, string Y) Layout(RowKind kind) =>
        kind == RowKind.Sample ? ("envelopes.parquet", "time_s", "value") : ("distributions.parquet", "magnitude", "share");
}
