using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Stations;
using CoordSim.Models.Switching;
using CoordSim.Models.Worksheets;

namespace CoordSim.Models.Scenarios;

/// <summary>What a user asks about, checked and with every name resolved.</summary>
internal sealed record Scenario(string Name)
{
    /// <summary>The groups that the user wrote out; lines and stations add their own.</summary>
    public ValueList<EventGroup> Groups { get; init; } = [];

    /// <summary>Present whenever a line or a station is struck.</summary>
    public LightningClimate? Lightning { get; init; }

    /// <summary>Null unless a guide chose its models.</summary>
    public Practice? Practice { get; init; }

    /// <summary>The lines that lightning strikes.</summary>
    public ValueList<OverheadLine> Lines { get; init; } = [];

    /// <summary>The lines that meet switching surges. One that is struck as well has the same name in both lists.</summary>
    public ValueList<SwitchedLine> SwitchedLines { get; init; } = [];

    public ValueList<Station> Stations { get; init; } = [];

    public ValueList<Condition> Conditions { get; init; } = [Condition.Standard];

    /// <summary>One set for the total and one for each object, as far as they are stated.</summary>
    public ValueList<Criteria> Criteria { get; init; } = [];

    /// <summary>In years; present whenever a strength ages.</summary>
    public int? ServiceLife { get; init; }

    public RiskBudget? Budget { get; init; }

    public Worksheet? Worksheet { get; init; }

    public RunSettings Run { get; init; } = new();

    /// <summary>The level to which the recorded counts of reclosures belong; null if they are taken to hold at this one.</summary>
    public InsulationLevel? Existing { get; init; }

    /// <summary>The lines that only the groups name.</summary>
    public IEnumerable<string> LinesOfGroups => Groups.Select(group => group.Units[0].Account.Object).OfType<string>()
        .Except(Lines.Select(line => line.Name)).Except(SwitchedLines.Select(line => line.Name));

    /// <summary>The strengths that flash within a circuit and so change its stresses, each with its group, line or station.</summary>
    public IEnumerable<(Strength Strength, string Owner)> GapStrengths =>
    [
        .. Groups.SelectMany(group => group.Gaps.Select(gap => (gap.Strength, group.Name))),
        .. Lines.Where(line => line.Model.Strings == LineStrings.Gaps).Select(line => (line.Insulators, line.Name)),
        .. Stations.Where(station => station.IsStruck)
            .SelectMany(station => station.Feeders.OfType<LineFeeder>().Select(feeder => (feeder.Line.Insulators, station.Name))),
    ];

    /// <summary>The scenario as the start of a search, where it is the existing level unless it states another.</summary>
    public Scenario AsStart() => this with { Existing = Existing ?? new("as written", this) };

    /// <summary>False if it holds only a worksheet.</summary>
    public bool HasEvents => Groups.Count + Lines.Count + SwitchedLines.Count + Stations.Count > 0;

    /// <summary>The scenario with other strengths. Whatever holds a strength must be reached here, or sizing would pass it by.</summary>
    /// <param name="change">Given each strength, and the zone in which it is used, if one is stated.</param>
    public Scenario WithStrengths(Func<Strength, string?, Strength> change) => this with
    {
        Groups = [.. Groups.Select(group => group.WithStrengths(unit => change(unit.Strength, unit.Zone)))],
        Lines = [.. Lines.Select(line => line.WithStrengths(change))],
        SwitchedLines = [.. SwitchedLines.Select(line => line.WithStrengths(change))],
        Stations = [.. Stations.Select(station => station.WithStrengths(change))],
    };

    /// <summary>A group, line or station, in an object or anywhere, with external insulation whose share of damage is unstated.</summary>
    public string? WithoutStatedDamage(string? objectName)
    {
        var ofGroups = Groups.SelectMany(group => group.Units.Select(each => (group.Name, each.Unit.Strength, each.Account)));
        var ofLines = Lines.Select(line => (line.Name, line.Consequences, new[] { line.Insulators, line.SpanGap }.OfType<Strength>()))
            .Concat(SwitchedLines.Select(line => (line.Name, line.Consequences, line.Strengths)))
            .SelectMany(line => line.Item3, (line, strength) =>
                (line.Name, Strength: strength, Account: new Account(line.Name, line.Consequences)));
        var ofStations = Stations.SelectMany(station =>
            StationUnit.AllOf(station).Select(each => (station.Name, each.Unit.Strength, each.Account)));
        return ofGroups.Concat(ofLines).Concat(ofStations)
            .Where(each => objectName is null || each.Account.Object == objectName)
            .FirstOrDefault(each => each.Strength.Kind == InsulationKind.External && each.Account.Consequences.Damage is null).Name;
    }
}
