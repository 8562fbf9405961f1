using System.CommandLine;
using System.Globalization;
using CoordSim.Engine.Decisions;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class SizeCommand : ResultCommand
{
    private const double LeastTarget = 1e-30, MostTarget = 1e18;

    private readonly ScenarioOptions scenario;
    private readonly Option<string> strength =
        new("--strength") { HelpName = "NAME", Description = "The strength to size", Required = true };

    private readonly Option<string> stressClass = new("--class")
    {
        HelpName = "lightning|switching",
        Description = "Which of its curves; the other stays as it is",
        Required = true,
    };

    private readonly Option<string?> owner = new("--object")
    {
        HelpName = "NAME",
        Description = "Limit this object's count, not the total",
    };

    private readonly Dictionary<Count, Option<string?>> targets = Enum.GetValues<Count>().ToDictionary(
        count => count,
        count => new Option<string?>($"--max-{count.Word()}") { HelpName = "X", Description = $"The {count.Word()} allowed in a year" });

    public SizeCommand()
        : base("size", "Find the strength that keeps a yearly count down to a target")
    {
        scenario = new(this);
        foreach (var option in (Option[])[strength, stressClass, .. targets.Values, owner])
            Add(option);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var loaded = scenario.LoadStudy(parsed);
        var goal = Goal(parsed, loaded.Scenario);
        string[] files = [SizeSummary.Table, PlotFolder.FileOf(SizePlot.Name)];
        var subject = Subject.Of(loaded).InLastYear(loaded.Scenario);
        return new(scenario.Path(parsed), subject, files, bench => ComputeAsync(loaded.Scenario, goal, bench));
    }

    private static async Task<Outcome> ComputeAsync(Scenario stated, SizingGoal goal, Workbench bench)
    {
        var sizing = await Sizing.RunAsync(stated, goal, bench.Options, bench.Stop);
        var summary = SizeSummary.Of(sizing);
        await summary.WriteTableAsync(bench.Folder, bench.Provenance(finished: true));
        return new(summary, Finished: true, [.. sizing.Ladder.Above.Result.Warnings, .. SizeSummary.Caveats(sizing)]);
    }

    private SizingGoal Goal(ParseResult parsed, Scenario stated)
    {
        var (study, faults) = (Planner.Plan(stated), new FaultList());
        var classes = Enum.GetValues<StressClass>().ToDictionary(each => each.Word());
        var (name, word, objectName) = (parsed.GetRequiredValue(strength), parsed.GetRequiredValue(stressClass), parsed.GetValue(owner));
        Require(strength, name, "nothing stresses a strength", SizingGoal.StrengthsIn(study));
        Require(stressClass, word, "unknown class", classes.Keys);
        Require(owner, objectName, "unknown object", [.. study.Objects.Select(one => one.Name)]);
        var (count, target) = Target(parsed, faults);
        faults.ThrowIfAny();

        var goal = new SizingGoal(name, classes[word], count, target, objectName);
        if (goal.UnitsIn(study).Count == 0)
        {
            faults.Add(new(new(stressClass.Name), $"{Wording.Quote(name)} meets no {word} stress"
                + $"{(objectName is null ? "" : $" in {Wording.Quote(objectName)}")}; choose the other class or another strength"));
        }

        if (count == Count.Damages && stated.WithoutStatedDamage(objectName) is { } unstated)
        {
            faults.Add(new(new(targets[count].Name), "the share of outages that leave damage is unstated for the external insulation of "
                + $"{Wording.Quote(unstated)}; add it, as in 'consequences: {{ damage: 10 % }}'"));
        }

        faults.ThrowIfAny();
        return goal;

        void Require(Option option, string? given, string trouble, IReadOnlyCollection<string> known)
        {
            if (given is not null && !known.Contains(given))
                faults.Add(new(new(option.Name), $"{trouble} {Wording.Quote(given)}; {Wording.Suggest(given, known)}"));
        }
    }

    private (Count Count, double Target) Target(ParseResult parsed, FaultList faults)
    {
        if (targets.Where(each => parsed.GetValue(each.Value) is not null).ToArray() is not [var (count, option)])
        {
            faults.Add(new(new("coordsim size"), $"give exactly one of {Wording.List(targets.Values.Select(each => each.Name))}"));
            return default;
        }

        string text = parsed.GetValue(option)!;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double target)
            && target is >= LeastTarget and <= MostTarget)
        {
            return (count, target);
        }

        faults.Add(new(
            new(option.Name), $"give a yearly count from 1e-30 to 1e18, such as 0.02 for once in 50 years, not {Wording.Quote(text)}"));
        return default;
    }
}
