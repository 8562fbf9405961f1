using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Scoring;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Scoring;

public sealed class CircuitScoreTests
{
    private const double U50 = 1000e3, Success = 0.8;

    [Fact]
    public void Six_phases_at_their_U50_follow_the_binomial_law()
    {
        var (layout, scores) = Score([0, 0, 0, 0, 0, 0], Reclosing.ThreePole);
        Close.To(6.0 / 64, scores[ScoreLayout.SinglePhase], 1e-9);
        Close.To(57.0 / 64, scores[ScoreLayout.MultiPhase], 1e-9);
        Close.To(7.0 / 8, scores[layout.Circuit(1, Count.Flashovers)], 1e-9);
        Close.To(49.0 / 64, scores[layout.SeveralCircuits(Count.Flashovers)], 1e-9);
        Close.To(0.2 * 49 / 64, scores[layout.SeveralCircuits(Count.Outages)], 1e-9);
        Close.To(0.2 * 63 / 64, scores[ScoreLayout.Whole(Count.Outages)], 1e-9);
    }

    [Fact]
    public void Single_pole_outages_are_those_of_all_64_cases_counted_one_by_one() => Gen.Double[-2.5, 2.5].Array[6].Holds(sigmas =>
    {
        var (layout, scores) = Score(sigmas, Reclosing.SinglePole);
        Close.To(Chance((one, _) => one), scores[layout.Circuit(0, Count.Outages)], 1e-6);
        Close.To(Chance((_, two) => two), scores[layout.Circuit(1, Count.Outages)], 1e-6);
        Close.To(Chance((one, two) => one && two), scores[layout.SeveralCircuits(Count.Outages)], 1e-6);
        Close.To(Chance((one, two) => one || two), scores[ScoreLayout.Whole(Count.Outages)], 1e-6);

        // A circuit is out with two flashed phases, or with one whose arc persists.
        double Chance(Func<bool, bool, bool> isOut) => Enumerable.Range(0, 64).Sum(set =>
            sigmas.Select((sigma, wire) => StandardNormal.Cdf(((set >> wire) & 1) == 1 ? sigma : -sigma)).Aggregate((a, b) => a * b)
            * ((isOut(int.PopCount(set & 7) > 1, int.PopCount(set >> 3) > 1) ? Success : 0)
                + (isOut((set & 7) > 0, set >> 3 > 0) ? 1 - Success : 0)));
    });

    private static (ScoreLayout Layout, double[] Scores) Score(double[] sigmas, Reclosing reclosing)
    {
        var units = Enumerable.Range(0, 6).Select(wire => new StressedUnit(
            new($"wire{wire}", Lines.Strength(U50), Phase: (Phases)(1 << (wire % 3))) { Circuit = wire < 3 ? "east" : "west" },
            new("line", new(Success, null, reclosing))));
        var source = new DistributedStress(ParameterSpace.Empty, [0, 0, 0, 0, 0, 0]);
        var scorer = new Scorer(new("strokes", StressClass.Lightning, 1, source, [.. units]), [Condition.Standard]);
        double[] scores = new double[scorer.Layout.Width];
        scorer.Score([.. sigmas.Select(sigma => Stress.OfPeak(U50 * (1 + (0.05 * sigma))))], scores);
        return (scorer.Layout, scores);
    }
}
