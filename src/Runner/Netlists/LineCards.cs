using CoordSim.Models.Collections;
using CoordSim.Models.Conductors;
using CoordSim.Models.Networks;
using MathNet.Numerics.LinearAlgebra;
using static System.FormattableString;

namespace CoordSim.Runner.Netlists;

/// <summary>The cards of lines.</summary>
internal static class LineCards
{
    /// <summary>Coupled wires become one plain line for each eigenvector of their impedance.</summary>
    public static void Write(Deck deck, string label, Line line)
    {
        double travel = deck.Value(line.Length) / deck.Value(line.Velocity);
        var modes = line.Impedance.At(deck.Draws).Evd(Symmetricity.Symmetric);
        for (int mode = 0; mode < line.Impedance.Wires; mode++)
        {
            string own = Invariant($"{label}_m{mode}");
            var shape = modes.EigenVectors.Column(mode);
            var (near, far) = (End(deck, $"{own}a", line.From, shape), End(deck, $"{own}b", line.To, shape));
            Lossless(deck, own, near, far, modes.EigenValues[mode].Real, travel);
        }
    }

    /// <summary>Each mode is its row of lossless cells, with the fitted losses at the ends and between them.</summary>
    public static void Write(Deck deck, string label, ModalLine line)
    {
        var modes = deck.Fits.Of(line);
        foreach (var (index, mode) in modes.Each.Index())
        {
            string own = Invariant($"{label}_m{index}");
            var shape = modes.Currents.Column(index);
            var (steps, lumps) = mode.Cells(line.Length, deck.Step);
            string near = Losses(deck, $"{own}a", End(deck, $"{own}a", line.From, shape), mode, lumps[0]);
            string far = Losses(deck, $"{own}b", End(deck, $"{own}b", line.To, shape), mode, lumps[^1]);
            for (int k = 0; k < steps.Length; k++)
            {
                string cell = Invariant($"{own}c{k}"), next = k + 1 < steps.Length ? $"j{cell}" : far;
                Lossless(deck, cell, near, next, mode.SurgeImpedance, steps[k] * deck.Step);
                if (k + 1 < steps.Length)
                    near = Losses(deck, cell, next, mode, lumps[k + 1]);
            }
        }
    }

    /// <summary>Wires without end draw the currents of their admittance matrix.</summary>
    public static void Write(Deck deck, string label, MatchedLine matched)
    {
        foreach (var (row, column, admittance) in matched.Impedance.At(deck.Draws).Inverse().EnumerateIndexed())
        {
            var (into, by) = (deck.Node(matched.At[row]), deck.Node(matched.At[column]));
            if (into != Deck.Ground && by != Deck.Ground)
                deck.Add($"G{label}_{row}_{column} {into} 0 {by} 0 {admittance}");
        }
    }

    /// <summary>REL and ABS keep ngspice from setting a breakpoint at every reflection, which would never end.</summary>
    private static void Lossless(Deck deck, string label, string near, string far, double impedance, double travel) =>
        deck.Add($"T{label} {near} 0 {far} 0 Z0={impedance} TD={travel} REL=10 ABS=1e20");

    /// <returns>The node behind the losses.</returns>
    private static string Losses(Deck deck, string label, string node, Mode mode, double metres)
    {
        var parts = mode.Relaxations.Prepend(new(mode.Resistance, 0)).Where(each => each.Resistance > 0);
        foreach (var (k, (resistance, pole)) in parts.Index())
        {
            string next = Invariant($"r{label}_{k}");
            deck.Add($"R{next} {node} {next} {resistance * metres}");
            if (pole > 0)
                deck.Add($"L{next} {node} {next} {resistance * metres / pole}");
            node = next;
        }

        return node;
    }

    /// <summary>An ideal transformer: the mode's voltage is the wires' weighted by its shape, and its current is shared alike.</summary>
    /// <returns>The mode's node.</returns>
    private static string End(Deck deck, string label, ValueList<string> wires, Vector<double> shape)
    {
        if (wires is [var only])
            return deck.Node(only);

        // Like spans that meet at a tower share its transformers, which halves ngspice's matrix.
        string mode = string.Join(' ', wires.Select((wire, index) => Invariant($"{deck.Node(wire)} {shape[index]}")));
        if (!deck.Modes.TryAdd(mode, $"m{label}"))
            return deck.Modes[mode];

        deck.Add($"V{label} e{label}0 m{label} 0");
        for (int wire = 0; wire < wires.Count; wire++)
        {
            string node = deck.Node(wires[wire]), below = wire + 1 < wires.Count ? Invariant($"e{label}{wire + 1}") : Deck.Ground;
            deck.Add($"E{label}{wire} e{label}{wire} {below} {node} 0 {shape[wire]}");
            if (node != Deck.Ground)
                deck.Add($"F{label}{wire} {node} 0 V{label} {shape[wire]}");
        }

        return $"m{label}";
    }
}
