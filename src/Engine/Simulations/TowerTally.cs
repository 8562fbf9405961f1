using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Scoring;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Simulations;

/// <summary>What one event adds at one place: a kind of struck tower, a tower of its circuit, and a count.</summary>
internal readonly record struct TowerScore(int Place, double Value);

/// <summary>
/// Shares a group's flashovers out among the towers of a route. An event goes to the towers of its circuit in proportion to their
/// strings' chances, so the towers add up to the line.
/// </summary>
internal sealed class TowerTally
{
    private const int Counts = 3;

    /// <summary>The standard error that stands for harmless events not yet met, in largest contributions: −ln(0.025)/1.96.</summary>
    private const double SlackFactor = 1.882;

    private readonly StruckTowers route;
    private readonly int[] offsetOf;
    private readonly int first, width;
    private readonly double[] kindShares;
    private (double Sum, double Squares, double Largest)[] sums = [];

    public TowerTally(EventGroup group, StruckTowers route)
    {
        (this.route, offsetOf) = (route, [.. group.Units.Select(each => each.Unit.Tower ?? 0)]);
        (first, width) = (offsetOf.Min(), offsetOf.Max() - offsetOf.Min() + 1);
        kindShares = new double[route.Towers.Max(tower => tower.Kind) + 1];
        foreach (var tower in route.Towers)
            kindShares[tower.Kind] += tower.Share;
    }

    /// <summary>Any number of threads may do so at once.</summary>
    /// <param name="units">The event's chance of each unit.</param>
    public void Score(
        ReadOnlySpan<double> draws, double weight, ReadOnlySpan<double> scores, ReadOnlySpan<double> units, List<TowerScore> found)
    {
        Span<double> chances = stackalloc double[width];
        double total = 0;
        for (int unit = 0; unit < units.Length; unit++)
        {
            chances[offsetOf[unit] - first] += units[unit];
            total += units[unit];
        }

        // An arrester can fail with no flashover.
        if (total == 0)
            chances[-first] = total = 1;
        int kind = route.Towers[(int)draws[route.Parameter] - 1].Kind;
        for (int place = 0; place < width * Counts; place++)
        {
            double value = weight * scores[ScoreLayout.Whole((Count)(place % Counts))] * (chances[place / Counts] / total);
            if (value >= Tally.Negligible)
                found.Add(new((kind * width * Counts) + place, value));
        }
    }

    public void Merge(List<TowerScore> found)
    {
        if (found.Count > 0 && sums.Length == 0)
            sums = new (double, double, double)[kindShares.Length * width * Counts];
        foreach (var (place, value) in found)
            sums[place] = (sums[place].Sum + value, sums[place].Squares + (value * value), Math.Max(sums[place].Largest, value));
    }

    /// <summary>
    /// A tower's part of the mean of one count. Events are taken as independent, which strata only improve on. A tower that has met
    /// few failures may still meet one as heavy as any on the route.
    /// </summary>
    /// <param name="whole">The same mean for the whole route.</param>
    public Evidence Of(int tower, Count count, Evidence whole, long events)
    {
        Evidence own = default;
        double reach = 0;
        foreach (var alike in Sources(tower).GroupBy(source => source.Struck.Kind))
        {
            // Terms of one kind rest on the same events, so their errors add up in full.
            var sum = alike.Aggregate(default(Evidence), (sum, source) => Evidence.Tied(sum, Term(source.Struck, source.Offset)));
            own += sum;
            reach = Math.Max(reach, alike.Max(source => source.Struck.Share) / kindShares[alike.Key]);
        }

        bool shown = own.Mean > 0 && own.Mean * own.Mean >= Tally.FewestFailures * own.Variance;
        return own with { Unseen = shown ? own.Unseen : reach * whole.Unseen, Ceiling = reach > 0 ? whole.Ceiling : 0 };

        Evidence Term(StruckTower struck, int offset)
        {
            if (sums.Length == 0)
                return default;
            var (sum, squares, largest) = sums[(((struck.Kind * width) + offset - first) * Counts) + (int)count];
            double variance = Math.Max(0, squares - (sum * sum / events));
            return new Evidence(sum, variance, largest, SlackFactor * largest, 0).Times(struck.Share / kindShares[struck.Kind] / events);
        }
    }

    /// <summary>The struck towers whose circuits hold this one, and where. Those beyond the ends count for the end towers.</summary>
    private IEnumerable<(StruckTower Struck, int Offset)> Sources(int tower) =>
        from struck in Enumerable.Range(tower - width, (2 * width) + 1)
        where struck >= 0 && struck < route.Towers.Count && route.Towers[struck].Share > 0
        from offset in Enumerable.Range(first, width)
        where Math.Clamp(struck + offset, 0, route.Towers.Count - 1) == tower
        select (route.Towers[struck], offset);
}
