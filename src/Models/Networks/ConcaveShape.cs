namespace CoordSim.Models.Networks;

/// <summary>
/// CIGRE's concave wave (1991) for a peak of one. Up to the knee, where it is steepest and at 0.9, it is Linear·x + (0.9 − Linear)·xⁿ
/// with x = t/Knee. A time u later it is Slow·exp(−u/SlowTime) − (Slow − 0.9)·exp(−u/FastTime).
/// </summary>
internal readonly record struct ConcaveShape(double Knee, double Exponent, double Linear, double Slow, double SlowTime, double FastTime)
{
    public const double AtKnee = 0.9;

    /// <summary>The greatest steepness over the mean one. The formulas need more than one, as does any front.</summary>
    private const double LeastConcavity = 1.01;

    /// <summary>A tail this much slower than the rounding of the crest lets the crest reach 93 % of the peak.</summary>
    private const double LeastSlowness = 10;

    /// <param name="peak">With either sign; a wave of no current has the least concave shape.</param>
    public static ConcaveShape Of(double peak, double front, double steepness, double tail)
    {
        double s = peak == 0 ? LeastConcavity : Math.Max(LeastConcavity, steepness * front / Math.Abs(peak)), rate = s / front;
        double n = 1 + (2 * (s - 1) * (2 + (1 / s))), knee = 1.8 * front / (1 + (1 / (s * s))), fast = (1 - AtKnee) / rate;
        double slow = Math.Max(Math.Max(tail - knee, ImpulseWave.ShortestFall) / Math.Log(2), LeastSlowness * fast);
        return new(knee, n, ((AtKnee * n) - (rate * knee)) / (n - 1), slow / (slow - fast), slow, fast);
    }
}
