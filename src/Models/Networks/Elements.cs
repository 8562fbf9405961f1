using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using static System.FormattableString;

namespace CoordSim.Models.Networks;

internal abstract record Element(string Name)
{
    public abstract IEnumerable<string> Nodes { get; }
}

/// <summary>An element between two nodes. Its voltage is From less To, and its current flows from From to To.</summary>
internal abstract record Branch(string Name, string From, string To) : Element(Name)
{
    public override IEnumerable<string> Nodes => [From, To];
}

internal sealed record Resistor(string Name, string From, string To, EventValue Value) : Branch(Name, From, To);

internal sealed record Inductor(string Name, string From, string To, EventValue Value) : Branch(Name, From, To);

internal sealed record Capacitor(string Name, string From, string To, EventValue Value) : Branch(Name, From, To);

/// <summary>Wires along which waves take time to travel, so that their two ends are solved apart.</summary>
internal abstract record WiredElement(string Name, ValueList<string> From, ValueList<string> To) : Element(Name)
{
    public override IEnumerable<string> Nodes => From.Concat(To);

    public IEnumerable<(string From, string To)> Wires => From.Zip(To);
}

/// <summary>Lossless coupled wires over ground whose waves share one speed. A node named twice bonds two wires.</summary>
internal sealed record Line(
    string Name, ValueList<string> From, ValueList<string> To, SurgeImpedance Impedance, EventValue Length, EventValue Velocity)
    : WiredElement(Name, From, To)
{
    /// <summary>Whether a travel time, in steps, is under one by more than rounding.</summary>
    public static bool IsShorterThanStep(double steps) => steps < 1 - 1e-6;

    /// <param name="crosses">The verb, which tells whether the time is certain.</param>
    public static string TooShort(string crosses, double time, double velocity, double step) =>
        Invariant($"the line is shorter than the step: a wave {crosses} it in {Brief(time)}, and the step is {Brief(step)}; ")
        + Invariant($"shorten the step to that time or less, or keep the length above {velocity * step:G4} m");

    private static string Brief(double seconds) =>
        seconds < 1e-6 ? Invariant($"{seconds * 1e9:G4} ns") : Invariant($"{seconds * 1e6:G4} us");
}

/// <summary>Wires that go on for ever, so that nothing comes back.</summary>
internal sealed record MatchedLine(string Name, ValueList<string> At, SurgeImpedance Impedance) : Element(Name)
{
    public override IEnumerable<string> Nodes => At;
}

/// <summary>An earth electrode whose soil ionises: R = R0/√(1 + |i|/Ig), with Ig = gradient·resistivity/(2π R0²).</summary>
internal sealed record Footing(string Name, string At, EventValue Resistance, EventValue Resistivity, EventValue Gradient)
    : Branch(Name, At, Circuit.Ground)
{
    /// <summary>In volts a metre.</summary>
    public const double UsualGradient = 400e3;

    public double IonisingCurrent(ReadOnlySpan<double> draws) =>
        Gradient.At(draws) * Resistivity.At(draws) / (Math.Tau * Math.Pow(Resistance.At(draws), 2));
}

/// <summary>Open in the steady state and until an instant, then shut.</summary>
internal sealed record Switch(string Name, string From, string To, EventValue Closes) : Branch(Name, From, To);

/// <summary>An ideal voltage to ground, peak·cos(2π·frequency·t + angle), which has stood since long before the event.</summary>
internal sealed record SineSource(string Name, string At, EventValue Peak, double Frequency, EventValue Angle)
    : Branch(Name, At, Circuit.Ground);

/// <summary>A current from ground into a node.</summary>
internal sealed record CurrentSource(string Name, string Into, CurrentWave Wave) : Element(Name)
{
    public override IEnumerable<string> Nodes => [Into];
}
