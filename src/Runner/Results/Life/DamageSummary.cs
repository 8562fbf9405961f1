using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results.Life;

/// <summary>Shares of the new strength, by both rules.</summary>
/// <param name="Exponent">Null if it has no limit, as under a threshold.</param>
internal sealed record StrengthLeft(Estimate Simoni, Estimate Stepanchuk, double? Exponent);

internal sealed record TimeToChance(double Chance, Estimate Time);

/// <summary>All the periods of one name.</summary>
internal sealed record PeriodDamage(string Name, double Damage, double Share);

/// <summary>What 'life damage' publishes. Times are in the history's unit.</summary>
/// <param name="TemperatureAssumed">Whether temperatures without a unit were read as °C.</param>
/// <param name="History">The length of one pass through the periods.</param>
/// <param name="ServiceTime">The age at which damage, chance and strength are given.</param>
/// <param name="DamageLimit">The damage at the time to failure: 1 for one element, less for the first of many.</param>
/// <param name="Leading">The periods that do most of the damage, worst first.</param>
internal sealed record DamageSummary(
    ModelSummary Model,
    string TimeUnit,
    bool TemperatureAssumed,
    int Periods,
    double History,
    double ServiceTime,
    double Size,
    Estimate Damage,
    double DamageLimit,
    Estimate TimeToFailure,
    Estimate? ChanceOfFailure,
    IReadOnlyList<TimeToChance> TimeToChance,
    StrengthLeft? ResidualStrength,
    IReadOnlyList<PeriodDamage> Leading)
{
    public const string CurveTable = "damage.parquet", PeriodTable = "periods.parquet";
}
