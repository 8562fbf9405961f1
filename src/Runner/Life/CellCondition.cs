using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Life;

/// <summary>COLUMN=VALUE or COLUMN!=VALUE, as typed after a flag.</summary>
internal sealed record CellCondition(string Column, string Value, bool Negated = false)
{
    /// <summary>Null unless the text has that form.</summary>
    public static CellCondition? Parse(string text) =>
        text.Split('=', 2) is [var name, var value] && name.TrimEnd('!').Trim() is [_, ..] column
            ? new(column, value.Trim(), name.EndsWith('!'))
            : null;

    /// <summary>Numbers are compared as numbers, so that 4 is 4.0 and 4,0; words without regard to case.</summary>
    public static bool Alike(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase) || (Number(first) is { } number && number == Number(second));

    /// <summary>Whether a cell has one of the values that are asked for, if any are, and none of those that are ruled out.</summary>
    public static bool Admit(IReadOnlyCollection<CellCondition> conditions, string cell) =>
        !conditions.Any(each => each.Negated && Alike(each.Value, cell))
        && (conditions.All(each => each.Negated) || conditions.Any(each => !each.Negated && Alike(each.Value, cell)));

    public override string ToString() => $"{Column}{(Negated ? "!=" : "=")}{Value}";

    private static double? Number(string text) =>
        PlainNumber.TryParse(text, out double value) || PlainNumber.TryParse(text, ',', out value) ? value : null;
}
