using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Simulations;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Studies;

/// <summary>
/// Adds up the years of a service life. They are scored on the same events, so their errors are added in full. No strength ever
/// rises, so no event adds more to a year than to the next, which bounds the early years in which nothing flashed.
/// </summary>
/// <param name="years">For each year from the first, the study's groups.</param>
internal sealed class LifeLedger(Study study, IReadOnlyList<GroupView[]> years)
{
    public static IEnumerable<string> Warnings(Study study) =>
        from strength in study.AgeingStrengths
        where strength.Remaining == 0
        select $"The strength '{strength.Name}' falls to zero in year {strength.Ageing!.WornOutIn}, which is a certain failure. "
            + "From then on every surge counts as a flashover, and no criterion on it is met.";

    /// <summary>The sums of flashovers that must reach the precision beside the last year's, unless they are remote.</summary>
    public IEnumerable<(string Name, StreamSum Sum)> Goals()
    {
        foreach (string? name in study.Objects.Select(one => one.Name).Prepend(null))
        {
            string whose = name is null ? "" : $" of '{name}'";
            var sums = Sums(Count.Flashovers, name);
            for (int year = sums.Length - 1; year > 0; year--)
                yield return ($"the flashovers{whose} in year {year}", sums[year - 1]);
            yield return ($"the flashovers{whose} over the service life", StreamSum.Of(sums));
        }
    }

    public LifeResult Result() => new(
        Years(null),
        [.. study.Objects.Select(one => (one.Name, Years(one.Name)))],
        [.. study.AgeingStrengths.Select(strength => (strength.Name, strength.Ageing!))]);

    private ValueList<ServiceYear> Years(string? objectName)
    {
        var courses = Array.ConvertAll(Enum.GetValues<Count>(), count => Course(Sums(count, objectName)));
        return [.. years.Select((groups, index) => new ServiceYear(
            index + 1,
            new(courses[0].Yearly[index], courses[1].Yearly[index], courses[2].Yearly[index]),
            new(courses[0].Expected[index], courses[1].Expected[index], courses[2].Expected[index]),
            groups.Any(view => view.Group.IsWornOut(objectName))))];
    }

    private static (Estimate[] Yearly, Estimate[] Expected) Course(StreamSum[] sums)
    {
        var yearly = Array.ConvertAll(sums, sum => sum.ToEstimate());
        for (int index = yearly.Length - 2; index >= 0; index--)
        {
            var own = yearly[index];
            yearly[index] = own with { High = Math.Max(own.Value, Math.Min(own.High, yearly[index + 1].High)) };
        }

        StreamSum running = new([]);
        return (yearly, Array.ConvertAll(sums, sum => (running = StreamSum.Of([running, sum])).ToEstimate()));
    }

    private StreamSum[] Sums(Count count, string? objectName)
    {
        StreamSum[] sums = [.. years.Select(groups =>
            StreamSum.Of(groups.Select(view => objectName is null ? view.Yearly(count) : view.Yearly(count, objectName))))];
        for (int index = sums.Length - 2; index >= 0; index--)
        {
            var later = sums[index + 1].Terms.ToDictionary(term => term.Stream, term => term.Evidence.Unseen);
            sums[index] = new(sums[index].Terms.Select(term => later.TryGetValue(term.Stream, out double most)
                ? term with { Evidence = term.Evidence with { Unseen = Math.Min(most, term.Evidence.Unseen) } }
                : term));
        }

        return sums;
    }
}
