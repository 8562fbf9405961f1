using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Engine.Decisions;

/// <summary>A study's result at one withstand voltage, and the count in it that is to be limited.</summary>
internal sealed record Rung(double Withstand, Estimate Count, StudyResult Result);

/// <summary>Counts at rising withstand voltages, from one run, and where they fall to a target.</summary>
internal sealed record Ladder(IReadOnlyList<Rung> Rungs, double Target)
{
    /// <summary>Between counts further apart than this factor the curve is unknown: it may be a step.</summary>
    public const double SmoothRatio = 4;

    /// <summary>The index of the first rung whose estimate meets the target; the number of rungs if none does.</summary>
    public int FirstMeeting => Rungs.TakeWhile(rung => rung.Count.Value > Target).Count();

    public bool Brackets => FirstMeeting > 0 && FirstMeeting < Rungs.Count;

    /// <summary>The last rung that misses the target.</summary>
    public Rung Below => Rungs[FirstMeeting - 1];

    public Rung Above => Rungs[FirstMeeting];

    /// <summary>The logarithm of the ratio between the voltages that bracket the target.</summary>
    public double Gap => Math.Log(Above.Withstand / Below.Withstand);

    /// <summary>The same for their counts; infinite if the upper one has none.</summary>
    public double Fall => Math.Log(Below.Count.Value / Above.Count.Value);

    public bool HasLowerBound => Rungs.Take(FirstMeeting).Any(rung => rung.Count.Low > Target);

    public bool HasUpperBound => Rungs.Any(rung => rung.Count.High <= Target);

    /// <summary>
    /// The voltage at which the count is the target. Its interval holds the voltages at which the count's interval holds the target,
    /// so it covers the truth as often as that does. It is open where the run cannot tell.
    /// </summary>
    public Estimate Crossing()
    {
        int failing = Enumerable.Range(0, FirstMeeting).LastOrDefault(index => Rungs[index].Count.Low > Target, -1);
        int meeting = Rungs.TakeWhile(rung => rung.Count.High > Target).Count();
        double value = Between(FirstMeeting - 1, count => count.Value) ?? Above.Withstand;
        double low = failing < 0 ? 0 : Between(failing, count => count.Low) ?? Rungs[failing].Withstand;
        double high = meeting == Rungs.Count ? double.PositiveInfinity
            : Between(meeting - 1, count => count.High) ?? Rungs[meeting].Withstand;
        return new(value, Math.Min(low, value), Math.Max(high, value));
    }

    /// <summary>The neighbouring voltages between which a bound of the count passes the target too steeply to be placed.</summary>
    public IEnumerable<(double From, double To)> LooseBounds() =>
        from pair in Rungs.Zip(Rungs.Skip(1))
        let before = pair.First.Count
        let after = pair.Second.Count
        where new[] { (Upper: before.Low, Lower: after.Low), (Upper: before.High, Lower: after.High) }
            .Any(bound => bound.Upper > Target && bound.Lower <= Target && bound.Upper > SmoothRatio * bound.Lower)
        select (pair.First.Withstand, pair.Second.Withstand);

    /// <summary>Where a curve passes the target between a rung and the next, by a monotone cubic in logarithms.</summary>
    private double? Between(int index, Func<Estimate, double> part)
    {
        double upper = part(Rungs[index].Count), lower = part(Rungs[index + 1].Count);
        if (upper > SmoothRatio * lower || lower >= Target)
            return null;
        var known = Rungs.Where(rung => part(rung.Count) > 0).ToArray();
        double[] x = [.. known.Select(rung => Math.Log(rung.Withstand))];
        double[] y = [.. known.Select(rung => Math.Log(part(rung.Count) / Target))];
        IInterpolation curve = x.Length > 2 ? CubicSpline.InterpolatePchipSorted(x, y) : LinearSpline.InterpolateSorted(x, y);
        double left = Math.Log(Rungs[index].Withstand), right = Math.Log(Rungs[index + 1].Withstand);
        return Brent.TryFindRoot(curve.Interpolate, left, right, 1e-10, 200, out double root) ? Math.Exp(root) : null;
    }
}
