using System.CommandLine;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>Each analysis has its own flags, job and summary. The summary's 'analysis' tells its presenter.</summary>
internal sealed class FitCommand : LifeSubcommand
{
    private readonly Option<string?> distribution = LifeOptions.Word(
        "--distribution", [.. SampleModel.All.Select(model => model.Name), .. BentFits.Names],
        "Gumbel's is that of smallest values [default: weibull]");

    private readonly Option<string?> method = LifeOptions.Word(
        "--method", SampleSummary.Methods, "rank-x regresses time on rank, and rank-y the reverse [default: likelihood]");

    private readonly Option<double?> shape = LifeOptions.Number("--shape", 0.01, 1000, "The Weibull shape, if it is known");
    private readonly SpecimenFlags specimens;
    private readonly LawFlags laws;
    private readonly TableFlags tables;

    public FitCommand()
        : base("fit", "Fit a distribution or a life law to times to failure", "A table with a row for each specimen, or for each group of like ones")
    {
        specimens = new(this);
        Add(distribution);
        Add(shape);
        Add(method);
        laws = new(this);
        tables = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var table = tables.Open(parsed, FileOf(parsed));
        var by = (FitMethod)SampleSummary.Methods.ToList().IndexOf(parsed.GetValue(method) ?? "likelihood");
        var model = Model(parsed);
        if (laws.Given(parsed))
            return LawJob.Plan(laws.Read(parsed, specimens.Read(parsed, table), model), by);

        // Overvoltages may have either sign, but what is known to be a time may not.
        var columns = specimens.Columns(parsed, table);
        bool positive = model.Family.Logarithmic
            || ColumnUnits.Size(table.Numbers(columns.Time, columns.TimeUnit, mayBeBlank: true).Unit, Dimension.Time) is not null
            || columns.Time.Contains("time", StringComparison.OrdinalIgnoreCase);
        return SampleJob.Plan(Specimens.Read(table, columns, positive), model, by, Bent(parsed));
    }

    private string? Bent(ParseResult parsed) => parsed.GetValue(distribution) is { } name && BentFits.Names.Contains(name) ? name : null;

    private SampleModel Model(ParseResult parsed)
    {
        if (Bent(parsed) is { } bent)
        {
            return parsed.GetValue(shape) is null && parsed.GetValue(method) is null or "likelihood" ? SampleModel.Weibull
                : throw new Fault(new(distribution.Name), $"{bent} is fitted by likelihood, with no shape given; leave out --method and "
                    + "--shape, or fit weibull").ToException();
        }

        var model = SampleModel.Named(parsed.GetValue(distribution) ?? SampleModel.Weibull.Name);
        return parsed.GetValue(shape) is not { } given ? model
            : model == SampleModel.Weibull ? model with { GivenScale = 1 / given }
            : throw new Fault(new(shape.Name), $"{model.Name} has no shape to give; leave it out, or fit weibull").ToException();
    }
}
