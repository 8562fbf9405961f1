using System.CommandLine;
using CoordSim.Engine.LifeData.Flashovers;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

internal sealed class CurveCommand : LifeSubcommand
{
    /// <summary>From an up-and-down series of half as many shots, sigma comes out a tenth too small.</summary>
    private const int FewShots = 100;

    private static readonly double[] Chances =
        [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99, 0.995, 0.999];

    private readonly Option<string?> level = LifeOptions.Column("--level", "The voltage of the shots [default: level]");
    private readonly Option<string?> unit = new("--level-unit") { HelpName = "UNIT", Description = "Its unit, if the header has none" };
    private readonly Option<string?> shots = LifeOptions.Column("--shots", "By level: the number of shots [default: shots]");
    private readonly Option<string?> flashovers = LifeOptions.Column("--flashovers", "By level: how many flashed [default: flashovers]");
    private readonly Option<CellCondition[]> failed = LifeOptions.Conditions("--failed", "Shot by shot: the rows that flashed over");
    private readonly TableFlags reading;

    public CurveCommand()
        : base("curve", "Fit an effect curve to flashover tests", "A table with a row for each level, or for each shot")
    {
        foreach (var option in (Option[])[level, unit, shots, flashovers, failed])
            Add(option);
        reading = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var table = reading.Open(parsed, FileOf(parsed));
        var test = Read(parsed, table);
        var fit = test.Fit(table);
        double? volts = ColumnUnits.Size(test.Unit, Dimension.Voltage);
        string? unusable = volts is null ? "the levels have no unit of voltage; state it, as with --level-unit kV"
            : fit.Sigma > fit.U50 / 2 ? "sigma is more than half of U50; add shots at lower and higher levels"
            : null;
        if (unusable is not null)
            table.Warn($"no curve is written for scenarios, since {unusable}");
        string[] plots = test.IsSeries ? [CurvePlots.Curve, CurvePlots.Series] : [CurvePlots.Curve];
        return new(
            table.Path,
            TableFlags.SubjectOf(table),
            [CurveSummary.LevelTable, CurveSummary.QuantileTable, CurveFile.Name, .. plots.Select(PlotFolder.FileOf)],
            async bench =>
            {
                var summary = Summarise(test, fit, unusable is null ? CurveFile.Name : null);
                await summary.WriteAsync(bench.Folder, bench.Provenance(true));
                if (unusable is null && volts is { } size)
                    await File.WriteAllTextAsync(bench.PathOf(CurveFile.Name), CurveFile.Text(fit.U50 * size, fit.Sigma * size));
                return new(summary, true, [.. Doubts(summary)]);
            });
    }

    private static CurveSummary Summarise(FlashoverTest test, ProbitFit fit, string? file) => new(
        test.Column,
        test.Unit,
        test.Levels.Sum(each => each.Shots),
        test.Levels.Sum(each => each.Flashovers),
        fit.LevelAt(0.5),
        fit.SigmaInterval(),
        fit.LevelAt(0.1),
        fit.LogLikelihood,
        CurveFitTest.Of(ProbitCheck.Of(test.Levels, fit)),
        file,
        [.. test.Levels.Select(each => new CurveLevel(each.Level, each.Shots, each.Flashovers, fit.Chance(each.Level)))],
        [.. test.Rows.Where(_ => test.IsSeries).Select(each => new CurveShot(each.Level, each.Flashovers > 0))],
        [.. Chances.Select(chance => new CurveQuantile(chance, fit.LevelAt(chance)))]);

    private static IEnumerable<string> Doubts(CurveSummary summary)
    {
        if (summary.FitTest is { Rejected: true } test)
        {
            yield return $"The normal curve does not fit the counts (p = {Figures.Significant(test.PValue, 2)}), so its tails and "
                + "intervals are in doubt. Look for drift or mixed conditions, or give the measured chances as a 'table'.";
        }

        if (double.IsPositiveInfinity(summary.Sigma.High))
            yield return "The shots set no upper bound on sigma, and so none on a risk. Add shots at lower and higher levels.";
        if (summary.Shots < FewShots)
            yield return $"From only {summary.Shots} shots sigma tends to come out too small, and the withstand too high.";
        if (summary.U50.Value < summary.Levels[0].Level || summary.U50.Value > summary.Levels[^1].Level)
            yield return "U50 lies outside the tested levels, so it rests on the normal form alone.";
    }

    private FlashoverTest Read(ParseResult parsed, LifeTable table)
    {
        var conditions = parsed.GetValue(failed) ?? [];
        if (conditions.Length > 0 && (parsed.GetValue(shots) ?? parsed.GetValue(flashovers)) is not null)
            throw new Fault(new("--failed"), "it is for a row a shot, and --shots and --flashovers for counts; keep one way").ToException();
        const string OrByShot = ", or for a row a shot give --failed COLUMN=VALUE";
        var levels = table.Numbers(Named(level, ""), parsed.GetValue(unit));
        if (conditions.Length == 0)
            return FlashoverTest.ByLevel(table, levels, Named(shots, OrByShot), Named(flashovers, OrByShot));
        if (table.Has("shots") || table.Has("count"))
            table.Warn("with --failed each row is one shot, and no column of counts is read; for counts give --shots and --flashovers");
        return FlashoverTest.ByShot(table, levels, table.Failed(conditions));

        string Named(Option<string?> flag, string otherwise) => parsed.GetValue(flag) ?? table.NamedAfter(flag.Name)
            ?? throw table.Refusal(
                $"give {flag.Name} one of the columns {Wording.List(table.Columns.Select(each => each.Name))}{otherwise}");
    }
}
