using System.Text.RegularExpressions;

namespace CoordSim.Runner.Results;

/// <summary>A sweep's warnings: one for all the points whose own differ in their figures alone.</summary>
internal static partial class SweepWarnings
{
    private const int MostKinds = 20, MostRuns = 6;

    public static IEnumerable<string> Of(IReadOnlyList<PointSummary> points)
    {
        var kinds = points.SelectMany(point => point.Warnings, (point, text) => (point.Point, Text: text))
            .GroupBy(each => NameOrFigure().Replace(each.Text, "$1"))
            .ToList();
        foreach (var kind in kinds.Take(MostKinds))
        {
            int[] at = [.. kind.Select(each => each.Point).Distinct()];
            var first = kind.First();
            string where = at.Length == points.Count && at.Length > 1 ? "every point" : Named(at);
            yield return kind.All(each => each.Text == first.Text)
                ? $"At {where}: {first.Text}"
                : $"At {where}, with figures such as these of point {first.Point}: {first.Text}";
        }

        if (kinds.Count > MostKinds)
            yield return $"{Figures.Count(kinds.Count - MostKinds, "more warning")}: see each point's in {ResultFiles.Summary}.";
    }

    /// <summary>Rising numbers of points in few words: "points 0 to 4, 7".</summary>
    public static string Named(IReadOnlyList<int> points)
    {
        string[] runs = [.. points.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => string.Join(run.Count() > 2 ? " to " : ", ", new[] { run.First(), run.Last() }.Distinct()))];
        return runs.Length > MostRuns
            ? $"{Figures.Count(points.Count, "point")} ({string.Join(", ", runs.Take(MostRuns))}, …)"
            : $"{(points.Count == 1 ? "point" : "points")} {string.Join(", ", runs)}";
    }

    /// <summary>A name in quotes is captured, since 'line1' and 'line2' are not the same matter.</summary>
    [GeneratedRegex(@"((?<!\w)'[^']*')|\d+(?:[ .]\d+)*(?:[eE][-+]?\d+)?")]
    private static partial Regex NameOrFigure();
}
