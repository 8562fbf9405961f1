using CoordSim.Engine.Estimation;
using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Outcomes;

/// <summary>The largest value that was met, and the population's median and 98 % point.</summary>
internal sealed record Spread(double Max, double P50, double P98);

/// <summary>At one voltage: the share of events whose peak exceeds it, and one copy's chance of flashover, over all conditions.</summary>
internal readonly record struct StressPoint(double Voltage, double Exceedance, double FlashoverChance);

/// <param name="Risk">That any of its copies flashes in an event.</param>
/// <param name="Curve">Stress against strength, by rising voltage.</param>
internal sealed record UnitResult(InsulationUnit Unit, string? Object, Estimate Risk, Spread Peak, ValueList<StressPoint> Curve)
{
    /// <summary>The effect curve that was used, in a few words: its form, U50, σ and corrections.</summary>
    public string CurveName { get; init; } = "";

    /// <summary>Of the equivalent standard impulses, which are then the stress of its curve; null without a criterion.</summary>
    public Spread? Equivalent { get; init; }

    /// <summary>Null unless its peaks are drawn from a fit to records.</summary>
    public PeakFit? Fit { get; init; }
}

internal sealed record ArresterResult(string Name, Spread Current, Spread Charge, Spread Energy)
{
    /// <summary>The yearly count of events that exceed its rating; null if it has none.</summary>
    public Estimate? Exceeded { get; init; }
}

/// <param name="PerYear">With the reclosures that the level adds.</param>
/// <param name="Events">Zero if the cause never happens, or the run was interrupted before it began.</param>
/// <param name="IndependentRisk">1 − Π(1 − Rj) over the units' own risks: an approximation, since their stresses move together.</param>
internal sealed record GroupResult(
    string Name,
    StressClass Class,
    double PerYear,
    long Events,
    Estimate Risk,
    Estimate SinglePhase,
    Estimate MultiPhase,
    double IndependentRisk,
    YearlyCounts Yearly,
    ValueList<UnitResult> Units,
    ValueList<ArresterResult> Arresters)
{
    public SamplingResult Sampling { get; init; } = new(SamplingKind.None, 0, 0, 0, null, true);

    /// <summary>The events that add most to the risk, the greatest first.</summary>
    public ValueList<LeadingEvent> Leading { get; init; } = [];

    /// <summary>
    /// The chances that exactly one, two, three … units flash in an event, each copy counted: index k − 1 holds that of k.
    /// Empty unless the run asks for them.
    /// </summary>
    public ValueList<Estimate> Exactly { get; init; } = [];

    /// <summary>At each place of a switching group that has events.</summary>
    public ValueList<SurgeResult> Surges { get; init; } = [];
}

/// <param name="Length">Of a line; null for other objects.</param>
internal sealed record ObjectResult(string Name, double? Length, YearlyCounts Yearly)
{
    public ValueList<ClassResult> Classes { get; init; } = [];

    /// <summary>What lightning does to each circuit of a line that has several.</summary>
    public ValueList<CircuitResult> Circuits { get; init; } = [];

    /// <summary>What it does to two or more of them at once; null without circuits.</summary>
    public YearlyCounts? MultiCircuit { get; init; }

    /// <summary>What it does at each tower of a line's route, in order.</summary>
    public ValueList<YearlyCounts> Towers { get; init; } = [];
}

internal sealed record CircuitResult(string Name, YearlyCounts Yearly);

/// <summary>The part of some yearly counts that one class of stress causes. A class that is not studied has none.</summary>
internal sealed record ClassResult(StressClass Class, YearlyCounts Yearly);

/// <summary>A group's risk after so many of its events or, with no group, the yearly flashovers after so many events in all.</summary>
internal sealed record ConvergencePoint(string? Group, long Events, Estimate Estimate);

/// <param name="Converged">Whether the precision was reached.</param>
/// <param name="Finished">False if the run was interrupted.</param>
/// <param name="MoreEventsNeeded">About how many more would reach the precision; null if it is reached, or nothing flashed.</param>
internal sealed record StudyResult(
    string Name,
    long Seed,
    bool Converged,
    bool Finished,
    long? MoreEventsNeeded,
    YearlyCounts Yearly,
    ValueList<ObjectResult> Objects,
    ValueList<GroupResult> Groups,
    ValueList<ConvergencePoint> Convergence,
    ValueList<string> Warnings)
{
    /// <summary>Those of the warnings that are about groups, before they are merged.</summary>
    public ValueList<GroupWarning> GroupWarnings { get; init; } = [];

    /// <summary>The pieces that units name in <see cref="InsulationUnit.Equipment"/>.</summary>
    public ValueList<EquipmentResult> Equipment { get; init; } = [];

    public ValueList<ClassResult> Classes { get; init; } = [];

    public ValueList<ReclosureResult> Reclosures { get; init; } = [];

    /// <summary>The level over which the reclosures have grown; null if there are none, or they are taken as recorded.</summary>
    public string? ExistingLevel { get; init; }

    /// <summary>Null unless the years of a service life were followed. All other figures are those of the last.</summary>
    public LifeResult? Life { get; init; }

    /// <summary>The objects with insulation that age has left no strength; null stands for the whole study.</summary>
    public ValueList<string?> WornOut { get; init; } = [];

    /// <summary>Whether too few recorded shots keep it from its precision, however many events are drawn.</summary>
    public bool LimitedByRecords { get; init; }
}
