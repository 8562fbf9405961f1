using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Report;

/// <summary>A study's answer: the verdict, the yearly counts, and how far they can be relied on.</summary>
internal static class VerdictSection
{
    public static IEnumerable<Block> Of(Summary summary)
    {
        yield return Lead(summary);
        foreach (var block in ServiceSection.Answer(summary))
            yield return block;
        var (yearly, years) = (summary.Yearly, summary.YearsBetween);
        yield return new Table(
            ["In all", "A year", "Mean years between"],
            [
                Row("Flashovers", yearly.Flashovers, years.Flashovers),
                Row("Outages", yearly.Outages, years.Outages),
                Row("Damages", yearly.Damages, years.Damages),
            ],
            "Ranges are 95 % intervals. They cover the error of sampling events and shots, not that of the data or the models. "
            + "A figure after < is an upper bound: no such case was met.");
        if (summary.Criteria.Count > 0)
            yield return Criteria(summary.Criteria);
        if (summary.Objects.Count > 0)
            yield return Objects(summary);

        static string[] Row(string name, Estimate count, Estimate between) => [name, Cells.Of(count), Cells.Of(between)];
    }

    private static Lead Lead(Summary summary)
    {
        string count = $"{Figures.WithInterval(summary.Yearly.Flashovers)} flashovers a year";
        string standing = $"{summary.Standing()}.";
        bool sound = summary is { Finished: true, Converged: true } && summary.Groups.Values
            .All(group => group.Sampling.Trusted && !FitSummary.In(group).Any(each => each.Fit.Rejected));
        if (summary.Verdict is not { } verdict)
            return new(sound ? Tone.Neutral : Tone.Doubtful, count, standing);
        var tone = verdict == Verdict.Fails ? Tone.Bad : verdict == Verdict.Meets && sound ? Tone.Good : Tone.Doubtful;
        return new(tone, summary.Ruling()!, $"{count}. {standing}");
    }

    private static Table Criteria(IEnumerable<CriterionSummary> criteria) => new(
        ["Criterion", "Verdict", "Years\nrequired", "Years\nfound"],
        [
            .. criteria.Select(criterion => new[]
            {
                criterion.Object is null ? $"{criterion.Count}, in all" : $"{criterion.Count} of {Cells.Name(criterion.Object)}",
                criterion.Verdict.ToString(),
                Cells.Of(criterion.RequiredYears),
                Cells.Of(criterion.YearsBetween),
            }),
        ],
        "A criterion is a least mean interval. It is undecided while it lies within the 95 % interval of the years found.");

    private static Table Objects(Summary summary) => Cells.Table(
        [
            "Object\nits length", "Mean years\nbetween flashovers", "Flashovers\na year", "Outages\na year", "Damages\na year",
            "Flashovers\nper 100 km a year",
        ],
        summary.Objects.OrderByDescending(item => (item.Value.LengthKm is null, item.Value.Yearly.Flashovers.Value)).Select(item => new[]
        {
            Cells.Name(item.Key) + (item.Value.LengthKm is { } length ? $"\n{Cells.Of(length)} km" : ""),
            Cells.Of(item.Value.YearsBetween.Flashovers),
            Cells.Of(item.Value.Yearly.Flashovers),
            Cells.Of(item.Value.Yearly.Outages),
            Cells.Of(item.Value.Yearly.Damages),
            item.Value.YearlyPer100Km is { } rate ? Cells.Of(rate.Flashovers) : "",
        }),
        most: 20);
}
