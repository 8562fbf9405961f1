using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// Follows the sources' waves through a network, to find which patterns each line can carry and how soon each island can stir.
/// Where only shield wires are earthed, one pattern serves a line of any number of wires.
/// </summary>
internal static class WaveReach
{
    public static void Trace(Network network, Schedule schedule)
    {
        FindPatterns(network);

        // Dijkstra's shortest paths, in whole steps. A random travel time may be as short as one.
        var queue = new PriorityQueue<Island, int>(network.Islands.Where(island => island.Starts).Select(island => (island, 1)));
        while (queue.TryDequeue(out var island, out int wake) && wake <= schedule.Steps)
        {
            if (island.Wake != Island.Never)
                continue;
            island.Wake = wake;
            foreach (var end in island.Ends.Where(end => end.Basis.Patterns.Count > 0))
                queue.Enqueue(end.Far.Island, wake + (end.Modal?.LeastSteps ?? FixedTravel((Line)end.Line, schedule)?.Whole ?? 1));
        }
    }

    /// <summary>Follows the waves backwards from the watched islands, to find until when each island matters.</summary>
    public static void FindHorizon(IEnumerable<Island> watched, Schedule schedule)
    {
        Dictionary<Island, int> leads = [];
        var queue = new PriorityQueue<Island, int>(watched.Select(island => (island, 0)));
        while (queue.TryDequeue(out var island, out int lead) && lead <= schedule.Steps)
        {
            if (island.Wake == Island.Never || !leads.TryAdd(island, lead))
                continue;

            // Each cell of a line of modes may let a little through early, so such a line counts as the shortest there can be.
            foreach (var end in island.Ends.Where(end => end.Far.Basis.Patterns.Count > 0))
                queue.Enqueue(end.Far.Island, lead + (end.Line is Line line ? FixedTravel(line, schedule)?.Whole ?? 1 : 1));
        }

        foreach (var (island, lead) in leads.OrderByDescending(each => each.Key.Wake))
            schedule.Horizon.Add(island.Wake, schedule.Steps - lead);
    }

    /// <summary>Null if the travel time differs by event.</summary>
    public static Travel? FixedTravel(Line line, Schedule schedule) => line is { Length: Constant length, Velocity: Constant velocity }
        ? Travel.Of(line, length.Value / velocity.Value, schedule.Step, schedule.Steps)
        : null;

    private static void FindPatterns(Network network)
    {
        var arrivals = new Queue<(LineEnd End, double[] Wave)>();
        HashSet<Island> reached = [];

        // Modes of different speeds part a wave into any pattern.
        foreach (var end in network.Lines.Where(near => near.Modal is not null).SelectMany(near => new[] { near, near.Far }))
        {
            for (int wire = 0; wire < end.Nodes.Length; wire++)
                arrivals.Enqueue((end.Far, end.Basis.Include([.. end.Nodes.Select((_, other) => other == wire ? 1.0 : 0)], 1)!));
        }

        foreach (var island in network.Islands.Where(island => island.Starts))
            Reach(island);
        while (arrivals.TryDequeue(out var arrival))
        {
            Reach(arrival.End.Island);
            Scatter(arrival.End.Island, arrival.End.Injection(arrival.Wave), arrival.End, arrival.Wave);
        }

        // Whatever is not a fixed conductance may draw any current at all.
        void Reach(Island island)
        {
            if (!reached.Add(island))
                return;
            foreach (var (_, node) in island.Sources)
                Scatter(island, island.Injection(node), null, []);
            foreach (var link in island.Links.Where(link => !link.IsFixedConductance))
                Scatter(island, island.Injection(link.From, link.To), null, []);
        }

        void Scatter(Island island, double[] currents, LineEnd? origin, double[] arriving)
        {
            double[]? voltages = null;
            foreach (var end in island.Ends.Where(end => !end.Basis.IsFull))
            {
                voltages ??= island.Matrix.Solve(currents);
                double[] wave = [.. end.Nodes.Select(node => Island.Across(voltages, node))];
                double scale = wave.Max(Math.Abs);
                for (int wire = 0; wire < wave.Length && end == origin; wire++)
                    wave[wire] -= arriving[wire];
                if (end.Basis.Include(wave, scale) is { } pattern)
                    arrivals.Enqueue((end.Far, pattern));
            }
        }
    }
}
