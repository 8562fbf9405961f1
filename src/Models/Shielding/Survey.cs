using System.Runtime.CompilerServices;
using CoordSim.Models.Collections;
using CoordSim.Models.Lightning;

namespace CoordSim.Models.Shielding;

/// <summary>A stretch or an end of a live wire, and the greatest striking distance with which a leader still reaches it.</summary>
internal sealed record Opening(Spot From, Spot To, double Distance);

/// <summary>
/// Finds each piece's area at every striking distance in one pass. A leader ends on a point from a given side if the ball of its
/// striking distance on that side is empty. Such balls lie one inside another, so the largest empty one answers for all currents.
/// </summary>
internal sealed class Survey
{
    /// <summary>The length of wire for each fan, in metres.</summary>
    private const double Pitch = 1.5;

    private const int FewestFans = 12, MostFans = 400, FansOverTip = 60;
    private const int FirstCells = 6, Halvings = 8;

    /// <summary>How far the curvature may stray from a straight line within a cell, as a share of itself.</summary>
    private const double Tolerance = 0.004;

    private readonly Conductor[] conductors;
    private readonly Obstacles obstacles;

    /// <summary>The cells of the fan that was scanned last.</summary>
    private readonly List<(Side Open, Side Shut)> cells = [];

    /// <summary>A conductor that is given again, either way round, takes no more strokes.</summary>
    public Survey(ValueList<Conductor> given, StrikingDistance rule)
    {
        HashSet<(Spot, Spot, double)> seen = [];
        conductors = [.. given.Where(each => !seen.Contains((each.To, each.From, each.Sag)) && seen.Add((each.From, each.To, each.Sag)))];
        obstacles = new(conductors, GroundRatio(given, rule));
    }

    /// <summary>The striking distance to the ground over that to a conductor, in a plan.</summary>
    public static double GroundRatio(ValueList<Conductor> conductors, StrikingDistance rule) =>
        rule.GroundRatio(conductors.Where(each => each.Live).Select(each => Math.Max(each.From.Z, each.To.Z)).DefaultIfEmpty().Max());

    /// <summary>The curve of each piece.</summary>
    public AreaCurve[] Areas()
    {
        int pieces = conductors.Select(each => each.Piece + 1).DefaultIfEmpty().Max();
        AreaCurve[] curves = [.. Enumerable.Range(0, pieces).Select(_ => new AreaCurve())];
        foreach (var (fan, owner) in Ends().Concat(conductors.SelectMany(Along)))
        {
            foreach (var (open, shut) in Scan(fan))
                curves[owner.Piece].Add(fan, open, shut);
        }

        foreach (var curve in curves)
            curve.Sum();
        return curves;
    }

    /// <summary>Every short stretch of the live wires, in order along each, and then their ends.</summary>
    public IEnumerable<Opening> Openings()
    {
        var stretches =
            from each in conductors.SelectMany(Along)
            where each.Owner.Live
            let half = each.Fan.Length / 2 / each.Owner.Span * (each.Owner.To - each.Owner.From)
            select new Opening(each.Fan.Point - half, each.Fan.Point + half, Widest(each.Fan));
        var ends = Ends().Where(end => end.Owner.Live).GroupBy(end => end.Fan.Point, end => end.Fan);
        return stretches.Concat(ends.Select(fans => new Opening(fans.Key, fans.Key, fans.Max(Widest))));
    }

    /// <summary>An end that several conductors share is a tip's if there is one, and otherwise the first wire's.</summary>
    private IEnumerable<(Fan Fan, Conductor Owner)> Ends()
    {
        static double Rounded(double place) => Math.Round(place / Conductor.Touching) + 0.0;
        const double Turn = Math.PI / FansOverTip;
        var ends = conductors.OrderBy(each => each.Span > Conductor.Touching).SelectMany(each => new[]
        {
            (At: each.From, Away: each.Tangent(0), Owner: each),
            (At: each.To, Away: -1 * each.Tangent(1), Owner: each),
        });

        // Where one wire goes straight on from another, their fans leave nothing to the end.
        static bool Opposed(Spot one, Spot other) => one.Dot(other) < (1e-9 - 1) * one.Length * other.Length;
        return
            from shared in ends.GroupBy(end => (Rounded(end.At.X), Rounded(end.At.Y), Rounded(end.At.Z)))
            where !shared.Any(one => shared.Any(other => Opposed(one.Away, other.Away)))
            let end = shared.First()
            from i in Enumerable.Range(0, FansOverTip)
            let aside = new Spot(Math.Cos((i + 0.5) * Turn), Math.Sin((i + 0.5) * Turn), 0)
            select (new Fan(end.At, new(0, 0, 1), aside, Own: -1, Length: 0, Bend: 0, Turn), end.Owner);
    }

    private static IEnumerable<(Fan Fan, Conductor Owner)> Along(Conductor wire, int index)
    {
        double span = wire.Span;
        int count = span > Conductor.Touching ? (int)Math.Clamp(Math.Ceiling(span / Pitch), FewestFans, MostFans) : 0;
        for (int i = 0; i < count; i++)
        {
            var tangent = wire.Tangent((i + 0.5) / count);
            double length = tangent.Length, slope = tangent.Z / span;
            var up = 1 / length * new Spot(-slope * tangent.X, -slope * tangent.Y, span);
            var aside = new Spot(-tangent.Y / span, tangent.X / span, 0);
            double bend = 8 * wire.Sag * span / (length * length * length);
            yield return (new(wire.At((i + 0.5) / count), up, aside, index, span / count, bend * span / count, Turn: 0), wire);
        }
    }

    private double Widest(Fan fan) => 1 / Scan(fan).Select(cell => cell.Open.Curvature).DefaultIfEmpty(Obstacles.Shut).Min();

    private List<(Side Open, Side Shut)> Scan(in Fan fan)
    {
        cells.Clear();
        var left = Look(fan, -Math.PI / 2);
        for (int cell = 1; cell <= FirstCells; cell++)
        {
            var right = Look(fan, Math.PI * (((double)cell / FirstCells) - 0.5));
            Refine(fan, left, right, Halvings);
            left = right;
        }

        return cells;
    }

    /// <summary>The curvature is the greatest of smooth functions, so a window between two looks shows as a dip at their middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine(in Fan fan, Side left, Side right, int halvings)
    {
        var middle = Look(fan, (left.Angle + right.Angle) / 2);
        bool straight = Math.Abs(((left.Curvature + right.Curvature) / 2) - middle.Curvature) <= Tolerance * middle.Curvature;
        foreach (var (from, to) in (ReadOnlySpan<(Side, Side)>)[(left, middle), (middle, right)])
        {
            var (open, shut) = from.Curvature < to.Curvature ? (from, to) : (to, from);
            if (!straight && halvings > 0)
                Refine(fan, from, to, halvings - 1);
            else if (open.Curvature < Obstacles.Shut)
                cells.Add((open, shut));
        }
    }

    private Side Look(in Fan fan, double angle) => new(angle, obstacles.Curvature(fan.Point, fan.Normal(angle), fan.Own));
}
