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
    private readonly Option<double?> size = SizeFlag.Create();
    private readonly SpecimenFlags specimens;
    private readonly LawFlags laws;
    private readonly RisingFlags rising;
    private readonly BreakdownFlags breakdown;
    private readonly TableFlags tables;

    public FitCommand()
        : base("fit", "Fit a distribution or a life law to times to failure", "A table of specimens, or of groups of like ones")
    {
        specimens = new(this);
        Add(distribution);
        Add(shape);
        Add(method);
        Add(size);
        laws = new(this);
        rising = new(this);
        breakdown = new(this);
        tables = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var table = tables.Open(parsed, FileOf(parsed));
        var by = (FitMethod)SampleSummary.Methods.ToList().IndexOf(parsed.GetValue(method) ?? "likelihood");
        var model = Model(parsed);
        bool isLaw = laws.Given(parsed) || rising.Given(parsed);
        breakdown.Check(parsed, !isLaw && Bent(parsed) is null && model == SampleModel.Weibull && by == FitMethod.Likelihood);
        if (isLaw && Bent(parsed) is { } bent)
            throw new Fault(new(distribution.Name), $"{bent} is for one sample; fit the law with weibull").ToException();
        if (rising.Given(parsed))
        {
            return by == FitMethod.Likelihood ? LawJob.Plan(laws.Read(parsed, table, rising, specimens, model), by, parsed.GetValue(size))
                : throw new Fault(new(method.Name), "ramps and steps are fitted by likelihood; leave it out").ToException();
        }

        if (isLaw)
            return LawJob.Plan(laws.Read(parsed, specimens.Read(parsed, table), model), by, parsed.GetValue(size));

        // Overvoltages may have either sign, but what is known to be a time may not.
        var columns = specimens.Columns(parsed, table);
        bool positive = model.Family.Logarithmic
            || ColumnUnits.Size(table.Numbers(columns.Time, columns.TimeUnit, mayBeBlank: true).Unit, Dimension.Time) is not null
            || columns.Time.Contains("time", StringComparison.OrdinalIgnoreCase);
        var sample = Specimens.Read(table, columns, positive);
        return SampleJob.Plan(sample, model, by, Bent(parsed), breakdown.Read(parsed, sample), parsed.GetValue(size));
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
