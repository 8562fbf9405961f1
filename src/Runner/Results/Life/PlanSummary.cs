using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results.Life;

/// <summary>A constant duty and its life. What the law ignores is null.</summary>
internal sealed record PlannedDuty(double? Stress, double? TemperatureDegc, Estimate Life);

/// <param name="TimeForService">The length of test that does the damage of the time in service.</param>
/// <param name="Time">The test's length, if stated. The next three are of that length.</param>
/// <param name="ShareOfService">Its damage over that of the time in service.</param>
internal sealed record PlannedTest(
    PlannedDuty At,
    Estimate Acceleration,
    Estimate? TimeForService,
    double? Time,
    Estimate? Damage,
    Estimate? EqualServiceTime,
    Estimate? ShareOfService);

/// <summary>The figures of <see cref="Engine.LifeData.Service.RampPlan"/>.</summary>
internal sealed record PlannedRamp(
    double RatePerS,
    Estimate Breakdown,
    Estimate TimeS,
    Estimate AccelerationOverFirst,
    Estimate AccelerationOverService,
    Estimate EqualHoldS,
    Estimate EqualStress,
    Estimate Start);

internal sealed record PlannedSteps(double Start, double Rise, double HoldS, Estimate TimeS, Estimate Breakdown);

/// <param name="SlowestPerS">The rate that fails after 20 s.</param>
/// <param name="FastestPerS">The rate that fails after 10 s.</param>
/// <param name="Skip">The damage that each ramp's start leaves out.</param>
/// <param name="Steps">Null if the step test would not end.</param>
internal sealed record PlannedRamps(
    double? TemperatureDegc,
    Estimate SlowestPerS,
    Estimate FastestPerS,
    double Skip,
    IReadOnlyList<PlannedRamp> Rates,
    PlannedSteps? Steps);

/// <param name="ThermalClass">In °C; null under the lowest.</param>
internal sealed record PlannedIndex(Estimate TemperatureIndexDegc, Estimate HalvingIntervalK, int? ThermalClass);

/// <summary>What 'life plan' publishes, in the model's units unless a name gives another.</summary>
/// <param name="ServiceTime">The time in service, if stated.</param>
/// <param name="Endurance">The three temperatures of an endurance test; empty for a law of stress alone.</param>
internal sealed record PlanSummary(
    ModelSummary Model,
    string TimeUnit,
    string? StressUnit,
    PlannedDuty Service,
    double? ServiceTime,
    PlannedTest? Test,
    PlannedRamps? Ramps,
    PlannedIndex? Thermal,
    IReadOnlyList<PlannedDuty> Endurance)
{
    public const string StressTable = "life-stress.parquet", TemperatureTable = "life-temperature.parquet";
}
