using CoordSim.Engine.Replays;
using CoordSim.Models.Events;
using static CoordSim.Runner.Results.StoredResult;

namespace CoordSim.Runner.Results;

/// <summary>The fields of a replay's summary.json.</summary>
/// <param name="Level">The level that the event was scored at; null for an event of a run.</param>
/// <param name="Chance">That any unit flashes.</param>
/// <param name="Waveforms">Whether the group has a circuit, and the folder a table of waveforms.</param>
/// <param name="Netlist">Whether the folder has the netlist.</param>
internal sealed record ReplaySummary(
    string Group,
    long Event,
    string? Level,
    double Weight,
    double Chance,
    OrderedDictionary<string, DrawnValue> Parameters,
    OrderedDictionary<string, ReplayedUnit> Units,
    OrderedDictionary<string, ReplayedArrester> Arresters,
    bool Waveforms,
    bool Netlist)
{
    public const string NetlistFile = "event.cir";

    /// <summary>The file of a recorded event, and its row if it has one; null for any other event.</summary>
    public string? Record { get; init; }

    public static ReplaySummary Of(ReplayedEvent replayed, string? level, bool netlist)
    {
        var one = replayed.Event;
        var parameters = one.Group.Source.Space.Parameters.Select((parameter, index) =>
        {
            var unit = Models.Quantities.Units.Customary(parameter.Dimension);
            return KeyValuePair.Create(parameter.Name, new DrawnValue(one.Draws[0][index] / unit.Factor, unit.Symbol));
        });
        var units = one.Group.Units.Select((stressed, index) =>
        {
            var stress = one.Stresses.Stresses(0)[index];
            return KeyValuePair.Create(stressed.Unit.Name, new ReplayedUnit(
                stress.Peak / Kilo, stress.Highest / Kilo, stress.Lowest / Kilo, replayed.U50[index] / Kilo, one.UnitChances[index])
            {
                EquivalentKv = stress.Equivalent is null ? null : stress.Severity / Kilo,
            });
        });
        var arresters = replayed.Waveforms.Where(waveform => waveform.Kind == WaveformKind.Arrester).Zip(
            one.Stresses.Duties(0).ToArray(),
            (arrester, duty) =>
                KeyValuePair.Create(arrester.Name, new ReplayedArrester(duty.Current / Kilo, duty.Energy / Kilo, duty.Charge)));
        bool solved = replayed.Circuit is not null;
        return new(
            one.Group.Name,
            one.FirstEvent,
            level,
            one.Draws.Weights[0],
            one.Chances[0],
            new(parameters),
            new(units),
            new(arresters),
            solved,
            netlist && solved)
        {
            Record = (one.Group.Source as RecordedStress)?.Origin((int)one.FirstEvent - 1),
        };
    }

    /// <summary>Those likeliest to flash first, and among equals, those nearest to their U50.</summary>
    public IReadOnlyList<KeyValuePair<string, ReplayedUnit>> RankedUnits() =>
        [.. Units.OrderByDescending(unit => (unit.Value.Chance, (unit.Value.EquivalentKv ?? unit.Value.PeakKv) / unit.Value.U50Kv))];
}

/// <param name="PeakKv">The larger magnitude of the two extremes.</param>
/// <param name="U50Kv">The least over conditions, polarities and fronts.</param>
/// <param name="Chance">That any of its copies flashes, over all conditions.</param>
internal sealed record ReplayedUnit(double PeakKv, double HighestKv, double LowestKv, double U50Kv, double Chance)
{
    /// <summary>The peak of the standard impulse that is as severe; null if the unit is judged by its peak.</summary>
    public double? EquivalentKv { get; init; }
}

internal sealed record ReplayedArrester(double CurrentKa, double EnergyKj, double ChargeC);
