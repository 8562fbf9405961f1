using CoordSim.Engine.LifeData.Service;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Service;

/// <summary>Brings what a history does to the history's own units, as a summary and as tables.</summary>
internal static class DamageFindings
{
    private const int MostLeading = 12;

    public static DamageSummary Summary(DamageStudy study, LifeModel model, HistoryTable table, double size)
    {
        double perSecond = 1 / table.TimeUnit.Factor, total = study.ByPeriod.Sum();
        var end = study.Curve[^1];
        var leading = table.Labels.Zip(study.ByPeriod).GroupBy(period => period.First, period => period.Second)
            .Select(alike => new PeriodDamage(alike.Key, alike.Sum(), total > 0 ? alike.Sum() / total : 0));
        return new(
            ModelSummary.Of(model, study.Draws),
            table.TimeUnit.Symbol,
            table.AssumesCelsius,
            table.Labels.Length,
            table.History.Duration / table.TimeUnit.Factor,
            end.Time / table.TimeUnit.Factor,
            size,
            end.Damage,
            model.DamageLimit(size),
            study.Life.Times(perSecond),
            end.Chance,
            [.. DamageStudy.Chances.Zip(study.Lives, (chance, time) => new TimeToChance(chance, time.Times(perSecond)))],
            end is { Simoni: { } simoni, Stepanchuk: { } stepanchuk } ? new(simoni, stepanchuk, study.Exponent) : null,
            [.. leading.OrderByDescending(period => period.Damage).Take(MostLeading)]);
    }

    public static async Task WriteAsync(string folder, DamageStudy study, LifeModel model, HistoryTable table, Provenance provenance)
    {
        var (time, periods) = (table.TimeUnit, table.History.Periods);
        await new Columns<DamagePoint>()
            .Number($"time_{time.Suffix}", point => point.Time / time.Factor)
            .Estimate("damage", point => point.Damage)
            .Estimate("chance_of_failure", point => point.Chance)
            .Estimate("strength_simoni", point => point.Simoni)
            .Estimate("strength_stepanchuk", point => point.Stepanchuk)
            .WriteAsync(Path.Combine(folder, DamageSummary.CurveTable), study.Curve, provenance);

        double total = study.ByPeriod.Sum();
        var columns = new Columns<int>()
            .Text("period", row => table.Labels[row])
            .Number($"duration_{time.Suffix}", row => periods[row].Duration / time.Factor);
        if (table.StressUnit is { } stress)
        {
            columns.Number($"stress_{stress.Suffix}", row => periods[row].Stress / stress.Factor)
                .Number($"end_stress_{stress.Suffix}", row => periods[row].EndStress / stress.Factor);
        }

        if (model.Law.UsesTemperature)
        {
            columns.Number("temperature_degc", row => Extrapolation.Celsius(periods[row].Kelvin))
                .Number("end_temperature_degc", row => Extrapolation.Celsius(periods[row].EndKelvin));
        }

        await columns.Number("damage", row => study.ByPeriod[row]).Number("share", row => total > 0 ? study.ByPeriod[row] / total : 0)
            .WriteAsync(Path.Combine(folder, DamageSummary.PeriodTable), [.. Enumerable.Range(0, periods.Count)], provenance);
    }
}
