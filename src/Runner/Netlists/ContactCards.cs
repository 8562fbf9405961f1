using CoordSim.Engine.Scoring;
using CoordSim.Models.Networks;
using static System.FormattableString;

namespace CoordSim.Runner.Netlists;

/// <summary>The cards of gaps and switches: conductances that rise from 1 nS to 1 kS as a state goes from 0 to 1.</summary>
internal static class ContactCards
{
    /// <summary>The gap watches its own voltage, so ngspice finds the instant of the flashover by itself.</summary>
    public static void Write(Deck deck, string label, Gap gap)
    {
        var (positive, negative) = new GapStrength(gap).At(deck.Draws);
        string voltage = deck.Voltage(gap.From, gap.To);
        string ratio = gap.Criterion is { } criterion
            ? CriterionCards.Progress(deck, label, gap, criterion, (positive, negative))
            : Invariant($"max({voltage}/{positive},-{voltage}/{negative})");
        Conduct(deck, label, gap, Latch(deck, label, ratio, "1"));
    }

    public static void Write(Deck deck, string label, Switch closer)
    {
        double closes = Math.Max(deck.Value(closer.Closes), 0);
        deck.Add($"V{label} s{label} 0 PWL({closes} 0 {closes + (deck.Step / 2)} 1)");
        Conduct(deck, label, closer, $"v(s{label})");
    }

    /// <summary>A state on a capacitor. It runs to one once a ratio has passed one, and stays there while a second term is one.</summary>
    /// <returns>The expression of the state.</returns>
    public static string Latch(Deck deck, string label, string ratio, string holding)
    {
        string state = $"v(s{label})", setting = $"min(1,1000*uramp({ratio}-1)+20*uramp({state}-0.01)*{holding})";
        deck.Add($"Cs{label} s{label} 0 {1e3 * deck.Step / 2}");
        deck.Add($"Bs{label} 0 s{label} I=1000*((1-{state})*{setting}-{state}*(1-{holding}))");
        return $"min(1,max(0,{state}))";
    }

    private static void Conduct(Deck deck, string label, Branch contact, string state) => deck.Add(
        $"B{label} {deck.Node(contact.From)} {deck.Node(contact.To)} I={deck.Voltage(contact.From, contact.To)}*1e-9*exp(27.6*{state})");
}
