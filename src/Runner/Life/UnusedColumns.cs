using System.Text.RegularExpressions;
using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life;

/// <summary>Nothing is guessed from a column that no flag names. But to overlook some gives a wrong fit that looks right.</summary>
internal static partial class UnusedColumns
{
    private const int MostStates = 12;

    /// <summary>Adds to the table's warnings. Call it when all columns are read.</summary>
    public static void Warn(Specimens specimens)
    {
        var (table, named) = (specimens.Table, specimens.Columns);
        if (named.Failed is [] && table.Where.FirstOrDefault(each => StatusName().IsMatch(each.Column)) is { } filter)
        {
            table.Warn($"--where {Wording.Shorten(filter.ToString())} drops the other rows; if they survived or failed otherwise, "
                + "that makes life look shorter: use --failed instead");
        }

        foreach (var column in table.Unused.ToArray())
        {
            string[] values = [.. table.Distinct(column).Take(MostStates + 1)];
            string name = Wording.Quote(column.Name), typed = Wording.Shorten(column.Name);
            bool isStatus = values.Length <= MostStates
                && (values.Any(SurvivorWord().IsMatch) || (values.Length > 1 && StatusName().IsMatch(column.Name)));
            if (isStatus && named is { Failed: [], After: null })
            {
                table.Warn($"column {name} looks like a status ({Wording.List(values, "and")}), but every row counts as a failure; "
                    + $"name the failures with --failed {typed}=VALUE");
            }
            else if (named.Count is null && column.IsNumeric && CountName().IsMatch(column.Name) && values is not ["1"])
            {
                table.Warn($"column {name} looks like a count, but every row counts as one specimen; if it is, add --count {typed}");
            }
            else if (column.IsNumeric && values.Length > 1 && RateName().IsMatch(column.Name))
            {
                table.Warn($"column {name} looks like the rates of ramps, which this fit ignores; if it is, add --rate {typed}");
            }
            else if (column.IsNumeric && values.Length > 1 && (StressName().IsMatch(column.Name) || IsOfStress(column.Unit)))
            {
                table.Warn($"column {name} looks like a stress at several levels, which this fit mixes; choose one with "
                    + $"--where {typed}={Wording.Shorten(values[0])}, or fit a life law with --stress {typed}");
            }
        }
    }

    private static bool IsOfStress(string unit) =>
        unit != "" && UnitSymbols.DimensionOf(LifeUnits.Symbol(unit)) is Dimension.Voltage or Dimension.Gradient or Dimension.Temperature;

    [GeneratedRegex("status|state|event|cens|fail|suspen|surviv|outcome|mode$|^delta$|broke", RegexOptions.IgnoreCase)]
    private static partial Regex StatusName();

    [GeneratedRegex("^((right.?)?censored|suspen(ded|sion)|surviv(ed|or)|running|run.?out|withstood|unfailed)$", RegexOptions.IgnoreCase)]
    private static partial Regex SurvivorWord();

    [GeneratedRegex("^(counts?|n|qty|quantity|freq|specimens|units|weights?)$", RegexOptions.IgnoreCase)]
    private static partial Regex CountName();

    [GeneratedRegex("(^|[_ ])(rate|ramp)", RegexOptions.IgnoreCase)]
    private static partial Regex RateName();

    [GeneratedRegex("volt|stress|temp|field|celsius|kelvin|level|load|humid|^ratio$|(^|[_ ])kv", RegexOptions.IgnoreCase)]
    private static partial Regex StressName();
}
