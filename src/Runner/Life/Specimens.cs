using CoordSim.Engine.LifeData;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life;

/// <summary>The columns that say what became of the specimens.</summary>
/// <param name="Time">When each failed, was found failed, or was last seen sound.</param>
internal sealed record SpecimenColumns(string Time)
{
    public string? TimeUnit { get; init; }

    /// <summary>When a specimen that was found failed had last been seen sound.</summary>
    public string? After { get; init; }

    public string? Count { get; init; }

    public IReadOnlyList<CellCondition> Failed { get; init; } = [];
}

/// <summary>
/// A table's rows as observations, in its own unit and order. Observation i belongs to <c>Table.Lines[i]</c> and to item i of
/// <c>Table.Numbers(column)</c>, which gives the stresses. A row with a count of zero stays, with a weight of zero.
/// </summary>
internal sealed record Specimens(LifeTable Table, SpecimenColumns Columns, NumberColumn Time, Observation[] Observations)
{
    private const double MostInRow = 1e9;

    public double Units => Observations.Sum(each => each.Weight);

    public double Failures => Observations.Where(each => double.IsFinite(each.High)).Sum(each => each.Weight);

    /// <param name="positive">False for values that may be zero or less, as a normal or a Gumbel distribution has them.</param>
    /// <exception cref="InputException">A row cannot be understood.</exception>
    public static Specimens Read(LifeTable table, SpecimenColumns columns, bool positive = true)
    {
        var time = table.Numbers(columns.Time, columns.TimeUnit, mayBeBlank: columns.After is not null);
        double[] times = time.Values, counts = columns.Count is null ? [.. times.Select(_ => 1.0)] : table.Numbers(columns.Count).Values;
        if (columns.Count is not null)
            table.Require(columns.Count, row => counts[row] is >= 0 and <= MostInRow && double.IsInteger(counts[row]), CountFault);
        table.Require(columns.Time, row => !positive || !(times[row] <= 0), "the time is not positive; mend it or delete the row");
        bool[] failed = table.Failed(columns.Failed);
        double[] after = columns.After is null ? times : LastSound(table, columns, time, failed, positive);
        return new(table, columns, time, [.. times.Select((end, row) =>
            double.IsNaN(end) ? Observation.Above(after[row], counts[row])
            : !failed[row] ? Observation.Above(end, counts[row])
            : double.IsNaN(after[row]) || (positive && after[row] == 0) ? Observation.Below(end, counts[row])
            : new Observation(after[row], end, counts[row]))]);
    }

    private static string CountFault => "a count is a whole number from 0 to a thousand million; mend it or delete the row";

    private static double[] LastSound(LifeTable table, SpecimenColumns columns, NumberColumn time, bool[] failed, bool positive)
    {
        string name = columns.After!;
        var (after, ends) = (table.Numbers(name, time.Unit == "" ? null : time.Unit, mayBeBlank: true).Values, time.Values);
        table.Require(name, row => !(after[row] > ends[row]), $"it is later than {Wording.Quote(time.Name)}; are the two columns swapped?");
        table.Require(name, row => !positive || !(after[row] < 0), "the time is negative; mend it or delete the row");
        table.Require(
            columns.Time,
            row => !double.IsNaN(ends[row]) || (positive ? after[row] > 0 : !double.IsNaN(after[row])),
            "the row has no time at which the specimen was seen; fill one in or delete the row");
        table.Require(
            columns.Time,
            row => !double.IsNaN(ends[row]) || columns.Failed.Count == 0 || !failed[row],
            "a failure needs the time by which it was found; fill it in, or mend the status");
        return after;
    }
}
