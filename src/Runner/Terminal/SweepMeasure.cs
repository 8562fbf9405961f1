using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>A yearly count that is followed over a sweep.</summary>
/// <param name="Object">Null for the study's total.</param>
internal sealed record SweepMeasure(string? Object, Count Count)
{
    /// <summary>The counts that the criteria judge, the one that fewest points meet first; without criteria, the flashovers.</summary>
    public static IReadOnlyList<SweepMeasure> Of(SweepSummary summary)
    {
        SweepMeasure[] judged = [.. summary.Points.SelectMany(point => point.Criteria)
            .GroupBy(criterion => new SweepMeasure(criterion.Object, criterion.Count))
            .OrderByDescending(each => each.Count(criterion => criterion.Verdict != Verdict.Meets))
            .ThenByDescending(each => each.Max(criterion => criterion.RequiredYears / criterion.YearsBetween.Value))
            .Select(each => each.Key)];
        if (judged.Length > 0)
            return judged;
        string[] objects = [.. summary.Points.SelectMany(point => point.Objects.Keys).Distinct()];
        return [.. objects.Where(_ => objects.Length > 1).Prepend(null).Select(name => new SweepMeasure(name, Count.Flashovers))];
    }

    public string Label() => Object is null ? Count.Word() : $"{Count.Word()} of {PlainText.Shortened(Object, 30)}";

    /// <summary>Null if the point has no result, or no such object.</summary>
    public Estimate? At(PointSummary point) => point.YearlyOf(Object)?[Count];

    /// <summary>The strictest on this count. Criteria may themselves be swept, so each point has its own.</summary>
    public CriterionSummary? CriterionAt(PointSummary point) =>
        point.Criteria.Where(each => each.Object == Object && each.Count == Count).MaxBy(each => each.RequiredYears);

    /// <summary>The most that the criterion allows in a year.</summary>
    public double? AllowedAt(PointSummary point) => 1 / CriterionAt(point)?.RequiredYears;
}
