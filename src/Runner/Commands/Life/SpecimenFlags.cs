using System.CommandLine;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The flags that say where a table has its times to failure.</summary>
internal sealed class SpecimenFlags
{
    private readonly Option<string?> count = LifeOptions.Column("--count", "The number of specimens that each row stands for");
    private readonly Option<CellCondition[]> failed = LifeOptions.Failed();

    private readonly Option<string?> after = LifeOptions.Column(
        "--after", "For failures found by inspection: when each was last seen sound. Empty or 0 if it never was");

    private readonly Option<string?> unit = new("--time-unit")
    {
        HelpName = "UNIT",
        Description = "The unit of the times, if the header has none: s, min, h, d, yr or cycles",
    };

    public SpecimenFlags(Command command)
    {
        foreach (var option in new Option[] { Time, unit, failed, count, after })
            command.Options.Add(option);
    }

    public Option<string?> Time { get; } = LifeOptions.Column("--time", "The times to failure, or of survival; or any other values to fit");

    /// <param name="column">The column of values, where another flag than --time names it.</param>
    /// <exception cref="InputException">No column of times is named, and the table has several.</exception>
    public SpecimenColumns Columns(ParseResult parsed, LifeTable table, string? column = null)
    {
        string? stated = parsed.GetValue(unit);
        if (stated is not (null or "cycles") && ColumnUnits.Size(stated, Dimension.Time) is null)
            throw new Fault(new(unit.Name), $"{Wording.Quote(stated)} is no unit of time; give s, min, h, d, yr or cycles").ToException();
        string name = column ?? parsed.GetValue(Time) ?? (table.Columns is [var only] ? only.Title : throw table.Refusal(
            $"name the column of times with --time; the table has {Wording.List(table.Columns.Select(each => each.Name), "and")}"));
        return new(name)
        {
            TimeUnit = column is null ? stated : null,
            After = parsed.GetValue(after),
            Count = parsed.GetValue(count),
            Failed = parsed.GetValue(failed) ?? [],
        };
    }

    public string? TimeUnit(ParseResult parsed) => parsed.GetValue(unit);

    /// <inheritdoc cref="Specimens.Read"/>
    public Specimens Read(ParseResult parsed, LifeTable table, bool positive = true) =>
        Specimens.Read(table, Columns(parsed, table), positive);
}
