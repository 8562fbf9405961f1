using System.CommandLine;
using CoordSim.Engine.LifeData.Remaining;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Life;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Scenarios.LifeModels;

namespace CoordSim.Runner.Commands.Life;

internal sealed class RemainingCommand : LifeSubcommand
{
    private const double UsualChance = 0.1;

    private readonly Option<string?> stress = LifeOptions.Column("--stress", "The test voltages [default: all at the service voltage]");
    private readonly Option<string?> stressUnit = Text("--stress-unit", "UNIT", "The unit of the voltages, if the header has none");
    private readonly Option<bool> ramp = new("--ramp") { Description = "Each voltage rose steadily from zero to --stress in --time" };
    private readonly Option<string?> at = Text("--at", "VALUE", "The service voltage, in the same measure (rms or peak) as the tests'");
    private readonly Option<double?> exponent = LifeOptions.Number("--exponent", 0.1, 200, "n of the power law [default: from the data]");
    private readonly Option<string?> model = Text("--model", "FILE", "A life model with the power law, whose exponent is used");
    private readonly Option<double?> size = SizeFlag.Create();

    private readonly Option<string?> state =
        LifeOptions.Word("--specimens", ["aged", "new"], "Whether they aged with the unit, or were new and need --age [default: aged]");

    private readonly Option<string?> age = Text("--age", "TIME", "With new specimens: the time that the unit has survived in service");
    private readonly Option<double?> chance = Percent("--probability", 1e-6, 99.9, "The chance of failure to read off [default: 10%]");
    private readonly Option<double?> stressLimit = Percent("--stress-limit", 0, 50, "The limit of error of the voltage readings, as 3%");
    private readonly Option<double?> timeLimit = Percent("--time-limit", 0, 50, "The limit of error of the time readings, as 1%");
    private readonly Option<double?> exponentLimit = LifeOptions.Number("--exponent-limit", 0, 100, "The limit of error of the exponent");
    private readonly SpecimenFlags specimens;
    private readonly TableFlags tables;

    public RemainingCommand()
        : base("remaining", "Find a unit's remaining life from endurance tests, with its uncertainty", "A table of specimens in time order")
    {
        specimens = new(this);
        foreach (var option in new Option[]
            { stress, stressUnit, ramp, at, exponent, model, size, state, age, chance, stressLimit, timeLimit, exponentLimit })
        {
            Options.Add(option);
        }

        Options.Single(option => option.Name == "--after").Hidden = true;
        tables = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        CheckFlags(parsed);
        var table = tables.Open(parsed, FileOf(parsed));
        var sample = specimens.Read(parsed, table);
        if (sample.Columns.After is not null)
            throw Refusal("--after", "a remaining life needs each time of breakdown; 'coordsim life fit' takes intervals");
        NumberColumn? voltages = null;
        if (parsed.GetValue(stress) is { } column)
        {
            voltages = table.Numbers(column, parsed.GetValue(stressUnit));
            table.Require(column, row => voltages.Values[row] > 0, "the voltage is not positive; mend it or delete the row");
            if (!parsed.GetValue(ramp) && 3 * voltages.Values.Distinct().Count() > Math.Max(9, table.Count))
                table.Warn("few specimens share a voltage, yet each is taken as held at its own. If these are ramps, add --ramp");
        }

        var file = parsed.GetValue(model) is { } path ? ModelFile.Read(path) : null;
        var (stated, error) = file is null ? (parsed.GetValue(exponent), 0) : ExponentOf(file.Model);
        var question = new RemainingQuestion(
            voltages is null ? null : Amount(at, voltages.Unit, mayBeZero: false),
            parsed.GetValue(size) ?? 1,
            parsed.GetValue(age) is null ? null : Amount(age, sample.Time.Unit, mayBeZero: true),
            parsed.GetValue(chance) ?? UsualChance,
            voltages is null ? 1 : stated,
            voltages is null ? ExponentSource.None
                : file is not null ? ExponentSource.Model
                : stated is null ? ExponentSource.Data : ExponentSource.Stated,
            error,
            new(parsed.GetValue(stressLimit) ?? 0, parsed.GetValue(timeLimit) ?? 0, parsed.GetValue(exponentLimit) ?? 0));
        var study = new RemainingStudy(sample, voltages, parsed.GetValue(ramp), question);
        if (study.Summary.Exponent?.Value <= question.Limits.Exponent)
            throw Refusal(exponentLimit.Name, "it is not less than the exponent; give how far the exponent may lie from its value");
        var subject = TableFlags.SubjectOf(table) with { Seed = LifeUncertainty.Seed };
        return new(
            table.Path,
            file is null ? subject : subject with { Hash = Fingerprint.Joined([subject.Hash, file.Hash]) },
            [RemainingSummary.Table, RemainingSummary.BudgetTable, .. RemainingPlots.Files],
            async bench =>
            {
                await study.Summary.WriteTablesAsync(bench.Folder, bench.Provenance(true));
                return new(study.Summary, true, study.Warnings);
            });

        double Amount(Option<string?> flag, string unit, bool mayBeZero) =>
            ColumnUnits.Read(flag.Name, parsed.GetValue(flag)!, unit) is var value && (value > 0 || (mayBeZero && value == 0))
                ? value
                : throw Refusal(flag.Name, "give a value above zero");
    }

    private static InputException Refusal(string flag, string message) => new Fault(new(flag), message).ToException();

    private static Option<string?> Text(string name, string help, string description) =>
        new(name) { HelpName = help, Description = description };

    /// <summary>The sign is required, since a bare 0.5 may mean either.</summary>
    private static Option<double?> Percent(string name, double least, double most, string description) => new(name)
    {
        HelpName = "PERCENT",
        Description = description,
        CustomParser = given =>
        {
            string text = given.Tokens[^1].Value;
            if (text is [.. var digits, '%'] && PlainNumber.TryParse(digits.Trim(), out double value) && value >= least && value <= most)
                return value / 100;
            given.AddError($"{name} takes {least:0.######}% to {most}%, with the sign, not {Wording.Printable(Wording.Quote(text))}.");
            return null;
        },
    };

    private (double? Value, double Error) ExponentOf(LifeModel life) => life.Law is PowerLaw { N: var n }
        ? (n, Math.Sqrt(life.Covariance?[life.Parameters.Count + 1] ?? 0))
        : throw Refusal(model.Name, $"its law is {life.Law.Name}, and the conversion needs the power law; give --exponent instead");

    private void CheckFlags(ParseResult parsed)
    {
        bool Given(Option option) => parsed.GetResult(option) is { Implicit: false };
        bool fresh = parsed.GetValue(state) == "new";
        if (Given(age) && !fresh)
        {
            throw Refusal(age.Name, "specimens that aged with the unit carry its age already, and taking both ways counts age and size "
                + "twice; leave out --age, or, if the specimens were new, say so with --specimens new");
        }

        if (fresh && !Given(age))
            throw Refusal(state.Name, "with new specimens, give the time that the unit has survived with --age; it may be 0");
        if (Given(exponent) && Given(model))
            throw Refusal(model.Name, "it gives the exponent, and so does --exponent; leave one out");
        if (!Given(stress) && Array.Find<Option>([at, ramp, exponent, model, stressUnit, stressLimit, exponentLimit], Given) is { } idle)
            throw Refusal(idle.Name, "it needs the test voltages; name their column with --stress");
        if (Given(stress) && !Given(at))
            throw Refusal(stress.Name, "give the service voltage with --at");
    }
}
