using System.Text.Json.Serialization;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;

namespace CoordSim.Runner.Results;

/// <summary>
/// A study's figures in summary.json, in the units that engineers use. Each property's name is a published field.
/// It holds no timing, so that one seed gives the same bytes on any number of threads.
/// </summary>
internal sealed record Summary(
    string Name,
    long Seed,
    bool Finished,
    bool Converged,
    long Events,
    long? MoreEventsNeeded,
    YearlyCounts Yearly,
    MeanIntervals YearsBetween,
    OrderedDictionary<string, YearlyCounts> YearlyByClass,
    string? ExistingLevel,
    IReadOnlyList<ReclosureSummary> Reclosures,
    Verdict? Verdict,
    IReadOnlyList<CriterionSummary> Criteria,
    OrderedDictionary<string, ObjectSummary> Objects,
    OrderedDictionary<string, PieceSummary> Equipment,
    OrderedDictionary<string, GroupSummary> Groups,
    IReadOnlyList<string> Warnings)
{
    /// <summary>Absent without a service life. With one, the other figures are those of its last year.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ServiceLifeSummary? ServiceLife { get; init; }

    /// <summary>The groups that cause most flashovers first, and among those that cause none, the least certain.</summary>
    public IReadOnlyList<KeyValuePair<string, GroupSummary>> RankedCauses() =>
        [.. Groups.OrderByDescending(group => (group.Value.Yearly.Flashovers.Value, group.Value.Yearly.Flashovers.High))];

    /// <summary>The pieces in the same order.</summary>
    public IEnumerable<KeyValuePair<string, PieceSummary>> RankedEquipment() =>
        Equipment.OrderByDescending(piece => (piece.Value.FlashoversPerYear.Value, piece.Value.FlashoversPerYear.High));

    /// <summary>A group's share of the yearly flashovers; null if there are none at all.</summary>
    public double? ShareOf(GroupSummary group) =>
        Yearly.Flashovers.Value > 0 ? group.Yearly.Flashovers.Value / Yearly.Flashovers.Value : null;

    /// <summary>The yearly flashovers in all reclosures, as people read them.</summary>
    public string InReclosures() => Reclosures.Sum(each => each.Yearly.Flashovers.Value) is > 0 and var yearly
        ? Figures.Significant(yearly, 2)
        : Figures.Value(new(0, 0, Reclosures.Sum(each => each.Yearly.Flashovers.High)));

    public double AddedReclosures() => Reclosures.Sum(each => each.AddedPerYear.Value);

    /// <summary>How the run ended, in words.</summary>
    public string Standing() =>
        $"{(!Finished ? "Interrupted after" : Converged ? "Precision reached with" : "Precision NOT reached with")} "
        + Figures.Count(Events, "event");

    /// <summary>The verdict in words; null without criteria.</summary>
    public string? Ruling()
    {
        if (Verdict is not { } verdict)
            return null;
        int count = Criteria.Count(criterion => criterion.Verdict == verdict);
        string which = Criteria.Count == 1 ? "the criterion"
            : count == Criteria.Count ? $"all {count} criteria"
            : $"{count} of the {Criteria.Count} criteria";
        return verdict switch
        {
            Engine.Decisions.Verdict.Meets => $"The design meets {which}",
            Engine.Decisions.Verdict.Fails => $"The design FAILS {which}",
            _ => $"The design is UNDECIDED on {which}",
        };
    }
}

/// <summary>The reciprocals of yearly counts, in years. They are infinite where a count or its lower bound is zero.</summary>
internal sealed record MeanIntervals(Estimate Flashovers, Estimate Outages, Estimate Damages)
{
    public static MeanIntervals Of(YearlyCounts yearly) =>
        new(Between(yearly.Flashovers), Between(yearly.Outages), Between(yearly.Damages));

    public static Estimate Between(Estimate count) => new(Years(count.Value), Years(count.High), Years(count.Low));

    private static double Years(double count) => count > 0 ? 1 / count : double.PositiveInfinity;
}

internal sealed record ObjectSummary(
    double? LengthKm,
    YearlyCounts Yearly,
    MeanIntervals YearsBetween,
    OrderedDictionary<string, YearlyCounts> YearlyByClass,
    [property: JsonPropertyName("yearly_per_100_km")] YearlyCounts? YearlyPer100Km,
    IReadOnlyList<string> Methods)
{
    /// <summary>What lightning does to each circuit; null unless it is a line with several.</summary>
    public OrderedDictionary<string, YearlyCounts>? Circuits { get; init; }

    /// <summary>What it does to two or more of them in one event.</summary>
    public YearlyCounts? MultiCircuit { get; init; }

    /// <summary>Null unless it is a line with a route.</summary>
    public IReadOnlyList<TowerSummary>? Towers { get; init; }

    /// <summary>Each circuit, and then several at once.</summary>
    public IEnumerable<(string Name, YearlyCounts Yearly)> CircuitRows() => Circuits is null || MultiCircuit is null
        ? []
        : [.. Circuits.Select(each => (each.Key, each.Value)), (Circuits.Count == 2 ? "both at once" : "several at once", MultiCircuit)];
}

internal sealed record GroupSummary(
    string Class,
    long Events,
    double PerYear,
    Estimate Risk,
    Estimate SinglePhase,
    Estimate MultiPhase,
    double IndependentRisk,
    IReadOnlyList<Estimate> Exactly,
    YearlyCounts Yearly,
    SamplingSummary Sampling,
    WorstSurges? Surges,
    OrderedDictionary<string, UnitSummary> Units,
    OrderedDictionary<string, ArresterSummary> Arresters,
    IReadOnlyList<LeadingEventSummary> LeadingEvents);

/// <param name="PeakKv">Null in a group without events, as are an arrester's duties.</param>
internal sealed record UnitSummary(
    string? Object,
    string? Equipment,
    string Strength,
    string Curve,
    int Count,
    string? Phase,
    string? Zone,
    Estimate Risk,
    Spread? PeakKv)
{
    /// <summary>Of the standard impulses that are as severe; null if the unit is judged by its peak.</summary>
    public Spread? EquivalentKv { get; init; }

    /// <summary>Null unless its peaks are drawn from a fit to records.</summary>
    public FitSummary? Fit { get; init; }
}

/// <param name="YearlyOverloads">Events that exceed its rating; null if it has none.</param>
internal sealed record ArresterSummary(Spread? CurrentKa, Spread? EnergyKj, Spread? ChargeC, Estimate? YearlyOverloads);
