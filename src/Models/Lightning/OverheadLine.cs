using CoordSim.Models.Collections;
using CoordSim.Models.Conductors;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Lightning;

/// <param name="X">Across the line, from its axis.</param>
/// <param name="Height">At the tower.</param>
internal sealed record Wire(string Name, double X, double Height, double Sag, double Radius)
{
    /// <summary>The conductors whose equivalent radius it has; null for a single one.</summary>
    public Bundle? Bundle { get; init; }

    public double MeanHeight => Height - (2 * Sag / 3);
}

internal sealed record PhaseWire(Wire Wire, Phases Phase)
{
    /// <summary>The name of the three-phase circuit that it belongs to; null if the line's circuits are not told apart.</summary>
    public string? Circuit { get; init; }
}

/// <param name="Footing">Its resistance. If random, one draw serves all the towers of an event.</param>
internal sealed record Tower(double Height, double Impedance, Distribution Footing)
{
    /// <summary>Of waves in it.</summary>
    public double Velocity { get; init; } = Physics.SpeedOfLight;

    /// <summary>What its impedance was found from; null if that is stated.</summary>
    public TowerShape? Shape { get; init; }

    /// <summary>What its footing's resistance was found from; null if that is stated.</summary>
    public Electrode? Electrode { get; init; }
}

/// <param name="HighestVoltage">Um, rms between phases.</param>
/// <param name="SpanGap">The air between a struck shield wire and the phases; null if it is not scored.</param>
internal sealed record OverheadLine(
    string Name,
    double HighestVoltage,
    double Length,
    double Span,
    Tower Tower,
    ValueList<Wire> ShieldWires,
    ValueList<PhaseWire> Phases,
    Strength Insulators,
    Strength? SpanGap,
    LightningModel Model,
    Consequences Consequences)
{
    public Terrain Terrain { get; init; } = Terrain.Open;

    /// <summary>In ohm-metres; null if it is not stated.</summary>
    public double? SoilResistivity { get; init; }

    /// <summary>The towers next to the struck one, where they differ from it; null if all are alike.</summary>
    public Neighbours? Around { get; init; }

    public LineArresters? Arresters { get; init; }

    /// <summary>Its towers in order; empty if all are alike.</summary>
    public ValueList<RouteTower> Route { get; init; } = [];

    /// <summary>The towers after which the line repeats itself. A stroke is as likely to meet one of them as another.</summary>
    public int Period => Around is null ? Arresters?.Every ?? 1 : 1;

    /// <summary>The time that a direct stroke is solved for.</summary>
    public double Duration => Math.Max(Model.Duration, Arresters is null ? 0 : Model.DutyDuration ?? 0);

    /// <summary>The shield wires, then the phases.</summary>
    public IEnumerable<Wire> Wires => ShieldWires.Concat(Phases.Select(phase => phase.Wire));

    /// <summary>The tower with a number. Unless its neighbours are stated, tower 0 is one of those with arresters.</summary>
    public TowerSite Site(int number)
    {
        var own = new TowerSite(Tower.Footing, Tower.Height, Span, Around?.HasArresters ?? number % Period == 0);
        var side = number < 0 ? Around?.Before : Around?.After;
        return number != 0 && side is { Count: > 0 } sites ? sites[Math.Min(Math.Abs(number), sites.Count) - 1] : own;
    }

    /// <summary>The line as a station's feeder: solved as the station is, with its own corona and ionisation.</summary>
    public OverheadLine SolvedBy(LightningModel station) =>
        this with { Model = station with { Corona = Model.Corona, CoronaVoltage = Model.CoronaVoltage, Ionisation = Model.Ionisation } };

    /// <summary>The line under a stroke to a phase, which raises no corona on the shield wires.</summary>
    public OverheadLine WithoutCorona() => this with { Model = Model with { Corona = false } };

    public OverheadLine WithStrengths(Func<Strength, string?, Strength> change) =>
        this with { Insulators = change(Insulators, null), SpanGap = SpanGap is { } gap ? change(gap, null) : null };
}
