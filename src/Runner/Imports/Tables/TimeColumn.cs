using System.Text.RegularExpressions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>The column that makes a table a waveform, and not a list of events.</summary>
/// <param name="Seconds">In one of its unit.</param>
internal sealed partial record TimeColumn(TableColumn Column, double Seconds)
{
    /// <summary>What <c>time</c> is set to for a table of events.</summary>
    private const string None = "none";

    /// <summary>Fewer rows at even steps may well be shots at stepped instants of closing.</summary>
    private const int FewestSamples = 20, SurelySamples = 200;

    /// <summary>In seconds. Coarser steps cannot trace a wave at the power frequency.</summary>
    private const double LongestStep = 2.5e-3;

    /// <returns>Null for a table of events.</returns>
    public static TimeColumn? Find(Table table, IReadOnlyList<HeadRow> head, List<Fault> warnings)
    {
        var options = table.Options;
        var place = new Place(table.Path, table.HeaderLine);
        if (options.Time == None)
            return null;
        if (options.Time is { } stated)
            return Stated(table, table.Column(stated));
        if (table.Columns.FirstOrDefault(column => column.IsNumeric && TimeName().IsMatch(column.Name)) is not { } named)
        {
            return options.TimeUnit is null ? null
                : throw new Fault(place, $"no column is named 'time'; state {options.Spelling("time", "COLUMN")} too").ToException();
        }

        if (options.TimeUnit is not null)
            return Stated(table, named);

        var numbers = new ColumnNumbers(table, named);
        double[] times = [.. head.Select(row => numbers.Read(row[named.Index], row.Line)).TakeWhile(time => !double.IsNaN(time))];
        double[] steps = [.. times.Zip(times.Skip(1), (time, next) => next - time)];
        if (steps.Length < 2 || steps.Any(step => step < 0) || steps.Average() is not (> 0 and var mean)
            || table.Columns.Any(column => EventName().IsMatch(column.Name)))
        {
            return null;
        }

        // Times printed to few digits are uneven by their rounding.
        double? seconds = SecondsIn(TableRecording.UnitOf(named));
        bool isWave = times.Length >= FewestSamples && mean * seconds <= LongestStep && steps.All(step => Math.Abs(step - mean) < mean / 3);
        string asWave = options.Spelling("time", named.Name), asEvents = options.Spelling("time", None);
        if (isWave ? times.Length < SurelySamples : !(mean * seconds > 1))
        {
            warnings.Add(new(place, $"{Wording.Quote(named.Name)} rises from row to row, and the rows are taken as "
                + $"{(isWave ? "one waveform" : "separate events")}; state {asWave} for a waveform, or {asEvents} for events"));
        }

        return isWave ? new(named, seconds!.Value) : null;
    }

    private static TimeColumn Stated(Table table, TableColumn column)
    {
        string unit = TableRecording.UnitOf(column), name = Wording.Quote(column.Name);
        var place = new Place(table.Path, table.HeaderLine, column.Index + 1);
        return (SecondsIn(unit), table.Options.TimeUnit) switch
        {
            ({ } own, { } stated) when Math.Abs((own / stated) - 1) > 1e-9 =>
                throw new Fault(place, $"the file gives {name} in {Wording.Quote(unit)}; remove the stated unit of time").ToException(),
            var (own, stated) => new(column, own ?? stated ?? throw new Fault(
                place, $"{name} has no unit of time; state one, as in {table.Options.Spelling("time_unit", "us")}").ToException()),
        };
    }

    private static double? SecondsIn(string unit) => unit.Length == 0 ? null
        : new WrittenQuantity("1", 0, Spelt().Replace(unit, "s")).In(Dimension.Time);

    [GeneratedRegex("^(time|t)(_[mun]?s)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex("^(shot|run|event|case|trial)|peak|max", RegexOptions.IgnoreCase)]
    private static partial Regex EventName();

    [GeneratedRegex("sec(onds?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Spelt();
}
