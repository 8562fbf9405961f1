using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;

namespace CoordSim.Runner.Scenarios;

/// <summary>Gathers the faults, or the warnings, of a sweep's points from any thread, and tells each once with its points.</summary>
/// <param name="ofScenario">Those that the scenario has with its own values.</param>
internal sealed class PointFindings(SweepDesign design, IReadOnlyList<Fault> ofScenario)
{
    private const int Shown = 3;

    private readonly Dictionary<Fault, List<int>> found = [];

    public void Add(int point, IEnumerable<Fault> findings)
    {
        lock (found)
        {
            foreach (var finding in findings.Distinct())
            {
                found.TryAdd(finding, []);
                found[finding].Add(point);
            }
        }
    }

    /// <summary>In an order that does not depend on the threads. Of many at one place, as a range gives them, only the first.</summary>
    public IEnumerable<Fault> Summary()
    {
        if (found.Count == 0)
            yield break;
        HashSet<Place?> swept = [.. design.Factors.SelectMany(factor => factor.Variants).SelectMany(variant => variant.Changes)
            .SelectMany(change => PlacesIn(change.Value).Append(change.Place))];
        var ordered = found.Select(each => (Finding: each.Key, Points: each.Value.Order().ToArray()))
            .OrderBy(each => each.Points[0]).ThenBy(each => each.Finding.ToString(), StringComparer.Ordinal);
        foreach (var atPlace in ordered.GroupBy(each => each.Finding.Place))
        {
            foreach (var (finding, points) in atPlace.Take(Shown))
                yield return Told(finding, points, swept);
            if (atPlace.Skip(Shown).SelectMany(each => each.Points).Distinct().Order().ToArray() is [_, ..] others)
                yield return new(atPlace.Key, $"{atPlace.Count() - Shown} more arise here, at {Describe(others)}");
        }
    }

    private static IEnumerable<Place?> PlacesIn(Node node) => node switch
    {
        Mapping map => map.Entries.SelectMany(entry => PlacesIn(entry.Value).Append(entry.Place)).Append(node.Place),
        Sequence list => list.Items.SelectMany(PlacesIn).Append(node.Place),
        _ => [node.Place],
    };

    private Fault Told(Fault finding, int[] points, HashSet<Place?> swept)
    {
        if (points.Length == design.Count && ofScenario.Contains(finding))
            return finding;
        string where = Describe(points);
        if (swept.Contains(finding.Place))
            return finding with { Message = $"{finding.Message} ({where})" };

        // A swept value may clash with one elsewhere. The factor to blame is the one that has the least share of its variants involved.
        int blamed = Enumerable.Range(0, design.Factors.Count).MinBy(factor =>
            points.DistinctBy(point => design.Choice(point, factor)).Count() / (double)design.Factors[factor].Variants.Count);
        bool isKnown = points.Length < design.Count || design.Factors.Count == 1;
        var place = design.Factors[blamed].Variants[design.Choice(points[0], blamed)].Place;
        return isKnown && !ofScenario.Contains(finding)
            ? new(place, $"at {finding.Place}, {finding.Message} ({where})")
            : finding with { Message = $"{finding.Message} ({where})" };
    }

    private string Describe(int[] points)
    {
        if (points.Length == design.Count && points.Length > 1)
            return "every point of the sweep";
        string more = points.Length > Shown ? $" and {points.Length - Shown} more" : "";
        string values = design.NameAt(points[0]) is { } name ? $"the case {Wording.Quote(name)}" : Wording.Shorten(
            string.Join(", ", design.ChangesAt(points[0]).Select(change => $"{change.Path[^1]} = {NodeWriter.ToLine(change.Value)}")));
        return points is [var only]
            ? $"point {only}, with {values}"
            : $"points {string.Join(", ", points.Take(Shown))}{more}, the first with {values}";
    }
}
