using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>A <see cref="FlashoverLaw"/> in lanes. Voltages are in per unit of U50, and times in steps.</summary>
internal readonly struct LaneLaw
{
    /// <summary>Keeps a power of nothing among the normal numbers.</summary>
    private const float Least = 1e-7f;

    private readonly bool isLeader;
    private readonly float rate, exponent, level, longest;

    /// <param name="step">Seconds.</param>
    public LaneLaw(FlashoverLaw law, double step)
    {
        (Onset, isLeader, IsCurve) = ((float)law.Onset, law is LeaderLaw, law is VoltTimeLaw);
        (rate, exponent, level) = law switch
        {
            VoltTimeLaw curve => (
                (float)(curve.Rise / curve.Gradient * Math.Pow(VoltTimeLaw.Microsecond / step, curve.Exponent)),
                (float)-curve.Exponent,
                (float)(curve.Base / curve.Gradient)),
            DisruptiveEffectLaw effect => ((float)(step / effect.Limit), (float)effect.Exponent, 0f),
            LeaderLaw leader => ((float)(2 * leader.K * leader.Gradient * leader.Gradient * step), 0f, 0f),
            _ => throw new ArgumentOutOfRangeException(nameof(law)),
        };
        longest = (float)(VoltTimeLaw.Longest / step);
    }

    public float Onset { get; }

    /// <summary>Whether it is a volt-time curve, which has no memory but the surge's age.</summary>
    public bool IsCurve { get; }

    /// <summary>The age of a surge a step later: zero until it arrives.</summary>
    /// <param name="surge">Volts beside the standing voltage.</param>
    [MethodImpl(Compile.Inline)]
    public static TLanes Aged<TLanes>(TLanes age, TLanes surge)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Above(TLanes.Max(age, TLanes.Abs(surge) - (float)SampledWave.Quiet), 0f) & (age + 1f);

    /// <summary>The volt-time curve at an age.</summary>
    [MethodImpl(Compile.Inline)]
    public TLanes Curve<TLanes>(TLanes age)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.MultiplyAdd(rate, LaneMath.Power(TLanes.Min(TLanes.Max(age, 1f), longest), exponent), level);

    /// <summary>The voltage at and below which there is no further progress.</summary>
    [MethodImpl(Compile.Inline)]
    public TLanes Threshold<TLanes>(TLanes progress)
        where TLanes : unmanaged, ILanes<TLanes> => isLeader ? Open(progress) * Onset : Onset;

    /// <summary>The progress of a leader or a disruptive effect after some steps at a voltage.</summary>
    [MethodImpl(Compile.Inline)]
    public TLanes Advance<TLanes>(TLanes progress, TLanes voltage, float steps)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (!isLeader)
        {
            var excess = voltage - Onset;
            return progress + (TLanes.Above(excess, 0f) & (LaneMath.Power(TLanes.Max(excess, Least), exponent) * (rate * steps)));
        }

        // The last factor is the second-order term, with 2 − x for the reciprocal of the open share x.
        TLanes open = Open(progress), pace = voltage * (rate * steps);
        var growth = pace * TLanes.Max(voltage - (open * Onset), 0f);
        return TLanes.Min(TLanes.MultiplyAdd(growth, TLanes.MultiplyAdd(pace * (Onset / 4), 2f - open, 1f), progress), 2f);
    }

    /// <summary>The share of the gap that the leader has yet to cross.</summary>
    [MethodImpl(Compile.Inline)]
    private static TLanes Open<TLanes>(TLanes progress)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Sqrt(TLanes.Max(1f - progress, 0f));
}
