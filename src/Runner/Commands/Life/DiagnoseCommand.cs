using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life.Diagnostics;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

internal sealed class DiagnoseCommand : LifeSubcommand
{
    private const string Polarisation = "polarisation", Resistivity = "resistivity", Loss = "loss-factor", Inception = "inception";
    private const string Correlation = "correlation";

    private static readonly string[] Measurements = [Polarisation, Resistivity, Loss, Inception, Correlation];

    private readonly Option<string?> measurement = LifeOptions.Word(
        "--measurement", Measurements, "What the table holds. A flag below defaults to the column of its own name");

    private readonly Option<string[]> specimen = new("--specimen")
    {
        HelpName = "COLUMN",
        Description = "What tells the specimens apart; may be repeated",
    };

    private readonly Option<string[]> column = new("--column")
    {
        HelpName = "COLUMN",
        Description = "correlation: a column to compare; may be repeated [default: all that hold numbers]",
    };

    /// <summary>Each with the measurements that read it.</summary>
    private readonly (Option<string?> Flag, string[] Readers)[] quantities =
    [
        Quantity("--time", "the time since the voltage was applied", Polarisation),
        Unit("--time", Polarisation),
        Quantity("--current", "the direct current", Polarisation, Resistivity),
        Unit("--current", Polarisation, Resistivity),
        Quantity("--resistance", "the insulation resistance, instead of the current", Polarisation, Resistivity),
        Quantity("--voltage", "the test voltage", Resistivity, Loss),
        Unit("--voltage", Resistivity, Loss),
        Quantity("--electrode", "the measuring electrode's diameter", Resistivity),
        Quantity("--ring", "the guard ring's inner diameter", Resistivity),
        Quantity("--thickness", "the specimen's thickness", Resistivity),
        Quantity("--rated", "the coils' rated voltage, unless the test voltage is in pu or %", Loss),
        Quantity("--loss-factor", "tan delta, plain, in % or in permille", Loss),
        Unit("--loss-factor", Loss),
        Quantity("--r4", "a Schering bridge's resistance, instead of tan delta", Loss),
        Quantity("--c4", "the capacitance across it", Loss),
        Quantity("--frequency", "the bridge's frequency", Loss),
        Quantity("--inception", "the voltage at which partial discharges begin", Inception),
        Quantity("--breakdown", "the breakdown voltage, where it was measured", Inception),
    ];

    private readonly TableFlags reading;

    public DiagnoseCommand()
        : base("diagnose", "Judge insulation by diagnostic measurements", "A table with a row for each reading")
    {
        foreach (var option in (Option[])[measurement, specimen, .. quantities.Select(each => each.Flag), column])
            Add(option);
        reading = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        string chosen = parsed.GetValue(measurement)
            ?? throw new Fault(new("--measurement"), $"say what the table holds: {Wording.List(Measurements)}").ToException();
        var given = quantities.Where(each => parsed.GetValue(each.Flag) is not null).ToArray();
        string[] specimens = parsed.GetValue(specimen) ?? [], columns = parsed.GetValue(column) ?? [];
        string? stray = chosen == Correlation && specimens.Length > 0 ? specimen.Name
            : chosen != Correlation && columns.Length > 0 ? column.Name
            : given.Where(each => !each.Readers.Contains(chosen)).Select(each => each.Flag.Name).FirstOrDefault();
        if (stray is not null)
            throw new Fault(new(stray), $"--measurement {chosen} does not use it; leave it out").ToException();

        var table = reading.Open(parsed, FileOf(parsed));
        var readings = new Readings(table, given.ToDictionary(each => each.Flag.Name, each => parsed.GetValue(each.Flag)!), specimens);
        DiagnosisSummary summary = chosen switch
        {
            Polarisation => new(chosen, Polarisation: DirectCurrents.Indices(readings)),
            Resistivity => new(chosen, Resistivity: DirectCurrents.Resistivities(readings)),
            Loss => new(chosen, LossFactor: CoilTests.LossFactors(readings)),
            Inception => new(chosen, Inception: CoilTests.Breakdowns(readings)),
            _ => new(chosen, Correlation: Correlations.Of(table, columns)),
        };
        return new(table.Path, TableFlags.SubjectOf(table), [DiagnosisSummary.Table, PlotFolder.FileOf(DiagnosisPlots.Name)], async bench =>
        {
            await summary.WriteAsync(bench.PathOf(DiagnosisSummary.Table), bench.Provenance(true));
            return new(summary, true, []);
        });
    }

    private static (Option<string?>, string[]) Quantity(string name, string description, params string[] readers) =>
        (new(name) { HelpName = "COLUMN|VALUE", Description = $"{string.Join(", ", readers)}: {description}" }, readers);

    private static (Option<string?>, string[]) Unit(string name, params string[] readers) =>
        (new($"{name}-unit") { HelpName = "UNIT", Description = "Its unit, if the header has none" }, readers);
}
