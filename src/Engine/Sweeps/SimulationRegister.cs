using CoordSim.Engine.Studies;

namespace CoordSim.Engine.Sweeps;

/// <summary>
/// Numbers the distinct simulations of a sweep. Thousands of circuits would not fit in memory, so it notes only where each was
/// first met, and plans that point again to compare it with another of the same hash.
/// </summary>
internal sealed class SimulationRegister(Func<int, Study> studyAt)
{
    private const int MostHeld = 32;

    private readonly Dictionary<int, List<(int Point, int Place, int Number)>> byHash = [];
    private readonly Dictionary<int, SimulationKey[]> held = [];

    public int Count { get; private set; }

    /// <summary>One for each of <see cref="Study.Simulations"/>.</summary>
    public int[] Numbers(int point, Study study)
    {
        SimulationKey[] keys = [.. study.Simulations];
        return [.. keys.Select((key, place) =>
        {
            int hash = key.GetHashCode();
            if (!byHash.TryGetValue(hash, out var alike))
                byHash[hash] = alike = [];
            foreach (var known in alike)
            {
                if (key == (known.Point == point ? keys : KeysOf(known.Point))[known.Place])
                    return known.Number;
            }

            alike.Add((point, place, Count));
            Hold(point, keys);
            return Count++;
        })];
    }

    private SimulationKey[] KeysOf(int point) => held.GetValueOrDefault(point) ?? Hold(point, [.. studyAt(point).Simulations]);

    private SimulationKey[] Hold(int point, SimulationKey[] keys)
    {
        if (held.Count == MostHeld)
            held.Clear();
        return held[point] = keys;
    }
}
