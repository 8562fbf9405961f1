using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using static CoordSim.Runner.Results.Life.ModelSummary;

namespace CoordSim.Runner.Report.Life;

internal sealed class PlanPresenter(PlanSummary summary)
{
    private string Stress => summary.StressUnit ?? "";

    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (header, summary) = (folder.Header, folder.Summary(LifeJson.Published.PlanSummary));
        var presenter = new PlanPresenter(summary);
        var parts = presenter.Parts().ToArray();
        List<Block> figures = [];
        if (summary.StressUnit is { } unit)
            await DrawAsync(TestPlanPlots.OfStress, PlanSummary.StressTable, $"stress_{LifeUnits.Stress(unit)!.Suffix}");
        if (summary.Service.TemperatureDegc is not null)
            await DrawAsync(TestPlanPlots.OfTemperature, PlanSummary.TemperatureTable, "temperature_degc");

        string answer = summary.Test is { } test
            ? $"The acceleration at {presenter.Duty(test.At)} over {presenter.Duty(summary.Service)} is {Words(test.Acceleration)}"
            : $"Life at {presenter.Duty(summary.Service)}: {presenter.Time(summary.Service.Life)}";
        return new(
            [new Lead(header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, answer, string.Join(' ', summary.Model.Notes()))],
            [
                .. parts.SelectMany(part => new Block[] { new Heading(part.Title), new Table(["Quantity", "Value"], part.Rows) }),
                new Heading("Life line"), .. figures,
                new Heading("Method"),
                new Paragraph(
                    "Each test is taken through the damage sum, and fails at a damage of 1. That holds only while the test and service "
                    + "age the insulation in the same way. A ramp equals either of its two constant tests, but not both at once."),
                new Preformatted(summary.Model.Text),
            ],
            _ =>
            [
                $"{header.Name}: the {summary.Model.Law} law", "",
                .. parts.SelectMany(part => DecisionScreen.Table(part.Rows).Select(line => $"  {line}").Prepend(part.Title).Append("")),
                .. summary.Model.Notes(),
            ]);

        async Task DrawAsync(string plot, string name, string column)
        {
            await using var table = await StoredTable.OpenAsync(folder.PathOf(name));
            var lives = await table.EstimateAsync($"life_{LifeUnits.Time(summary.TimeUnit)!.Suffix}");
            TestPlanPlots.Draw(header, summary, plot == TestPlanPlots.OfStress, await table.NumberAsync(column), lives, plots.PathOf(plot));
            figures.Add(new Figure(plots.PathOf(plot), "The model's life, with the duties of this plan that lie on the line."));
        }
    }

    private string Time(Estimate time) => TimeWords(time, summary.TimeUnit);

    private string Time(double time) => Time(Estimate.Exact(time));

    private string Duty(PlannedDuty duty) => string.Join(" and ", new[]
    {
        duty.Stress is null ? null : $"{Cells.Of(duty.Stress)} {Stress}",
        duty.TemperatureDegc is null ? null : $"{Cells.Of(duty.TemperatureDegc)} °C",
    }.OfType<string>());

    private IEnumerable<(string Title, string[][] Rows)> Parts()
    {
        yield return ($"Service at {Duty(summary.Service)}", [["Life", Time(summary.Service.Life)], .. Thermal()]);
        if (summary.Test is { } test)
            yield return ($"Test at {Duty(test.At)}", [.. Constant(test)]);
        if (summary.Endurance.Count > 0)
            yield return ("Endurance test", [.. summary.Endurance.Select(duty => new[] { $"Life at {Duty(duty)}", Time(duty.Life) })]);
        if (summary.Ramps is not { } ramps)
            yield break;

        string heat = ramps.TemperatureDegc is null ? "" : $" at {Cells.Of(ramps.TemperatureDegc)} °C";
        yield return (
            $"Rates of ramps{heat}",
            [["To fail in 20 s", Words(ramps.SlowestPerS, $"{Stress}/s")], ["To fail in 10 s", Words(ramps.FastestPerS, $"{Stress}/s")]]);
        foreach (var (index, ramp) in ramps.Rates.Index())
            yield return ($"Ramp of {Cells.Of(ramp.RatePerS)} {Stress}/s{heat}", [.. Ramp(ramp, ramps.Skip, index == 0)]);
        if (ramps.Steps is { } steps)
        {
            yield return (
                $"Steps of {Cells.Of(steps.Rise)} {Stress} from {Cells.Of(steps.Start)} {Stress}, {steps.HoldS} s each{heat}",
                [["Fails at", Words(steps.Breakdown, Stress)], ["Fails after", Words(steps.TimeS, "s")]]);
        }
    }

    private IEnumerable<string[]> Thermal()
    {
        if (summary.Thermal is not { } thermal)
            yield break;
        yield return ["Temperature index", Words(thermal.TemperatureIndexDegc, "°C")];
        yield return ["Halving interval", Words(thermal.HalvingIntervalK, "K")];
        yield return ["Thermal class", ThermalClass.Of(thermal.TemperatureIndexDegc.Value)?.ToString() ?? "under the lowest"];
    }

    private IEnumerable<string[]> Constant(PlannedTest test)
    {
        yield return ["Life", Time(test.At.Life)];
        yield return ["Acceleration", Words(test.Acceleration)];
        string service = $"{Cells.Of(summary.ServiceTime)} {summary.TimeUnit} of service";
        if (test.TimeForService is { } needed)
            yield return [$"Equal to {service}", Time(needed)];
        if (test is not { Time: { } length, Damage: { } damage, EqualServiceTime: { } equal })
            yield break;
        yield return ["The test lasts", Time(length)];
        yield return ["Its damage", Words(damage)];
        yield return ["It equals a service of", Time(equal)];
        if (test.ShareOfService is { } share)
            yield return [$"That over {service}", Words(share)];
    }

    private IEnumerable<string[]> Ramp(PlannedRamp ramp, double skip, bool isFirst)
    {
        yield return ["Fails at", Words(ramp.Breakdown, Stress)];
        yield return ["Fails after", Words(ramp.TimeS, "s")];
        yield return ["Equals that stress held for", Words(ramp.EqualHoldS, "s")];
        yield return ["Or that time at", Words(ramp.EqualStress, Stress)];
        yield return ["Acceleration over service", Words(ramp.AccelerationOverService)];
        if (!isFirst)
            yield return ["Acceleration over first ramp", Words(ramp.AccelerationOverFirst)];
        yield return [$"Start that skips {Cells.Of(100 * skip)} % damage", Words(ramp.Start, Stress)];
    }
}
