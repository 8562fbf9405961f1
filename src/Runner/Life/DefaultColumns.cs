namespace CoordSim.Runner.Life;

internal static class DefaultColumns
{
    /// <summary>The only column that is named as a flag is, with a unit or without: 'current' or 'current_pA' for --current.</summary>
    public static string? NamedAfter(this LifeTable table, string flag)
    {
        string noun = Plain(flag[2..]);
        return table.Columns.Where(column => Fits(column.Name)).ToArray() is [var only] ? only.Title : null;

        bool Fits(string name) => Plain(name) == noun
            || (ColumnUnits.OfName(name) != "" && name.LastIndexOfAny(['_', ' ']) is > 0 and var end && Plain(name[..end]) == noun);

        static string Plain(string name) => name.ToLowerInvariant().Replace('-', '_').Replace(' ', '_');
    }
}
