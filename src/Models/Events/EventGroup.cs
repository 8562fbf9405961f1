using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;

namespace CoordSim.Models.Events;

/// <summary>What a flashover is counted against, and what follows from it there.</summary>
/// <param name="Object">The line, station or transformer; null for units that belong to none.</param>
/// <param name="Apart">Whether it counts for its object alone, and is left out of the totals and of its group's risk.</param>
internal sealed record Account(string? Object, Consequences Consequences, bool Apart = false);

internal sealed record StressedUnit(InsulationUnit Unit, Account Account);

/// <summary>A kind of cause with a yearly count, such as strokes to a tower or closings of a line.</summary>
/// <param name="Units">In the order of the source's peaks.</param>
internal sealed record EventGroup(string Name, StressClass Class, double PerYear, StressSource Source, ValueList<StressedUnit> Units)
{
    /// <summary>Null unless its events are closings or reclosures of a line.</summary>
    public Operation? Operation { get; init; }

    /// <summary>The one state of the weather in which all its events happen, and are scored; null if they happen in any.</summary>
    public string? Condition { get; init; }

    /// <summary>Null unless its events are spread along a route.</summary>
    public StruckTowers? Towers { get; init; }

    /// <summary>Of those arresters in the source's circuit that have one.</summary>
    public ValueList<ArresterRating> Ratings { get; init; } = [];

    /// <summary>The names of the source's arresters, in the order of their duties.</summary>
    public ValueList<string> Arresters =>
        Source is CircuitStress source ? [.. source.Variants[0].Elements.OfType<Arrester>().Select(arrester => arrester.Name)] : [];

    /// <summary>The gaps that flash in the source's circuits.</summary>
    public IEnumerable<Gap> Gaps => Source is CircuitStress source
        ? source.Variants.SelectMany(circuit => circuit.Elements.OfType<Gap>()).DistinctBy(gap => gap.Name)
        : [];

    /// <summary>The line whose reclosures its events are; null if they are none, or never happen.</summary>
    public string? Recloses => Operation is { IsReclosure: true } && PerYear > 0 ? Operation.Line : null;

    /// <summary>Whether a flashover in one of its events may be followed by a reclosure of this line.</summary>
    public bool Trips(string line) => Operation is not { IsReclosure: true } && Units.Any(unit => unit.Account.Object == line);

    /// <summary>Whether the count of any of some groups depends on its flashovers.</summary>
    public bool TripsAnyReclosedIn(IEnumerable<EventGroup> groups) =>
        groups.Where(each => each.Recloses is not null).SelectMany(each => each.Operation!.Lines).Any(Trips);

    /// <summary>Those of a study's conditions in which its events happen, with shares that add up to one.</summary>
    public ValueList<Condition> Weather(ValueList<Condition> conditions) => Insulation.Condition.Given(conditions, Condition);

    /// <summary>What follows a flashover in one of its events. No reclosure is tried after one that has failed.</summary>
    public Consequences Following(Account account) =>
        Operation is { IsReclosure: true } ? account.Consequences with { ReclosingSuccess = 0 } : account.Consequences;

    /// <summary>The group with other strengths. Its stresses stay the same unless that of a gap changes.</summary>
    public EventGroup WithStrengths(Func<InsulationUnit, Strength> strength) => this with
    {
        Units = UnitsWith(strength),
        Source = Source is CircuitStress source && Gaps.Any()
            ? source with { Variants = [.. source.Variants.Select(circuit => WithStrengths(circuit, strength))] }
            : Source,
    };

    /// <summary>The group in a year of service, from one. Its stresses stay the same, so none of its gaps may age.</summary>
    public EventGroup InYear(int year) => Units.Any(each => each.Unit.Strength.Ageing is not null)
        ? this with { Units = UnitsWith(unit => unit.Strength.InYear(year)) }
        : this;

    /// <summary>Whether a unit of an object or, with none, one that counts in the totals, has no strength left.</summary>
    public bool IsWornOut(string? objectName) => Units.Any(each =>
        each.Unit.Strength.Remaining == 0 && (objectName is null ? !each.Account.Apart : each.Account.Object == objectName));

    private ValueList<StressedUnit> UnitsWith(Func<InsulationUnit, Strength> strength) =>
        [.. Units.Select(each => each with { Unit = each.Unit with { Strength = strength(each.Unit) } })];

    /// <summary>A gap is in the zone of the unit that is scored by it.</summary>
    private Circuit WithStrengths(Circuit circuit, Func<InsulationUnit, Strength> strength) => circuit.WithStrengths(gap =>
        strength(gap with { Zone = Units.Where((_, unit) => circuit.Probes[unit].Gap == gap.Name).FirstOrDefault()?.Unit.Zone }));
}
