using CoordSim.Engine.Scoring;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Decisions;

/// <summary>The least current that flashes, at one strike point and front.</summary>
/// <param name="Wire">Whose insulation is watched; null for any.</param>
/// <param name="Front">The steepness or front time; null if it is fixed.</param>
/// <param name="Least">At the worst power-frequency angle; null if nothing flashes.</param>
/// <param name="Greatest">At the best one; null if nothing flashes there.</param>
/// <param name="Unit">The one that flashes at the least.</param>
/// <param name="Monotonic">False if, at some angle, a greater current was withstood again.</param>
internal sealed record CriticalCurrent(
    string Point, string? Wire, double? Front, double? Least, double? Greatest, string? Unit, bool Monotonic);

/// <summary>Finds a group's critical currents by strike point, wire and front. Other parameters stand at their medians.</summary>
internal sealed class CriticalCurves
{
    /// <summary>Each phase has its crest of either sign at one of six angles.</summary>
    private const int Angles = 6;

    private const int Rungs = 13, Halvings = 9, MostWires = 8;

    /// <summary>The ladder's lowest current but one, and its lowest, as shares of the largest.</summary>
    private const double LowRung = 1e-3, LowestRung = 1e-6;

    private readonly CriticalGroup stroke;
    private readonly Scorer scorer;
    private readonly (string? Wire, int[] Units)[] watched;

    public CriticalCurves(CriticalGroup stroke, ValueList<Condition> conditions)
    {
        (this.stroke, scorer) = (stroke, new(stroke.Group, conditions));
        var units = stroke.Group.Units;
        int[] counted = [.. Enumerable.Range(0, units.Count).Where(unit => !units[unit].Account.Apart)];
        var wires = counted.ToLookup(unit => units[unit].Unit.Equipment ?? units[unit].Unit.Name.Split('/')[^1]);
        watched = [(null, counted), .. wires.Where(_ => wires.Count is > 1 and <= MostWires).Select(wire => (wire.Key, wire.ToArray()))];
    }

    /// <summary>The normal scores of the fronts that are tried. The middle one is the median.</summary>
    private static double[] FrontScores => [-3, -2, -1, 0, 1, 2, 3];

    /// <param name="search">On the source of <see cref="CriticalGroup.Points"/>.</param>
    public IEnumerable<CriticalCurrent> Find(CriticalSearch search, ValueList<string> points, double largest)
    {
        var parameters = stroke.Space.Parameters;
        double?[] fronts = stroke.Front is { } axis ? [.. FrontScores.Select(parameters[axis].Distribution.FromNormal)] : [null];
        int angle = parameters.ToList().FindIndex(one => one.Dimension == Dimension.Angle && one.Distribution is Uniform);
        int angles = angle < 0 ? 1 : Angles;
        var cases = (from point in points.Index() from front in fronts select (Point: point, Front: front)).ToList();
        double[] ladder =
        [
            Math.Log(largest * LowestRung),
            .. Enumerable.Range(0, Rungs).Select(rung => Math.Log(largest) + (Math.Log(LowRung) * (Rungs - 1 - rung) / (Rungs - 1))),
        ];
        var rays = from each in cases from turn in Enumerable.Range(0, angles) select RayOf(each.Point.Index, each.Front, turn);
        var traces = search.Trace([.. rays], ladder, Halvings).Chunk(angles).ToList();
        return
            from target in Enumerable.Range(0, watched.Length)
            from each in cases.Zip(traces)
            select Read(each.First.Point.Item, each.First.Front, target, each.Second);

        Ray RayOf(int point, double? front, int turn)
        {
            double[] draws = [.. stroke.Space.Medians(), point];
            if (stroke.Front is { } index)
                draws[index] = front ?? 0;
            if (angle >= 0)
                draws[angle] = parameters[angle].Distribution.Quantile((double)turn / Angles);
            return new(place => stroke.WithCurrent(draws, Math.Exp(place)), Judge);
        }
    }

    private Response Judge(ReadOnlySpan<Stress> stresses)
    {
        double[] scores = new double[scorer.Layout.Width];
        scorer.Score(stresses, scores);
        double Own(int unit) => scores[scorer.Layout.Unit(unit)];
        var chances = watched.Select(each =>
            each.Wire is null ? scores[ScoreLayout.Risk] : each.Units.Select(Own).Aggregate(0.0, Probability.Either));
        return new(
            [.. chances.Select(chance => chance >= Response.Half ? 1 : 0)],
            [.. watched.Select(each => each.Units.DefaultIfEmpty().MaxBy(Own))]);
    }

    private CriticalCurrent Read(string point, double? front, int target, SortedList<double, Response>[] traces)
    {
        bool Holds(Response response) => response.State[target] == 0;
        var onsets = (
            from trace in traces
            let first = trace.Values.TakeWhile(Holds).Count()
            where first < trace.Count
            let current = first == 0 ? 0 : Math.Exp((trace.Keys[first - 1] + trace.Keys[first]) / 2)
            orderby current
            select (Current: current, Unit: trace.Values[first].Units[target], Recovers: trace.Values.Skip(first).Any(Holds))).ToList();
        return onsets.Count == 0
            ? new(point, watched[target].Wire, front, null, null, null, true)
            : new(
                point,
                watched[target].Wire,
                front,
                onsets[0].Current,
                onsets.Count == traces.Length ? onsets[^1].Current : null,
                stroke.Group.Units[onsets[0].Unit].Unit.Name,
                !onsets.Exists(onset => onset.Recovers));
    }
}
