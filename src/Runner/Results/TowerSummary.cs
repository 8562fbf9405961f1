using System.Text.Json.Serialization;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Lightning;

namespace CoordSim.Runner.Results;

/// <summary>One tower of a route. Each property's name is a published field.</summary>
/// <param name="Number">Its place in the route, from one.</param>
/// <param name="FootingOhm">The median, if it is random.</param>
/// <param name="Yearly">Of lightning, at its strings and in the air of the span after it.</param>
internal sealed record TowerSummary(
    int Number,
    string Name,
    double DistanceKm,
    double SpanM,
    double HeightM,
    double FootingOhm,
    [property: JsonPropertyName("flash_density_per_km2_yr")] double FlashDensity,
    bool Arresters,
    YearlyCounts Yearly)
{
    public const string Table = "towers.parquet";

    public static TowerSummary[] Of(OverheadLine line, LightningClimate climate, IEnumerable<YearlyCounts> counts)
    {
        double distance = 0;
        return [.. counts.Select((yearly, index) =>
        {
            var tower = line.Route[index];
            distance += index > 0 ? line.Route[index - 1].Span : 0;
            double density = Math.Round((tower.FlashDensity ?? climate.FlashDensity) * 1e6, 10);
            return new TowerSummary(
                index + 1, tower.Name, distance / 1e3, tower.Span, tower.Height,
                line.FootingOf(tower), density, tower.HasArresters, yearly);
        })];
    }

    /// <summary>The one with most flashovers first.</summary>
    public static TowerSummary[] Ranked(IEnumerable<TowerSummary> towers) =>
        [.. towers.OrderByDescending(tower => (tower.Yearly.Flashovers.Value, tower.Yearly.Flashovers.High))];

    /// <summary>Without a route there is no file.</summary>
    public static async Task WriteAsync(string folder, Summary summary, Provenance provenance)
    {
        (string Line, TowerSummary Tower)[] rows =
            [.. summary.Objects.SelectMany(item => item.Value.Towers ?? [], (item, tower) => (item.Key, tower))];
        if (rows.Length == 0)
            return;
        await new Columns<(string Line, TowerSummary Tower)>()
            .Text("line", row => row.Line)
            .Whole("number", row => row.Tower.Number)
            .Text("name", row => row.Tower.Name)
            .Number("distance_km", row => row.Tower.DistanceKm)
            .Number("span_m", row => row.Tower.SpanM)
            .Number("height_m", row => row.Tower.HeightM)
            .Number("footing_ohm", row => row.Tower.FootingOhm)
            .Number("flash_density_per_km2_yr", row => row.Tower.FlashDensity)
            .Flag("arresters", row => row.Tower.Arresters)
            .Estimate("flashovers_per_year", row => row.Tower.Yearly.Flashovers)
            .Estimate("outages_per_year", row => row.Tower.Yearly.Outages)
            .Estimate("damages_per_year", row => row.Tower.Yearly.Damages)
            .WriteAsync(Path.Combine(folder, Table), rows, provenance);
    }
}
