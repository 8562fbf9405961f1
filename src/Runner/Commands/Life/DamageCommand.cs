using System.CommandLine;
using CoordSim.Engine.LifeData.Service;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Life.Service;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

internal sealed class DamageCommand : LifeSubcommand
{
    private readonly Option<string> model = new("--model") { HelpName = "FILE", Description = "The life model", Required = true };
    private readonly Option<double?> size = LifeOptions.Number("--size", 1e-9, 1e12, "The number of like elements [default: 1]");

    private readonly Option<string?>
        service = ModelFlags.Value("--service", "TIME", "The time in service, through which the history repeats [default: one pass]"),
        duration = LifeOptions.Column("--duration", "How long each period lasts [default: duration]"),
        stress = LifeOptions.Column("--stress", "Each period's stress [default: stress, voltage or field]"),
        endStress = LifeOptions.Column("--end-stress", "The stress at the end of a ramp [default: end_stress, end_voltage or end_field]"),
        temperature = LifeOptions.Column("--temperature", "Each period's temperature [default: temperature]"),
        endTemperature = LifeOptions.Column("--end-temperature", "The temperature at the end of a ramp [default: end_temperature]"),
        label = LifeOptions.Column("--label", "Each period's name; those of one name are summed [default: period, label or name]");

    private readonly ModelFlags units;
    private readonly TableFlags reading;

    public DamageCommand()
        : base("damage", "Sum the damage of a service history, and give the life and strength left", "A table with a row for each period")
    {
        foreach (var option in new Option[] { model, service, size, duration, stress, endStress, temperature, endTemperature, label })
            Add(option);
        units = new(this);
        reading = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var (life, modelHash) = units.Open(parsed, parsed.GetRequiredValue(model));
        double elements = parsed.GetValue(size) ?? 1;
        if (elements != 1 && life.Scatter is null)
            throw new Fault(new(size.Name), "size acts through the scatter of lives; give the model a 'shape' or a 'sigma'").ToException();

        var table = reading.Open(parsed, FileOf(parsed));
        var names = new HistoryColumns(
            parsed.GetValue(duration),
            parsed.GetValue(stress),
            parsed.GetValue(endStress),
            parsed.GetValue(temperature),
            parsed.GetValue(endTemperature),
            parsed.GetValue(label));
        var periods = HistoryTable.Read(table, names, life, units.TimeUnit(parsed), units.StressUnit(parsed));
        units.RequireUse(parsed, [life.TimeUnit, periods.TimeUnit], [life.StressUnit, periods.StressUnit]);
        double age = ModelFlags.Positive(parsed, service, periods.TimeUnit) ?? periods.History.Duration;

        var subject = TableFlags.SubjectOf(table);
        return new(
            table.Path,
            subject with { Hash = Fingerprint.Joined([subject.Hash, modelHash]) },
            [DamageSummary.CurveTable, DamageSummary.PeriodTable, .. DamagePlots.Names.Select(PlotFolder.FileOf)],
            async bench =>
            {
                var study = DamageStudy.Of(life, periods.History, age, elements);
                await DamageFindings.WriteAsync(bench.Folder, study, life, periods, bench.Provenance(true));
                var warnings = Extrapolation.Of(life, periods.History, study.ByPeriod, periods.Labels)
                    .Append(Extrapolation.OfTime(life, age));
                return new(DamageFindings.Summary(study, life, periods, elements), true, [.. warnings.OfType<string>()]);
            });
    }
}
