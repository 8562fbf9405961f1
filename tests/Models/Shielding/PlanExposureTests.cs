using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Shielding;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Models.Shielding;

public class PlanExposureTests
{
    private static readonly LogNormal Peaks = new(30e3, 0.53);

    /// <summary>A bus under three masts and a shield wire.</summary>
    private static readonly ValueList<Conductor> Yard =
    [
        Conductor.Tip(new(0, 18, 22), 0), Conductor.Tip(new(60, -18, 19), 1), Conductor.Tip(new(120, -18, 19), 2),
        new(new(60, -18, 19), new(120, -18, 19), 0, Live: false, 3),
        .. Enumerable.Range(-1, 3).Select(i => new Conductor(new(0, 4 * i, 12), new(120, 4 * i, 12), 0, Live: true, 5 + i)),
    ];

    [Theory]
    [InlineData(2e3)]
    [InlineData(30e3)]
    [InlineData(200e3)]
    public void AMastTakesTheCircleInWhichItsSphereMeetsTheGroundsPlane(double current)
    {
        double r = Distance(current), h = Math.Min(r, 25);
        Close.To(Math.PI * h * ((2 * r) - h), Area(Of([Conductor.Tip(new(3, 4, 25), 0)]), current, 0), 0.003);
    }

    [Theory]
    [InlineData(3e3)]
    [InlineData(8e3)]
    [InlineData(11e3)]
    public void TheMiddleOfALongLineIsExposedAsItsCrossSectionIs(double current)
    {
        double width = Section(aside: 8).Width(current);
        Assert.True(width > 0);
        Close.To(20 * width, Area(Of(Line(aside: 8)), current, 2), 0.005);
    }

    [Fact]
    public void EachLawExposesALongLineAsItDoesItsCrossSection() => Assert.All(Enum.GetValues<StrikingDistance>(), rule => Close.To(
        20 * (Section(aside: 8) with { Rule = rule }).Width(12e3), Area(PlanExposure.Of(Line(aside: 8), rule, Peaks), 12e3, 2), 0.005));

    [Fact]
    public void AShieldThatClosesAmongTheRarestSmallCurrentsLetsThroughWhatItsCrossSectionDoes()
    {
        var (width, peaks) = Weighted.Of(Peaks, Section(aside: 1.5).Width);
        var plan = Of(Line(aside: 1.5));
        var caught = plan.Catchment([2]);
        Assert.InRange(width, 1e-9, 0.01);
        Close.To(20 * width, caught.MeanArea, 0.01);
        Close.To(peaks.FromNormal(6), caught.Peaks.FromNormal(6), 0.005);
        var opening = new Survey(plan.Conductors, plan.Rule).Openings().First(each => each.From.X > 0);
        Close.To(peaks.FromNormal(6), StrikingDistance.Ieee1985.CurrentAt(opening.Distance), 0.005);
    }

    [Fact]
    public void TheYardsYearlyStrokesAreThoseOfAnIndependentRaster()
    {
        var plan = Of(Yard);
        Close.To(0.07492666, 4e-6 * plan.Catchment(live: false).MeanArea, 0.004);
        Close.To(0.01710802, 4e-6 * plan.Catchment(live: true).MeanArea, 0.004);
    }

    [Theory]
    [InlineData(4e3)]
    [InlineData(25e3)]
    public void SaggingSlopingAndCrossingWiresTakeWhatDroppedLeadersFind(double current)
    {
        ValueList<Conductor> conductors =
        [
            new(new(0, 0, 24), new(50, 10, 18), 3, Live: false, 0), Conductor.Tip(new(0, 0, 24), 0),
            new(new(10, -25, 10), new(30, 30, 16), 1.5, Live: true, 1), new(new(30, 30, 16), new(55, 35, 9), 0, Live: true, 2),
        ];
        double[] dropped = Dropped(conductors, Distance(current));
        for (int piece = 0; piece < dropped.Length; piece++)
            Close.To(dropped[piece], Area(Of(conductors), current, piece), 0.01, $"Piece {piece}");
    }

