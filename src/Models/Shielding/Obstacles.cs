using System.Runtime.CompilerServices;

namespace CoordSim.Models.Shielding;

/// <summary>
/// The conductors as straight segments in a tree of boxes. It finds the largest ball that touches a point from a given side and holds
/// neither a conductor nor the ground. Balls are told by their curvature, one over the radius. It is not safe for two threads.
/// </summary>
internal sealed class Obstacles
{
    /// <summary>The curvature given for a side that is all but shut, per metre.</summary>
    public const double Shut = 2;

    /// <summary>The least curvature that is told from none, per metre.</summary>
    public const double Open = 1.0 / 4096;

    /// <summary>How far, in metres, a sagging wire's segments may lie below it.</summary>
    private const double Slack = 0.01;

    private const int MostTangents = 64;
    private const int LeafSize = 4;

    private readonly Segment[] segments;
    private readonly List<Box> boxes = [];
    private readonly double groundRatio;
    private int last;

    /// <param name="groundRatio">The share of its radius by which a ball's centre must clear the ground.</param>
    public Obstacles(IReadOnlyList<Conductor> conductors, double groundRatio)
    {
        this.groundRatio = groundRatio;
        segments = [.. conductors.SelectMany(Segments)];
        if (segments.Length > 0)
            Split(0, segments.Length);
    }

    /// <summary>The curvature of the largest empty ball whose centre lies along a unit normal from a point.</summary>
    /// <param name="own">The wire that the point lies on, or −1 for a tip or a wire's end.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Curvature(Spot point, Spot normal, int own)
    {
        double curvature = Math.Max(Open, (groundRatio - normal.Z) / Math.Max(point.Z, Conductor.Touching));

        // What bounded the last ball most often bounds this one, and a small ball meets few boxes.
        curvature = Math.Max(curvature, segments[last].Curvature(point, normal, own));
        double radius = 1 / curvature;
        var centre = point + (radius * normal);
        for (int at = 0; at < boxes.Count && curvature < Shut;)
        {
            var box = boxes[at];
            bool meets = box.SquaredDistance(centre) < radius * radius;
            at = meets ? at + 1 : box.Next;
            for (int i = box.First; meets && i < box.End; i++)
            {
                double needed = segments[i].Curvature(point, normal, own);
                if (needed > curvature)
                    (curvature, radius, centre, last) = (needed, 1 / needed, point + (1 / needed * normal), i);
            }
        }

        return Math.Min(curvature, Shut);
    }

    /// <summary>A sagging wire becomes its tangents, which lie below it, so that it never hides the wire that continues it.</summary>
    private static IEnumerable<Segment> Segments(Conductor wire, int index)
    {
        int count = wire.Span > Conductor.Touching ? (int)Math.Min(MostTangents, Math.Ceiling(Math.Sqrt(wire.Sag / Slack))) : 0;
        var from = wire.From;
        for (int i = 0; i <= count; i++)
        {
            var to = i == count ? wire.To : wire.At((i + 0.5) / count) - new Spot(0, 0, wire.Sag / (count * count));
            yield return new(from, to - from, index);
            from = to;
        }
    }

    /// <summary>Lays the boxes out in the order of a walk from the root, each with the place where its branch ends.</summary>
    private void Split(int first, int end)
    {
        Spot low = segments[first].From, high = low;
        foreach (var segment in segments.AsSpan(first..end))
        {
            foreach (var at in (ReadOnlySpan<Spot>)[segment.From, segment.From + segment.Step])
            {
                low = new(Math.Min(low.X, at.X), Math.Min(low.Y, at.Y), Math.Min(low.Z, at.Z));
                high = new(Math.Max(high.X, at.X), Math.Max(high.Y, at.Y), Math.Max(high.Z, at.Z));
            }
        }

        int place = boxes.Count;
        boxes.Add(default);
        bool leaf = end - first <= LeafSize;
        if (!leaf)
        {
            Spot axis = high.X - low.X > high.Y - low.Y ? new(1, 0, 0) : new(0, 1, 0);
            double Middle(Segment segment) => axis.Dot(segment.From + (0.5 * segment.Step));
            segments.AsSpan(first..end).Sort((a, b) => Middle(a).CompareTo(Middle(b)));
            Split(first, (first + end) / 2);
            Split((first + end) / 2, end);
        }

        boxes[place] = new(low, high, first, leaf ? end : first, boxes.Count);
    }

    private readonly record struct Box(Spot Low, Spot High, int First, int End, int Next)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredDistance(Spot to)
        {
            Spot gap = new(Gap(Low.X, High.X, to.X), Gap(Low.Y, High.Y, to.Y), Gap(Low.Z, High.Z, to.Z));
            return gap.Dot(gap);
        }

        private static double Gap(double low, double high, double at) => double.MaxNative(0, double.MaxNative(low - at, at - high));
    }

    private readonly record struct Segment(Spot From, Spot Step, int Wire)
    {
        private const double Tiny = Conductor.Touching * Conductor.Touching;

        /// <summary>The greatest on the segment of 2·n·d/d², the curvature of the ball through a point at the offset d.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Curvature(Spot point, Spot normal, int own)
        {
            var offset = From - point;
            double rise = normal.Dot(offset), climb = normal.Dot(Step), length = Step.Dot(Step);
            if (Wire == own && rise <= Tiny && rise + climb <= Tiny)
                return 0;
            if (length <= Tiny)
                return offset.Dot(offset) > Tiny ? 2 * rise / offset.Dot(offset) : 0;

            // Measured from the foot of the perpendicular, the curvature is 2·(rise + climb·t)/(apart + length·t²).
            double start = offset.Dot(Step) / length;
            var foot = offset - (start * Step);
            double apart = foot.Dot(foot), nearest = Math.Clamp(0, start, start + 1);
            if (apart + (length * nearest * nearest) <= Tiny)
                return Wire != own && Covers(own, start, climb) ? Shut : 0;

            rise -= start * climb;
            double root = Math.Sqrt((rise * rise) + (climb * climb * apart / length));
            double best = rise > 0 ? climb * apart / (length * (rise + root)) : climb == 0 ? 0 : (root - rise) / climb;

            // Wherever it is positive it falls away from that best place, so the nearer end serves if that is off the segment.
            double t = Math.Clamp(best, start, start + 1);
            return 2 * (rise + (climb * t)) / (apart + (length * t * t));
        }

        /// <summary>Whether a segment through the point itself shuts this side. Of two wires in one place, the first is struck.</summary>
        private bool Covers(int own, double start, double climb)
        {
            double reach = Math.Max(climb * start, climb * (start + 1));
            return reach > Conductor.Touching || Wire < own;
        }
    }
}
