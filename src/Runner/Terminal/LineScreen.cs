using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>The circuits and the worst towers of a study's lines.</summary>
internal static class LineScreen
{
    private const int FewestTowers = 3, MostTowers = 5, LongestName = 24;

    /// <param name="room">The rows for both, with the blank line after each. A table that has no room shrinks to one row.</param>
    public static string[] Lines(Summary summary, int width, int room)
    {
        bool several = summary.Objects.Values.Count(line => line.LengthKm is not null) > 1;
        var circuits = summary.Objects
            .SelectMany(line => line.Value.CircuitRows(), (line, row) => (Name: Name(line.Key, row.Name), row.Yearly)).ToList();
        var towers = summary.Objects
            .SelectMany(line => line.Value.Towers ?? [], (line, tower) => (Name: Name(line.Key, tower.Name), Tower: tower))
            .Where(each => each.Tower.Yearly.Flashovers.Value > 0)
            .OrderByDescending(each => each.Tower.Yearly.Flashovers.Value)
            .Take(MostTowers).ToList();
        string[] circuitTable = Table(["Circuit", "flashovers a year", "outages a year"], circuits.Select(each => new[]
        {
            each.Name, Figures.WithInterval(each.Yearly.Flashovers), Figures.WithInterval(each.Yearly.Outages),
        }));
        string[] head = Spaced(circuitTable);
        string[] towerTable = Table(
            ["Worst towers", "at", "footing", "flashovers a year"],
            towers.Take(Math.Max(room - head.Length - 2, FewestTowers)).Select(each => new[]
            {
                each.Name,
                $"{each.Tower.DistanceKm:F1} km",
                $"{each.Tower.FootingOhm:0.#} ohm",
                Figures.WithInterval(each.Tower.Yearly.Flashovers),
            }));
        string[] circuitRow = Row("Circuits", [.. circuits.Select(each => (each.Name, each.Yearly.Flashovers))], width);
        string[] towerRow = Row("Worst towers", [.. towers.Select(each => (each.Name, each.Tower.Yearly.Flashovers))], width);
        string[][] layouts =
        [
            [.. head, .. Spaced(towerTable)],
            Spaced([.. circuitTable, .. towerRow]),
            Spaced([.. circuitRow, .. towerRow]),
            [.. circuitRow, .. towerRow],
        ];
        return layouts.FirstOrDefault(layout => layout.Length <= room, [.. towerRow.Concat(circuitRow).Take(room)]);

        string Name(string line, string part) => several ? $"{line}: {part}" : part;

        string[] Table(string[] header, IEnumerable<string[]> rows) => rows.Any() ? [.. TextTable.Lines([header, .. rows], width)] : [];
    }

    private static string[] Spaced(string[] lines) => lines.Length > 0 ? [.. lines, ""] : [];

    /// <summary>As many of the parts as one row holds.</summary>
    private static string[] Row(string title, (string Name, Estimate Flashovers)[] parts, int width)
    {
        string[] items = [.. parts.Select(part => $"{PlainText.Shortened(part.Name, LongestName)} ({Figures.Value(part.Flashovers)})")];
        var rows = Enumerable.Range(1, items.Length).Select(count => $"{title} (flashovers a year): {string.Join(", ", items[..count])}");
        return [.. rows.Where(row => PlainText.Width(row) <= width).TakeLast(1)];
    }
}
