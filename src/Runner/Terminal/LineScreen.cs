using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>The circuits and the worst towers of a study's lines.</summary>
internal static class LineScreen
{
    private const int FewestTowers = 3, MostTowers = 5;

    /// <param name="room">The rows for both tables and the blank line after each. The three worst towers are shown even beyond it.</param>
    public static string[] Lines(Summary summary, int width, int room)
    {
        bool several = summary.Objects.Values.Count(line => line.LengthKm is not null) > 1;
        string[][] circuits = [.. summary.Objects.SelectMany(line => line.Value.CircuitRows(), (line, row) => new[]
        {
            Name(line.Key, row.Name), Figures.WithInterval(row.Yearly.Flashovers), Figures.WithInterval(row.Yearly.Outages),
        })];
        string[] head = circuits.Length > 0 && circuits.Length + 2 <= room
            ? [.. TextTable.Lines([["Circuit", "flashovers a year", "outages a year"], .. circuits], width), ""]
            : [];
        string[][] towers =
        [
            .. summary.Objects.SelectMany(line => line.Value.Towers ?? [], (line, tower) => (Line: line.Key, Tower: tower))
                .OrderByDescending(each => each.Tower.Yearly.Flashovers.Value)
                .Where(each => each.Tower.Yearly.Flashovers.Value > 0)
                .Take(Math.Clamp(room - head.Length - 2, FewestTowers, MostTowers))
                .Select(each => new[]
                {
                    Name(each.Line, each.Tower.Name),
                    $"{each.Tower.DistanceKm:F1} km",
                    $"{each.Tower.FootingOhm:0.#} ohm",
                    Figures.WithInterval(each.Tower.Yearly.Flashovers),
                }),
        ];
        return towers.Length > 0
            ? [.. head, .. TextTable.Lines([["Worst towers", "at", "footing", "flashovers a year"], .. towers], width), ""]
            : head;

        string Name(string line, string part) => several ? $"{line}: {part}" : part;
    }
}
