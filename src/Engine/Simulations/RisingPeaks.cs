using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Simulations;

/// <summary>
/// Judges what a longer run could still change where a peak is rising at the end. A higher peak changes no count if its unit has
/// flashed already, or another string of the same phase and circuit has.
/// </summary>
/// <param name="always">Whether every rising peak counts, as it does in a group's only event.</param>
internal sealed class RisingPeaks(IReadOnlyList<Assessment> assessments, int units, bool always)
{
    /// <summary>The share of U50 from which a peak that is still rising matters even beside a higher one.</summary>
    private const double NearFlashover = 0.75;

    private readonly double[][] notable = [.. assessments.Select(each =>
        Enumerable.Range(0, units).Select(unit => NearFlashover * each.Scorer.U50Range(unit).Least).ToArray())];

    /// <summary>The chance that the unit's flashover would still be news, in the design where that is greatest.</summary>
    /// <param name="doubts">Gets it for each unit of one event; zero unless its peak is rising and near flashover.</param>
    public void Judge(ReadOnlySpan<Stress> stresses, Span<double> doubts)
    {
        bool rising = false;
        for (int unit = 0; unit < units; unit++)
        {
            rising |= stresses[unit].StillRising;
            doubts[unit] = always && stresses[unit].StillRising ? 1 : 0;
        }

        for (int design = 0; rising && !always && design < assessments.Count; design++)
        {
            var (scorer, group) = (assessments[design].Scorer, assessments[design].Group);
            double[]? scores = null;
            for (int unit = 0; unit < units; unit++)
            {
                if (!stresses[unit].StillRising || stresses[unit].Peak < notable[design][unit])
                    continue;
                if (scores is null)
                    scorer.Score(stresses, scores = new double[scorer.Layout.Width]);
                double flashed = 0;
                for (int other = 0; other < units; other++)
                    flashed = CountAsOne(group, unit, other) ? Probability.Either(flashed, scores[scorer.Layout.Unit(other)]) : flashed;
                doubts[unit] = Math.Max(doubts[unit], 1 - flashed);
            }
        }
    }

    /// <summary>Along a route it matters which tower flashes.</summary>
    private static bool CountAsOne(EventGroup group, int unit, int other)
    {
        var (one, two) = (group.Units[unit].Unit, group.Units[other].Unit);
        bool strings = group.Towers is null && one.Tower is not null && two.Tower is not null;
        return unit == other || (strings && (one.Phase, one.Circuit) == (two.Phase, two.Circuit));
    }
}