    [Fact]
    public void AWireTakesTheSameAreaWholeCutUpOrGivenTwice()
    {
        Conductor wire = new(new(0, 0, 20), new(80, 30, 24), 2, Live: false, 0);
        var parts = Enumerable.Range(0, 4).Select(i => new Conductor(wire.At(i / 4.0), wire.At((i + 1) / 4.0), 2.0 / 16, Live: false, i));
        double whole = Of([wire]).Catchment(live: false).MeanArea;
        Close.To(whole, Of([.. parts]).Catchment(live: false).MeanArea, 0.003);
        Close.To(whole, Of([wire, wire with { Piece = 1 }]).Catchment(live: false).MeanArea, 0.003);
        wire = wire with { Sag = 0 };
        var overlapped = Of([wire, wire with { To = wire.At(0.5), Piece = 1 }]);
        Close.To(Of([wire]).Catchment(live: false).MeanArea, overlapped.Catchment(live: false).MeanArea, 0.003);
    }

    [Fact]
    public void APieceIsStruckByItsShareOfTheArea()
    {
        var struck = Of([Conductor.Tip(new(0, 0, 10), 0), Conductor.Tip(new(900, 0, 30), 1)])
            .Catchment([1, 0]).Struck(new Drawn(0), new Drawn(1));
        double r = Distance(30e3), tall = 30 * ((2 * r) - 30), share = tall / (tall + (10 * ((2 * r) - 10)));
        Assert.Equal(0, struck.At([30e3, share - 0.003]));
        Assert.Equal(1, struck.At([30e3, share + 0.003]));
    }

    [Fact]
    public void EqualPlansGiveEqualValuesAndShareOneSurvey()
    {
        PlanExposure first = Of(Yard), second = Of([.. Yard]);
        Assert.Equal(first.Catchment(live: true), second.Catchment(live: true));
        Assert.Equal(first.Catchment(live: true).Struck(1, 0.5), second.Catchment(live: true).Struck(1, 0.5));
        var known = new PlanExposures();
        Assert.Same(known.Shared(first), known.Shared(second));
        Assert.NotEqual(first, Of([.. Yard.Skip(1)]));
    }

    private static Exposure Section(double aside) =>
        new([new("shield", 0, 30, 0, 0.01), new("phase", aside, 22, 0, 0.01)], 1, StrikingDistance.Ieee1985);

    /// <summary>A shield wire and a phase, of which the middle 20 m are piece 2.</summary>
    private static ValueList<Conductor> Line(double aside) =>
    [
        new(new(-200, 0, 30), new(200, 0, 30), 0, Live: false, 0),
        new(new(-200, aside, 22), new(-10, aside, 22), 0, Live: true, 1),
        new(new(-10, aside, 22), new(10, aside, 22), 0, Live: true, 2),
        new(new(10, aside, 22), new(200, aside, 22), 0, Live: true, 1),
    ];

    private static PlanExposure Of(ValueList<Conductor> conductors) => PlanExposure.Of(conductors, StrikingDistance.Ieee1985, Peaks);

    private static double Distance(double current) => 8 * Math.Pow(current / 1e3, 0.65);

    private static double Area(PlanExposure plan, double current, int piece) => plan.Areas(current, [piece], new double[1]);

    /// <summary>Drops a leader on each cell of a slanted raster, over conductors that are strings of beads.</summary>
    private static double[] Dropped(ValueList<Conductor> conductors, double r)
    {
        const int Cells = 240, Beads = 60;
        var beads = conductors
            .SelectMany(each => Enumerable.Range(0, Beads + 1).Select(i => (each.At((double)i / Beads), each.Piece))).ToArray();
        double[] areas = new double[conductors.Max(each => each.Piece) + 1];
        double cell = ((2 * r) + 70) / Cells;
        for (int i = 0; i < Cells * Cells; i++)
        {
            double x = -r - 5 + (cell * (i / Cells + (i * 0.618034 % 1))), y = -r - 30 + (cell * (i % Cells + (i * 0.414214 % 1))), top = r;
            int struck = -1;
            foreach (var (at, piece) in beads)
            {
                double under = (r * r) - ((at.X - x) * (at.X - x)) - ((at.Y - y) * (at.Y - y));
                if (under > 0 && at.Z + Math.Sqrt(under) > top)
                    (top, struck) = (at.Z + Math.Sqrt(under), piece);
            }

            if (struck >= 0)
                areas[struck] += cell * cell;
        }

        return areas;
    }
}
