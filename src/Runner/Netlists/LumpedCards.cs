using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using static System.FormattableString;

namespace CoordSim.Runner.Netlists;

/// <summary>The cards of elements in which no wave travels.</summary>
internal static class LumpedCards
{
    /// <summary>A trapped charge that drains through the element stands in series with it.</summary>
    public static void Linear(Deck deck, string card, Branch branch, EventValue value)
    {
        string from = deck.Node(branch.From);
        if (deck.Charge.Across(branch) is { } trapped)
        {
            deck.Add($"V{card} t{card} {from} PWL(0 0 {deck.Step / 100} {deck.Value(trapped)})");
            from = $"t{card}";
        }

        deck.Add($"{card} {from} {deck.Node(branch.To)} {deck.Value(value)}");
    }

    /// <summary>A voltage by the current, which a source of no voltage measures.</summary>
    public static void Write(Deck deck, string label, Footing footing)
    {
        double resistance = deck.Value(footing.Resistance), ionising = footing.IonisingCurrent(deck.Draws);
        deck.Add($"V{label} {deck.Node(footing.At)} f{label} 0");
        deck.Add($"B{label} f{label} 0 V=i(V{label})*{resistance}/sqrt(1+abs(i(V{label}))/{ionising})");
    }

    public static void Write(Deck deck, string label, string into, TableWave wave)
    {
        // A table that begins with a current jumps to it.
        var (times, currents) = wave.Points;
        deck.Add($"I{label} 0 {deck.Node(into)} PWL({(times[0] > 0 ? Invariant($"0 0 {times[0] * (1 - 1e-6)} 0") : "")}");
        foreach (var (time, current) in times.Zip(currents))
            deck.Add($"+ {time} {current}");
        deck.Add($"+ )");
    }
}
