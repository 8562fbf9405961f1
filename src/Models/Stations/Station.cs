using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;

namespace CoordSim.Models.Stations;

/// <summary>Areas of ground whose flashes a station takes. One that is stated replaces what the plan would give.</summary>
/// <param name="Earthed">Shared equally by the masts and gantries that have no area of their own and stand above no transformer.</param>
/// <param name="Shielding">Of the strokes that reach a phase, shared by the open-air connections by their length.</param>
internal sealed record CollectionAreas(double? Earthed = null, double? Shielding = null);

/// <summary>
/// A substation: its one-line diagram, what stands at the diagram's nodes, and the earthed structures above it.
/// A node is a name that a connection or breaker ends on. Parts of all kinds have different names, as units are named after them.
/// </summary>
/// <param name="HighestVoltage">Um, rms between phases, wherever no yard says otherwise.</param>
/// <param name="Impedance">Of one phase of a connection, wherever neither it nor its yard says otherwise.</param>
internal sealed record Station(string Name, double HighestVoltage, double Impedance)
{
    /// <summary>Between neighbouring phases in the plan, wherever no yard says otherwise.</summary>
    public double PhaseSpacing { get; init; }

    public ValueList<Yard> Yards { get; init; } = [];

    /// <summary>The nodes that have a place in the plan.</summary>
    public ValueList<StationPoint> Points { get; init; } = [];

    public ValueList<Connection> Connections { get; init; } = [];

    public ValueList<Breaker> Breakers { get; init; } = [];

    public ValueList<Feeder> Feeders { get; init; } = [];

    public ValueList<Equipment> Equipment { get; init; } = [];

    public ValueList<StationArrester> Arresters { get; init; } = [];

    /// <summary>Under its masts and gantries, in ohm-metres; null if it is not stated.</summary>
    public double? SoilResistivity { get; init; }

    /// <summary>Whether a stroke can meet an arrester, its own or one on a feeder's tower.</summary>
    public bool HasArresters => Arresters.Count > 0 || Feeders.OfType<LineFeeder>().Any(feeder => feeder.Line.Arresters is not null);

    public ValueList<Transformer> Transformers { get; init; } = [];

    public ValueList<Structure> Masts { get; init; } = [];

    public ValueList<Structure> Gantries { get; init; } = [];

    public ValueList<ShieldWire> ShieldWires { get; init; } = [];

    public CollectionAreas Areas { get; init; } = new();

    /// <summary>A flashover in a station is always an outage, so only the share of damage is read.</summary>
    public Consequences Consequences { get; init; } = new();

    public LightningModel Model { get; init; } = new();

    /// <summary>Whether it is studied under lightning. One that is not has switching.</summary>
    public bool IsStruck { get; init; } = true;

    /// <summary>Null if it is studied under lightning alone.</summary>
    public StationSwitching? Switching { get; init; }

    /// <summary>The masts, then the gantries.</summary>
    public IEnumerable<Structure> Structures => Masts.Concat(Gantries);

    /// <summary>The nodes of the one-line diagram, each once, in the order in which they are first named.</summary>
    public IEnumerable<string> Nodes => Links.SelectMany(link => new[] { link.From, link.To })
        .Concat(Feeders.Select(feeder => feeder.At))
        .Concat(Transformers.SelectMany(transformer => transformer.Windings).Select(winding => winding.At))
        .Distinct();

    /// <summary>The connections, then the breakers.</summary>
    public IEnumerable<Link> Links => Connections.Concat<Link>(Breakers);

    /// <summary>The station with other strengths, those of its feeders' lines too.</summary>
    /// <param name="change">Given each strength, and the zone in which it is used, if one is stated.</param>
    public Station WithStrengths(Func<Strength, string?, Strength> change)
    {
        return this with
        {
            Breakers = [.. Breakers.Select(breaker => breaker with { Strength = Changed(breaker.Strength, breaker.Zone) })],
            Equipment = [.. Equipment.Select(item => item with { Strength = Changed(item.Strength, item.Zone) })],
            Transformers = [.. Transformers.Select(transformer => transformer with
            {
                Windings = [.. transformer.Windings.Select(each => each with { Strength = Changed(each.Strength, each.Zone) })],
            })],
            Gantries = [.. Gantries.Select(Restrung)],
            Switching = Switching?.WithStrengths(change),
            Feeders = [.. Feeders.Select(feeder => feeder is LineFeeder fed
                ? fed with { Line = fed.Line.WithStrengths(change), Gantry = Restrung(fed.Gantry) }
                : feeder)],
        };

        Strength? Changed(Strength? strength, string? zone) => strength is null ? null : change(strength, zone);

        Structure Restrung(Structure gantry) =>
            gantry with { Strings = [.. gantry.Strings.Select(set => set with { Strength = change(set.Strength, set.Zone) })] };
    }
}
