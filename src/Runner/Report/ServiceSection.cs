using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

/// <summary>A service life in a report and on the screen of levels. Without one, each part is empty.</summary>
internal static class ServiceSection
{
    private const int MostRows = 100;

    /// <summary>What must be read with the verdict.</summary>
    public static Block[] Answer(Summary summary) => summary.ServiceLife is { } life
        ? [new Paragraph(string.Join(
            ' ', [.. ServiceWords.Sentences(life), ServiceWords.LastYear(life.Years), .. ServiceWords.Caveat([life])]))]
        : [];

    public static Block[] Of(Summary summary, PlotFolder plots) => summary.ServiceLife is { } life
        ? [new Heading("Service life"), .. Pictures(summary, [("", life)], plots), .. Tables(life)]
        : [];

    public static Block[] OfLevels(LevelsSummary summary, PlotFolder plots)
    {
        if (Lives(summary) is not [_, ..] lives)
            return [];

        // The colours go to the level that is shown, and to its neighbours.
        int at = Math.Max(0, Array.FindIndex(lives, each => each.Name == summary.Shown()));
        var near = lives[Math.Max(0, Math.Min(at - 1, lives.Length - Chart.Palette.Count))..].Take(Chart.Palette.Count);
        var rows = ByLevel(lives, "\n");
        return
        [
            new Heading("Service life"),
            Cells.Table(rows[0], rows.Skip(1), MostRows, "A level is acceptable only if it keeps the criteria in every year."),
            .. Pictures(summary.Levels[lives[at].Name], [.. near], plots),
            new Heading($"The years of the level {lives[at].Name}", Minor: true),
            .. Tables(lives[at].Life),
        ];
    }

    public static string[] Screen(LevelsSummary summary) => Lives(summary) is [_, ..] lives
        ? [.. DecisionScreen.Table(ByLevel(lives, " ")), .. ServiceWords.Caveat(lives.Select(each => each.Life)), ""]
        : [];

    /// <summary>Says which year the levels' usual figures are of.</summary>
    public static string[] LastYear(LevelsSummary summary) => Lives(summary).Select(each => each.Life.Years).Distinct().ToArray() switch
    {
        [] => [],
        [int years] => [ServiceWords.LastYear(years)],
        _ => ["Yearly figures and verdicts are those of each level's last year."],
    };

    private static (string Name, ServiceLifeSummary Life)[] Lives(LevelsSummary summary) =>
        [.. summary.Levels.Where(level => level.Value.ServiceLife is not null).Select(level => (level.Key, level.Value.ServiceLife!))];

    private static string[][] ByLevel((string Name, ServiceLifeSummary Life)[] lives, string gap)
    {
        var (name, count, required) = lives[^1].Life.Headline();
        string failure = ServiceWords.Failure(count, name is null ? null : PlainText.Shortened(name, 20));
        return
        [
            ["Level", "years", $"no {failure}", required is null ? "" : "lost in year"],
            .. lives.Select(each => new[]
            {
                Cells.Name(each.Name),
                $"{each.Life.Years}",
                name is null || each.Life.Objects.ContainsKey(name)
                    ? ServiceWords.Survival(each.Life.Course(name).Survival[count], gap)
                    : "",
                each.Life.LostInYear is { } lost ? ServiceWords.Lost(lost) : "",
            }),
        ];
    }

    private static IEnumerable<Block> Pictures(Summary shown, (string, ServiceLifeSummary)[] lives, PlotFolder plots) =>
        ServicePlots.Draw(shown, lives, plots).Select(plot => new Figure(plot.Path, plot.Caption));

    private static IEnumerable<Block> Tables(ServiceLifeSummary life)
    {
        var counts = Enum.GetValues<Count>();
        yield return Cells.Table(
            [$"In {Figures.Count(life.Years, "year")}", .. counts.Select(count => $"Chance of no\n{ServiceWords.Failure(count, null)}")],
            life.Objects.Keys.Prepend(null).Select(string[] (name) =>
                [Cells.Name(name ?? "In all"), .. counts.Select(count => ServiceWords.Survival(life.Course(name).Survival[count], "\n"))]),
            MostRows,
            "The years are scored on the same events, so their errors are added in full.");
        if (life.Criteria.Count > 0)
        {
            yield return Cells.Table(
                ["Criterion", "Years\nrequired", "Lost in year"],
                life.Criteria.Select(one => new[]
                {
                    $"{one.Count}{(one.Object is null ? ", in all" : $" of {Cells.Name(one.Object)}")}",
                    Cells.Of(one.RequiredYears),
                    ServiceWords.Lost(one.LostInYear),
                }),
                MostRows,
                "In brackets: from the first year whose interval reaches over the criterion to the first whose interval lies beyond it.");
        }

        if (life.Strengths.Count > 0)
        {
            yield return Cells.Table(
                ["Strength", "Ages by", "U50 left at the end, %\nand the model's 95 % interval", "Chance of wearing out\nwith no surge"],
                life.Strengths.Select(each => new[]
                {
                    Cells.Name(each.Key),
                    Cells.Name(each.Value.Basis),
                    each.Value.WornOutInYear is { } year ? $"none from year {year}" : Cells.Of(each.Value.FinalShare.Times(100)),
                    each.Value.WearOutChance is { } chance ? $"{Figures.Significant(100 * chance, 2)} %" : "",
                }),
                MostRows,
                string.Concat(ServiceWords.Caveat([life]).Take(1)));
        }

        yield return new Table(
            ["Year", .. counts.Select(count => $"{count}\nin all")],
            [
                .. life.Total.ByYear.Where(year => life.Years <= 10 || year.Year == 1 || year.Year % 5 == 0 || year.Year == life.Years)
                    .Select(string[] (year) => [$"{year.Year}", .. counts.Select(count => Cells.Of(year.Yearly[count]))]),
            ],
            $"{ServiceLifeSummary.YearTable} has every year, and each object's.");
    }
}
