namespace CoordSim.Engine.Outcomes;

/// <summary>A warning about one group. A station has dozens of groups, so those of one cure are told as one.</summary>
/// <param name="Gravity">Among warnings of one cure, the gravest is told in full.</param>
internal sealed record GroupWarning(string Group, string Finding, string Cure, double Gravity)
{
    private const int MostNamed = 3;

    public static IEnumerable<string> Merged(IEnumerable<GroupWarning> warnings) =>
        warnings.GroupBy(warning => warning.Cure).Select(alike =>
            Told([.. alike.OrderByDescending(warning => warning.Gravity).DistinctBy(warning => warning.Group)]));

    private static string Told(GroupWarning[] alike)
    {
        string named = string.Join(", ", alike.Skip(1).Take(MostNamed).Select(warning => warning.Group));
        string unnamed = alike.Length > MostNamed + 1 ? $" and {alike.Length - MostNamed - 1} more" : "";
        return $"{alike[0].Group}: {alike[0].Finding}. {alike[0].Cure}{(alike.Length > 1 ? $" Likewise in {named}{unnamed}." : "")}";
    }
}
