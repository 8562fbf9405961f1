namespace CoordSim.Engine.LifeData.Flashovers;

/// <summary>The shots of a flashover test at one level.</summary>
internal readonly record struct TestLevel(double Level, int Shots, int Flashovers)
{
    public int Withstands => Shots - Flashovers;

    /// <summary>One entry for each level that has shots, rising.</summary>
    public static TestLevel[] Pooled(IEnumerable<TestLevel> rows) =>
    [
        .. from row in rows
           where row.Shots > 0
           group row by row.Level into alike
           orderby alike.Key
           select Joined([.. alike]) with { Level = alike.Key },
    ];

    /// <summary>Several levels as one, at the mean level of their shots.</summary>
    public static TestLevel Joined(IReadOnlyList<TestLevel> levels)
    {
        int shots = levels.Sum(each => each.Shots);
        return new(levels.Sum(each => each.Level * each.Shots) / shots, shots, levels.Sum(each => each.Flashovers));
    }

    /// <summary>Rising levels in classes: each by itself if they are few, else neighbours together in ten of about equal shots.</summary>
    public static TestLevel[][] Classes(IReadOnlyList<TestLevel> levels)
    {
        long all = levels.Sum(each => each.Shots), before = 0;
        return levels.Count <= 20
            ? [.. levels.Select(each => new[] { each })]
            : [.. levels.GroupBy(each => 10 * ((before += each.Shots) - (each.Shots / 2) - 1) / all).Select(alike => alike.ToArray())];
    }
}
