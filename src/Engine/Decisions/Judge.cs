using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Collections;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Decisions;

/// <summary>From best to worst.</summary>
internal enum Verdict
{
    Meets,

    /// <summary>The 95 % interval straddles the criterion.</summary>
    Undecided,
    Fails,
}

/// <summary>One criterion beside the yearly count that it limits.</summary>
/// <param name="Object">Null for the study's total.</param>
/// <param name="Interval">The mean interval that is required, in years.</param>
internal sealed record Finding(string? Object, Count Count, double Interval, Estimate Yearly)
{
    /// <summary>Whether age has left some of the insulation no strength, so that it fails however seldom surges come.</summary>
    public bool WornOut { get; init; }

    public Verdict Verdict => WornOut ? Verdict.Fails : Judge.Of(Yearly, 1 / Interval);

    /// <summary>The yearly count over the one allowed.</summary>
    public double Use => Yearly.Value * Interval;
}

internal sealed record Judgement(ValueList<Finding> Findings)
{
    /// <summary>The worst of the findings.</summary>
    public Verdict Verdict => Findings.Max(finding => finding.Verdict);

    /// <summary>Among the findings with that verdict, the one that uses up most of its allowance.</summary>
    public Finding Deciding => Findings.MaxBy(finding => (finding.Verdict, finding.Use))!;
}

internal static class Judge
{
    /// <summary>Null if the scenario has no criteria.</summary>
    public static Judgement? Of(Scenario scenario, StudyResult result) =>
        scenario.Criteria.SelectMany(criteria => Findings(criteria, result)).ToArray() is [_, ..] findings ? new([.. findings]) : null;

    public static Verdict Of(Estimate yearly, double allowed) =>
        yearly.High <= allowed ? Verdict.Meets : yearly.Low > allowed ? Verdict.Fails : Verdict.Undecided;

    /// <summary>A yearly count of one object or, with none, of the whole study.</summary>
    public static Estimate YearlyOf(this StudyResult result, Count count, string? objectName) =>
        (objectName is null ? result.Yearly : result.Objects.Single(one => one.Name == objectName).Yearly)[count];

    private static IEnumerable<Finding> Findings(Criteria criteria, StudyResult result) =>
        from asked in Enum.GetValues<Count>().Zip([criteria.Flashover, criteria.Outage, criteria.Damage])
        where asked.Second is not null
        select new Finding(criteria.Object, asked.First, asked.Second!.Value, result.YearlyOf(asked.First, criteria.Object))
        {
            WornOut = result.WornOut.Contains(criteria.Object),
        };
}
