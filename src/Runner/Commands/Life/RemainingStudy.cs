using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Checks;
using CoordSim.Engine.LifeData.Remaining;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Life;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>What 'life remaining' is asked, in the table's units.</summary>
/// <param name="Service">Null if the specimens were held at the service voltage.</param>
/// <param name="Exponent">Null to find it from the specimens.</param>
/// <param name="ExponentError">The standard error of a model's exponent.</param>
internal sealed record RemainingQuestion(
    double? Service, double Size, double? Age, double Chance, double? Exponent, ExponentSource Source, double ExponentError, Limits Limits);

/// <summary>Takes a table of specimens through the procedure for remaining life, refusing what forbids it.</summary>
internal sealed class RemainingStudy
{
    private const int LeastFailures = 5, MostPoints = 400;
    private const double ForbiddingBend = 0.01, Longest = 1e100;

    private readonly Specimens specimens;
    private readonly NumberColumn? stress;
    private readonly RemainingQuestion question;
    private readonly Endurance tests;
    private readonly int[] rows;

    /// <exception cref="Faults.InputException">The specimens cannot answer the question.</exception>
    public RemainingStudy(Specimens specimens, NumberColumn? stress, bool ramps, RemainingQuestion question)
    {
        (this.specimens, this.stress, this.question) = (specimens, stress, question);
        var (table, observed) = (specimens.Table, specimens.Observations);
        if (specimens.Failures < LeastFailures)
            throw table.Refusal($"too few failures: {specimens.Failures}, and a remaining life takes at least {LeastFailures}; test more");
        rows = [.. Enumerable.Range(0, table.Count).Where(row => observed[row].Weight > 0)];
        tests = new(
            [.. rows.Select(i => new TestedSpecimen(
                stress?.Values[i] ?? 1, observed[i].Low, double.IsFinite(observed[i].High), observed[i].Weight))],
            ramps);
        var regression = tests.CanGiveExponent ? tests.Regression() : null;
        var lines = LineChecks.Of(tests, regression);
        if (lines.Bend is { PValue: < ForbiddingBend } bend)
        {
            throw table.Refusal($"{RemainingWarnings.Words(bend, ramps)}. Another mechanism sets in, which forbids the conversion; keep "
                + "only the levels nearest to service, with --where");
        }

        Estimate? found = regression is null ? null : tests.Exponent(regression);
        double exponent = question.Exponent ?? Usable(found);
        var centred = tests.AtCentre(exponent);
        var fit = LikelihoodFit.Of(Family.Weibull, centred) ?? throw NoMaximum();
        var life = new RemainingLife(tests, question.Service ?? 1, new SizeEffect(question.Size), question.Age ?? 0);
        var doubt = new LifeUncertainty(
            life, question.Exponent is null ? regression! : fit, exponent, question.Limits, question.ExponentError);
        var checks = ChecksSummary.Of(
            Family.Weibull.Name,
            SampleChecks.Of(fit, centred),
            [.. rows.Select(row => table.Lines[row])],
            [.. tests.Specimens.Select(one => tests.Observed(one).Low)]);
        Summary = Summarise(life, doubt, lines, checks);
        Warnings = [.. RemainingWarnings.Of(Summary, life, doubt.Best, lines, found), .. checks.Warnings()];
    }

    public RemainingSummary Summary { get; }

    public IReadOnlyList<string> Warnings { get; }

    private Faults.InputException NoMaximum() =>
        specimens.Table.Refusal("the likelihood has no finite maximum, as the failures do not scatter; check the columns, or test more");

    private double Usable(Estimate? found)
    {
        const string Cure = "state it with --exponent, or take it from --model";
        if (!tests.CanGiveExponent)
        {
            throw specimens.Table.Refusal(tests.Ramps
                ? $"one ramp rate cannot give the exponent; {Cure}, or add ramps at twice the rate or more"
                : $"failures at one voltage cannot give the exponent; {Cure}, or add tests at another voltage");
        }

        if (found is not var (value, low, high))
            throw NoMaximum();
        return low > 0 && low <= high && high < LifeUncertainty.MostExponent ? value : throw specimens.Table.Refusal(
            $"the specimens do not bound the exponent, as the results change too little with the level, or the wrong way; {Cure}"
            + (tests.Ramps ? "" : ". If they are ramps, add --ramp"));
    }

    private RemainingSummary Summarise(RemainingLife life, LifeUncertainty doubt, LineChecks lines, ChecksSummary checks)
    {
        var (draws, element, exponent) = (doubt.Simulate(), life with { Unit = new(1), Age = 0 }, doubt.Best.Exponent);
        double[] chances = [.. new[] { 0.01, 0.05, 0.1, 0.5, 1 - (1 / Math.E), question.Chance }.Distinct().Order()];
        RemainingQuantile[] quantiles = [.. chances.Select(chance =>
        {
            var one = Held(inputs => element.LogLeft(inputs, chance));
            double? constant = question.Service * Math.Pow(one.Value, 1 / exponent);
            return new RemainingQuantile(chance, Held(inputs => life.LogLeft(inputs, chance)), one, constant < Longest ? constant : null);
        })];
        var left = quantiles.First(one => one.Probability == question.Chance).Remaining;
        double spread = MathNet.Numerics.Statistics.Statistics.StandardDeviation(draws.Select(draw => life.LogLeft(draw, question.Chance)));
        int every = ((tests.Specimens.Count - 1) / MostPoints) + 1;
        return new(
            specimens.Time.Unit,
            stress?.Unit ?? "",
            specimens.Units,
            specimens.Failures,
            tests.Ramps,
            question.Service,
            question.Size,
            question.Age,
            question.Chance,
            left,
            Held(inputs => Math.Log(life.Shape(inputs))),
            Held(life.LogScale),
            stress is null ? null : Exponent(),
            question.Source,
            quantiles,
            [.. lines.Levels.Select(one => new TestedLevel(
                one.Setting, one.Specimens, one.Failures, 1 / one.Fit.Scale, Math.Exp(one.Fit.Location())))],
            lines.Bend?.PValue,
            lines.CommonShapePValue,
            UncertaintyBudget.Of(doubt.Budget(question.Chance), left.Value, spread),
            checks,
            [.. tests.Levels.SelectMany(level => level).Where((_, i) => stress is not null && i % every == 0)
                .Select(one => new HeldSpecimen(tests.HeldTime(one, exponent), one.Voltage, one.Failed))]);

        Estimate Exponent() => question is { Exponent: not null, ExponentError: 0, Limits.Exponent: 0 }
            ? Estimate.Exact(exponent)
            : Held(inputs => Math.Log(inputs.Exponent)) with { Value = exponent };

        Estimate Held(Func<LifeInputs, double> logarithm) => doubt.Interval(draws, logarithm) is var estimate
            && estimate.Low > 1 / Longest && estimate.High < Longest
            ? estimate
            : throw specimens.Table.Refusal(
                "the life or its bounds lie beyond all meaning, a hundred decades off; check --at, --age, the exponent and the units");
    }
}
