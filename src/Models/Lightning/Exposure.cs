using CoordSim.Models.Collections;

namespace CoordSim.Models.Lightning;

/// <summary>
/// The electro-geometric model of a line's cross-section, with its wires at their mean heights. A vertical leader ends on
/// whichever it first comes within striking distance of: a wire, an obstacle or the ground.
/// </summary>
/// <param name="Wires">The shield wires, then the phases.</param>
internal sealed record Exposure(ValueList<Wire> Wires, int ShieldWires, StrikingDistance Rule)
{
    /// <summary>The currents among which the largest that reaches a phase is sought, in amperes.</summary>
    public const double LeastCurrent = 500, GreatestCurrent = 400e3;

    public Terrain Terrain { get; init; } = Terrain.Open;

    public int Phases => Wires.Count - ShieldWires;

    /// <summary>The striking distance to the ground over that to a wire.</summary>
    public double GroundRatio => Rule.GroundRatio(Wires.Skip(ShieldWires).Max(wire => wire.MeanHeight));

    public static Exposure Of(OverheadLine line) =>
        new([.. line.Wires], line.ShieldWires.Count, line.Model.StrikingDistance) { Terrain = line.Terrain };

    /// <summary>The width of the strip from which strokes of this current reach any phase.</summary>
    public double Width(double current) => Width(current, ShieldWires, Wires.Count);

    /// <summary>The same for the wires from one index up to, but without, another.</summary>
    public double Width(double current, int first, int end) =>
        Skyline(current).Where(part => part.Owner >= first && part.Owner < end).Sum(part => part.To - part.From);

    /// <summary>Fills in the exposed width of each phase.</summary>
    public void Widths(double current, Span<double> widths)
    {
        widths.Clear();
        foreach (var part in Skyline(current).Where(part => part.Owner >= ShieldWires))
            widths[part.Owner - ShieldWires] += part.To - part.From;
    }

    /// <summary>Zero if no current in the range reaches a phase, and infinite if the greatest does.</summary>
    public double LargestPenetrating()
    {
        const double Stride = 1.05;
        const int Halvings = 30;
        double through = GreatestCurrent;
        while (through >= LeastCurrent && Width(through) == 0)
            through /= Stride;
        if (through is GreatestCurrent or < LeastCurrent)
            return through < LeastCurrent ? 0 : double.PositiveInfinity;

        double stopped = through * Stride;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (through + stopped) / 2;
            (through, stopped) = Width(middle) > 0 ? (middle, stopped) : (through, middle);
        }

        return through;
    }

    /// <summary>Where across the line a stroke ends whose leader comes down outside the strip that the wires take.</summary>
    /// <param name="beyond">From that strip's right edge or, if negative, from its left one.</param>
    public double StruckBeside(double current, double beyond)
    {
        var skyline = Skyline(current);
        var taken = skyline.FindAll(part => part.Owner != Front.Land);
        double x = beyond + (taken.Count == 0 ? 0 : beyond < 0 ? taken[0].From : taken[^1].To);
        return skyline.Find(part => beyond < 0 ? x <= part.To : x < part.To).StruckFrom(x);
    }

    /// <summary>The parts of the fronts that leaders meet first, from left to right.</summary>
    public List<Front> Skyline(double current)
    {
        var fronts = Fronts(current);
        List<double> borders = [];
        for (int i = 0; i < fronts.Count; i++)
        {
            borders.AddRange([fronts[i].From, fronts[i].To]);
            for (int j = 0; j < i; j++)
                fronts[i].AddCrossings(fronts[j], borders);
        }

        borders.Sort();
        List<Front> skyline = [];
        for (int i = 1, last = -1; i < borders.Count; i++)
        {
            double from = borders[i - 1], to = borders[i];
            if (from == to)
                continue;

            int top = Highest(fronts, double.IsInfinity(from) ? to - 1 : double.IsInfinity(to) ? from + 1 : (from + to) / 2);
            if (top == last)
                skyline[^1] = skyline[^1] with { To = to };
            else
                skyline.Add(fronts[top] with { From = from, To = to });
            last = top;
        }

        return skyline;
    }

    private static int Highest(List<Front> fronts, double x)
    {
        var (top, highest) = (0, double.NegativeInfinity);
        for (int i = 0; i < fronts.Count; i++)
        {
            if (fronts[i].HeightAt(x) is var height && height > highest)
                (top, highest) = (i, height);
        }

        return top;
    }

    /// <summary>The land's come first, and so win a tie. A current of zero counts as one ampere, so that arcs stay arcs.</summary>
    private List<Front> Fronts(double current)
    {
        double radius = Rule.At(Math.Max(1, Math.Abs(current))), toGround = GroundRatio * radius;
        List<Front> fronts = [Front.OverGround(-1, Terrain.LeftSlope, toGround), Front.OverGround(1, Terrain.RightSlope, toGround)];
        if (Terrain.LeftSlope + Terrain.RightSlope < 0)
            fronts.Add(Front.Around(Front.Land, 0, 0, toGround));
        foreach (var row in Terrain.Obstacles)
            fronts.AddRange(row.Places.Select(x => Front.Around(Front.Land, x, Terrain.GroundAt(x) + row.Height, radius)));
        for (int i = 0; i < Wires.Count; i++)
            fronts.Add(Front.Around(i, Wires[i].X, Wires[i].MeanHeight, radius));
        return fronts;
    }
}
