using System.CommandLine;
using CoordSim.Runner.Life;
using CoordSim.Runner.Life.Rising;
using static CoordSim.Runner.Life.Rising.RisingColumns;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The flags of 'life fit' for tests in which the stress rises.</summary>
internal sealed class RisingFlags
{
    private readonly Option<string?> rate =
        LifeOptions.Column("--rate", "Ramp tests: the rate of rise. --stress is then that at breakdown");
    private readonly Option<string?> start = Setting("--start", "The stress of the first step, or at the start of a ramp");
    private readonly Option<string?> rise = Setting("--rise", "Step tests: the rise from one step to the next");
    private readonly Option<string?> hold = Setting("--hold", "The duration of each step");
    private readonly Option<string?> steps = new("--steps") { HelpName = "FILE", Description = "A table of steps: stresses and holds" };
    private readonly Option<string?> programme = LifeOptions.Column("--programme", "In both tables: the name of each programme of steps");
    private readonly Option<string?> step = LifeOptions.Column("--step", "The number of the last step, from 1; or give its --stress");
    private readonly Option<string?> timeInStep = LifeOptions.Column("--time-in-step", "The time for which the last step was held");

    public RisingFlags(Command command)
    {
        foreach (var option in All)
            command.Options.Add(option);
    }

    private Option<string?>[] All => [rate, start, rise, hold, steps, programme, step, timeInStep];

    public bool Given(ParseResult parsed) => All.Any(option => parsed.GetValue(option) is not null);

    /// <param name="stress">The column of --stress.</param>
    /// <exception cref="Faults.InputException">The flags do not describe one kind of test, or the table does not fit them.</exception>
    public RisingTest Read(ParseResult parsed, LifeTable table, SpecimenFlags specimens, string? stress, string? stressUnit)
    {
        string? time = parsed.GetValue(specimens.Time);
        Check(option => parsed.GetValue(option) is not null, time is not null, stress is not null);
        var stated = specimens.Columns(parsed, table, time ?? "") with { TimeUnit = specimens.TimeUnit(parsed) };
        var columns = new RisingColumns
        {
            Rate = parsed.GetValue(rate),
            Start = parsed.GetValue(start),
            Rise = parsed.GetValue(rise),
            Hold = parsed.GetValue(hold),
            Steps = parsed.GetValue(steps) is { } path ? table.Beside(path) : null,
            Programme = parsed.GetValue(programme),
            Time = time,
            TimeUnit = stated.TimeUnit,
            Stress = stress,
            StressUnit = stressUnit,
            Step = parsed.GetValue(step),
            TimeInStep = parsed.GetValue(timeInStep),
        };
        if (columns.Rate is null && time is null && stated.After is not null)
            throw Refusal("--after", "in a step test it goes with --time; a failure that is known by its step needs neither");
        string? other = columns.Rate is not null ? stress : time is null ? columns.Step ?? stress : null;
        if (other is not null)
        {
            double[] values = table.Numbers(other, mayBeBlank: true).Values;
            table.Require(other, row => !(values[row] <= 0), "the value is not positive; mend it or delete the row");
        }

        var read = Specimens.Read(
            table, other is null ? stated : stated with { Time = other, TimeUnit = other == stress ? stressUnit : null });
        return columns.Rate is null ? StepTable.Read(read, columns) : RampTable.Read(read, columns);
    }

    private static Option<string?> Setting(string name, string description) =>
        new(name) { HelpName = "COLUMN|VALUE", Description = description };

    private void Check(Func<Option<string?>, bool> given, bool time, bool stress)
    {
        if (given(rate))
        {
            if (All.Except([rate, start]).FirstOrDefault(given) is { } idle)
                throw Refusal(idle.Name, "it belongs to step tests, and --rate to ramps; leave one out");
            if (!time && !stress)
                throw Refusal(rate.Name, "name the column of breakdown stresses with --stress, or that of the times with --time");
            return;
        }

        if (given(steps) && new[] { start, rise }.FirstOrDefault(given) is { } twice)
            throw Refusal(twice.Name, "--steps gives the stresses already; leave one out");
        if (!given(steps) && new[] { start, rise, hold }.FirstOrDefault(option => !given(option)) is { } missing)
            throw Refusal(missing.Name, "it is missing. A step test takes --start, --rise and --hold, or --steps; a ramp takes --rate");
        if (given(programme) && !given(steps))
            throw Refusal(programme.Name, "it picks from a table of steps; name that with --steps");
        if (given(timeInStep) && time)
            throw Refusal(timeInStep.Name, "--time gives the time already; leave one out");
        if (!time && !stress && !given(step))
            throw Refusal(step.Name, "say where each specimen ended: with --time, or with its last step by --step or --stress");
    }
}
