using System.Text.RegularExpressions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

internal enum CellKind
{
    /// <summary>Empty, or a word for a missing value.</summary>
    Missing,
    Number,
    Text,
}

/// <summary>What the text of one cell looks like.</summary>
internal static partial class CellText
{
    public static CellKind KindOf(string cell) => PlainNumber.TryParse(cell, out _) ? CellKind.Number
        : IsMissing(cell) ? CellKind.Missing
        : Quantity(cell) is not null ? CellKind.Number
        : CellKind.Text;

    public static bool IsMissing(ReadOnlySpan<char> cell) => cell.IsEmpty || Missing().IsMatch(cell);

    /// <summary>The digits and the unit, which may be empty; null if the cell is something else.</summary>
    public static (string Number, string Unit)? Quantity(string cell) =>
        NumberAndRest().Match(cell) is { Success: true } match && match.Groups[2].Value is var unit && (unit.Length == 0 || IsUnit(unit))
            ? (match.Groups[1].Value, unit)
            : null;

    /// <summary>Also units that scenarios have no use for.</summary>
    public static bool IsUnit(string symbol) =>
        symbol.Length is > 0 and < 20 && (OtherUnit().IsMatch(symbol) || UnitSymbols.DimensionOf(symbol) is not null);

    /// <summary>Amperes, years and coulombs are written as the phases are.</summary>
    public static bool MayBePhase(string symbol) => symbol is "A" or "a" or "C";

    /// <summary>The unit that a cell in a row of units gives, empty for none; null if it cannot stand in such a row.</summary>
    public static string? AsUnit(string cell)
    {
        string bare = cell is ['[', .., ']'] or ['(', .., ')'] ? cell[1..^1].Trim() : cell;
        return NoUnit().IsMatch(bare) ? "" : bare != cell || IsUnit(bare) ? bare : null;
    }

    /// <summary>A header without what ends it in brackets, and that part with its brackets.</summary>
    public static (string Stem, string Bracket) Parts(string title) =>
        Bracketed().Match(title) is { Success: true } match ? (match.Groups[1].Value.TrimEnd(), match.Groups[2].Value) : (title, "");

    /// <summary>The decimal mark that a number's thousands marks prove, as in 1,234.5 or 1.234.567; null if they prove none.</summary>
    public static char? ProvenMark(ReadOnlySpan<char> number) => number.Count('.') + number.Count(',') < 2 ? null
        : Ungrouped(number, '.') is not null ? '.'
        : Ungrouped(number, ',') is not null ? ','
        : null;

    /// <summary>The number without its thousands marks; null unless it has some, and each is before three digits.</summary>
    public static string? Ungrouped(ReadOnlySpan<char> number, char mark) =>
        Grouped().Match(number.ToString()) is { Success: true } match && match.Groups[1].Value is var gap && gap[0] != mark
        && (!match.Groups[2].Success || match.Groups[2].Value[0] == mark)
            ? match.Value.Replace(gap, "")
            : null;

    /// <summary>Whether the number's one mark could be of either kind.</summary>
    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    public static partial Regex Doubtful();

    [GeneratedRegex(@"^((grand |sub)?totals?|sum|mean|average|median|max(imum)?|min(imum)?):?$", RegexOptions.IgnoreCase)]
    public static partial Regex Summary();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*([.,][0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^([-+−]?(?>(?:[1-9][0-9]{0,2}(?:[., '’][0-9]{3}(?![0-9]))+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
        + @"(?:[eEdD][-+]?[0-9]{1,4}|[-+][1-3][0-9]{2})?)\s*(.*)$")]
    private static partial Regex NumberAndRest();

    [GeneratedRegex(@"^(n/?a|N/?A|n\.a\.|-?[Nn]a[Nn]|NAN|null|NULL|[-–—.?]|#[A-Z_/0]+[!?]|#N/A)$")]
    private static partial Regex Missing();

    [GeneratedRegex(@"^(p\.?u\.?|[km]?volts?|kv|amps?|amperes?|[mu]?sec|seconds?|minutes?|hours?|hrs?|days?|cycles|kv ?(peak|rms|p))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherUnit();

    [GeneratedRegex(@"^([-–—#]?|no\.|nr\.?|units?:?)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoUnit();

    // Digits alone in brackets are a position in a list, or a node's number.
    [GeneratedRegex(@"^(.+)(\[(?![0-9]+\])[^\[\]]*\]|\((?![0-9]+\))[^()]*\))$", RegexOptions.Singleline)]
    private static partial Regex Bracketed();
}
