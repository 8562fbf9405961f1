using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Models.Switching;
using ClosingBreaker = CoordSim.Models.Switching.Breaker;

namespace CoordSim.Models.Stations;

/// <summary>One voltage of a station. To a slow front, all that connections and breakers join to its node is one point.</summary>
/// <param name="Grid">What feeds it other than through the station's transformers; null if nothing does.</param>
/// <param name="ToEarth">Of the units that are not listed as equipment or strings.</param>
/// <param name="BetweenPhases">Null if that is not scored.</param>
/// <param name="Units">On each phase, the listed ones included, and between each two phases.</param>
/// <param name="BayUnits">The same in each bay.</param>
internal sealed record SwitchedBus(string Name, string At, Grid? Grid, Strength ToEarth, Strength? BetweenPhases, int Units, int BayUnits)
{
    /// <summary>As Vukelja (1998) counts them.</summary>
    public const int UsualUnits = 100, UsualBayUnits = 10;
}

/// <summary>A line's bay, and the breakers at both ends of the line.</summary>
/// <param name="Lines">The line, and those that are switched with it, from its sending end on.</param>
/// <param name="End">The end of the lines at which the station lies.</param>
/// <param name="Nodes">Those beyond the breaker and the current transformer.</param>
/// <param name="OwnShare">Of the line's reclosures, those in which the station's breaker closes first.</param>
internal sealed record SwitchedBay(
    string Name,
    string At,
    ValueList<SwitchedLine> Lines,
    LineEnds End,
    ValueList<string> Nodes,
    ClosingBreaker Breaker,
    ClosingBreaker RemoteBreaker,
    Grid RemoteGrid,
    double OwnShare)
{
    /// <summary>Other feeders whose bays and breakers are like its own, and whose operations are counted as its own.</summary>
    public ValueList<string> StandsFor { get; init; } = [];

    /// <summary>All whose operations it bears, itself first.</summary>
    public ValueList<string> Represented => [Name, .. StandsFor];

    /// <summary>The one that ends in the bay.</summary>
    public SwitchedLine Line => End == LineEnds.Sending ? Lines[0] : Lines[^1];

    /// <summary>The lines in the order in which a surge from one end meets them, each with that end as its sending one.</summary>
    public ValueList<SwitchedLine> From(bool station) => station == (End == LineEnds.Sending) ? Lines :
    [
        .. Lines.Reverse().Select(line => line with
        {
            Arresters = line.Arresters is { } arresters ? arresters with { At = Other(arresters.At) } : null,
            Reactors = line.Reactors is { } reactors ? reactors with { At = Other(reactors.At) } : null,
        }),
    ];

    private static LineEnds Other(LineEnds ends) => ends == LineEnds.Both ? ends : LineEnds.Both ^ ends;
}

/// <summary>One of the station's transformers: in service while anything else is switched, and now and then energised itself.</summary>
/// <param name="From">The name of the winding whose breaker closes; null for that of the highest voltage.</param>
/// <param name="ResidualFlux">The most that a limb keeps, as a share of the rated crest.</param>
/// <param name="Nodes">On its side of its breakers, beside those of its windings.</param>
internal sealed record SwitchedTransformer(
    string Name, Nameplate Plate, string? From, double PerYear, ClosingBreaker Breaker, double ResidualFlux, ValueList<string> Nodes);

internal sealed record StationSwitching(
    ValueList<SwitchedBus> Buses, ValueList<SwitchedBay> Bays, ValueList<SwitchedTransformer> Transformers, SwitchingModel Model)
{
    public StationSwitching WithStrengths(Func<Strength, string?, Strength> change) => this with
    {
        Buses = [.. Buses.Select(bus => bus with
        {
            ToEarth = change(bus.ToEarth, null),
            BetweenPhases = bus.BetweenPhases is { } air ? change(air, null) : null,
        })],
    };
}
