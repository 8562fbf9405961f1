using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Scoring;

/// <summary>The chances, in one event, that each phase of each three-phase circuit flashes. Most objects are one circuit.</summary>
internal readonly ref struct CircuitChances
{
    private readonly Span<PhaseChances> circuits;

    /// <param name="room">One place for each circuit.</param>
    public CircuitChances(Span<PhaseChances> room)
    {
        room.Clear();
        circuits = room;
    }

    public void Add(int circuit, Phases phases, double chance) => circuits[circuit].Add(phases, chance);

    /// <summary>The chances that exactly one phase of one circuit is involved, and that more are.</summary>
    public (double Single, double Multi) Split()
    {
        double none = 1, one = 0, several = 0;
        foreach (var circuit in circuits)
        {
            var (single, multi) = circuit.Split();
            double any = Math.Min(1, single + multi);
            (none, one, several) = (none * (1 - any), (one * (1 - any)) + (none * single), several + (one * any) + (none * multi));
        }

        return (one, several);
    }

    /// <summary>For any of the circuits. One phase of each of two circuits is within reach of single-pole reclosing.</summary>
    public Outcome OfAny(Consequences consequences)
    {
        var (single, multi) = Split();
        double within = 0;
        foreach (var circuit in circuits)
            within = Probability.Either(within, circuit.Split().Multi);
        return Outcome.Of(single + Math.Max(0, multi - within), within, consequences);
    }

    public Outcome Of(int circuit, Consequences consequences)
    {
        var (single, multi) = circuits[circuit].Split();
        return Outcome.Of(single, multi, consequences);
    }

    /// <summary>For two or more circuits at once. The arcs of one stroke are taken to clear, or to persist, together.</summary>
    public Outcome OfSeveral(Consequences consequences)
    {
        (double None, double One, double More) flashed = (1, 0, 0), severe = (1, 0, 0);
        foreach (var circuit in circuits)
        {
            var (single, multi) = circuit.Split();
            (flashed, severe) = (With(flashed, Math.Min(1, single + multi)), With(severe, multi));
        }

        return Outcome.Of(Math.Max(0, flashed.More - severe.More), severe.More, consequences);

        static (double, double, double) With((double None, double One, double More) count, double chance) =>
            (count.None * (1 - chance), (count.One * (1 - chance)) + (count.None * chance), count.More + (count.One * chance));
    }
}
