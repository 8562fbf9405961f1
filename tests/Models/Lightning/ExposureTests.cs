using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Models.Lightning;

public sealed class ExposureTests
{
    private static readonly Gen<double> Slopes = Gen.OneOf(Gen.Const(0.0), Gen.Double[-0.8, 0.8]);

    private static readonly Gen<Exposure> Sections = Gen.Select(
        Lines.Sound,
        Gen.Enum<StrikingDistance>(),
        Slopes,
        Slopes,
        Gen.Select(Gen.Enum<LineSide>(), Gen.Double[13, 90], Gen.Double[2, 35], (at, x, y) => new ObstacleRow("", at, x, y)).Array[0, 2],
        (line, rule, left, right, rows) => Exposure.Of(line) with { Rule = rule, Terrain = new(left, right, [.. rows]) });

    [Fact]
    public void Exposed_widths_are_those_that_falling_leaders_find() =>
        Gen.Select(Sections, Gen.Double[5, 12].Select(Math.Exp)).Array[200]
            .Holds(cases => Assert.All(cases, pair => DropLeaders(pair.Item1, pair.Item2)), count: 1);

    [Fact]
    public void Nothing_gets_through_above_the_current_of_the_closed_form()
    {
        // Both arcs meet the ground's plane in one point when r = m + sin α·√(r² − d²/4). Here the wires' mean height m is 28,
        // their distance d is √20, and sin² of the shielding angle α is 0.2.
        var line = Lines.Portal with { ShieldWires = [new("top", 0, 30, 0, 0.01)], Phases = [Lines.Phase("A", 2, 26)] };
        double radius = (28 + Math.Sqrt(0.2 * ((28 * 28) - (0.8 * 5)))) / 0.8;
        var peaks = Incidence.Of(line, Lines.Climate.Peak).PhasePeaks;
        Close.To(1e3 * Math.Pow(radius / 8, 1 / 0.65), peaks.FromNormal(double.PositiveInfinity), 1e-6);
    }

    [Fact]
    public void A_phase_is_struck_by_its_share_of_the_width()
    {
        // At 1 kA the striking distance is 8 m: A has all its 16 m, and hides 6 m of the 16 of B, 10 m aside and far below.
        var line = Lines.Portal with
        {
            ShieldWires = [new("top", 30, 30, 0, 0.01)],
            Phases = [Lines.Phase("C", 30, 20), Lines.Phase("A", 0, 28), Lines.Phase("B", 10, 10)],
        };
        var struck = new StruckPhase(Exposure.Of(line), 1e3, new Drawn(0));
        Assert.Equal([1, 1, 2, 2], new[] { 0, 15.9 / 26, 16.1 / 26, 1 }.Select(across => struck.At([across])));
    }

    /// <summary>A leader ends on the first wire or row that it can reach, unless the ground is then within its reach already.</summary>
    private static void DropLeaders(Exposure section, double current)
    {
        const double Pitch = 0.02;
        var land = section.Terrain;
        double radius = section.Rule.At(current), toGround = section.GroundRatio * radius;
        (double X, double Y)[] points =
        [
            .. section.Wires.Select(wire => (wire.X, wire.MeanHeight)),
            .. land.Obstacles.SelectMany(row => row.Places, (row, x) => (x, land.GroundAt(x) + row.Height)),
        ];
        var (left, right) = (Math.SinCos(land.LeftSlope), Math.SinCos(land.RightSlope));
        double[] found = new double[points.Length], widths = new double[section.Phases];
        for (double x = -radius - 13.0037; x < radius + 13; x += Pitch)
        {
            var (struck, highest) = (-1, double.NegativeInfinity);
            for (int i = 0; i < points.Length; i++)
            {
                double height = points[i].Y + Math.Sqrt((radius * radius) - ((x - points[i].X) * (x - points[i].X)));
                (struck, highest) = height > highest ? (i, height) : (struck, highest);
            }

            if (struck >= 0 && highest > land.GroundAt(x) && Math.Min(Apart(-x, highest, left), Apart(x, highest, right)) > toGround)
                found[struck] += Pitch;
        }

        section.Widths(current, widths);
        Assert.All(widths, (width, phase) => Assert.Equal(found[section.ShieldWires + phase], width, 2 * Pitch));
    }

    /// <summary>The distance from a point to a half-line from the origin.</summary>
    private static double Apart(double x, double y, (double Sin, double Cos) slope)
    {
        double along = Math.Max(0, (x * slope.Cos) + (y * slope.Sin));
        return double.Hypot(x - (along * slope.Cos), y - (along * slope.Sin));
    }
}
