using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Rising;
using CoordSim.Runner.Faults;
using static CoordSim.Runner.Life.Rising.RisingColumns;

namespace CoordSim.Runner.Life.Rising;

/// <summary>Reads step tests: each specimen's programme, and where in it the specimen ended.</summary>
internal sealed class StepTable
{
    private const int MostSteps = 1000;

    /// <summary>The share by which a stress as written may miss that of its step.</summary>
    private const double Rounding = 0.005;

    private readonly LifeTable table;
    private readonly RisingColumns columns;
    private readonly string timeUnit, stressUnit;
    private readonly Steps[] programmes;
    private readonly NumberColumn? time, stress;

    private StepTable(LifeTable table, RisingColumns columns)
    {
        (this.table, this.columns) = (table, columns);
        time = (columns.Time ?? columns.TimeInStep) is { } name ? table.Numbers(name, columns.TimeUnit, mayBeBlank: true) : null;
        stress = columns.Stress is null ? null : table.Numbers(columns.Stress, columns.StressUnit);
        var source = columns.Steps ?? table;
        var hold = Setting(source, "--hold", columns.Hold ?? HoldColumn(source));
        string? label = columns.Programme is null ? null : source.Column(columns.Programme).Title;
        var first = columns.Steps is null
            ? Setting(table, "--start", columns.Start!) : Setting(source, "--steps", LevelColumn(source), true);
        var rise = Setting(source, "--rise", columns.Rise ?? "1");
        (timeUnit, stressUnit) =
            (Common(time?.Unit, columns.TimeUnit, hold.Unit), Common(stress?.Unit, columns.StressUnit, first.Unit, rise.Unit));
        double[] holds = In(source, hold, timeUnit), levels = In(source, first, stressUnit), rises = In(source, rise, stressUnit);
        programmes = columns.Steps is null
            ? Even(levels, rises, holds) : Listed(source, label is null ? null : source.Text(label), levels, holds);
    }

    /// <param name="read">The times if they are named; else the steps' numbers if they are; else the stresses.</param>
    /// <exception cref="InputException">A row cannot be understood, or does not fit its programme.</exception>
    public static RisingTest Read(Specimens read, RisingColumns columns)
    {
        var steps = new StepTable(read.Table, columns);
        int[]? named = steps.Named();
        var specimens = columns.Time is null ? steps.ByStep(read, named!) : steps.ByTime(read, named);
        read.Table.Require(
            read.Columns.Time, row => !specimens[row].Failed || specimens[row].LastStress > 0,
            "it failed in a step without stress, which no life law explains; mend it or delete the row");
        return RisingTest.Of(read, specimens, steps.timeUnit, steps.stress?.Name ?? "stress", steps.stressUnit);
    }

    private static string HoldColumn(LifeTable steps) =>
        steps.Columns.Where(column => column.Name.StartsWith("hold", StringComparison.OrdinalIgnoreCase)).ToArray() is [var only]
            ? only.Title
        : throw steps.Refusal($"name the column of each step's duration with --hold; the table has {Names(steps.Columns)}");

    private static string LevelColumn(LifeTable steps) =>
        steps.Unused.Where(column => column.IsNumeric && !column.Name.Equals("step", StringComparison.OrdinalIgnoreCase)).ToArray()
            is [var only]
            ? only.Title
            : throw steps.Refusal("a table of steps has one column of stresses, besides the holds, a 'step' and the column "
                + $"that --programme names; this one has {Names(steps.Columns)}");

    private static string Names(IEnumerable<Imports.Tables.TableColumn> all) => Wording.List(all.Select(each => each.Name), "and");

    private static Steps[] Even(double[] starts, double[] rises, double[] holds)
    {
        var made = new Dictionary<(double, double, double), Steps>();
        return [.. starts.Select((start, row) => made.TryGetValue((start, rises[row], holds[row]), out var known) ? known
            : made.Count == MostSteps
                ? throw Refusal("--hold", $"the rows have more than {MostSteps} programmes; are these the right columns?")
            : made[(start, rises[row], holds[row])] = Steps.Even(start, rises[row], holds[row], MostSteps))];
    }

