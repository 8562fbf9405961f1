using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Report;

/// <summary>Which circuits and towers of a line lightning flashes.</summary>
internal static class LineSections
{
    private const int MostTowers = 20, MostCircuitRows = 200;

    public static IEnumerable<Block> Of(Summary summary) =>
        [.. Circuits(summary), .. summary.Objects.SelectMany(line => line.Value.Towers is { } towers ? Towers(line.Key, towers) : [])];

    private static Block[] Circuits(Summary summary) => summary.Objects.Values.All(line => line.Circuits is null) ? [] :
    [
        new Heading("Circuits"),
        Cells.Table(
            ["Circuit\nits line", "Flashovers\na year", "Outages\na year", "Mean years\nbetween outages"],
            summary.Objects.SelectMany(line => line.Value.CircuitRows(), (line, row) => Row(line.Key, row.Name, row.Yearly)),
            MostCircuitRows,
            "By lightning. A circuit's count includes the events that involve another circuit too."),
    ];

    private static string[] Row(string line, string circuit, YearlyCounts yearly) =>
    [
        $"{Cells.Name(circuit)}\n{Cells.Name(line)}",
        Cells.Of(yearly.Flashovers),
        Cells.Of(yearly.Outages),
        Cells.Of(MeanIntervals.Between(yearly.Outages)),
    ];

    private static Block[] Towers(string line, IReadOnlyList<TowerSummary> towers)
    {
        double total = towers.Sum(tower => tower.Yearly.Flashovers.Value), sum = 0;
        var rows = TowerSummary.Ranked(towers).Select(tower => new[]
        {
            $"{Cells.Name(tower.Name)}\n{tower.DistanceKm:F1} km{(tower.Arresters ? ", arresters" : "")}",
            Cells.Of(tower.FootingOhm),
            $"{Cells.Of(tower.HeightM)}\n{Cells.Of(tower.SpanM)}",
            Cells.Of(tower.FlashDensity),
            Cells.Of(tower.Yearly.Flashovers),
            Cells.Of(tower.Yearly.Outages),
            total > 0 ? Figures.Percent((sum += tower.Yearly.Flashovers.Value) / total) : "",
        });
        return
        [
            new Heading($"The worst towers of {Cells.Name(line)}"),
            Cells.Table(
                [
                    "Tower\nits place", "Footing\nohm", "Height, m\nspan, m", "Flashes\n/km²/yr", "Flashovers\na year", "Outages\na year",
                    "Share\nwith those above",
                ],
                rows,
                MostTowers,
                "A flashover counts for the tower whose strings flash. Towers whose intervals overlap may stand in another order."),
        ];
    }
}
