using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Insulation;
using CoordSim.Models.Standards;
using CoordSim.Runner.Faults;
using static CoordSim.Runner.Results.StoredResult;

namespace CoordSim.Runner.Results;

/// <summary>The yearly count at one strength that was tried.</summary>
/// <param name="Final">Whether it is of the last run, from which alone the answer comes.</param>
internal sealed record Trial(double WithstandKv, double U50Kv, Estimate PerYear, bool Final);

/// <summary>The fields of 'coordsim size' in summary.json.</summary>
/// <param name="StandardKv">The least standard value that covers the upper bound of the withstand voltage.</param>
/// <param name="StraddledKv">A lower standard value that lies within the interval.</param>
/// <param name="PowerFrequencyKv">Under switching, the standard rms value of a level up to 245 kV that would serve.</param>
/// <param name="ClearanceM">Of the standard value; null for internal insulation.</param>
internal sealed record SizeSummary(
    bool Converged,
    string Strength,
    StressClass Class,
    string? Object,
    Count Count,
    double MaxPerYear,
    bool BetweenPhases,
    double StatedWithstandKv,
    Estimate U50Kv,
    Estimate WithstandKv,
    double? StandardKv,
    double? StraddledKv,
    double? PowerFrequencyKv,
    Clearance? ClearanceM,
    IReadOnlyList<Trial> Trials)
{
    public const string Table = "size.parquet";

    /// <exception cref="InputException">Every strength meets the target, or none does.</exception>
    public static SizeSummary Of(Sizing sizing)
    {
        var (goal, strength, scale, ladder, rough) = sizing;
        var required = sizing.Required ?? throw Refusal(sizing);
        var u50 = required.U50(strength);
        double perVolt = Rating.SwitchingU50FromPowerFrequency(1, strength.Kind);
        return new(
            ladder.Above.Result.Converged,
            goal.Strength,
            goal.Class,
            goal.Object,
            goal.Count,
            goal.Target,
            scale.BetweenPhases,
            Math.Round(strength.Withstand(goal.Class) / Kilo, 6),
            Voltages.InKv(u50),
            Voltages.InKv(required.Withstand),
            required.Standard / Kilo,
            required.Straddled / Kilo,
            goal.Class == StressClass.Switching ? StandardLevels.RoundUp(WithstandTest.PowerFrequency, u50.High / perVolt) / Kilo : null,
            required.Standard is { } rated && strength.Kind == InsulationKind.External ? scale.ClearanceFor(rated) : null,
            [.. rough.Select(rung => Tried(rung, false)).Concat(ladder.Rungs.Select(rung => Tried(rung, true)))
                .OrderBy(t => t.WithstandKv)]);

        Trial Tried(Rung rung, bool final) => new(rung.Withstand / Kilo, scale.U50(strength, rung.Withstand) / Kilo, rung.Count, final);
    }

    /// <summary>Why the standard value is missing, or may be higher than it need be.</summary>
    public static IEnumerable<string> Caveats(Requirement required, StudyResult? result = null)
    {
        string withstand = Voltages.Words(Voltages.InKv(required.Withstand)), highest = $"{required.Scale.Series[^1] / Kilo} kV";
        if (double.IsInfinity(required.Withstand.High))
        {
            yield return "The events do not show that any strength surely meets the target, so no standard value is given. They are too "
                + "few for so rare a count, or other insulation leaves too little of it. "
                + (result is { LimitedByRecords: true } ? Settling.Of(result) : "Add events, or refine run.precision.");
        }
        else if (required is { Standard: null, Straddled: null })
        {
            yield return $"No standard level meets the target: it needs a withstand voltage of {withstand}, and the highest is {highest}. "
                + "Lower the stresses, or allow more.";
        }
        else if (required.Straddled is { } lower)
        {
            yield return $"The interval of {withstand} straddles the standard value {lower / Kilo} kV, so that value is not shown to "
                + $"be enough. {Settling.Of(result)}";
        }
    }

    /// <summary>That more strength is not always better, if the search has shown it.</summary>
    public static IEnumerable<string> Caveats(Sizing sizing) => sizing.Relapse is { } rung
        ? [$"More strength is not safer here: {At(sizing.Goal, rung)}.", .. Caveats(sizing.Required!, sizing.Ladder.Above.Result)]
        : Caveats(sizing.Required!, sizing.Ladder.Above.Result);

    public Task WriteTableAsync(string folder, Provenance provenance) => new Columns<Trial>()
        .Number("withstand_kv", trial => trial.WithstandKv)
        .Number("u50_kv", trial => trial.U50Kv)
        .Estimate($"{Count.Word()}_per_year", trial => trial.PerYear)
        .Flag("final", trial => trial.Final)
        .WriteAsync(Path.Combine(folder, Table), Trials, provenance);

    private static string At(SizingGoal goal, Rung rung) => $"with {rung.Withstand / Kilo:0.#} kV for {Wording.Quote(goal.Strength)} "
        + $"there would be {Figures.WithInterval(rung.Count)} {goal.Count.Word()} a year; compare the candidates with 'coordsim levels'";

    private static InputException Refusal(Sizing sizing)
    {
        var (goal, ladder) = (sizing.Goal, sizing.Ladder);
        var place = new Place($"--max-{goal.Count.Word()} {goal.Target:g}");
        string name = Wording.Quote(goal.Strength), counted = $"{goal.Count.Word()} a year";
        if (sizing.Weaker is { } rung)
            return new Fault(place, $"the count rises with the strength, so no least one meets this; {At(goal, rung)}").ToException();
        if (ladder.FirstMeeting == 0)
        {
            return new Fault(place, $"any strength meets this: even if {name} flashed in every {goal.Class.Word()} event, there would be "
                + $"{Figures.WithInterval(ladder.Rungs[0].Count)} {counted}; ask for fewer").ToException();
        }

        var (_, floor, result) = ladder.Rungs[^1];
        var (cause, unit) = result.Groups
            .SelectMany(group => group.Units.Where(one => goal.Object is null || one.Object == goal.Object).Select(one => (group, one)))
            .MaxBy(each => each.one.Risk.Value * each.group.PerYear);
        return new Fault(place, $"no strength meets this: even if {name} never flashed under {goal.Class.Word()} stress, there would be "
            + $"{Figures.WithInterval(floor)} {counted}, most of all from the {cause.Class.Word()} curve of "
            + $"{Wording.Quote(unit.Unit.Strength.Name)} in {Wording.Quote(cause.Name)}; raise that first, or allow more").ToException();
    }
}
