using System.CommandLine;
using CoordSim.Engine.LifeData.Service;
using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life.Service;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

internal sealed class PlanCommand : LifeSubcommand
{
    private const int MostRates = 8;
    private const double UsualSkip = 0.01;

    private readonly Option<string[]>
        at = Values("--at", "VALUE", "The stress or the temperature in service; repeat it for both [default: the model's own]"),
        test = Values("--test", "VALUE", "The stress or the temperature of a test; repeat it for both [default: as in service]"),
        rate = Values("--rate", "RATE", "A ramp's rate, as in 2kV/s; may be repeated [default: the one that fails after 15 s]");

    private readonly Option<string?>
        service = ModelFlags.Value("--service", "TIME", "The time in service that the insulation should last"),
        testTime = ModelFlags.Value("--test-time", "TIME", "How long the test lasts"),
        rise = ModelFlags.Value("--rise", "STRESS", "The rise at each step of a step test [default: a tenth of the first level]");

    private readonly Option<double?> skip =
        LifeOptions.Number("--skip", 1e-9, 0.5, $"The damage that a ramp's raised start may leave out [default: {UsualSkip}]");

    private readonly ModelFlags units;

    public PlanCommand()
        : base("plan", "Give acceleration factors, and plan constant, ramp, step and endurance tests", "A life model")
    {
        foreach (var option in new Option[] { at, service, test, testTime, rate, skip, rise })
            Add(option);
        units = new(this);
    }

    protected override Job Plan(ParseResult parsed)
    {
        string path = FileOf(parsed);
        var (model, hash) = units.Open(parsed, path);
        units.RequireUse(parsed, [model.TimeUnit], [model.StressUnit]);
        var request = Request(parsed, model);
        return new(
            path,
            new(Path.GetFileName(path), hash, null, [], null),
            [PlanSummary.StressTable, PlanSummary.TemperatureTable, .. TestPlanPlots.Names.Select(PlotFolder.FileOf)],
            async bench =>
            {
                var builder = new PlanBuilder(model, request);
                var summary = builder.Summary();
                await builder.WriteLinesAsync(bench.Folder, summary, bench.Provenance(true));
                return new(summary, true, builder.Warnings);
            });
    }

    private static Option<string[]> Values(string name, string help, string description) =>
        new(name) { HelpName = help, Description = description };

    private static InputException Refusal(Option flag, string message) => new Fault(new(flag.Name), message).ToException();

    /// <summary>A unit tells a stress from a temperature. Of bare numbers, the stress comes first.</summary>
    private static Duty DutyOf(ParseResult parsed, Option<string[]> flag, LifeModel model, (double? Stress, double? Kelvin) otherwise)
    {
        double? stress = null, kelvin = null;
        var law = model.Law;
        foreach (string text in (parsed.GetValue(flag) ?? []).OrderBy(text => WrittenQuantity.Parse(text)?.Symbol == ""))
        {
            var written = WrittenQuantity.Parse(text) ?? throw Refusal(flag, $"{Wording.Quote(text)} is not a number");
            bool awaitsHeat = !law.UsesStress || (law.UsesTemperature && stress is not null);
            string symbol = written.Symbol == "" && awaitsHeat ? "°C" : written.Symbol;
            double? asKelvin = LifeUnits.Kelvin((written with { Symbol = "" }).In(Dimension.Number)!.Value, symbol);
            string noun = asKelvin is null ? "stress" : "temperature";
            if (!(asKelvin is null ? law.UsesStress : law.UsesTemperature))
                throw Refusal(flag, $"this model's life does not depend on {noun}; leave out {Wording.Quote(text)}");
            if ((asKelvin is null ? stress : kelvin) is not null)
                throw Refusal(flag, $"{Wording.Quote(text)} is a second {noun}; give one");
            if (asKelvin is null)
                stress = ModelFlags.Positive(flag.Name, text, model.StressUnit!);
            else
                kelvin = asKelvin is >= 1 and <= 5000 ? asKelvin : throw Refusal(flag, $"{Wording.Quote(text)} is not from 1 to 5000 K");
        }

        return new(
            stress ?? otherwise.Stress ?? (law.UsesStress ? throw Refusal(flag, "this model needs the stress in service; give it") : 0),
            kelvin ?? otherwise.Kelvin ?? (law.UsesTemperature ? throw Refusal(flag, "this model needs the temperature; give it") : 0));
    }

    private PlanRequest Request(ParseResult parsed, LifeModel model)
    {
        var inService = DutyOf(parsed, at, model, model.Law.Reference);
        Duty? inTest = parsed.GetValue(test) is [_, ..] ? DutyOf(parsed, test, model, (inService.Stress, inService.Kelvin)) : null;
        if (inTest is null && parsed.GetValue(testTime) is not null)
            throw Refusal(testTime, "give the test's stress or temperature too, with --test");
        if (inTest?.Life(model) is 0 or double.PositiveInfinity)
            throw Refusal(test, "under this model the test would do no damage at all, or fail at once; check its values");
        string[] rates = parsed.GetValue(rate) ?? [];
        if (rates.Length > MostRates)
            throw Refusal(rate, $"give at most {MostRates} rates");
        var ofRamps = Array.Find<Option>([rate, skip, rise], flag => parsed.GetResult(flag) is { Implicit: false });
        if (!model.Law.UsesStress && ofRamps is not null)
            throw Refusal(ofRamps, "this model's life does not depend on stress, so it has no ramps or steps; leave the flag out");

        return new(
            inService,
            inTest,
            ModelFlags.Positive(parsed, service, model.TimeUnit!),
            ModelFlags.Positive(parsed, testTime, model.TimeUnit!),
            [.. rates.Select(text => RateOf(text, model.StressUnit!))],
            parsed.GetValue(skip) ?? UsualSkip,
            ModelFlags.Positive(parsed, rise, model.StressUnit!));
    }

    /// <summary>A bare rate is in the model's unit of stress a second.</summary>
    private double RateOf(string text, Unit unit)
    {
        int stroke = text.LastIndexOf('/');
        if (stroke > 0 && LifeUnits.Time(text[(stroke + 1)..].Trim()) is { } per)
            return ModelFlags.Positive(rate.Name, text[..stroke], unit) / per.Factor;
        return WrittenQuantity.Parse(text) is { Symbol: "" }
            ? ModelFlags.Positive(rate.Name, text, unit)
            : throw Refusal(rate, $"{Wording.Quote(text)} is no rate; give one as in 2{unit.Symbol}/s");
    }
}