    private Steps[] Listed(LifeTable source, string[]? labels, double[] levels, double[] holds)
    {
        var listed = Enumerable.Range(0, source.Count).GroupBy(row => labels?[row] ?? "", StringComparer.OrdinalIgnoreCase).ToDictionary(
            rows => rows.Key,
            rows =>
            {
                double end = 0;
                return rows.Count() <= MostSteps
                    ? new Steps([.. rows.Select(row => levels[row])], [.. rows.Select(row => end += holds[row])])
                    : throw source.Refusal($"a programme has more than {MostSteps} steps; fit so fine a staircase as a ramp, with --rate");
            },
            StringComparer.OrdinalIgnoreCase);
        if (columns.Programme is not { } name)
        {
            return source.Unused.FirstOrDefault(column => !column.IsNumeric && table.Has(column.Name)) is { } shared
                ? throw source.Refusal($"both tables have {Wording.Quote(shared.Name)}; name it with --programme, or delete it here")
                : [.. Enumerable.Repeat(listed[""], table.Count)];
        }

        string[] own = table.Text(name);
        table.Require(name, row => listed.ContainsKey(own[row]),
            $"the table of steps has no such programme, only {Wording.List(listed.Keys, "and")}");
        return Array.ConvertAll(own, label => listed[label]);
    }

    /// <summary>Each row's step, from zero, by its number or its stress.</summary>
    private int[]? Named()
    {
        if (columns.Step is { } name)
        {
            double[] numbers = table.Numbers(name).Values;
            table.Require(
                name, row => double.IsInteger(numbers[row]) && numbers[row] >= 1 && numbers[row] <= programmes[row].Ends.Count,
                $"its programme has no such step; they are counted from 1, to {MostSteps} at most");
            table.Require(
                name, row => stress is null
                    || Math.Abs((programmes[row].Stresses[(int)numbers[row] - 1] / stress.Values[row]) - 1) <= Rounding,
                "this step does not have the row's stress; steps are counted from 1. Mend the row, or the programme");
            return Array.ConvertAll(numbers, number => (int)number - 1);
        }

        if (stress is null)
            return null;
        int[][] nearest = [.. stress.Values.Select((value, row) => Nearest(programmes[row], value))];
        table.Require(columns.Stress!, row => nearest[row].Length > 0,
            "no step of its programme has this stress; mend it, or the programme");
        table.Require(columns.Stress!, row => nearest[row].Length == 1, "several steps have this stress; give their numbers with --step");
        return Array.ConvertAll(nearest, steps => steps[0]);

        static int[] Nearest(Steps steps, double value) =>
            steps.Stresses.MinBy(one => Math.Abs(one - value)) is var level && Math.Abs(level - value) <= Rounding * value
                ? [.. Enumerable.Range(0, steps.Stresses.Count).Where(step => steps.Stresses[step] == level)] : [];
    }

    private Specimen[] ByTime(Specimens read, int[]? named)
    {
        Specimen[] specimens = [.. programmes.Zip(read.Observations, (steps, seen) => new Specimen(steps, seen))];
        table.Require(
            columns.Time!, row => specimens[row].End <= programmes[row].Ends[^1] * (1 + 1e-9),
            $"it is after the end of its programme, which has {MostSteps} steps at most; check the units of the times and the holds");
        table.Require(
            columns.Time!, row => named is null || programmes[row].StepAt(specimens[row].End) == named[row],
            "it is not in the row's step. --time counts from the start of the test; give a time within the last step with --time-in-step");
        return specimens;
    }

    /// <summary>Without a time, a failure lies anywhere in its step, and a survivor has held all of it.</summary>
    private Specimen[] ByStep(Specimens read, int[] named)
    {
        double From(int row) => programmes[row].StartOf(named[row]);
        double To(int row) => programmes[row].Ends[named[row]];
        if (time is not null)
        {
            table.Require(
                columns.TimeInStep!, row => !(time.Values[row] < 0 || From(row) + time.Values[row] > To(row) * (1 + 1e-9)),
                "it does not lie within the step's hold; mend it, or give a time since the start of the test with --time");
            table.Require(
                columns.TimeInStep!, row => time.Values[row] != 0,
                "the time is not positive; give the clock's smallest reading for a failure at the rise, or leave the cell empty");
        }

        return [.. read.Observations.Select((seen, row) =>
            new Specimen(programmes[row], (time?.Values[row], double.IsFinite(seen.High)) switch
        {
            ( > 0 and double held, true) => Observation.Exact(From(row) + held, seen.Weight),
            ( > 0 and double held, false) => Observation.Above(From(row) + held, seen.Weight),
            (_, true) => new(named[row] == 0 ? double.NegativeInfinity : From(row), To(row), seen.Weight),
            _ => Observation.Above(To(row), seen.Weight),
        }))];
    }
}
