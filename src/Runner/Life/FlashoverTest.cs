using CoordSim.Engine.LifeData.Flashovers;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life;

/// <summary>The shots in a laboratory's table, in its order and its unit.</summary>
/// <param name="IsSeries">Whether each row is one shot.</param>
internal sealed record FlashoverTest(string Column, string Unit, TestLevel[] Rows, bool IsSeries)
{
    private const int MostRows = 10_000, MostShots = 100_000;

    public TestLevel[] Levels { get; } = TestLevel.Pooled(Rows);

    public static FlashoverTest ByLevel(LifeTable table, NumberColumn level, string shots, string flashovers)
    {
        if (new[] { level.Name, shots, flashovers }.DistinctBy(table.Column).Count() < 3)
            throw table.Refusal("--level, --shots and --flashovers must name three different columns");
        var (all, flashed) = (Counts(shots), Counts(flashovers));
        table.Require(flashovers, row => flashed[row] <= all[row], "there are more flashovers than shots; are the columns swapped?");
        var rows = Magnitudes(table, level).Select((value, row) => new TestLevel(value, all[row], flashed[row]));
        return new(level.Name, level.Unit, [.. rows], false);

        int[] Counts(string name)
        {
            var (_, unit, counts) = table.Numbers(name);
            table.Require(
                name,
                row => unit != "%" && double.IsInteger(counts[row]) && counts[row] is >= 0 and <= MostShots,
                $"this is no count; give a whole number from 0 to {MostShots}, not a share");
            return Array.ConvertAll(counts, count => (int)count);
        }
    }

    public static FlashoverTest ByShot(LifeTable table, NumberColumn level, bool[] flashed) => new(
        level.Name, level.Unit, [.. Magnitudes(table, level).Select((value, row) => new TestLevel(value, 1, flashed[row] ? 1 : 0))], true);

    /// <exception cref="InputException">The shots give no curve.</exception>
    public ProbitFit Fit(LifeTable table) => ProbitFit.Of(Levels) is { U50: > 0 } fit ? fit : throw table.Refusal(Obstacle());

    private static double[] Magnitudes(LifeTable table, NumberColumn level)
    {
        if (table.Count > MostRows)
            throw table.Refusal($"there are more than the limit of {MostRows} rows; give the counts by level");
        double[] values = level.Values;
        table.Require(level.Name, row => values[row] != 0, "the level is zero; mend or delete the row");
        table.Require(level.Name, row => values[row] > 0 == values[0] > 0, "the polarity changes; fit each by itself, with --where");
        if (values[0] < 0)
            table.Warn("the levels are negative, and their magnitudes are fitted; in a scenario this curve belongs under 'negative'");
        return Array.ConvertAll(values, Math.Abs);
    }

    private string Obstacle()
    {
        return ProbitFit.ObstacleIn(Levels) switch
        {
            ProbitObstacle.NoFlashover => "no shot flashed over, so there is no curve to fit; add shots at higher levels",
            ProbitObstacle.NoWithstand => "every shot flashed over, so there is no curve to fit; add shots at lower levels",
            ProbitObstacle.OneLevel => $"all shots are at one level, {Text(Levels[0])}, which cannot give both U50 and sigma; add another",
            ProbitObstacle.Separated => $"complete separation: every shot up to {Text(Levels.Last(each => each.Withstands > 0))} held and "
                + $"every one from {FirstFlashed()} flashed, so U50 lies between them and sigma has no estimate; add shots between them",
            ProbitObstacle.Touching => $"quasi-complete separation: only {FirstFlashed()} has both outcomes, with no flashover below and "
                + "no withstand above, so sigma has no estimate; add shots in smaller steps around it",
            ProbitObstacle.NotRising => "the share of flashovers does not rise with the level; check that "
                + $"{(IsSeries ? "--failed names" : "--flashovers counts")} the flashovers, or test over a wider range",
            _ => "the share of flashovers rises too little to place U50 above zero; test over a wider range of levels",
        };

        string FirstFlashed() => Text(Levels.First(each => each.Flashovers > 0));

        string Text(TestLevel one) => $"{one.Level:g6} {Unit}".TrimEnd();
    }
}
