using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Terminal;
using static CoordSim.Runner.Results.Life.ModelSummary;

namespace CoordSim.Runner.Report.Life;

internal static class DamagePresenter
{
    private const int PeriodsOnScreen = 5;

    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var (header, summary) = (folder.Header, folder.Summary(LifeJson.Published.DamageSummary));
        string[][] facts = [.. Facts(summary)];
        string[][] periods =
            [.. summary.Leading.Select(one => new[] { Cells.Name(one.Name), Cells.Of(one.Damage), Figures.Percent(one.Share) })];
        List<string> notes = [.. summary.Model.Notes()];
        if (summary.TemperatureAssumed)
            notes.Add("Temperatures have no unit, and are taken as °C.");
        if (facts.Any(fact => fact[1].EndsWith('*')))
            notes.Add($"* If the history of {TimeWords(Estimate.Exact(summary.History), summary.TimeUnit)} repeats.");
        string age = TimeWords(Estimate.Exact(summary.ServiceTime), summary.TimeUnit);
        string basis = $"{Figures.Count(summary.Periods, "period")} under the {summary.Model.Law} law"
            + (summary.Size == 1 ? "" : $", for {summary.Size:G6} like elements");
        bool isOver = summary.Damage.Value >= summary.DamageLimit;
        string answer = isOver
            ? $"The life is used up after {TimeWords(summary.TimeToFailure, summary.TimeUnit)}"
            : $"{Figures.Significant(100 * summary.Damage.Value / summary.DamageLimit, 3)} % of the life is used up after {age}";
        var tone = isOver ? Tone.Bad
            : summary.Damage.High >= summary.DamageLimit || header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral;
        var figures = await DrawAsync(folder, summary, plots);
        return new(
            [new Lead(tone, answer, basis), new Table(["Quantity", "Value"], facts, string.Join(' ', notes))],
            [
                new Heading("Over time"), .. figures[..^1],
                new Heading("Periods"), figures[^1],
                new Table(["Period", "Damage", "Share"], periods, $"{DamageSummary.PeriodTable} has every period."),
                new Heading("Method"),
                new Paragraph(
                    "Damage is the sum of time over life, and the order of the periods does not matter. The first of several elements "
                    + "ends its life at a damage under 1, and the residual strength is that of the weakest. Simoni's rule carries the "
                    + "damage into a ramp test. Stepanchuk's adds the depths of two channels, each grown from sound insulation, and so "
                    + "shows almost no loss before the end; Simoni's is the more cautious."),
                new Preformatted(summary.Model.Text),
            ],
            _ =>
            [
                $"{header.Name}: {basis}", "", answer, "", .. DecisionScreen.Table(facts), "",
                .. DecisionScreen.Table([["Period", "Damage", "Share"], .. periods.Take(PeriodsOnScreen)]), "", .. notes,
            ]);
    }

    private static IEnumerable<string[]> Facts(DamageSummary summary)
    {
        string Time(Estimate time) =>
            TimeWords(time, summary.TimeUnit) + (time.Value > summary.History * (1 + 1e-9) && double.IsFinite(time.Value) ? " *" : "");

        yield return ["Time in service", Time(Estimate.Exact(summary.ServiceTime))];
        yield return [summary.Size == 1 ? "Damage" : "Damage of each", Words(summary.Damage)];
        if (summary.ChanceOfFailure is { } chance)
            yield return ["Chance of failure", Words(chance.Times(100), "%")];
        if (summary.ResidualStrength is { } left)
        {
            yield return ["Strength left, Simoni", Words(left.Simoni.Times(100), "%")];
            yield return ["Strength left, Stepanchuk", Words(left.Stepanchuk.Times(100), "%")];
            if (left.Exponent is not null)
                yield return ["Their exponent", Cells.Of(left.Exponent)];
        }
        else
        {
            yield return ["Strength left", "unknown: the model has no 'strength_exponent'"];
        }

        yield return ["Time to failure", Time(summary.TimeToFailure)];
        foreach (var (share, time) in summary.TimeToChance)
            yield return [$"Time to a chance of {Figures.Percent(share)}", Time(time)];
    }

    /// <summary>The plot of the periods is the last.</summary>
    private static async Task<List<Block>> DrawAsync(StoredFolder folder, DamageSummary summary, PlotFolder plots)
    {
        await using var table = await StoredTable.OpenAsync(folder.PathOf(DamageSummary.CurveTable));
        var own = LifeUnits.Time(summary.TimeUnit)!;
        var shown = summary.ServiceTime * own.Factor > 2 * LifeUnits.Year ? LifeUnits.Time("yr")! : own;
        double[] times = [.. (await table.NumberAsync($"time_{own.Suffix}")).Select(time => time * own.Factor / shown.Factor)];
        var draw = new DamagePlots(folder.Header, summary, times, shown.Symbol);
        List<Block> figures = [];
        draw.DrawDamage(await table.EstimateAsync("damage"), Add(DamagePlots.Damage, "The damage of each element."));
        if (summary.ChanceOfFailure is not null)
            draw.DrawChance(await table.EstimateAsync("chance_of_failure"), Add(DamagePlots.Chance, "The chance of a failure so far."));
        if (summary.ResidualStrength is not null)
        {
            draw.DrawStrength(
                await table.EstimateAsync("strength_simoni"),
                await table.EstimateAsync("strength_stepanchuk"),
                Add(DamagePlots.Strength, "The breakdown voltage in a ramp test, by both rules."));
        }

        draw.DrawPeriods(Add(DamagePlots.Periods, "Periods of one name are summed."));
        return figures;

        string Add(string plot, string caption)
        {
            figures.Add(new Figure(plots.PathOf(plot), caption));
            return plots.PathOf(plot);
        }
    }
}
