using System.Globalization;
using System.Text;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Runner.Netlists;

/// <summary>The lines of one event's netlist. Names reach it only through <see cref="Node"/>, <see cref="Label"/> and comments.</summary>
internal sealed class Deck
{
    public const string Ground = "0";

    private const int LongestName = 40, LongestComment = 200;

    private readonly StringBuilder text = new();
    private readonly Dictionary<string, string> nodes = new() { [Circuit.Ground] = Ground };
    private readonly StandingVoltages standing;

    public Deck(Circuit circuit, double[] draws)
    {
        standing = new(circuit, draws.Length);
        (Draws, Step) = (standing.Row(draws), circuit.Step);
        Fits = new(Step);
    }

    public double[] Draws { get; }

    public double Step { get; }

    public LineModes Fits { get; }

    /// <summary>The node of each mode that has been split off, by its wires' nodes and their weights.</summary>
    public Dictionary<string, string> Modes { get; } = [];

    public ChargedNodes Charge => standing.Charge;

    /// <summary>A name that ngspice takes as one word. The number keeps apart those that differ only in case or in signs.</summary>
    public static string Label(int number, string name) => string.Create(
        CultureInfo.InvariantCulture,
        $"{number}_{string.Concat(name.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'))}");

    public double Value(EventValue value) => value.At(Draws);

    public double AtStart(string from, string to) => Value(standing.AtStart(from, to));

    /// <summary>The standing voltage between two nodes, if it is constant; else null.</summary>
    public double? Constant(string from, string to) => standing.Alternating(from, to).Any() ? null : AtStart(from, to);

    /// <summary>An expression for the whole voltage between two nodes: the transient and the standing one.</summary>
    public string Voltage(string from, string to)
    {
        string Transient(string node) => node == Circuit.Ground ? "0" : $"v({Node(node)})";
        return $"({Transient(from)}-{Transient(to)}+{Wave(standing.AtStart(from, to), standing.Alternating(from, to))})";
    }

    /// <summary>An expression for the flux linkage that a core would have if no event came.</summary>
    public string Flux(SaturatingInductor core) => Wave(standing.Flux(core).AtStart, standing.Flux(core).Alternating);

    public string Node(string name) => nodes.TryGetValue(name, out string? node) ? node : nodes[name] = $"n{Label(nodes.Count, name)}";

    public void Add(FormattableString line) => text.Append(FormattableString.Invariant(line)).Append('\n');

    /// <summary>Even in a comment ngspice acts on some signs, so only harmless ones are kept.</summary>
    public void Comment(string words) =>
        Add($"* {string.Concat(words.Take(LongestComment).Select(c => char.IsAsciiLetterOrDigit(c) || " ,.:/-".Contains(c) ? c : '_'))}");

    public override string ToString() => text.ToString();

    private string Wave(EventValue start, IEnumerable<Phasor> phasors)
    {
        var swings = phasors.Select(phasor =>
        {
            string angle = FormattableString.Invariant($"{Math.Tau * phasor.Frequency}*time");
            return FormattableString.Invariant($"+({Value(phasor.Real)})*(cos({angle})-1)-({Value(phasor.Imaginary)})*sin({angle})");
        });
        return FormattableString.Invariant($"({Value(start)}){string.Concat(swings)}");
    }
}
