namespace CoordSim.Models.Lightning;

/// <summary>Finds the towers of a route that cannot be built or solved, on a line that has no fault of its own.</summary>
internal static class RouteCheck
{
    /// <returns>The first fault of each tower that has one, by its index.</returns>
    public static IEnumerable<(int Tower, string Message)> Faults(OverheadLine line)
    {
        Dictionary<string, int> names = [];
        Dictionary<(double, double, bool), string?> known = [];
        foreach (var (index, tower) in line.Route.Index())
        {
            double clear = Math.Max(tower.Height, line.TowerAt(index + 1).Height);
            string? message =
                !names.TryAdd(tower.Name, index) ? $"number {names[tower.Name] + 1} of the route has this name too; rename one"
                : tower.HasArresters && line.Arresters is null ? "the line has no 'arresters' to put on it; describe them there"
                : tower.Span <= 2 * clear ? $"its span is too short for its towers; give one longer than twice the higher, {2 * clear:G4} m"
                : index == 0 && line.Route[^1].Span + tower.Span <= 4 * tower.Height
                    ? "the last span, taken to lead to it too, is too short; lengthen that"
                : AsLine(tower);
            if (message is not null)
                yield return (index, message);
        }

        string? AsLine(RouteTower tower)
        {
            var key = (tower.Height, tower.Span, tower.HasArresters);
            if (!known.TryGetValue(key, out string? message))
            {
                var fault = LineCheck.Faults(line.Uniform(tower.Height, tower.Span, tower.HasArresters)).FirstOrDefault();
                known[key] = message = fault is null
                    ? null
                    : $"with its height of {tower.Height:G4} m and span of {tower.Span:G4} m, {fault.Message} (in '{fault.Path}')";
            }

            return message;
        }
    }
}
